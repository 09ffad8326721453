import { defineClass } from '../classes/class-table.js';
import { constants, methods, statics } from '../classes/signature.js';
import { defaultLocale } from '../environment.js';
import { DATE_STYLES, stylePattern, tokenizeDatePattern } from '../format/date-pattern.js';
import { DateTimeFormatter } from '../format/date-time-formatter.js';
import { JavaLocale } from '../locale/java-locale.js';
import { floorMod, ISO_WEEKS, lengthOfMonth, padded, type Civil } from '../time/civil.js';
import { checkField, type Temporal } from '../time/temporal.js';
import { TimeZone } from '../time/time-zone.js';
import { enumeration, type JavaEnum } from '../values.js';
import { MONTH_NAMES, WEEKDAY_NAMES } from './dates.js';
import { defineEnum } from './object.js';

declare module '../classes/signature.js' {
  interface ArgumentTypes {
    DateTimeFormatter: DateTimeFormatter;
  }
}

export const MONTHS = enumeration('java.time.Month', MONTH_NAMES);
export const DAYS_OF_WEEK = enumeration('java.time.DayOfWeek', [...WEEKDAY_NAMES.slice(1), 'SUNDAY']);

const FIELDS: Record<string, (civil: Civil) => number> = {
  MILLI_OF_SECOND: (civil) => civil.millisecond,
  SECOND_OF_MINUTE: (civil) => civil.second,
  MINUTE_OF_HOUR: (civil) => civil.minute,
  HOUR_OF_DAY: (civil) => civil.hour,
  DAY_OF_WEEK: (civil) => civil.isoWeekday,
  DAY_OF_MONTH: (civil) => civil.day,
  DAY_OF_YEAR: (civil) => civil.dayOfYear,
  ALIGNED_WEEK_OF_YEAR: (civil) => Math.ceil(civil.dayOfYear / 7),
  MONTH_OF_YEAR: (civil) => civil.month,
  YEAR: (civil) => civil.year,
  QUARTER_OF_YEAR: (civil) => Math.ceil(civil.month / 3),
  WEEK_OF_WEEK_BASED_YEAR: (civil) => civil.weekOfYear(ISO_WEEKS),
  WEEK_BASED_YEAR: (civil) => civil.weekYear(ISO_WEEKS),
};

export const fieldOf = (civil: Civil, field: JavaEnum): number => FIELDS[field.name]?.(civil) ?? 0;

const fieldConstants = () => [
  constants(
    'TemporalField',
    enumeration('java.time.temporal.TemporalField', Object.keys(FIELDS)).map((field) => [field.name, field]),
  ),
];

defineClass('java.time.temporal.TemporalField', {});
defineClass('java.time.temporal.ChronoField', { members: fieldConstants });
defineClass('java.time.temporal.IsoFields', { members: fieldConstants });

defineEnum(
  enumeration(
    'java.time.format.FormatStyle',
    DATE_STYLES.map((style) => style.toUpperCase()),
  ),
);
defineEnum(
  enumeration(
    'java.time.format.TextStyle',
    ['FULL', 'SHORT', 'NARROW'].flatMap((name) => [name, `${name}_STANDALONE`]),
  ),
);

function inStyle({ name }: JavaEnum, full = '', short = ''): string {
  if (name.startsWith('NARROW')) return full.charAt(0).toUpperCase();
  return name.startsWith('FULL') ? full : short;
}

/** What months and days of the week share: a number from 1, and a cycle. */
const cycleMembers = (values: JavaEnum[], field: string) => [
  statics({ 'this of(int)': (number) => values[checkField(field, number, 1, values.length) - 1] ?? null }),
  methods<JavaEnum>()({
    'int getValue()': (self) => self.ordinal + 1,
    'this plus(long)': (self, steps) => values[floorMod(self.ordinal + Number(steps), values.length)] ?? null,
    'this minus(long)': (self, steps) => values[floorMod(self.ordinal - Number(steps), values.length)] ?? null,
  }),
];

defineEnum(MONTHS, () => [
  ...cycleMembers(MONTHS, 'MonthOfYear'),
  methods<JavaEnum>()({
    'int length(boolean)': ({ ordinal }, isLeap) => lengthOfMonth(isLeap ? 2000 : 2001, ordinal + 1),
    'String getDisplayName(TextStyle, Locale)': ({ ordinal }, style, { data }) =>
      style.name.endsWith('STANDALONE')
        ? inStyle(style, data.standaloneMonths[ordinal], data.shortStandaloneMonths[ordinal])
        : inStyle(style, data.months[ordinal], data.shortMonths[ordinal]),
  }),
]);

defineEnum(DAYS_OF_WEEK, () => [
  ...cycleMembers(DAYS_OF_WEEK, 'DayOfWeek'),
  methods<JavaEnum>()({
    'String getDisplayName(TextStyle, Locale)': ({ ordinal }, style, { data }) =>
      inStyle(style, data.weekdays[(ordinal + 1) % 7], data.shortWeekdays[(ordinal + 1) % 7]),
  }),
]);

const DATE = 'uuuu-MM-dd';
const FRACTION = '[.S]';
const TIME = `HH:mm[:ss]${FRACTION}`;

const ISO_PATTERNS = {
  BASIC_ISO_DATE: 'uuuuMMdd[XX]',
  ISO_LOCAL_DATE: DATE,
  ISO_DATE: `${DATE}[XXX]`,
  ISO_LOCAL_TIME: TIME,
  ISO_TIME: `${TIME}[XXX]`,
  ISO_LOCAL_DATE_TIME: `${DATE}'T'${TIME}`,
  ISO_OFFSET_DATE_TIME: `${DATE}'T'${TIME}XXX`,
  ISO_DATE_TIME: `${DATE}'T'${TIME}[XXX]['['VV']']`,
  ISO_ZONED_DATE_TIME: `${DATE}'T'${TIME}XXX['['VV']']`,
  ISO_INSTANT: `${DATE}'T'${TIME}XXX`,
};

/** The ISO formats print only the digits of a fraction that they need, and a zone only if it is a region. */
function isoPattern(pattern: string, value: Temporal | undefined): string {
  if (value === undefined) return pattern;
  const digits = padded(value.nano, 9).replace(/0{1,9}$/, '').length;
  const sized = pattern.replace(FRACTION, digits === 0 ? '' : `.${'S'.repeat(digits)}`);
  return /^[Z+-]/.test(value.zone.id) ? sized.replace("['['VV']']", '') : sized;
}

function isoFormatter([name, pattern]: [string, string]): [string, DateTimeFormatter] {
  const zone = name === 'ISO_INSTANT' ? TimeZone.ofOffset(0) : undefined;
  return [name, new DateTimeFormatter((_locale, value) => isoPattern(pattern, value), JavaLocale.of('en'), zone)];
}

function ofPattern(pattern: string, locale = defaultLocale()): DateTimeFormatter {
  tokenizeDatePattern(pattern, 'java.time');
  return new DateTimeFormatter(() => pattern, locale);
}

const ofStyles = (date?: JavaEnum, time?: JavaEnum): DateTimeFormatter =>
  new DateTimeFormatter((locale) => stylePattern(date?.ordinal, time?.ordinal, locale), defaultLocale());

defineClass('java.time.format.DateTimeFormatter', {
  members: () => [
    constants('DateTimeFormatter', Object.entries(ISO_PATTERNS).map(isoFormatter)),
    statics({
      'this ofPattern(String)': ofPattern,
      'this ofPattern(String, Locale)': ofPattern,
      'this ofLocalizedDate(FormatStyle)': ofStyles,
      'this ofLocalizedTime(FormatStyle)': (style) => ofStyles(undefined, style),
      'this ofLocalizedDateTime(FormatStyle)': (style) => ofStyles(style, style),
      'this ofLocalizedDateTime(FormatStyle, FormatStyle)': ofStyles,
    }),
    methods<DateTimeFormatter>()({
      'String format(Temporal)': (self, value) => self.format(value),
      'Temporal parse(CharSequence)': (self, text) => self.parse('ZonedDateTime', text),
      'this withLocale(Locale)': (self, locale) => new DateTimeFormatter(self.patternFor, locale, self.zone),
      'this localizedBy(Locale)': (self, locale) => new DateTimeFormatter(self.patternFor, locale, self.zone),
      'this withZone(ZoneId)': (self, zone) => new DateTimeFormatter(self.patternFor, self.locale, zone),
    }),
  ],
});
