import { posix } from 'node:path';
import { numberFormat, type NumberFormat } from './number-cells.js';
import { damaged, type OfficePackage, type Sheet } from './office-package.js';
import { RichText, XlsxSheetReader, type CellLookups } from './xlsx-sheet.js';

interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type's URL. */
  readonly type: string;
  readonly path: string;
}

export async function xlsxSheets(parts: OfficePackage): Promise<Sheet[]> {
  if (!parts.has('_rels/.rels')) throw damaged('it is a zip, but no workbook');
  const main = (await relationshipsOf(parts, '')).find(({ type }) => type === 'officeDocument');
  if (!main) throw damaged('it holds no workbook');
  const related = await relationshipsOf(parts, main.path);
  const pathOf = (wanted: string) => related.find(({ type }) => type === wanted)?.path;
  const lookups: CellLookups = {
    strings: await sharedStrings(parts, pathOf('sharedStrings')),
    formats: await cellFormats(parts, pathOf('styles')),
    epoch: 1900,
  };
  const worksheets = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  await parts.visit(main.path, {
    open(element, attributes) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) lookups.epoch = 1904;
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const path = element === 'sheet' && worksheets.get(id);
      const { name = '', state = 'visible' } = attributes;
      if (path)
        sheets.push({
          name,
          isHidden: state !== 'visible',
          rows: () => parts.rows(path, new XlsxSheetReader(lookups)),
        });
    },
  });
  if (sheets.length === 0) throw damaged('it holds no sheet');
  return sheets;
}

async function relationshipsOf(parts: OfficePackage, path: string): Promise<Relationship[]> {
  const folder = posix.dirname(`/${path}`);
  const found: Relationship[] = [];
  await parts.visit(posix.join(folder, '_rels', `${posix.basename(path)}.rels`).slice(1), {
    open(element, { Id: id, Type: type = '', Target: target = '' }) {
      if (element === 'Relationship')
        found.push({ id, type: posix.basename(type), path: posix.resolve(folder, target).slice(1) });
    },
  });
  return found;
}

async function sharedStrings(parts: OfficePackage, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  const text = new RichText();
  if (!path) return strings;
  await parts.visit(path, {
    open: (element) => text.open(element),
    text: (piece) => text.add(piece),
    close: (element) => (element === 'si' ? strings.push(text.take()) : text.close(element)),
  });
  return strings;
}

async function cellFormats(parts: OfficePackage, path: string | undefined): Promise<NumberFormat[]> {
  const formats: NumberFormat[] = [];
  const codes = new Map<string, string | undefined>();
  let inCellFormats = false;
  if (!path) return formats;
  await parts.visit(path, {
    open(element, { numFmtId: id = '0', formatCode }) {
      if (element === 'numFmt') codes.set(id, formatCode);
      if (element === 'cellXfs') inCellFormats = true;
      if (element === 'xf' && inCellFormats) formats.push(numberFormat(Number(id), codes.get(id)));
    },
    close: (element) => (inCellFormats &&= element !== 'cellXfs'),
  });
  return formats;
}
