import { message, PayloadTooLargeError, type Message } from '../../../../api/v1/index.js';
import type { SheetRow } from '../../../jrxml/data/xlsx/sheet-reader.js';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_ROWS_TO_HEADER } from '../limits.js';

/** A row that holds something. Its text is tidied, and its empty cells are left out. */
export interface TableRow extends SheetRow {
  /** In a CSV file, the number of its cells, empty ones too. */
  readonly width?: number;
}

/** A file's header and what follows it. */
export interface Table {
  readonly header: TableRow;
  readonly rows: readonly TableRow[];
  readonly separator?: string;
  readonly warnings: readonly Message[];
}

export type RowBatches = AsyncIterable<readonly TableRow[]>;

/** Whether a text names a column that the import knows. */
export type HeaderTest = (text: string) => boolean;

export interface HeaderMatch {
  readonly header: TableRow | undefined;
  readonly knownColumns: number;
}

/** Of the first rows, the one that names the most known columns; so titles above it are passed over. */
export async function findHeader(batches: RowBatches, isKnown: HeaderTest): Promise<HeaderMatch> {
  const first: TableRow[] = [];
  for await (const batch of batches) {
    if (first.push(...batch.slice(0, MAX_ROWS_TO_HEADER - first.length)) === MAX_ROWS_TO_HEADER) break;
  }
  return first.reduce<HeaderMatch>(
    (best, header) => {
      const knownColumns = new Set([...header.cells.values()].map(({ text }) => text).filter(isKnown)).size;
      return knownColumns > best.knownColumns ? { header, knownColumns } : best;
    },
    { header: first[0], knownColumns: 0 },
  );
}

export async function rowsBelow(header: TableRow, batches: RowBatches): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  let cellCount = 0;
  for await (const batch of batches) {
    for (const row of batch) {
      if (row.number < header.number) continue;
      if ([...row.cells.keys()].some((index) => index >= MAX_COLUMNS)) throw tooLarge();
      // Files that were joined or printed page by page repeat their header.
      if (isSame(row, header)) continue;
      cellCount += row.cells.size;
      if (rows.push(row) > MAX_ROWS || cellCount > MAX_CELLS) throw tooLarge();
    }
  }
  return rows;
}

export function tooLarge(): PayloadTooLargeError {
  return new PayloadTooLargeError(
    message('tables.file.too-large', { rows: MAX_ROWS, columns: MAX_COLUMNS, cells: MAX_CELLS }),
  );
}

function isSame(row: TableRow, other: TableRow): boolean {
  return (
    row.cells.size === other.cells.size &&
    [...row.cells].every(([index, { text }]) => other.cells.get(index)?.text === text)
  );
}
