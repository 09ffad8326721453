import { JavaException, LimitExceeded, quoted } from './exception.js';
import { JavaLocale } from './locale/java-locale.js';
import { BigDecimal } from './number/big-decimal.js';
import { BigInteger, JavaDouble, JavaFloat } from './number/boxes.js';
import { isNumber, parseDouble, toBigDecimal, toDouble } from './number/conversions.js';
import { fromPlain } from './plain.js';
import { toText } from './text.js';
import { instantOf, readIso, temporalOf, type IsoReading } from './time/iso.js';
import { JavaDate, type DateClass } from './time/java-date.js';
import { Temporal, TEMPORAL_KINDS, type TemporalKind } from './time/temporal.js';
import { TimeZone } from './time/time-zone.js';
import { classNameOf, JavaChar, type Value } from './values.js';

type Given = NonNullable<Value>;

/** Gives undefined, or throws, for a value that does not fit. */
type Conversion = (value: Given, zone: TimeZone) => Value | undefined;

const BOOLEANS = new Map<unknown, boolean>([
  ...['true', 't', 'yes', 'y', '1', 1].map((spelling) => [spelling, true] as const),
  ...['false', 'f', 'no', 'n', '0', 0].map((spelling) => [spelling, false] as const),
]);

function decimal(value: Given): BigDecimal | undefined {
  if (typeof value === 'string') return BigDecimal.parse(value);
  return isNumber(value) ? toBigDecimal(value) : undefined;
}

function whole(value: Given, bits: number): bigint | undefined {
  const number = decimal(value)?.setScale(0, 'UNNECESSARY').unscaled;
  return number !== undefined && BigInt.asIntN(bits, number) === number ? number : undefined;
}

const smallWhole =
  (bits: number): Conversion =>
  (value) => {
    if (typeof value === 'number' && (value << (32 - bits)) >> (32 - bits) === value) return value;
    const number = whole(value, bits);
    return number === undefined ? undefined : Number(number);
  };

const floating = (value: Given): number => (typeof value === 'string' ? parseDouble(value) : toDouble(value));

function reading(text: string, className: string): IsoReading | undefined {
  const found = readIso(text);
  return found?.hasDate || /(\.Time|LocalTime|Year|YearMonth)$/.test(className) ? found : undefined;
}

const instant = (value: Given): number | undefined => {
  if (value instanceof JavaDate) return value.time;
  return isNumber(value) ? Math.trunc(toDouble(value)) : undefined;
};

const date =
  (className: DateClass): Conversion =>
  (value, zone) => {
    if (typeof value !== 'string' && !(value instanceof Temporal)) {
      const time = instant(value);
      return time === undefined || !Number.isSafeInteger(time) ? undefined : new JavaDate(time, className);
    }
    const found = reading(value.toString(), className);
    return (
      found &&
      new JavaDate(instantOf(found, zone), className, className === 'java.sql.Timestamp' ? found.extraNanos : 0)
    );
  };

const temporal =
  (kind: TemporalKind): Conversion =>
  (value, zone) => {
    if (typeof value !== 'string' && !(value instanceof Temporal)) {
      const time = instant(value);
      return time === undefined ? undefined : Temporal.at(kind, time, zone);
    }
    const found = reading(value.toString(), kind);
    return found && temporalOf(kind, found, zone);
  };

const DATE_CLASSES = ['java.util.Date', 'java.sql.Date', 'java.sql.Timestamp', 'java.sql.Time'] as const;

const CONVERSIONS = new Map<string, Conversion>([
  [
    'java.lang.Boolean',
    (value) =>
      typeof value === 'boolean' ? value : BOOLEANS.get(typeof value === 'string' ? value.toLowerCase() : value),
  ],
  ['java.lang.Byte', smallWhole(8)],
  ['java.lang.Short', smallWhole(16)],
  ['java.lang.Integer', smallWhole(32)],
  ['java.lang.Long', (value) => whole(value, 64)],
  ['java.lang.Float', (value) => new JavaFloat(floating(value))],
  ['java.lang.Double', (value) => new JavaDouble(floating(value))],
  ['java.lang.Number', (value) => new JavaDouble(floating(value))],
  [
    'java.lang.Character',
    (value) => (String(value).length === 1 ? new JavaChar(String(value).charCodeAt(0)) : undefined),
  ],
  ['java.math.BigDecimal', decimal],
  [
    'java.math.BigInteger',
    (value) => new BigInteger(BigDecimal.parse(String(value)).setScale(0, 'UNNECESSARY').unscaled),
  ],
  ['java.util.Locale', (value) => JavaLocale.parse(String(value))],
  ['java.util.TimeZone', (value) => TimeZone.find(String(value))],
  ['java.time.ZoneId', (value) => TimeZone.find(String(value))],
  ...DATE_CLASSES.map((className) => [className, date(className)] as const),
  ...TEMPORAL_KINDS.map((kind) => [`java.time.${kind}`, temporal(kind)] as const),
]);

function qualified(className: string): string {
  const candidates = ['java.lang', 'java.util', 'java.math'].map((name) => `${name}.${className}`);
  return candidates.find((name) => CONVERSIONS.has(name)) ?? className;
}

function asText(raw: unknown): Value {
  if (typeof raw === 'string') return raw;
  if (typeof raw === 'number') return String(raw);
  const value = raw instanceof Date ? raw.toJSON() : fromPlain(raw);
  return value === null ? null : toText(value);
}

function unfit(value: Given, className: string): JavaException {
  const shown = typeof value === 'object' && !isNumber(value) ? `a ${classNameOf(value)}` : quoted(String(value));
  const advice = /Date|Time|Instant/.test(className)
    ? '; write it as ISO 8601, like 2026-03-09 or 2026-03-09T22:30:05Z'
    : '';
  const fault = new JavaException('IllegalArgumentException', '');
  fault.message = `${shown} is not a valid ${className}${advice}`;
  return fault;
}

/** Converts the values of a render input or a data file to the class that the template declares for them. */
export function inputConverter(declaredClass: string, zone: TimeZone): (raw: unknown) => Value {
  const className = qualified(declaredClass);
  if (declaredClass === 'java.lang.String' || declaredClass === 'String') return asText;
  const convert = CONVERSIONS.get(className);
  if (convert === undefined) return (raw) => fromPlain(raw);
  return (raw) => {
    const value = typeof raw === 'string' ? raw.trim() : fromPlain(raw);
    if (value === null || value === '') return null;
    let converted: Value | undefined;
    try {
      converted = convert(value, zone);
    } catch (error) {
      if (!(error instanceof JavaException) || error instanceof LimitExceeded) throw error;
    }
    if (converted === undefined) throw unfit(value, className);
    return converted;
  };
}

export function convertInput(raw: unknown, className: string, zone: TimeZone): Value {
  return inputConverter(className, zone)(raw);
}
