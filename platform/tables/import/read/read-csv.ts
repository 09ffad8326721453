import { finished } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import { parse, type InfoRecord } from 'csv-parse';
import { message, ValidationError } from '../../../../api/v1/index.js';
import { unguardFormula } from '../../formula-guard.js';
import type { ImportOptions } from '../import-route.js';
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../limits.js';
import { tidyText } from '../tidy-text.js';
import { decodeFile } from './decode-file.js';
import {
  findHeader,
  rowsBelow,
  tooLarge,
  type HeaderTest,
  type RowBatches,
  type Table,
  type TableRow,
} from './table.js';

const SEPARATORS = [',', ';', '\t', '|'];
const PIECE_BYTES = 16 * 1024;
const SAMPLE_LENGTH = 64 * 1024;
/** As many as a sheet has. Empty ones count too, as each takes time. */
const MAX_LINES = 1_048_576;

/** The separator is the one under which a row names the most known columns. */
export async function readCsv(bytes: Buffer, options: ImportOptions, isKnown: HeaderTest): Promise<Table> {
  const { text, warnings } = decodeFile(bytes, options.encoding, isKnown);
  const sample = Buffer.from(text.slice(0, SAMPLE_LENGTH));
  const matches = [];
  for (const separator of SEPARATORS)
    matches.push({ separator, ...(await findHeader(sampleRows(sample, separator), isKnown)) });
  const { separator, header } = matches.reduce((best, match) =>
    match.knownColumns > best.knownColumns ? match : best,
  );
  if (!header) throw new ValidationError(message('tables.file.empty'));
  return { header, separator, warnings, rows: await rowsBelow(header, csvRows(Buffer.from(text), separator)) };
}

/** The rows before any fault: a sample may end within quotes, or be split by the wrong separator. */
async function* sampleRows(sample: Buffer, separator: string): RowBatches {
  try {
    yield* csvRows(sample, separator);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
  }
}

async function* csvRows(bytes: Buffer, separator: string): RowBatches {
  const rows: TableRow[] = [];
  let lastRow = 0;
  const parser = parse({
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: separator !== '\t',
    skip_empty_lines: true,
    max_record_size: MAX_ROW_LENGTH,
    ignore_last_delimiters: MAX_COLUMNS + 1,
    on_record(texts: string[], { records, empty_lines: emptyLines }: InfoRecord) {
      lastRow = records + emptyLines;
      const row = rowOf(texts, lastRow, separator);
      if (row.cells.size > 0) rows.push(row);
      return null;
    },
  });
  const outcome = finished(parser.resume()).catch((error: unknown) => error);
  for (let start = 0; start < bytes.length && !parser.errored; start += PIECE_BYTES) {
    parser.write(bytes.subarray(start, start + PIECE_BYTES));
    await breathe();
    if (lastRow > MAX_LINES) throw tooLarge();
    yield rows.splice(0);
  }
  parser.end();
  const fault = await outcome;
  yield rows;
  if (fault) throw new ValidationError(message('tables.file.malformed', { row: lastRow + 1, max: MAX_ROW_LENGTH }));
}

function rowOf(texts: readonly string[], number: number, separator: string): TableRow {
  const cells = new Map<number, { type: 'text'; text: string }>();
  texts.forEach((written, index) => {
    // The last cell of an overlong row holds the rest of it, which may be nothing but separators.
    const text = tidyText(index === MAX_COLUMNS ? written.replaceAll(separator, '') : unguardFormula(written));
    if (text !== '') cells.set(index, { type: 'text', text });
  });
  return { number, cells, width: texts.length };
}
