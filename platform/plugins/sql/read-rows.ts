import pg from 'pg';
import type { SqlRow } from '../../../api/v1/index.js';

type Reader = (text: string) => unknown;

const { builtins } = pg.types;
const MAX_CELLS = 2_000_000;

const asText: Reader = (text) => text;

// A number where one can hold it exactly, so that `count(*)` compares and adds as an author expects.
const readInteger: Reader = (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text));

const readInstant: Reader = pg.types.getTypeParser(builtins.TIMESTAMPTZ);

/** Each type with its array type. What is not here, such as `date` or `interval`, comes as PostgreSQL's text. */
const TYPES: readonly [type: number, arrayType: number, read: Reader][] = [
  [builtins.BOOL, 1000, (text) => text === 't'],
  [builtins.BYTEA, 1001, (text) => Buffer.from(text.slice(2), 'hex')],
  [builtins.INT2, 1005, Number],
  [builtins.INT4, 1007, Number],
  [builtins.INT8, 1016, readInteger],
  [builtins.FLOAT4, 1021, Number],
  [builtins.FLOAT8, 1022, Number],
  [builtins.JSON, 199, JSON.parse],
  [builtins.JSONB, 3807, JSON.parse],
  [builtins.TIMESTAMPTZ, 1185, readInstant],
  [builtins.TIMESTAMP, 1115, (text) => readInstant(text.replace(/(?<=\d)( BC)?$/, '+00$1'))],
  [builtins.NUMERIC, 1231, asText],
  [builtins.TEXT, 1009, asText],
  [builtins.VARCHAR, 1015, asText],
  [builtins.BPCHAR, 1014, asText],
  [builtins.UUID, 2951, asText],
  [builtins.DATE, 1182, asText],
  [builtins.TIME, 1183, asText],
  [builtins.INTERVAL, 1187, asText],
];

const TEXT_ARRAY: number = 1009;
const splitArray: Reader = pg.types.getTypeParser(TEXT_ARRAY);

const READERS = new Map(
  TYPES.flatMap(([type, arrayType, read]): [number, Reader][] => [
    [type, read],
    [arrayType, (text) => readElements(splitArray(text), read)],
  ]),
);

/** Turns PostgreSQL's record texts, such as `(1,"a b",)`, into rows. */
export function readRows(records: readonly string[], columns: readonly pg.FieldDef[]): SqlRow[] {
  if (records.length * columns.length > MAX_CELLS) {
    throw new RangeError(`A result may have at most ${MAX_CELLS} values. Read it in pages.`);
  }
  const readers = columns.map(({ name, dataTypeID }) => ({ name, read: READERS.get(dataTypeID) ?? asText }));
  return records.map((record) => {
    const texts = splitRecord(record);
    return Object.fromEntries(readers.map(({ name, read }, index) => [name, readElements(texts[index], read)]));
  });
}

function readElements(value: unknown, read: Reader): unknown {
  if (Array.isArray(value)) return value.map((element) => readElements(element, read));
  return typeof value === 'string' ? read(value) : null;
}

/** In a quoted value, quotes and backslashes are doubled. An empty unquoted value is NULL. */
export function splitRecord(record: string): (string | null)[] {
  const values: (string | null)[] = [];
  for (let start = 1; start < record.length;) {
    const end = endOfValue(record, start);
    if (record[start] === '"') values.push(record.slice(start + 1, end - 1).replace(/(["\\])\1/g, '$1'));
    else values.push(record.slice(start, end) || null);
    start = end + 1;
  }
  return values;
}

function endOfValue(record: string, start: number): number {
  let end = start;
  while (record[end] === '"') end = record.indexOf('"', end + 1) + 1;
  const comma = record.indexOf(',', end);
  return comma < 0 ? record.length - 1 : comma;
}
