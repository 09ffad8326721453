import type { Field } from '../../design/dataset.js';
import { InputError } from '../../faults.js';
import { JavaException } from '../../java/index.js';
import type { DataSource } from '../data-source.js';
import { isCurrentRecord, isRecord, pathReader, ROWS } from '../plain-rows.js';
import { ArraySource, StreamSource, type RecordKind } from '../record-source.js';
import { SpelledValues, type SourceFormats } from '../spelled-values.js';
import { headerSpelling } from '../table/tidy-text.js';

const MAX_KEYS_REMEMBERED = 1000;

/** A key may be spelled as a header is: `Unit Price` for `unitPrice`. */
function entryReader({ name, properties }: Field): (record: unknown) => unknown {
  const read = pathReader(properties.get('net.sf.jasperreports.json.field.expression') ?? name);
  const verdicts = new Map<string, boolean>();
  const isAlike = (key: string) => {
    const verdict = verdicts.get(key) ?? headerSpelling(key) === headerSpelling(name);
    if (verdicts.size < MAX_KEYS_REMEMBERED) verdicts.set(key, verdict);
    return verdict;
  };
  return (record) => {
    const value = read(record);
    if (value !== undefined || !isRecord(record)) return value;
    const [key, another] = Object.keys(record).filter(isAlike);
    return key === undefined || another !== undefined ? undefined : record[key];
  };
}

function rowKind(values: SpelledValues<unknown>): RecordKind<unknown> {
  return {
    javaClass: ROWS.javaClass,
    reader(field, context) {
      if (isCurrentRecord(field)) return ROWS.reader(field, context);
      const read = values.reader(field, entryReader(field), context);
      return (record) => {
        if (!isRecord(record)) throw new JavaException('IllegalArgumentException', 'a row must be an object');
        return read(record);
      };
    },
  };
}

export function streamedRows(open: () => AsyncIterable<unknown[]>, formats: SourceFormats, file: string): DataSource {
  const values = new SpelledValues({ formats });
  return new StreamSource(() => values.surveying(open), rowKind(values), file);
}

export function jsonRows(root: unknown, fields: readonly Field[], formats: SourceFormats, file: string): DataSource {
  const rows = rowsIn(root, fields, file);
  return new ArraySource(rows, rowKind(new SpelledValues({ formats, rows })), file);
}

/** The file's array, the one array of objects in it, or the object itself if it has a field's name. */
function rowsIn(root: unknown, fields: readonly Field[], file: string): readonly unknown[] {
  if (Array.isArray(root)) return root;
  if (!isRecord(root)) throw new InputError('the rows must be an array of objects', { file });
  const lists = Object.keys(root).filter((key) => Array.isArray(root[key]) && root[key].every(isRecord));
  const isRow = fields.some(({ name }) => Object.hasOwn(root, name));
  const [list, another] = lists.includes('rows') ? ['rows'] : lists;
  if (isRow || list === undefined) return [root];
  if (another === undefined) return root[list] as unknown[];
  throw new InputError(`it is unclear which of ${lists.join(', ')} holds the rows; give one array, or a json query`, {
    file,
  });
}
