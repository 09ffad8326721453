import { FillError } from '../../faults.js';
import { isCollection, itemsOf } from '../../java/collections.js';
import {
  BigDecimal,
  classNameOf,
  isNumber,
  JavaChar,
  JavaDate,
  Temporal,
  type TimeZone,
  type Value,
} from '../../java/index.js';
import { isoDate, isoTime, padded } from '../../java/time/civil.js';
import type { BoundValue } from './query-runner.js';

/** As in JasperReports, a `java.util.Date` is a day. A class that is not here has its type inferred. */
const SQL_TYPES = new Map([
  ['java.lang.Boolean', 'boolean'],
  ['java.lang.Byte', 'smallint'],
  ['java.lang.Short', 'smallint'],
  ['java.lang.Integer', 'integer'],
  ['java.lang.Long', 'bigint'],
  ['java.lang.Float', 'real'],
  ['java.lang.Double', 'float8'],
  ['java.math.BigDecimal', 'numeric'],
  ['java.math.BigInteger', 'numeric'],
  ['java.util.Date', 'date'],
  ['java.sql.Date', 'date'],
  ['java.sql.Time', 'time'],
  ['java.sql.Timestamp', 'timestamptz'],
  ['java.time.LocalDate', 'date'],
  ['java.time.LocalTime', 'time'],
  ['java.time.LocalDateTime', 'timestamp'],
  ['java.time.Instant', 'timestamptz'],
  ['java.time.OffsetDateTime', 'timestamptz'],
  ['java.time.ZonedDateTime', 'timestamptz'],
]);

/** The declared class settles the type, so that a null has one too. Failing that, the value's own class does. */
export function bindValue(value: Value, declaredClass: string | undefined, zone: TimeZone): BoundValue {
  const declaredType = SQL_TYPES.get(declaredClass ?? '');
  if (value === null) return { text: null, type: declaredType };
  if (value instanceof Uint8Array) return { text: `\\x${Buffer.from(value).toString('hex')}`, type: 'bytea' };
  if (isCollection(value)) return { text: arrayText(itemsOf(value), zone) };
  const type = declaredType ?? SQL_TYPES.get(classNameOf(value));
  return { text: textOf(value, type, zone), type };
}

function textOf(value: NonNullable<Value>, type: string | undefined, zone: TimeZone): string {
  if (value instanceof JavaDate || value instanceof Temporal) return dateText(value, type, zone);
  if (value instanceof BigDecimal) return value.toPlainString();
  const isScalar = typeof value !== 'object' || isNumber(value) || value instanceof JavaChar;
  if (!isScalar && classNameOf(value) !== 'java.util.UUID')
    throw new FillError(`a ${classNameOf(value)} cannot be bound in SQL`);
  const text = String(value);
  if (text.includes('\0')) throw new FillError('the character U+0000 cannot be bound in SQL');
  return text;
}

function dateText(value: JavaDate | Temporal, type: string | undefined, zone: TimeZone): string {
  const fraction = `.${padded(value.nano, 9)}`;
  if (type === 'timestamptz') return new Date(value.time).toISOString().replace(/\.\d+/, fraction);
  const civil = value instanceof Temporal ? value.civil : zone.civilAt(value.time);
  if (type === 'time') return isoTime(civil) + fraction;
  return type === 'timestamp' ? `${isoDate(civil)} ${isoTime(civil)}${fraction}` : isoDate(civil);
}

function arrayText(items: readonly Value[], zone: TimeZone): string {
  const texts = items.map((item) => bindValue(item, undefined, zone).text);
  return `{${texts.map((text) => (text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`)).join(',')}}`;
}
