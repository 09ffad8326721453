import { message, PayloadTooLargeError, ValidationError, type Message } from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import { formatOf } from '../../jrxml/data/data-file.js';
import { openTable } from '../../jrxml/data/table/open-table.js';
import { TableFault, type TableProblem } from '../../jrxml/data/table/table-fault.js';
import { rowsBelow, type RowBatches, type TableOptions, type TableRow } from '../../jrxml/data/table/table.js';
import { tidyText } from '../../jrxml/data/table/tidy-text.js';
import { addsUp, looksLikeTotal } from '../../jrxml/data/table/total-row.js';
import { SUGGESTED_ENCODINGS } from '../../jrxml/read/code-pages.js';
import { unguardFormula } from '../../jrxml/export/sheet/formula-guard.js';
import type { ImportOptions } from './import-route.js';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS, TABLE_LIMITS } from './limits.js';

/** A file's header and all that follows it. */
export interface ImportedTable {
  readonly header: TableRow;
  readonly rows: readonly TableRow[];
  readonly separator?: string;
  readonly warnings: readonly Message[];
}

export async function readTable(
  bytes: Buffer,
  { encoding, sheet }: ImportOptions,
  isKnown: TableOptions['isKnown'],
): Promise<ImportedTable> {
  const file = { name: '', bytes };
  // Some programs save HTML, XML or JSON under the name of a spreadsheet.
  if ((await formatOf(file)) !== 'table') throw new ValidationError(message('tables.file.other-format'));
  try {
    const table = await openTable(file, { encoding, sheet, isKnown, limits: TABLE_LIMITS });
    const { header, separator, assumedEncoding } = table;
    if (!header) throw new ValidationError(message('tables.file.empty'));
    const rows = await holdRows(header, table.rows());
    const warnings = assumedEncoding ? [message('tables.file.encoding-assumed', { encoding: assumedEncoding })] : [];
    const last = rows.at(-1);
    if (last && looksLikeTotal(last) && (await addsUp(last, [rows]))) {
      rows.pop();
      warnings.push(message('tables.row.total', { row: last.number }));
    }
    return { header, separator, warnings, rows: separator ? rows.map(unguarded) : rows };
  } catch (error) {
    throw error instanceof TableFault ? refusal(error.problem) : error;
  }
}

async function holdRows(header: TableRow, batches: RowBatches): Promise<TableRow[]> {
  const isTooWide = ({ cells }: TableRow) => [...cells.keys()].some((index) => index >= MAX_COLUMNS);
  if (isTooWide(header)) throw tooLarge();
  const rows: TableRow[] = [];
  let cellCount = 0;
  for await (const batch of rowsBelow(header, batches)) {
    for (const row of batch) {
      cellCount += row.cells.size;
      if (rows.push(row) > MAX_ROWS || cellCount > MAX_CELLS || isTooWide(row)) throw tooLarge();
    }
  }
  return rows;
}

function unguarded(row: TableRow): TableRow {
  const guarded = [...row.cells].filter(([, { text }]) => text.startsWith("'"));
  if (guarded.length === 0) return row;
  const cells = new Map(row.cells);
  for (const [index, { type, text }] of guarded) cells.set(index, { type, text: tidyText(unguardFormula(text)) });
  return { ...row, cells };
}

function tooLarge(): PayloadTooLargeError {
  return new PayloadTooLargeError(
    message('tables.file.too-large', { rows: MAX_ROWS, columns: MAX_COLUMNS, cells: MAX_CELLS }),
  );
}

function refusal(problem: TableProblem): Error {
  switch (problem.kind) {
    case 'too-many-lines':
      return tooLarge();
    case 'unpacks-too-large':
      return new PayloadTooLargeError(
        message('tables.file.unpacks-too-large', { megabytes: TABLE_LIMITS.unpackedBytes / 2 ** 20 }),
      );
    case 'unknown-encoding':
      return invalidFields([
        { field: 'encoding', message: message('tables.file.unknown-encoding', { examples: SUGGESTED_ENCODINGS }) },
      ]);
    case 'open-quote':
    case 'long-row':
      return new ValidationError(message('tables.file.malformed', { row: problem.row, max: TABLE_LIMITS.rowBytes }));
    case 'other-format':
      return new ValidationError(message('tables.file.other-format'));
    case 'which-encoding':
      return new ValidationError(
        message('tables.file.which-encoding', { line: problem.line, readings: problem.readings }),
      );
    case 'not-text':
      return new ValidationError(message('tables.file.not-text', { line: problem.line, encoding: problem.encoding }));
    case 'which-sheet':
      return new ValidationError(message('tables.file.which-sheet', { sheets: problem.sheets }));
    case 'damaged':
      return new ValidationError(message('tables.file.damaged', { cause: problem.cause }));
  }
}
