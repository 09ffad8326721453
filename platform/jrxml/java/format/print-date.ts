import type { JavaLocale } from '../locale/java-locale.js';
import { type Civil, HOUR, NANOS_PER_MILLI, offsetText, padded } from '../time/civil.js';
import type { TimeZone } from '../time/time-zone.js';
import { yearsAhead, type DateDialect, type DateField, type DateToken } from './date-pattern.js';
import { localDigits } from './decimal-format.js';

export interface Moment {
  readonly civil: Civil;
  readonly time: number;
  readonly zone: TimeZone;
  readonly extraNanos: number;
}

export type DatePrinter = (moment: Moment) => string;

const NUMBERS: Record<string, (civil: Civil, locale: JavaLocale) => number> = {
  M: (civil) => civil.month,
  L: (civil) => civil.month,
  d: (civil) => civil.day,
  D: (civil) => civil.dayOfYear,
  F: (civil) => Math.ceil(civil.day / 7),
  H: (civil) => civil.hour,
  k: (civil) => civil.hour || 24,
  K: (civil) => civil.hour % 12,
  h: (civil) => civil.hour % 12 || 12,
  m: (civil) => civil.minute,
  s: (civil) => civil.second,
  S: (civil) => civil.millisecond,
  A: (civil) => civil.millisOfDay,
  u: (civil) => civil.isoWeekday,
  e: (civil, locale) => ((civil.weekday + 8 - locale.weekRule.firstDay) % 7) + 1,
  w: (civil, locale) => civil.weekOfYear(locale.weekRule),
  W: (civil, locale) => civil.weekOfMonth(locale.weekRule),
  Q: (civil) => Math.ceil(civil.month / 3),
};

const ENGLISH_QUARTERS = ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'];
const SAME_AS = new Map([
  ['c', 'e'],
  ['q', 'Q'],
]);

/** Turns a pattern into a function, with every choice of names and widths already made. */
export function datePrinter(tokens: readonly DateToken[], dialect: DateDialect, locale: JavaLocale): DatePrinter {
  const fields = tokens.filter((token) => typeof token !== 'string');
  const parts = tokens.map((token): DatePrinter => {
    if (typeof token === 'string') return () => token;
    if (dialect === 'java.time') return timeField(token, locale);
    // A month with no other field beside it takes the form that stands alone.
    return textField(token.letter === 'M' && fields.length === 1 ? { ...token, letter: 'L' } : token, locale);
  });
  return (moment) => {
    let text = '';
    for (const part of parts) text += part(moment);
    return text;
  };
}

function textField(field: DateField, locale: JavaLocale): DatePrinter {
  const { letter, count } = field;
  const { zero } = locale.data;
  const ahead = yearsAhead(locale);
  if (letter === 'G' && ahead > 0) return () => (count >= 4 ? 'พุทธศักราช' : 'พ.ศ.');
  if (letter === 'Z') return (moment) => offsetText(offsetOf(moment), '');
  const print = letter === 'y' || letter === 'Y' ? year(field, locale, ahead) : number(field, locale);
  if (print === undefined || isNamed(field)) return namedField({ letter, count: Math.min(count, 4) }, locale);
  return zero === '0' ? print : (moment) => localDigits(print(moment), zero);
}

function timeField(written: DateField, locale: JavaLocale): DatePrinter {
  const field = { ...written, letter: SAME_AS.get(written.letter) ?? written.letter };
  const { letter, count } = field;
  const nano = ({ civil, extraNanos }: Moment): number => civil.millisecond * NANOS_PER_MILLI + extraNanos;
  if (letter === '[' || letter === ']') return () => '';
  if ('yuY'.includes(letter)) return year(field, locale, 0);
  if (letter === 'S') return (moment) => padded(nano(moment), 9).slice(0, count);
  if (letter === 'n') return (moment) => padded(nano(moment), count);
  if (letter === 'V') return (moment) => moment.zone.id;
  if (letter === 'O' || (letter === 'Z' && count === 4)) return (moment) => greenwichOffset(offsetOf(moment), count);
  if (letter === 'Z')
    return isoOffset(count === 5 ? { letter: 'X', count: 3 } : { letter: 'x', count: 2 }, 'java.time');
  if (letter === 'X' || letter === 'x') return isoOffset(field, 'java.time');
  return (isNamed(field) ? undefined : number(field, locale)) ?? namedField(field, locale);
}

const isNamed = ({ letter, count }: DateField): boolean => 'MLeQ'.includes(letter) && count >= 3;
const offsetOf = (moment: Moment): number => moment.civil.localMillis - moment.time;

function number({ letter, count }: DateField, locale: JavaLocale): DatePrinter | undefined {
  const read = NUMBERS[letter];
  return read && ((moment) => padded(read(moment.civil, locale), count));
}

function year({ letter, count }: DateField, locale: JavaLocale, ahead: number): DatePrinter {
  return ({ civil }) => {
    const counted = (letter === 'Y' ? civil.weekYear(locale.weekRule) : civil.year) + ahead;
    const ofEra = counted > 0 || letter === 'u' ? counted : 1 - counted;
    return padded(count === 2 ? ofEra % 100 : ofEra, count);
  };
}

function namedField(field: DateField, locale: JavaLocale): DatePrinter {
  const { data } = locale;
  const sized = (full: readonly string[], short: readonly string[]): readonly string[] => {
    if (field.count === 5) return full.map((name) => name.charAt(0).toUpperCase());
    return field.count === 4 ? full : short;
  };
  const pick =
    (names: readonly string[], index: (civil: Civil) => number): DatePrinter =>
    (moment) =>
      names[index(moment.civil)] ?? '';
  switch (field.letter) {
    case 'M':
      return pick(sized(data.months, data.shortMonths), (civil) => civil.month - 1);
    case 'L':
      return pick(sized(data.standaloneMonths, data.shortStandaloneMonths), (civil) => civil.month - 1);
    case 'E':
    case 'e':
      return pick(sized(data.weekdays, data.shortWeekdays), (civil) => civil.weekday);
    case 'Q':
      return pick(sized(ENGLISH_QUARTERS, ['Q1', 'Q2', 'Q3', 'Q4']), (civil) => Math.ceil(civil.month / 3) - 1);
    case 'a':
      return pick(data.dayHalves, (civil) => Math.floor(civil.hour / 12));
    case 'G':
      return pick(data.eras, (civil) => Number(civil.year > 0));
    case 'z':
      return (moment) => moment.zone.nameAt(moment.time, field.count >= 4 ? 'long' : 'short', locale);
    default:
      return isoOffset(field, 'java.text');
  }
}

function isoOffset({ letter, count }: DateField, dialect: DateDialect): DatePrinter {
  return (moment) => {
    const offset = offsetOf(moment);
    if (offset === 0 && letter === 'X') return 'Z';
    const text = offsetText(offset, count === 3 || count === 5 ? ':' : '');
    return count === 1 && (dialect === 'java.text' || offset % HOUR === 0) ? text.slice(0, 3) : text;
  };
}

function greenwichOffset(offset: number, count: number): string {
  if (offset === 0) return 'GMT';
  const text = offsetText(offset, ':');
  return `GMT${count === 4 ? text : text.replace(/^(.)0/, '$1').replace(':00', '')}`;
}
