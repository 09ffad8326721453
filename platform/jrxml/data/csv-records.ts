import { Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { InputError } from '../faults.js';
import { limitExceeded } from '../limits.js';
import { textOf, type DataFile } from './data-file.js';
import type { DataContext } from './data-source.js';

export interface CsvSyntax {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly recordDelimiter?: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINE_ENDS = ['\r\n', '\n', '\r'];
const SAMPLED_LINES = 50;

function textIn(file: DataFile, { encoding }: CsvSyntax, { faults }: DataContext): AsyncGenerator<string> {
  const fallback = () => {
    const advice = "if letters look wrong, save it as UTF-8 or set 'net.sf.jasperreports.csv.encoding'";
    faults.warn('data', `the file is not UTF-8 and is read as Windows-1252; ${advice}`, { file: file.name });
    return 'windows-1252';
  };
  return textOf(file, { encoding, fallback });
}

/** The number of lines that split into the commonest number of cells, and then that number of cells. */
function regularity(lines: string[], delimiter: string): number {
  const widths = lines.map((line) => line.split(delimiter).length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length + 1 - 1 / width));
}

export async function findDelimiter(file: DataFile, syntax: CsvSyntax, context: DataContext): Promise<string> {
  if (syntax.delimiter) return syntax.delimiter;
  for await (const sample of textIn(file, syntax, context)) {
    const stated = /^"?sep=(.)"?[\r\n]/i.exec(sample)?.[1];
    if (stated) return stated;
    const lines = sample.replace(/"[^"]*"/g, 'x').split(/[\r\n]+/, SAMPLED_LINES);
    return DELIMITERS.reduce((best, delimiter) =>
      regularity(lines, delimiter) > regularity(lines, best) ? delimiter : best,
    );
  }
  return ',';
}

function malformed(error: unknown, file: string, { limits }: DataContext): unknown {
  if (!(error instanceof CsvError)) return error;
  const place = { file, line: Number(error.lines) };
  if (error.code === 'CSV_MAX_RECORD_SIZE') return limitExceeded('a row is too long', 'rowBytes', limits, place);
  return new InputError(`malformed CSV: ${error.message.slice(0, 200)}`, place);
}

/** The rows of the file as their cells, in batches. */
export async function* csvRecords(file: DataFile, syntax: CsvSyntax, context: DataContext): AsyncGenerator<string[][]> {
  const { delimiter, recordDelimiter } = syntax;
  const parser = parse({
    delimiter,
    record_delimiter: recordDelimiter && !LINE_ENDS.includes(recordDelimiter) ? recordDelimiter : LINE_ENDS,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t' && delimiter !== ' ',
    max_record_size: context.limits.rowBytes,
  });
  const text = Readable.from(textIn(file, syntax, context), { highWaterMark: 1 });
  text.on('error', (error) => parser.destroy(error)).pipe(parser);
  try {
    for await (const first of parser) {
      const batch = [first as string[]];
      while (parser.readableLength > 0) batch.push(parser.read() as string[]);
      yield batch;
    }
  } catch (error) {
    throw malformed(error, file.name, context);
  } finally {
    text.destroy();
  }
}
