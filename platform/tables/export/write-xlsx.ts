import type { ExportedTable } from './export-table.js';
import { cellXml, columnLetters, headerCellXml } from './xlsx-cells.js';
import { fixedParts, SHEET_NAMESPACE, SHEET_PATH, XML_DECLARATION } from './xlsx-parts.js';

const MIN_COLUMN_WIDTH = 14;
const INSTANT_COLUMN_WIDTH = 20;

/** One sheet with a frozen header. Text is inline, so that no table of strings grows with the rows. */
export async function* writeXlsx(table: ExportedTable): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate');
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });
  const addEntry = (name: string) => {
    const entry = new ZipDeflate(name, { level: 3 });
    zip.add(entry);
    return entry;
  };
  for (const [name, xml] of Object.entries(fixedParts(table.name))) addEntry(name).push(Buffer.from(xml), true);
  const sheet = addEntry(SHEET_PATH);
  for await (const xml of sheetXml(table)) {
    sheet.push(Buffer.from(xml));
    yield* written.splice(0);
  }
  sheet.push(new Uint8Array(), true);
  zip.end();
  yield* written;
}

async function* sheetXml({ columns, batches }: ExportedTable): AsyncGenerator<string> {
  const widths = columns.map(({ name, kind }, index) => {
    const width = Math.max(name.length + 2, kind === 'instant' ? INSTANT_COLUMN_WIDTH : MIN_COLUMN_WIDTH);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const letters = columns.map((_column, index) => columnLetters(index));
  const header = columns.map(({ name }, index) => headerCellXml(`${letters[index]}1`, name));
  yield (
    `${XML_DECLARATION}<worksheet xmlns="${SHEET_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${widths.join('')}</cols><sheetData><row r="1">${header.join('')}</row>`
  );
  let number = 1;
  const rowXml = (row: object) => {
    number++;
    const cells = columns.map((column, index) =>
      cellXml(`${letters[index]}${number}`, column.kind, column.valueIn(row)),
    );
    return `<row r="${number}">${cells.join('')}</row>`;
  };
  for await (const rows of batches) yield rows.map(rowXml).join('');
  yield '</sheetData></worksheet>';
}
