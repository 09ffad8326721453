import { defaultZone } from '../environment.js';
import { JavaException, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { BigDecimal } from '../number/big-decimal.js';
import { BigInteger } from '../number/boxes.js';
import { isFloating, toWhole } from '../number/conversions.js';
import { magnitude } from '../number/rounding.js';
import { joinTexts, padEnd, padStart, toText } from '../text.js';
import { Calendar } from '../time/calendar.js';
import { JavaDate } from '../time/java-date.js';
import { Temporal } from '../time/temporal.js';
import { classNameOf, JavaChar, type Value } from '../values.js';
import { grouped, localDigits } from './decimal-format.js';
import { SimpleDateFormat } from './simple-date-format.js';

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
  readonly locale: JavaLocale;
}

const PART = /[^%]+|%(?:(\d{1,9})\$)?([-#+ 0,(<]{0,8})(\d{1,9})?(?:\.(\d{1,9}))?([tT]?[a-zA-Z%])?/g;
const RADIXES: Readonly<Record<string, number>> = { d: 10, x: 16, o: 8 };
const DATE_PATTERNS = new Map(
  Object.entries({
    ...{ H: 'HH', I: 'hh', k: 'H', l: 'h', M: 'mm', S: 'ss', L: 'SSS', p: 'a', z: 'Z', Z: 'z' },
    ...{ B: 'MMMM', b: 'MMM', h: 'MMM', A: 'EEEE', a: 'EEE', Y: 'yyyy', y: 'yy', j: 'DDD', m: 'MM', d: 'dd', e: 'd' },
    ...{ R: 'HH:mm', T: 'HH:mm:ss', r: 'hh:mm:ss a', D: 'MM/dd/yy', F: 'yyyy-MM-dd', c: 'EEE MMM dd HH:mm:ss z yyyy' },
  }),
);

const fault = (detail: string): JavaException => new JavaException('IllegalFormatException', detail);
const mismatch = ({ conversion }: Specifier, value: NonNullable<Value>): JavaException =>
  fault(`%${conversion} cannot format a ${classNameOf(value)}`);

/** String.format. */
export function printf(locale: JavaLocale, pattern: string, values: readonly Value[]): string {
  let next = 0;
  let last = -1;
  return joinTexts(pattern.matchAll(PART), '', ([text, position, flags = '', width = '0', precision, conversion]) => {
    if (!text.startsWith('%')) return text;
    if (conversion === undefined) throw fault(`unknown conversion in ${quoted(pattern)}`);
    if (conversion === 'n') return '\n';
    if (conversion === '%') return '%';
    if (!flags.includes('<')) last = position === undefined ? next++ : Number(position) - 1;
    const value = values[last];
    if (value === undefined) throw fault(`there is no argument for ${text}`);
    const lowered = conversion.charAt(0).toLowerCase() + conversion.slice(1);
    const places = precision === undefined ? undefined : Number(precision);
    const plain = convert({ flags, width: Number(width), precision: places, conversion: lowered, locale }, value);
    return (flags.includes('-') ? padEnd : padStart)(
      lowered === conversion ? plain : plain.toUpperCase(),
      Number(width),
    );
  });
}

function convert(specifier: Specifier, value: Value): string {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return toText(value).slice(0, precision);
  if (conversion === 'c' && value instanceof JavaChar) return value.toString();
  if (conversion === 'c' && typeof value === 'number') return String.fromCodePoint(value);
  if (conversion.startsWith('t')) return date(specifier, value);
  return 'efg'.includes(conversion) ? decimal(specifier, value) : whole(specifier, value);
}

function whole(specifier: Specifier, value: NonNullable<Value>): string {
  const radix = RADIXES[specifier.conversion];
  const isWhole = typeof value === 'number' || typeof value === 'bigint' || value instanceof BigInteger;
  if (radix === undefined || !isWhole) throw mismatch(specifier, value);
  const number = toWhole(value);
  if (radix === 10) return signed(specifier, number < 0n, localized(specifier, String(magnitude(number))));
  const bits = value instanceof BigInteger ? number : BigInt.asUintN(typeof value === 'number' ? 32 : 64, number);
  const prefix = specifier.flags.includes('#') ? (radix === 16 ? '0x' : '0') : '';
  return (
    prefix + padStart(bits.toString(radix), specifier.flags.includes('0') ? specifier.width - prefix.length : 0, '0')
  );
}

function decimal(specifier: Specifier, value: NonNullable<Value>): string {
  if (!isFloating(value) && !(value instanceof BigDecimal)) throw mismatch(specifier, value);
  if (isFloating(value) && !Number.isFinite(value.value)) return String(value.value);
  const isNegative = isFloating(value) ? value.value < 0 || Object.is(value.value, -0) : value.signum() < 0;
  const size = (isFloating(value) ? BigDecimal.of(value.value) : value).abs();
  return signed(specifier, isNegative, localized(specifier, decimalDigits(specifier, size)));
}

function decimalDigits({ conversion, precision = 6 }: Specifier, size: BigDecimal): string {
  if (conversion === 'f') return size.setScale(precision, 'HALF_UP').toPlainString();
  const significant = conversion === 'e' ? precision + 1 : Math.max(1, precision);
  const rounded = size.round(significant, 'HALF_UP');
  const exponent = rounded.signum() === 0 ? 0 : rounded.exponent();
  if (conversion === 'g' && exponent >= -4 && exponent < significant) {
    return rounded.setScale(significant - 1 - exponent, 'HALF_UP').toPlainString();
  }
  const mantissa = rounded.movePointRight(-exponent).setScale(significant - 1, 'HALF_UP');
  return `${mantissa.toPlainString()}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function localized({ flags, locale: { data } }: Specifier, digits: string): string {
  const [before = '', after] = digits.split('.');
  const integer = flags.includes(',') ? grouped(before, 3, data.grouping) : before;
  return localDigits(after === undefined ? integer : integer + data.decimal + after, data.zero);
}

function signed({ flags, width, locale }: Specifier, isNegative: boolean, digits: string): string {
  const positive = [...'+ '].find((sign) => flags.includes(sign)) ?? '';
  const negative = flags.includes('(') ? ['(', ')'] : ['-'];
  const [prefix = '', suffix = ''] = isNegative ? negative : [positive];
  return (
    prefix +
    padStart(digits, flags.includes('0') ? width - prefix.length - suffix.length : 0, locale.data.zero) +
    suffix
  );
}

function date(specifier: Specifier, value: NonNullable<Value>): string {
  const pattern = DATE_PATTERNS.get(specifier.conversion.charAt(1));
  const isDate = value instanceof JavaDate || value instanceof Calendar || value instanceof Temporal;
  if (pattern === undefined || !(isDate || typeof value === 'bigint')) throw mismatch(specifier, value);
  const zone = value instanceof Calendar || value instanceof Temporal ? value.zone : defaultZone();
  const text = new SimpleDateFormat(pattern, specifier.locale, zone).formatInstant(isDate ? value.time : Number(value));
  return pattern === 'a' ? text.toLowerCase() : text;
}
