import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { defaultLocale, defaultZone } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';
import { dateFormatter } from '../format/formatter.js';
import { parseByAny, parseDate } from '../format/simple-date-format.js';
import { JavaLocale } from '../locale/java-locale.js';
import { Calendar, CALENDAR_FIELDS } from '../time/calendar.js';
import { isLeapYear, localMillisOf, MINUTE } from '../time/civil.js';
import { readIso } from '../time/iso.js';
import { JavaDate, type DateClass } from '../time/java-date.js';
import { Temporal, type TemporalKind } from '../time/temporal.js';
import { TimeZone } from '../time/time-zone.js';

export const MONTH_NAMES =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
export const WEEKDAY_NAMES = 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'.split(' ');

const [SHORT, LONG] = [1, 2];

const ofMillis = (className: DateClass) => (time: bigint) => new JavaDate(Number(time), className);

/** The old constructors count years from 1900 and months from 0. */
const ofFields =
  (className: DateClass) =>
  (year: number, month: number, day: number, hour = 0, minute = 0, second = 0): JavaDate =>
    new JavaDate(defaultZone().toInstant(localMillisOf(year + 1900, month + 1, day, hour, minute, second)), className);

const ofLocal = (className: DateClass) => (local: Temporal) =>
  new JavaDate(defaultZone().toInstant(local.civil.localMillis), className, local.extraNanos);

const ofText = (className: DateClass) => (text: string) => {
  const reading = readIso(text.trim());
  if (reading === undefined) throw illegalArgument(`${quoted(text)} is not a ${className}`);
  return new JavaDate(defaultZone().toInstant(reading.localMillis), className, reading.extraNanos);
};

const ENGLISH_PATTERNS = [
  'EEE MMM d H:m:s z y',
  ...['M/d/y', 'yyyy/M/d', 'MMM d, y', 'd MMM y'].flatMap((date) => [`${date} H:m:s`, `${date} H:m`, date]),
];

function ofEnglish(text: string): JavaDate {
  const time = parseByAny(text, ENGLISH_PATTERNS, JavaLocale.of('en'), defaultZone());
  if (time === undefined) throw illegalArgument(`${quoted(text)} is not a date that new Date() can read`);
  return new JavaDate(time);
}

const viewAs = (kind: TemporalKind) => (date: JavaDate) => Temporal.at(kind, date.time, defaultZone(), date.extraNanos);

const setter =
  (name: string, base = 0) =>
  (date: JavaDate, value: number): void => {
    const calendar = Calendar.at(date.time);
    calendar.set(CALENDAR_FIELDS.indexOf(name), base + value);
    date.time = calendar.time;
  };

defineClass('java.util.Date', {
  extends: ['Comparable'],
  members: () => [
    constructors({
      '()': () => new JavaDate(Date.now()),
      '(long)': ofMillis('java.util.Date'),
      '(String)': ofEnglish,
      '(int, int, int)': ofFields('java.util.Date'),
      '(int, int, int, int, int)': ofFields('java.util.Date'),
      '(int, int, int, int, int, int)': ofFields('java.util.Date'),
    }),
    statics({
      'Date from(Instant)': (instant) => new JavaDate(instant.time),
      // Groovy's.
      'Date parse(String, String)': (pattern, text) =>
        new JavaDate(parseDate(text, pattern, defaultLocale(), defaultZone())),
    }),
    methods<JavaDate>()({
      'long getTime()': (date) => BigInt(date.time),
      'boolean before(Date)': (date, other) => date.compareTo(other) < 0,
      'boolean after(Date)': (date, other) => date.compareTo(other) > 0,
      'int getYear()': (date) => date.civil.year - 1900,
      'int getMonth()': (date) => date.civil.month - 1,
      'int getDate()': (date) => date.civil.day,
      'int getDay()': (date) => date.civil.weekday,
      'int getHours()': (date) => date.civil.hour,
      'int getMinutes()': (date) => date.civil.minute,
      'int getSeconds()': (date) => date.civil.second,
      'int getTimezoneOffset()': (date) => (-defaultZone().offsetAt(date.time) / MINUTE) | 0,
      'void setTime(long)': (date, time) => (date.time = Number(time)),
      'void setYear(int)': setter('YEAR', 1900),
      'void setMonth(int)': setter('MONTH'),
      'void setDate(int)': setter('DAY_OF_MONTH'),
      'void setHours(int)': setter('HOUR_OF_DAY'),
      'void setMinutes(int)': setter('MINUTE'),
      'void setSeconds(int)': setter('SECOND'),
      'Instant toInstant()': viewAs('Instant'),
      'Object clone()': (date) => new JavaDate(date.time, date.javaClass, date.extraNanos),
      'String toLocaleString()': (date) => dateFormatter('medium', defaultLocale(), defaultZone())(date.time),
      'String toGMTString()': (date) =>
        dateFormatter("d MMM yyyy HH:mm:ss 'GMT'", JavaLocale.of('en'), TimeZone.UTC)(date.time),
    }),
  ],
});

defineClass('java.sql.Date', {
  extends: ['java.util.Date'],
  members: () => [
    constructors({ '(long)': ofMillis('java.sql.Date'), '(int, int, int)': ofFields('java.sql.Date') }),
    statics({ 'this valueOf(String)': ofText('java.sql.Date'), 'this valueOf(LocalDate)': ofLocal('java.sql.Date') }),
    methods<JavaDate>()({ 'LocalDate toLocalDate()': viewAs('LocalDate') }),
  ],
});

defineClass('java.sql.Time', {
  extends: ['java.util.Date'],
  members: () => [
    constructors({ '(long)': ofMillis('java.sql.Time') }),
    statics({ 'this valueOf(String)': ofText('java.sql.Time'), 'this valueOf(LocalTime)': ofLocal('java.sql.Time') }),
    methods<JavaDate>()({ 'LocalTime toLocalTime()': viewAs('LocalTime') }),
  ],
});

defineClass('java.sql.Timestamp', {
  extends: ['java.util.Date'],
  members: () => [
    constructors({ '(long)': ofMillis('java.sql.Timestamp') }),
    statics({
      'this valueOf(String)': ofText('java.sql.Timestamp'),
      'this valueOf(LocalDateTime)': ofLocal('java.sql.Timestamp'),
      'this from(Instant)': (instant) => new JavaDate(instant.time, 'java.sql.Timestamp', instant.extraNanos),
    }),
    methods<JavaDate>()({
      'LocalDateTime toLocalDateTime()': viewAs('LocalDateTime'),
      'int getNanos()': (date) => date.nano,
    }),
  ],
});

function displayName(calendar: Calendar, field: number, style: number, { data }: JavaLocale): string | null {
  const { month, weekday } = calendar.civil;
  if (CALENDAR_FIELDS[field] === 'MONTH') return (style === SHORT ? data.shortMonths : data.months)[month - 1] ?? null;
  if (CALENDAR_FIELDS[field] === 'DAY_OF_WEEK')
    return (style === SHORT ? data.shortWeekdays : data.weekdays)[weekday] ?? null;
  return null;
}

function setFields(calendar: Calendar, year: number, month: number, day: number, ...clock: number[]): Calendar {
  const { civil } = calendar;
  const [hour = civil.hour, minute = civil.minute, second = civil.second] = clock;
  return calendar.setLocal(localMillisOf(year, month + 1, day, hour, minute, second) + civil.millisecond);
}

const now = (zone?: TimeZone, locale = defaultLocale()): Calendar => Calendar.at(Date.now(), zone, locale.weekRule);
const calendarOf = (year: number, month: number, day: number, ...clock: number[]): Calendar =>
  setFields(now().setLocal(0), year, month, day, ...clock);

defineClass('java.util.Calendar', {
  extends: ['Comparable'],
  members: () => [
    constants('int', [
      ...[...CALENDAR_FIELDS.entries(), ...MONTH_NAMES.entries()].map(([number, name]) => [name, number] as const),
      ...WEEKDAY_NAMES.map((name, index) => [name, index + 1] as const),
      ...Object.entries({ DATE: CALENDAR_FIELDS.indexOf('DAY_OF_MONTH'), AM: 0, PM: 1, SHORT, LONG }),
    ]),
    statics({
      'Calendar getInstance()': now,
      'Calendar getInstance(TimeZone)': now,
      'Calendar getInstance(Locale)': (locale) => now(undefined, locale),
      'Calendar getInstance(TimeZone, Locale)': now,
    }),
    methods<Calendar>()({
      'int get(int)': (self, field) => self.get(field),
      'int getActualMinimum(int)': (self, field) => self.least(field),
      'int getActualMaximum(int)': (self, field) => self.most(field),
      'int getFirstDayOfWeek()': (self) => self.weekRule.firstDay,
      'String getDisplayName(int, int, Locale)': displayName,
      'Date getTime()': (self) => new JavaDate(self.time),
      'long getTimeInMillis()': (self) => BigInt(self.time),
      'TimeZone getTimeZone()': (self) => self.zone,
      'Instant toInstant()': (self) => Temporal.at('Instant', self.time, self.zone),
      'boolean before(Object)': (self, other) => other instanceof Calendar && self.time < other.time,
      'boolean after(Object)': (self, other) => other instanceof Calendar && self.time > other.time,
      'Object clone()': (self) => Calendar.at(self.time, self.zone, self.weekRule),
      'void add(int, int)': (self, field, amount) => self.add(field, amount),
      'void set(int, int)': (self, field, value) => self.set(field, value),
      'void set(int, int, int)': setFields,
      'void set(int, int, int, int, int)': setFields,
      'void set(int, int, int, int, int, int)': setFields,
      'void setTime(Date)': (self, date) => (self.time = date.time),
      'void setTimeInMillis(long)': (self, time) => (self.time = Number(time)),
      'void setTimeZone(TimeZone)': (self, zone) => (self.zone = zone),
    }),
  ],
});

defineClass('java.util.GregorianCalendar', {
  extends: ['Calendar'],
  members: () => [
    constructors({
      '()': now,
      '(TimeZone)': now,
      '(Locale)': (locale) => now(undefined, locale),
      '(int, int, int)': calendarOf,
      '(int, int, int, int, int)': calendarOf,
      '(int, int, int, int, int, int)': calendarOf,
    }),
    methods<Calendar>()({
      'boolean isLeapYear(int)': (_self, year) => isLeapYear(year),
      'ZonedDateTime toZonedDateTime()': (self) => Temporal.at('ZonedDateTime', self.time, self.zone),
    }),
  ],
});
