import { BigDecimal, ByteStream, JavaException, type TimeZone, type Value } from '../../java/index.js';
import { parseJson } from '../parse-json.js';
import { valueConverter } from '../plain-rows.js';

type Convert = (text: string) => Value;

const BYTEA = 17;
const JSON_TYPES = new Set([114, 3802]);

/** By OID: each type, its array type, and the class of its values where a field does not ask for another. */
const TYPES: readonly [type: number, arrayType: number, className: string][] = [
  [16, 1000, 'java.lang.Boolean'],
  [21, 1005, 'java.lang.Integer'],
  [23, 1007, 'java.lang.Integer'],
  [20, 1016, 'java.lang.Long'],
  [700, 1021, 'java.lang.Float'],
  [701, 1022, 'java.lang.Double'],
  [1700, 1231, 'java.math.BigDecimal'],
  [1082, 1182, 'java.sql.Date'],
  [1083, 1183, 'java.sql.Time'],
  [1114, 1115, 'java.sql.Timestamp'],
  [1184, 1185, 'java.sql.Timestamp'],
  [25, 1009, 'java.lang.String'],
  [1042, 1014, 'java.lang.String'],
  [1043, 1015, 'java.lang.String'],
  [2950, 2951, 'java.lang.String'],
];
const CLASSES = new Map(TYPES.map(([type, , className]) => [type, className]));
const ITEM_TYPES = new Map(TYPES.map(([type, arrayType]) => [arrayType, type]));

const TAKES_ANY_VALUE = /(^|\.)(Object|Number|Comparable|Serializable)$/;
const WHOLE_NUMBER = /(^|\.)(Byte|Short|Integer|Long|BigInteger)$/;
const ARRAY_ITEM = /"((?:[^"\\]|\\[^])*)"|[^{},]+/g;

/** Turns a column's text into a field's class. */
export function columnConverter(typeId: number, fieldClass: string, zone: TimeZone): Convert {
  if (/^(java\.lang\.)?String$/.test(fieldClass)) return (text) => text;
  if (typeId === BYTEA) return bytesConverter(fieldClass);
  if (JSON_TYPES.has(typeId)) return jsonConverter(fieldClass, zone);
  const itemType = ITEM_TYPES.get(typeId);
  if (itemType !== undefined) return arrayConverter(columnConverter(itemType, 'java.lang.Object', zone));

  const ownClass = CLASSES.get(typeId) ?? 'java.lang.String';
  const className = TAKES_ANY_VALUE.test(fieldClass) ? ownClass : fieldClass;
  const convert = valueConverter(className, zone);
  if (ownClass === 'java.sql.Timestamp') return (text) => convert(timestampPart(text, className));
  // JDBC drops the fraction.
  if (WHOLE_NUMBER.test(className) && /Decimal|Double|Float/.test(ownClass))
    return (text) => convert(BigDecimal.parse(text).setScale(0, 'DOWN'));
  return convert;
}

/** The query ran in the report's time zone, so the text shows the day and the hour there. */
function timestampPart(text: string, className: string): string {
  if (className === 'java.sql.Date') return text.slice(0, 10);
  if (className === 'java.sql.Time') return text.slice(11).replace(/[+-].*/, '');
  // Before there were time zones, offsets had seconds, which ISO 8601 cannot write.
  return text.replace(/[+-]\d\d:\d\d:\d\d$/, '');
}

function bytesConverter(className: string): Convert {
  const bytesOf = (text: string) => Buffer.from(text.slice(2), 'hex');
  if (className.endsWith('InputStream')) return (text) => new ByteStream(bytesOf(text));
  if (/Object$|Image$|Blob$|Renderable$|^byte\[\]$|^\[B$/.test(className)) return bytesOf;
  return () => {
    throw new JavaException('IllegalArgumentException', `a bytea cannot be read as a ${className}`);
  };
}

function jsonConverter(className: string, zone: TimeZone): Convert {
  const convert = valueConverter(className, zone);
  return (text) => convert(parseJson(text, 'a JSON column'));
}

/** An array of several dimensions comes as one list. */
function arrayConverter(convert: Convert): Convert {
  return (text) =>
    Array.from(text.slice(text.indexOf('{')).matchAll(ARRAY_ITEM), ([bare, quoted]) =>
      bare === 'NULL' ? null : convert(quoted?.replace(/\\([^])/g, '$1') ?? bare),
    );
}
