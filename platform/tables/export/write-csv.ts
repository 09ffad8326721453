import { guardFormula } from '../formula-guard.js';
import { cellText, PLAIN_NUMBER } from './cell-text.js';
import type { ExportColumn, ExportedTable } from './export-table.js';

/** Without it, Excel reads UTF-8 in the machine's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** RFC 4180 in UTF-8. */
export async function* writeCsv({ columns, batches }: ExportedTable): AsyncGenerator<Uint8Array> {
  yield Buffer.from(BYTE_ORDER_MARK + line(columns.map(({ name }) => textCell(name))));
  for await (const rows of batches) {
    yield Buffer.from(rows.map((row) => line(columns.map((column) => cell(column, row)))).join(''));
  }
}

function line(cells: readonly string[]): string {
  return `${cells.join(',')}\r\n`;
}

function cell(column: ExportColumn, row: object): string {
  const text = cellText(column.valueIn(row));
  return column.kind === 'number' && PLAIN_NUMBER.test(text) ? text : textCell(text);
}

function textCell(text: string): string {
  const guarded = guardFormula(text);
  return /[",;|\t\r\n]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
