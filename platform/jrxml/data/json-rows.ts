import { InputError } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { textOf, type DataFile } from './data-file.js';
import type { DataSource } from './data-source.js';
import { parseJsonText } from './parse-json.js';
import { isRecord, ROWS, rowsSource } from './plain-rows.js';
import { StreamSource } from './record-source.js';

async function* linesOf(file: DataFile, limits: Limits): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const text of textOf(file)) {
    const lines = text.split(text.includes('\n') ? '\n' : '\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > limits.rowBytes)
      throw limitExceeded('a line is too long', 'rowBytes', limits, { file: file.name });
    yield lines;
  }
  yield [unfinished];
}

async function* recordsOf(file: DataFile, limits: Limits): AsyncGenerator<unknown[]> {
  let line = 0;
  for await (const lines of linesOf(file, limits)) {
    const records: unknown[] = [];
    for (const text of lines) {
      line++;
      if (text.trim() === '') continue;
      const place = { file: file.name, line };
      const record = parseJsonText(text, place);
      if (!isRecord(record)) throw new InputError('each line of JSON Lines must be one object', place);
      records.push(record);
    }
    yield records;
  }
}

export function jsonLinesRows(file: DataFile, limits: Limits): DataSource {
  return new StreamSource(() => recordsOf(file, limits), ROWS, file.name);
}

/** A JSON file's rows: its array, the one array of objects in it, or the object itself if it has a field's name. */
export function jsonRows(root: unknown, fieldNames: readonly string[], file: string): DataSource {
  if (Array.isArray(root)) return rowsSource(root, file);
  if (!isRecord(root)) throw new InputError('the rows must be an array of objects', { file });
  const lists = Object.keys(root).filter((key) => Array.isArray(root[key]) && root[key].every(isRecord));
  const isRow = fieldNames.some((name) => Object.hasOwn(root, name));
  const [list, another] = lists.includes('rows') ? ['rows'] : lists;
  if (isRow || list === undefined) return rowsSource([root], file);
  if (another === undefined) return rowsSource(root[list] as unknown[], file);
  throw new InputError(`it is unclear which of ${lists.join(', ')} holds the rows; give one array, or a json query`, {
    file,
  });
}
