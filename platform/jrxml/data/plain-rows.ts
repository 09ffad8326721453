import type { Field } from '../design/dataset.js';
import { InputError } from '../faults.js';
import { inputConverter, JavaException, JavaObject, type TimeZone, type Value } from '../java/index.js';
import type { DataContext, DataSource } from './data-source.js';
import { ArraySource, StreamSource, type RecordKind } from './record-source.js';

/** The caller's rows pass for any of the sources that an application would fill a report from. */
export const ROWS_CLASS = 'net.sf.jasperreports.engine.data.Rows';

const CURRENT_RECORD = '_THIS';
const ROWS_PER_BATCH = 256;

export type Rows = Iterable<unknown> | AsyncIterable<unknown>;

export function isRows(value: unknown): value is Rows {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(value instanceof Map) &&
    (Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof JavaObject);
}

/** Only a record's own entries count, so no name reaches a prototype. */
export function entryOf(record: unknown, key: string): unknown {
  if (record instanceof Map) return record.get(key);
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function isCurrentRecord({ name, description }: Field): boolean {
  return name === CURRENT_RECORD || description === CURRENT_RECORD;
}

/** `customer.addresses[0].city` */
export function pathReader(path: string): (record: unknown) => unknown {
  if (path === CURRENT_RECORD) return (record) => record;
  const keys = path.split(/[.[\]()]/).filter(Boolean);
  if (keys.length === 1) return (record) => entryOf(record, path);
  const step = (value: unknown, key: string): unknown =>
    Array.isArray(value) ? value[Number(key)] : entryOf(value, key);
  return (record) => entryOf(record, path) ?? keys.reduce(step, record);
}

/** Converts to the declared class, which may be a data source. */
export function valueConverter(className: string, zone: TimeZone): (raw: unknown) => Value {
  if (!className.endsWith('DataSource')) return inputConverter(className, zone);
  return (raw) => {
    if (raw == null || raw instanceof JavaObject) return raw ?? null;
    if (isRows(raw)) return rowsSource(raw);
    if (isRecord(raw)) return rowsSource([raw]);
    throw new JavaException('IllegalArgumentException', 'a data source is given as an array of rows');
  };
}

function plainKind(javaClass: string, pathOf: (field: Field) => string): RecordKind<unknown> {
  return {
    javaClass,
    reader(field, { timeZone }) {
      const read = pathReader(pathOf(field));
      const convert = valueConverter(field.className, timeZone);
      return (record) => convert(read(record));
    },
  };
}

function warnOfNearMiss(field: Field, record: unknown, { faults }: DataContext): void {
  if (!isRecord(record) || field.name in record) return;
  const nearMiss = Object.keys(record).find((key) => key.toLowerCase() === field.name.toLowerCase());
  if (nearMiss) faults.warn('data', `the rows have '${nearMiss}' but not '${field.name}', so the field is null`, field);
}

const BY_NAME = plainKind(ROWS_CLASS, (field) => (field.description === CURRENT_RECORD ? CURRENT_RECORD : field.name));

export const ROWS: RecordKind<unknown> = {
  javaClass: ROWS_CLASS,
  reader(field, context) {
    const read = BY_NAME.reader(field, context);
    if (isCurrentRecord(field)) return read;
    let isFirst = true;
    return (record) => {
      if (!isRecord(record)) throw new JavaException('IllegalArgumentException', 'a row must be an object');
      if (isFirst) warnOfNearMiss(field, record, context);
      isFirst = false;
      return read(record);
    };
  },
};

export function mapKind(javaClass: string): RecordKind<unknown> {
  return plainKind(javaClass, (field) => field.name);
}

export function beanKind(javaClass: string): RecordKind<unknown> {
  return plainKind(
    javaClass,
    (field) => field.properties.get('net.sf.jasperreports.javabean.field.property') ?? field.description ?? field.name,
  );
}

async function* batchesOf(rows: Rows): AsyncGenerator<unknown[]> {
  let batch: unknown[] = [];
  for await (const row of rows) {
    if (batch.push(row) < ROWS_PER_BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

export function rowsSource(rows: Rows, file?: string): DataSource {
  if (Array.isArray(rows)) return new ArraySource(rows, ROWS, file);
  let isOpened = false;
  return new StreamSource(
    () => {
      if (isOpened)
        throw new InputError(
          'the template reads its rows twice, which an iterator cannot do; give the rows as an array',
        );
      isOpened = true;
      return batchesOf(rows);
    },
    ROWS,
    file,
  );
}
