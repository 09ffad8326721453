import { statics, type MemberTable } from '../../java/classes/signature.js';
import { defaultLocale, defaultZone } from '../../java/environment.js';
import { DATE_STYLES, stylePattern } from '../../java/format/date-pattern.js';
import { parseByAny, SimpleDateFormat } from '../../java/format/simple-date-format.js';
import { weeksInYear } from '../../java/time/calendar.js';
import {
  Civil,
  DAY,
  isLeapYear,
  ISO_WEEKS,
  lengthOfMonth,
  lengthOfYear,
  localMillisOf,
  monthsBetween,
} from '../../java/time/civil.js';
import { JavaDate } from '../../java/time/java-date.js';
import { checkedMillis } from '../../java/time/temporal.js';
import type { Value } from '../../java/values.js';

const dateAt = (localMillis: number): JavaDate => new JavaDate(defaultZone().toInstant(localMillis));

const JODA_LETTERS: Readonly<Record<string, string>> = { Y: 'y', x: 'Y', e: 'u' };

/** These patterns are Joda-Time's, in which YYYY is the calendar year. */
function formatted(date: JavaDate, pattern: string): string {
  const translated = pattern.replace(/'[^']*'|[Yxe]/g, (part) => JODA_LETTERS[part] ?? part);
  return new SimpleDateFormat(translated, defaultLocale(), defaultZone()).format(date);
}

/** Takes a Date, its milliseconds, or its text in one of the locale's styles. */
function civilOf(value: Value): Civil | undefined {
  if (value instanceof JavaDate) return value.civil;
  const locale = defaultLocale();
  const time = typeof value === 'string' ? parseByAny(value, locale.data.datePatterns, locale, defaultZone()) : value;
  return typeof time === 'bigint' || (typeof time === 'number' && typeof value === 'string')
    ? defaultZone().civilAt(Number(time))
    : undefined;
}

const ofDate =
  <Rest extends unknown[]>(read: (civil: Civil, ...rest: Rest) => Value) =>
  (value: Value, ...rest: Rest): Value => {
    const civil = civilOf(value);
    return civil ? read(civil, ...rest) : null;
  };

const ofSpan = (measure: (start: Civil, end: Civil) => number) => (first: Value, second: Value) => {
  const [start, end] = [civilOf(first), civilOf(second)];
  return start && end ? measure(new Civil(start.epochDay * DAY), new Civil(end.epochDay * DAY)) | 0 : null;
};

/** Working days from a Monday long ago to the start of this day. */
function workdaysBefore(epochDay: number): number {
  const sinceMonday = epochDay + 3;
  const weeks = Math.floor(sinceMonday / 7);
  return weeks * 5 + Math.min(5, sinceMonday - weeks * 7);
}

function workday(start: Civil, count: number): JavaDate {
  if (count === 0) return dateAt(start.localMillis);
  // From a weekend, the count starts at the nearest working day in its direction.
  const target = (count > 0 ? workdaysBefore(start.epochDay) : workdaysBefore(start.epochDay + 1) - 1) + count;
  const weeks = Math.floor(target / 5);
  return dateAt((weeks * 7 + (target - weeks * 5) - 3) * DAY + start.millisOfDay);
}

function time(hours: number, minutes: number, seconds: number, pattern: string | null = null): string {
  const date = dateAt(checkedMillis(1970, 1, 1, hours, minutes, seconds));
  return formatted(
    date,
    pattern ?? stylePattern(undefined, DATE_STYLES.indexOf('long'), defaultLocale()).replace(/z+/, ''),
  );
}

/** From 31 January, a month has passed on 28 February. */
function wholeMonths(start: Civil, end: Civil): number {
  const months = monthsBetween(start, end);
  return months >= 0 && start.plusMonths(months + 1) <= end.localMillis ? months + 1 : months;
}

const weekday = (civil: Civil, startsOnSunday: boolean | null = false): number =>
  startsOnSunday ? civil.weekday + 1 : civil.isoWeekday;

export const dateFunctions = (): MemberTable =>
  statics({
    'Date TODAY()': () => new JavaDate(Date.now()),
    'Date NOW()': () => new JavaDate(Date.now()),
    'Date DATE(int, int, int)': (year, month, day) => dateAt(checkedMillis(year, month, day)),
    'String TIME(int, int, int)': time,
    'String TIME(int, int, int, String?)': time,
    'Long DATEVALUE(Object)': ofDate((civil) => BigInt(dateAt(civil.localMillis).time)),
    'String DATEFORMAT(Date, String)': formatted,
    'Integer YEAR(Object)': ofDate((civil) => civil.year),
    'Integer MONTH(Object)': ofDate((civil) => civil.month),
    'Integer DAY(Object)': ofDate((civil) => civil.day),
    'Integer HOUR(Object)': ofDate((civil) => civil.hour),
    'Integer MINUTE(Object)': ofDate((civil) => civil.minute),
    'Integer SECOND(Object)': ofDate((civil) => civil.second),
    'Integer WEEKDAY(Object)': ofDate(weekday),
    'Integer WEEKDAY(Object, Boolean?)': ofDate(weekday),
    'Integer WEEKNUM(Object)': ofDate((civil) => civil.weekOfYear(ISO_WEEKS)),
    'Integer WEEKSINYEAR(Object)': ofDate((civil) =>
      weeksInYear(new Civil(localMillisOf(civil.weekYear(ISO_WEEKS), 1, 1)), ISO_WEEKS),
    ),
    'Integer DAYSINMONTH(Object)': ofDate((civil) => lengthOfMonth(civil.year, civil.month)),
    'Integer DAYSINYEAR(Object)': ofDate((civil) => lengthOfYear(civil.year)),
    'Boolean ISLEAPYEAR(Object)': ofDate((civil) => isLeapYear(civil.year)),
    'Date EDATE(Object, int)': ofDate((civil, months: number) => dateAt(civil.plusMonths(months))),
    'Date WORKDAY(Object, int)': ofDate(workday),
    'Integer NETWORKDAYS(Object, Object)': ofSpan((start, end) =>
      Math.abs(workdaysBefore(end.epochDay) - workdaysBefore(start.epochDay)),
    ),
    'Integer DAYS(Object, Object)': ofSpan((start, end) => (end.localMillis - start.localMillis) / DAY),
    'Integer WEEKS(Object, Object)': ofSpan((start, end) => (end.localMillis - start.localMillis) / (7 * DAY)),
    'Integer MONTHS(Object, Object)': ofSpan(wholeMonths),
    'Integer YEARS(Object, Object)': ofSpan((start, end) => wholeMonths(start, end) / 12),
  });
