import type { Field } from '../design/dataset.js';
import { InputError, type Faults, type Place } from '../faults.js';
import { csvRecords, findDelimiter, type CsvSyntax } from './csv-records.js';
import type { DataFile } from './data-file.js';
import type { DataContext, DataSource } from './data-source.js';
import { StreamSource, type RecordKind } from './record-source.js';
import { Spellings } from './spellings.js';
import { queryConverter, spellingOf, textConverter, type SourceFormats } from './text-values.js';

export interface CsvSettings extends CsvSyntax, SourceFormats {
  /** Set for a `csv` query, whose file need not have a header. */
  readonly query?: { readonly columnNames?: readonly string[]; readonly hasHeader?: boolean };
}

interface Layout {
  readonly columns: readonly string[];
  /** The rows down to and including the header. */
  readonly skipped: number;
}

const CSV_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JRCsvDataSource';
const TOTAL = /^(grand )?(total|sum|summe|gesamt):?$/i;
const ROWS_ABOVE_HEADER = 30;
const ROWS_LOOKED_AHEAD = 1000;

/** `Unit price`, `unit_price` and `UnitPrice` name one column. */
function plain(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_\-\u200b\ufeff]+/g, '');
}

function columnName(field: Field): string {
  return field.properties.get('net.sf.jasperreports.csv.field.column.name') ?? field.name;
}

function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === '');
}

/** The row that names the most fields; with no fields to go by, the widest. */
function findHeader(head: string[][], fields: readonly Field[]): { index: number; score: number } {
  const names = new Set(fields.map((field) => plain(columnName(field))));
  const counts = (cell: string) => (names.size > 0 ? names.has(plain(cell)) : cell.trim() !== '');
  const scores = head.slice(0, ROWS_ABOVE_HEADER).map((cells) => cells.filter(counts).length);
  const score = Math.max(0, ...scores);
  return { index: scores.indexOf(score), score };
}

function findLayout(head: string[][], fields: readonly Field[], { query }: CsvSettings, file: string): Layout {
  const { index, score } = findHeader(head, fields);
  const firstRow = head.findIndex((cells) => !isBlank(cells));
  if (query && !query.hasHeader && (score < fields.length || query.hasHeader === false)) {
    return { columns: query.columnNames ?? fields.map(columnName), skipped: 0 };
  }
  const header = score > 0 ? index : firstRow;
  if (score === 0 && !query && firstRow >= 0) {
    const found = head[firstRow]?.join(', ').slice(0, 200);
    throw new InputError(
      `no header row names any of the fields ${fields.map(columnName).join(', ')}; the first row is: ${found}`,
      { file },
    );
  }
  return { columns: query?.columnNames ?? head[header] ?? [], skipped: header + 1 };
}

function columnOf(field: Field, { columns }: Layout, file: string): number {
  const stated = field.properties.get('net.sf.jasperreports.csv.field.column.index');
  if (stated !== undefined) return Number(stated);
  const name = columnName(field);
  const exact = columns.filter((column) => column.trim() === name);
  const [column, duplicate] = exact.length > 0 ? exact : columns.filter((other) => plain(other) === plain(name));
  if (duplicate !== undefined) throw new InputError(`two columns are named '${name}'`, { file });
  const numbered = /^COLUMN_(\d+)$/.exec(name)?.[1];
  return numbered && !columns.includes(name) ? Number(numbered) : column === undefined ? -1 : columns.indexOf(column);
}

function csvKind(layout: Layout, spellings: Spellings, settings: CsvSettings, file: string): RecordKind<string[]> {
  return {
    javaClass: CSV_SOURCE_CLASS,
    reader(field, context) {
      const column = columnOf(field, layout, file);
      if (column < 0 && layout.columns.length > 0)
        context.faults.warn('data', `no column is named '${columnName(field)}', so the field is null`, { file });
      const convert = (settings.query ? queryConverter : textConverter)(field, settings, spellings, context);
      return (cells) => convert(cells[column]?.trim());
    },
  };
}

/** Cells beyond the header mean that a delimiter in a value has shifted the columns. */
function checkRow(cells: string[], { length: width }: readonly string[], place: Place, faults: Faults): void {
  if (cells.length > width && !isBlank(cells.slice(width))) {
    const advice = 'put quotes around values that hold the delimiter';
    throw new InputError(`the row has ${cells.length} cells, but the header has ${width}; ${advice}`, place);
  }
  if (cells.length < width)
    faults.warn('data', 'some rows have fewer cells than the header; the missing ones are null', { file: place.file });
  if (TOTAL.test(cells[0] ?? ''))
    faults.warn('data', 'this row looks like a total, and is read as data like any other', place);
}

async function* dataRows(
  batches: AsyncIterable<string[][]>,
  { columns, skipped }: Layout,
  file: string,
  faults: Faults,
): AsyncGenerator<string[][]> {
  let line = 0;
  for await (const batch of batches) {
    yield batch.filter((cells) => {
      if (++line <= skipped || isBlank(cells)) return false;
      if (skipped > 0) checkRow(cells, columns, { file, line }, faults);
      return true;
    });
  }
}

async function readHead(batches: AsyncIterable<string[][]>): Promise<string[][]> {
  let head: string[][] = [];
  for await (const batch of batches) {
    head = head.concat(batch);
    if (head.length >= ROWS_LOOKED_AHEAD) break;
  }
  return head.slice(0, ROWS_LOOKED_AHEAD);
}

export async function openCsv(
  file: DataFile,
  fields: readonly Field[],
  given: CsvSettings,
  context: DataContext,
): Promise<DataSource> {
  const settings = { ...given, delimiter: await findDelimiter(file, given, context) };
  const head = await readHead(csvRecords(file, settings, context));
  const layout = findLayout(head, fields, settings, file.name);
  const spellings = new Spellings(context.statedLocale, settings.delimiter === ',' ? '.' : undefined);
  for (const field of fields) {
    const spelling = spellingOf(field);
    const column = columnOf(field, layout, file.name);
    if (spelling)
      for (const cells of head.slice(layout.skipped)) spellings.observe(spelling, cells[column]?.trim() ?? '');
  }
  const open = () => dataRows(csvRecords(file, settings, context), layout, file.name, context.faults);
  return new StreamSource(open, csvKind(layout, spellings, settings, file.name), file.name);
}
