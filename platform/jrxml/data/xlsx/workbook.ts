import { posix } from 'node:path';
import { numberFormat, type NumberFormat } from './number-cells.js';
import { RichText, SheetReader, type CellLookups, type SheetRow } from './sheet-reader.js';
import { XlsxFault, XlsxPackage } from './xlsx-package.js';

export { XlsxFault };

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** The rows that have a value, in batches. */
  rows(): AsyncGenerator<SheetRow[]>;
}

interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type's URL. */
  readonly type: string;
  readonly path: string;
}

/** The sheets of an XLSX file. @throws XlsxFault, as may reading their rows. */
export async function readWorkbook(bytes: Buffer, maxUnpackedBytes: number): Promise<Sheet[]> {
  const parts = await XlsxPackage.open(bytes, maxUnpackedBytes);
  const main = (await relationshipsOf(parts, '')).find(({ type }) => type === 'officeDocument');
  if (!main) throw new XlsxFault('damaged', 'it holds no workbook');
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
      if (path) sheets.push({ name, isHidden: state !== 'visible', rows: () => sheetRows(parts, path, lookups) });
    },
  });
  if (sheets.length === 0) throw new XlsxFault('damaged', 'it holds no sheet');
  return sheets;
}

async function* sheetRows(parts: XlsxPackage, path: string, lookups: CellLookups): AsyncGenerator<SheetRow[]> {
  const reader = new SheetReader(lookups);
  const steps = parts.visitInSteps(path, reader);
  try {
    while (!(await steps.next()).done) yield reader.takeRows();
  } finally {
    await steps.return(undefined);
  }
}

async function relationshipsOf(parts: XlsxPackage, path: string): Promise<Relationship[]> {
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

async function sharedStrings(parts: XlsxPackage, path: string | undefined): Promise<string[]> {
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

async function cellFormats(parts: XlsxPackage, path: string | undefined): Promise<NumberFormat[]> {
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
