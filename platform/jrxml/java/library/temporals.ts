import { defineClass } from '../classes/class-table.js';
import { methods, statics, type MemberTable } from '../classes/signature.js';
import { defaultZone } from '../environment.js';
import { parseIso } from '../format/date-time-formatter.js';
import { DAY, epochDayOf, isLeapYear, lengthOfMonth, lengthOfYear, NANOS_PER_MILLI } from '../time/civil.js';
import { checkedMillis, checkField, Temporal, type TemporalKind } from '../time/temporal.js';
import { TimeZone } from '../time/time-zone.js';
import { between, CHRONO_UNITS, Duration, lengthOf, Period, plus } from '../time/units.js';
import { Lambda, type JavaEnum, type Value } from '../values.js';
import { DAYS_OF_WEEK, fieldOf, MONTHS } from './time-names.js';

const monthNumber = (month: JavaEnum | number): number => (typeof month === 'number' ? month : month.ordinal + 1);

const ofFields =
  (kind: TemporalKind) =>
  (
    year: number,
    month: JavaEnum | number = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    nano = 0,
    zone?: TimeZone,
  ): Temporal => {
    const start = checkedMillis(year, monthNumber(month), day, hour, minute, second);
    return Temporal.local(kind, start + Math.floor(nano / NANOS_PER_MILLI), zone, nano % NANOS_PER_MILLI);
  };

const ofClock = (hour: number, minute: number, second = 0, nano = 0): Temporal =>
  ofFields('LocalTime')(1970, 1, 1, hour, minute, second, nano);
const seenIn = (kind: TemporalKind) => (point: Temporal, zone: TimeZone) =>
  Temporal.at(kind, point.time, zone, point.extraNanos);

const atTime = (date: Temporal, time: Temporal): Temporal =>
  Temporal.local('LocalDateTime', date.civil.epochDay * DAY + time.civil.millisOfDay, TimeZone.UTC, time.extraNanos);

function withFields(
  self: Temporal,
  changes: Partial<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', number>>,
): Temporal {
  const { civil } = self;
  const {
    year = civil.year,
    month = civil.month,
    hour = civil.hour,
    minute = civil.minute,
    second = civil.second,
  } = changes;
  const day = changes.day ?? Math.min(civil.day, lengthOfMonth(year, month));
  return self.withLocal(checkedMillis(year, month, day, hour, minute, second) + civil.millisecond);
}

function plusAmount(self: Temporal, amount: Value, sign: number): Temporal {
  if (amount instanceof Period)
    return plus(plus(self, sign * (amount.years * 12 + amount.months), 'MONTHS'), sign * amount.days, 'DAYS');
  return plus(self, sign * (amount as Duration).millis, 'MILLIS');
}

function adjusted(self: Temporal, adjuster: Value): Value {
  if (adjuster instanceof Lambda) return adjuster.call(self);
  const { ordinal, javaClass } = adjuster as JavaEnum;
  return javaClass === 'java.time.Month'
    ? withFields(self, { month: ordinal + 1 })
    : plus(self, ordinal + 1 - self.civil.isoWeekday, 'DAYS');
}

/** plusDays, minusHours and their kin, for each unit. */
function shifts(): MemberTable {
  const entries = CHRONO_UNITS.flatMap(({ name }) =>
    Object.entries({ plus: 1, minus: -1 }).map(([verb, sign]) => [
      `this ${verb}${name.charAt(0)}${name.slice(1).toLowerCase()}(long)`,
      (self: Temporal, amount: bigint) => plus(self, sign * Number(amount), name),
    ]),
  );
  return { kind: 'method', implementations: Object.fromEntries(entries) };
}

defineClass('java.time.temporal.Temporal', {
  extends: ['Comparable'],
  members: () => [
    shifts(),
    methods<Temporal>()({
      'this plus(long, ChronoUnit)': (self, amount, unit) => plus(self, Number(amount), unit),
      'this minus(long, ChronoUnit)': (self, amount, unit) => plus(self, -Number(amount), unit),
      'this plus(TemporalAmount)': (self, amount) => plusAmount(self, amount, 1),
      'this minus(TemporalAmount)': (self, amount) => plusAmount(self, amount, -1),
      'long until(Temporal, ChronoUnit)': (self, end, unit) => BigInt(between(self, end, unit)),
      'this with(Function)': adjusted,
      'this with(DayOfWeek)': adjusted,
      'this with(Month)': adjusted,
      'this withYear(int)': (self, year) => withFields(self, { year }),
      'this withMonth(int)': (self, month) => withFields(self, { month }),
      'this withDayOfMonth(int)': (self, day) => withFields(self, { day }),
      'this withDayOfYear(int)': (self, day) =>
        plus(self, checkField('DayOfYear', day, 1, lengthOfYear(self.civil.year)) - self.civil.dayOfYear, 'DAYS'),
      'this withHour(int)': (self, hour) => withFields(self, { hour }),
      'this withMinute(int)': (self, minute) => withFields(self, { minute }),
      'this withSecond(int)': (self, second) => withFields(self, { second }),
      'this withNano(int)': ({ kind, civil, zone }, nano) =>
        Temporal.local(
          kind,
          civil.localMillis - civil.millisecond + Math.floor(nano / NANOS_PER_MILLI),
          zone,
          nano % NANOS_PER_MILLI,
        ),
      'this truncatedTo(ChronoUnit)': ({ kind, civil, zone }, unit) =>
        Temporal.local(kind, civil.localMillis - (civil.millisOfDay % (lengthOf(unit).millis ?? DAY)), zone),
      'int get(TemporalField)': (self, field) => fieldOf(self.civil, field as JavaEnum),
      'int getYear()': ({ civil }) => civil.year,
      'int getMonthValue()': ({ civil }) => civil.month,
      'Month getMonth()': ({ civil }) => MONTHS[civil.month - 1] ?? null,
      'int getDayOfMonth()': ({ civil }) => civil.day,
      'int getDayOfYear()': ({ civil }) => civil.dayOfYear,
      'DayOfWeek getDayOfWeek()': ({ civil }) => DAYS_OF_WEEK[civil.isoWeekday - 1] ?? null,
      'int getHour()': ({ civil }) => civil.hour,
      'int getMinute()': ({ civil }) => civil.minute,
      'int getSecond()': ({ civil }) => civil.second,
      'int getNano()': (self) => self.nano,
      'int lengthOfMonth()': ({ civil }) => lengthOfMonth(civil.year, civil.month),
      'int lengthOfYear()': ({ civil }) => lengthOfYear(civil.year),
      'boolean isLeapYear()': ({ civil }) => isLeapYear(civil.year),
      'boolean isBefore(Temporal)': (self, other) => self.compareTo(other) < 0,
      'boolean isAfter(Temporal)': (self, other) => self.compareTo(other) > 0,
      'boolean isEqual(Temporal)': (self, other) => self.compareTo(other) === 0,
      'String format(DateTimeFormatter)': (self, formatter) => formatter.format(self),
      'LocalDate toLocalDate()': (self) => self.as('LocalDate'),
      'LocalTime toLocalTime()': (self) => self.as('LocalTime'),
      'LocalDateTime toLocalDateTime()': (self) => self.as('LocalDateTime'),
    }),
  ],
});

function defineTemporal(kind: TemporalKind, members: () => MemberTable[]): void {
  const shared = (): MemberTable =>
    statics({
      'this now()': () => Temporal.at(kind, Date.now(), defaultZone()),
      'this now(ZoneId)': (zone) => Temporal.at(kind, Date.now(), zone),
      'this from(Temporal)': (other) => other.as(kind),
      'this ofInstant(Instant, ZoneId)': seenIn(kind),
      'this parse(CharSequence)': (text) => parseIso(kind, text),
      'this parse(CharSequence, DateTimeFormatter)': (text, formatter) => formatter.parse(kind, text),
    });
  defineClass(`java.time.${kind}`, { extends: ['Temporal'], members: () => [shared(), ...members()] });
}

defineTemporal('LocalDate', () => [
  statics({
    'this of(int, int, int)': ofFields('LocalDate'),
    'this of(int, Month, int)': ofFields('LocalDate'),
    'this ofEpochDay(long)': (day) => Temporal.local('LocalDate', Number(day) * DAY),
    'this ofYearDay(int, int)': (year, day) => Temporal.local('LocalDate', epochDayOf(year, 1, day) * DAY),
  }),
  methods<Temporal>()({
    'LocalDateTime atStartOfDay()': (self) => self.as('LocalDateTime'),
    'ZonedDateTime atStartOfDay(ZoneId)': (self, zone) => self.as('ZonedDateTime', zone),
    'LocalDateTime atTime(LocalTime)': atTime,
    'LocalDateTime atTime(int, int)': (self, hour, minute) => atTime(self, ofClock(hour, minute)),
    'LocalDateTime atTime(int, int, int)': (self, hour, minute, second) => atTime(self, ofClock(hour, minute, second)),
    'Period until(LocalDate)': (self, end) => Period.between(self.civil, end.civil),
    'long toEpochDay()': ({ civil }) => BigInt(civil.epochDay),
  }),
]);

defineTemporal('LocalTime', () => [
  statics({
    'this MIN': () => ofClock(0, 0),
    'this MIDNIGHT': () => ofClock(0, 0),
    'this NOON': () => ofClock(12, 0),
    'this MAX': () => ofClock(23, 59, 59, 999_999_999),
    'this of(int, int)': ofClock,
    'this of(int, int, int)': ofClock,
    'this of(int, int, int, int)': ofClock,
    'this ofSecondOfDay(long)': (seconds) => Temporal.local('LocalTime', Number(seconds) * 1000),
  }),
  methods<Temporal>()({
    'LocalDateTime atDate(LocalDate)': (self, date) => atTime(date, self),
    'int toSecondOfDay()': ({ civil }) => Math.floor(civil.millisOfDay / 1000),
  }),
]);

const epochSecond = (point: Temporal): bigint => BigInt(Math.floor(point.time / 1000));

defineTemporal('LocalDateTime', () => [
  statics({
    'this of(LocalDate, LocalTime)': atTime,
    'this of(int, int, int, int, int)': ofFields('LocalDateTime'),
    'this of(int, Month, int, int, int)': ofFields('LocalDateTime'),
    'this of(int, int, int, int, int, int)': ofFields('LocalDateTime'),
    'this of(int, int, int, int, int, int, int)': ofFields('LocalDateTime'),
  }),
  methods<Temporal>()({
    'ZonedDateTime atZone(ZoneId)': (self, zone) => self.as('ZonedDateTime', zone),
    'OffsetDateTime atOffset(ZoneId)': (self, zone) => self.as('OffsetDateTime', zone),
    'Instant toInstant(ZoneId)': (self, zone) => self.as('Instant', zone),
    'long toEpochSecond(ZoneId)': (self, zone) => epochSecond(self.as('Instant', zone)),
  }),
]);

for (const kind of ['ZonedDateTime', 'OffsetDateTime'] as const) {
  defineTemporal(kind, () => [
    statics({
      'this of(LocalDateTime, ZoneId)': (local, zone) => local.as(kind, zone),
      'this of(int, int, int, int, int, int, int, ZoneId)': ofFields(kind),
    }),
    methods<Temporal>()({
      'ZoneId getZone()': (self) => self.zone,
      'ZoneOffset getOffset()': (self) => TimeZone.ofOffset(self.offset),
      'Instant toInstant()': (self) => self.as('Instant'),
      'long toEpochSecond()': epochSecond,
      'ZonedDateTime toZonedDateTime()': (self) => self.as('ZonedDateTime'),
      'OffsetDateTime toOffsetDateTime()': (self) => self.as('OffsetDateTime'),
      'ZonedDateTime withZoneSameInstant(ZoneId)': seenIn('ZonedDateTime'),
      'ZonedDateTime atZoneSameInstant(ZoneId)': seenIn('ZonedDateTime'),
      'OffsetDateTime withOffsetSameInstant(ZoneId)': seenIn('OffsetDateTime'),
      'ZonedDateTime withZoneSameLocal(ZoneId)': (self, zone) => self.as('ZonedDateTime', zone),
    }),
  ]);
}

const instantAt = (millis: bigint): Temporal => Temporal.at('Instant', Number(millis), TimeZone.UTC);

defineTemporal('Instant', () => [
  statics({
    'this EPOCH': () => instantAt(0n),
    'this ofEpochMilli(long)': instantAt,
    'this ofEpochSecond(long)': (seconds) => instantAt(seconds * 1000n),
  }),
  methods<Temporal>()({
    'long toEpochMilli()': (self) => BigInt(self.time),
    'long getEpochSecond()': epochSecond,
    'ZonedDateTime atZone(ZoneId)': seenIn('ZonedDateTime'),
    'OffsetDateTime atOffset(ZoneId)': seenIn('OffsetDateTime'),
  }),
]);

defineTemporal('YearMonth', () => [
  statics({ 'this of(int, int)': ofFields('YearMonth'), 'this of(int, Month)': ofFields('YearMonth') }),
  methods<Temporal>()({
    'LocalDate atDay(int)': ({ civil }, day) => ofFields('LocalDate')(civil.year, civil.month, day),
    'LocalDate atEndOfMonth()': ({ civil }) =>
      ofFields('LocalDate')(civil.year, civil.month, lengthOfMonth(civil.year, civil.month)),
  }),
]);

defineTemporal('Year', () => [
  statics({ 'this of(int)': ofFields('Year'), 'boolean isLeap(long)': (year) => isLeapYear(Number(year)) }),
  methods<Temporal>()({
    'int getValue()': ({ civil }) => civil.year,
    'int length()': ({ civil }) => lengthOfYear(civil.year),
    'boolean isLeap()': ({ civil }) => isLeapYear(civil.year),
  }),
]);
