import type { EncodingHints } from '../../read/choose-code-page.js';

export interface Cell {
  readonly type: 'text' | 'number' | 'date' | 'boolean' | 'error';
  /** A plain decimal, ISO 8601 with no zone, `true` or `false`, or an error such as `#N/A`. */
  readonly text: string;
}

/** A row that holds something. */
export interface TableRow {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** By column, from 0. Text is tidied, and empty cells are left out. */
  readonly cells: ReadonlyMap<number, Cell>;
  /** In a CSV file, the line that it starts on. */
  readonly line?: number;
  /** In a CSV file, the number of its cells, empty ones too. */
  readonly width?: number;
}

export type RowBatches = AsyncGenerator<readonly TableRow[]>;

export interface HeaderMatch {
  /** Undefined if the table is empty. It is the first row if none has a known name. */
  readonly header: TableRow | undefined;
  readonly knownColumns: number;
}

/** A CSV file, or one sheet of a workbook. */
export interface Table extends HeaderMatch {
  readonly separator?: string;
  /** The code page that the text was taken to be in, if nothing but its words said so. */
  readonly assumedEncoding?: string;
  /** Every row, from the top, each time it is called. */
  rows(): RowBatches;
}

export interface TableLimits {
  /** Rows that hold something, titles included, among which the header must be. */
  readonly rowsToHeader: number;
  readonly rowBytes: number;
  readonly unpackedBytes: number;
  /** Of a CSV file. Empty ones count too, as each takes time. */
  readonly lines: number;
  /** Of a CSV file. What follows them is one more cell. */
  readonly columns: number;
}

export interface TableOptions extends EncodingHints {
  /** Whether a text names a column that the caller wants. The separator, sheet and header are found by it. */
  readonly isKnown: (text: string) => boolean;
  readonly limits: TableLimits;
  readonly encoding?: string;
  readonly separator?: string;
  readonly rowSeparator?: string;
  /** Its name, or its place from 0. */
  readonly sheet?: string;
}

export async function firstRows(batches: RowBatches, count: number): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  for await (const batch of batches) if (rows.push(...batch.slice(0, count - rows.length)) === count) break;
  return rows;
}

/** The row that names the most known columns; so titles above it are passed over. */
export function findHeader(rows: readonly TableRow[], isKnown: TableOptions['isKnown']): HeaderMatch {
  return rows.reduce<HeaderMatch>(
    (best, header) => {
      const knownColumns = new Set([...header.cells.values()].map(({ text }) => text).filter(isKnown)).size;
      return knownColumns > best.knownColumns ? { header, knownColumns } : best;
    },
    { header: rows[0], knownColumns: 0 },
  );
}

/** Files that were joined or printed page by page repeat their header, and that is left out. */
export async function* rowsBelow(header: TableRow, batches: RowBatches): RowBatches {
  const isHeader = ({ cells }: TableRow) =>
    cells.size === header.cells.size && [...cells].every(([index, { text }]) => header.cells.get(index)?.text === text);
  const [firstIndex = 0] = header.cells.keys();
  const firstName = header.cells.get(firstIndex)?.text;
  for await (const batch of batches) {
    yield batch.filter(
      (row) => row.number > header.number && !(row.cells.get(firstIndex)?.text === firstName && isHeader(row)),
    );
  }
}
