import { BYTE_ORDER_MARK, csvField, csvRecord, type CsvDialect } from '../../jrxml/export/csv/csv-dialect.js';
import { guardFormula } from '../../jrxml/export/sheet/formula-guard.js';
import { cellText, PLAIN_NUMBER } from './cell-text.js';
import type { ExportColumn, ExportedTable } from './export-table.js';

const RFC_4180: CsvDialect = { fieldDelimiter: ',', recordDelimiter: '\r\n', enclosure: '"', enclosesAll: false };

/** RFC 4180 in UTF-8. */
export async function* writeCsv({ columns, batches }: ExportedTable): AsyncGenerator<Uint8Array> {
  yield Buffer.from(BYTE_ORDER_MARK + line(columns.map(({ name }) => textCell(name))));
  for await (const rows of batches) {
    yield Buffer.from(rows.map((row) => line(columns.map((column) => cell(column, row)))).join(''));
  }
}

const line = (cells: readonly string[]) => csvRecord(cells, RFC_4180);

const textCell = (text: string) => csvField(guardFormula(text), RFC_4180);

function cell(column: ExportColumn, row: object): string {
  const text = cellText(column.valueIn(row));
  return column.kind === 'number' && PLAIN_NUMBER.test(text) ? text : textCell(text);
}
