import { columnLetters } from '../../jrxml/export/sheet/cell-reference.js';
import { SheetNames } from '../../jrxml/export/sheet/sheet-names.js';
import { columnsXml, paneXml } from '../../jrxml/export/xlsx/sheet-settings-xml.js';
import { addWorkbookParts, newWorkbookPackage, openSheetPart } from '../../jrxml/export/xlsx/workbook-parts.js';
import type { ExportedTable } from './export-table.js';
import { CELL_STYLES, cellXml, headerCellXml } from './xlsx-cells.js';

const MIN_COLUMN_WIDTH = 14;
const INSTANT_COLUMN_WIDTH = 20;

/** One sheet with a frozen header. */
export async function* writeXlsx(table: ExportedTable): AsyncGenerator<Uint8Array> {
  const zip = newWorkbookPackage();
  const sheet = { name: new SheetNames().take(table.name), filter: undefined };
  addWorkbookParts(zip, { sheets: [sheet], styles: CELL_STYLES, names: [] });
  openSheetPart(zip, 0);
  for await (const xml of sheetXml(table)) {
    zip.write(xml);
    const chunk = zip.take();
    if (chunk) yield chunk;
  }
  yield zip.end();
}

async function* sheetXml({ columns, batches }: ExportedTable): AsyncGenerator<string> {
  const widths = columns.map(({ name, kind }) =>
    Math.max(name.length + 2, kind === 'instant' ? INSTANT_COLUMN_WIDTH : MIN_COLUMN_WIDTH),
  );
  const letters = columns.map((_column, index) => columnLetters(index));
  const header = columns.map(({ name }, index) => headerCellXml(`${letters[index]}1`, name));
  yield (
    `<sheetViews><sheetView workbookViewId="0">${paneXml({ row: 1, column: 0 })}</sheetView></sheetViews>` +
    `${columnsXml(widths)}<sheetData><row r="1">${header.join('')}</row>`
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
