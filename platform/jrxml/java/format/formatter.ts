import { enter } from '../environment.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { isNumber } from '../number/conversions.js';
import { toText } from '../text.js';
import { JavaDate } from '../time/java-date.js';
import type { TimeZone } from '../time/time-zone.js';
import type { Value } from '../values.js';
import { DATE_STYLES, stylePattern } from './date-pattern.js';
import { DecimalFormat } from './decimal-format.js';
import { SimpleDateFormat } from './simple-date-format.js';

export type Formatter = (value: NonNullable<Value>) => string;

const STYLES = /^(default|short|medium|long|full|hide)(?:,(default|short|medium|long|full|hide))?$/;

const formatters = new Memory<Formatter>();

/** Prints values as a text field does. The value's own class decides what the pattern means. */
export function valueFormatter(pattern: string | undefined, locale: JavaLocale, zone: TimeZone): Formatter {
  return formatters.recall(`${locale.toString()} ${zone.id} ${pattern ?? ''}`, () => {
    const environment = { locale, timeZone: zone };
    let numbers: DecimalFormat | undefined;
    let dates: ((time: number) => string) | undefined;
    return (value) => {
      if (typeof value === 'string') return value;
      enter(environment);
      if (value instanceof JavaDate) return (dates ??= dateFormatter(pattern, locale, zone))(value.time);
      if (!pattern?.trim() || !isNumber(value)) return toText(value);
      return (numbers ??= DecimalFormat.of(pattern, locale)).format(value);
    };
  });
}

export function numberFormatter(pattern: string | undefined, locale: JavaLocale): (value: number) => string {
  const format = DecimalFormat.of(pattern || locale.data.numberPattern, locale);
  return (value) => format.formatDouble(value);
}

/** The pattern is a SimpleDateFormat's, or names a date style and a time style, like `long,hide`. */
export function textFieldDateFormat(pattern: string | undefined, locale: JavaLocale, zone: TimeZone): SimpleDateFormat {
  return new SimpleDateFormat(resolveStyles(pattern?.trim() ? pattern : 'short', locale), locale, zone);
}

export function dateFormatter(
  pattern: string | undefined,
  locale: JavaLocale,
  zone: TimeZone,
): (time: number) => string {
  const format = textFieldDateFormat(pattern, locale, zone);
  return (time) => format.formatInstant(time);
}

function resolveStyles(pattern: string, locale: JavaLocale): string {
  const [, date, time = date] = STYLES.exec(pattern) ?? [];
  if (date === undefined || time === undefined) return pattern;
  const styleOf = (name: string): number | undefined =>
    name === 'hide' ? undefined : DATE_STYLES.indexOf(name === 'default' ? 'medium' : name);
  return stylePattern(styleOf(date), styleOf(time), locale);
}
