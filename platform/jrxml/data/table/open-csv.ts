import { finished } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import { CsvError, parse, type InfoRecord } from 'csv-parse';
import type { DataFile } from '../data-file.js';
import { lineEndsIn, openText } from './open-text.js';
import { TableFault } from './table-fault.js';
import {
  findHeader,
  firstRows,
  type Cell,
  type RowBatches,
  type Table,
  type TableOptions,
  type TableRow,
} from './table.js';
import { tidyText } from './tidy-text.js';

const SEPARATORS = [',', ';', '\t', '|'];
const LINE_ENDS = ['\r\n', '\n', '\r'];
const SAMPLE_LENGTH = 64 * 1024;
const PIECE_BYTES = 16 * 1024;
/** Excel's way to name the separator, in a line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t|]*(?=[\r\n])/i;
/** Excel's way to keep the zeros of `007`. */
const TEXT_FORMULA = /^="([^"]*)"$/;

type Text = AsyncIterable<string> | Iterable<string>;

export async function openCsv(file: DataFile, options: TableOptions): Promise<Table> {
  const text = await openText(file, options);
  const sample = await sampleOf(text.pieces());
  const [separatorLine = '', named] = SEPARATOR_LINE.exec(sample) ?? [];
  const stated = options.separator ?? named;
  const trials = [];
  for (const separator of stated ? [stated] : SEPARATORS)
    trials.push(await tryOut(sample.slice(separatorLine.length), separator, options));
  const { separator, header, knownColumns } = trials.reduce((best, trial) =>
    (trial.knownColumns - best.knownColumns || trial.evenRows - best.evenRows) > 0 ? trial : best,
  );
  const rows = () => csvRows(after(separatorLine.length, text.pieces()), separator, options, header?.width);
  // A sample with no row does not make an empty file: its first row may be faulty, or lie beyond it.
  const match = header
    ? { header, knownColumns }
    : findHeader(await firstRows(rows(), options.limits.rowsToHeader), options.isKnown);
  return { ...match, separator, assumedEncoding: text.assumedEncoding, rows };
}

async function sampleOf(pieces: Text): Promise<string> {
  let sample = '';
  for await (const piece of pieces) if ((sample += piece).length >= SAMPLE_LENGTH) break;
  return sample.slice(0, SAMPLE_LENGTH);
}

async function* after(length: number, pieces: Text): AsyncGenerator<string> {
  let left = length;
  for await (const piece of pieces) {
    yield piece.slice(left);
    left = Math.max(0, left - piece.length);
  }
}

/** The right separator shows the most known columns, and then the most rows as wide as the header. */
async function tryOut(sample: string, separator: string, options: TableOptions) {
  const rows = await firstRows(untilFault(csvRows([sample], separator, options)), options.limits.rowsToHeader);
  const { header, knownColumns } = findHeader(rows, options.isKnown);
  const width = header?.width ?? 0;
  const isTable = knownColumns > 0 || width > 1;
  const evenRows = isTable ? rows.filter((row) => row.width === width).length + 1 - 1 / width : 0;
  return { separator, header, knownColumns, evenRows };
}

/** A sample may end within quotes, or be split by the wrong separator. */
async function* untilFault(batches: RowBatches): RowBatches {
  try {
    yield* batches;
  } catch (error) {
    if (!(error instanceof TableFault)) throw error;
  }
}

async function* csvRows(
  text: Text,
  separator: string,
  { rowSeparator, limits }: TableOptions,
  usualWidth = 1,
): RowBatches {
  const rowEnds = rowSeparator && !LINE_ENDS.includes(rowSeparator) ? [rowSeparator] : LINE_ENDS;
  const rows: TableRow[] = [];
  let lastRow = 0;
  let linesWithinCells = 0;
  const parser = parse({
    delimiter: separator,
    record_delimiter: rowEnds,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: separator.trim() !== '',
    skip_empty_lines: true,
    max_record_size: limits.rowBytes,
    ignore_last_delimiters: limits.columns + 1,
    on_record(texts: string[], { records, empty_lines: emptyLines }: InfoRecord) {
      if (records === 1) return null;
      lastRow = records - 1 + emptyLines;
      // The last cell of an overlong row holds the rest of it, which may be nothing but separators.
      if (texts.length > limits.columns) texts.push(texts.pop()?.replaceAll(separator, '') ?? '');
      const cells = cellsOf(texts);
      if (cells.size > 0) rows.push({ number: lastRow, line: lastRow + linesWithinCells, cells, width: texts.length });
      for (const written of texts) linesWithinCells += lineEndsIn(written);
      return null;
    },
  });
  const outcome = finished(parser.resume()).catch((error: unknown) => error);
  // The parser builds an error for every row that is not as wide as its first, so a title must not be that first row.
  parser.write(`-${separator.repeat(usualWidth - 1)}${rowEnds[0]}`);
  for await (const bytes of inSmallPieces(text)) {
    parser.write(bytes);
    await breathe();
    if (lastRow > limits.lines) throw new TableFault({ kind: 'too-many-lines' });
    yield rows.splice(0);
    if (parser.errored) break;
  }
  parser.end();
  const fault = await outcome;
  yield rows;
  if (!fault) return;
  const kind = fault instanceof CsvError && fault.code === 'CSV_MAX_RECORD_SIZE' ? 'long-row' : 'open-quote';
  throw new TableFault({ kind, row: lastRow + 1, line: lastRow + 1 + linesWithinCells });
}

/** Between which other work gets its turn. */
async function* inSmallPieces(text: Text): AsyncGenerator<Buffer> {
  for await (const piece of text) {
    const bytes = Buffer.from(piece);
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) yield bytes.subarray(start, start + PIECE_BYTES);
  }
}

function cellsOf(texts: readonly string[]): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  texts.forEach((written, index) => {
    const text = tidyText(written.startsWith('="') ? written.replace(TEXT_FORMULA, '$1') : written);
    if (text !== '') cells.set(index, { type: 'text', text });
  });
  return cells;
}
