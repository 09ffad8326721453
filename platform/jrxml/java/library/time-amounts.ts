import { defineClass } from '../classes/class-table.js';
import { methods, statics } from '../classes/signature.js';
import { cannotCast, nonNull } from '../exception.js';
import { DAY, epochDayOf, floorMod, HOUR, MINUTE, type Civil } from '../time/civil.js';
import { Temporal } from '../time/temporal.js';
import { between, CHRONO_UNITS, Duration, Period } from '../time/units.js';
import { classNameOf, enumeration, Lambda, type JavaEnum } from '../values.js';
import { defineEnum } from './object.js';

declare module '../classes/signature.js' {
  interface ArgumentTypes {
    Duration: Duration;
  }
}

defineEnum(CHRONO_UNITS, () => [
  methods<JavaEnum>()({ 'long between(Temporal, Temporal)': (unit, start, end) => BigInt(between(start, end, unit)) }),
]);

const durationOf = (unit: number) => (amount: bigint) => new Duration(Number(amount) * unit);
const whole = (unit: number) => (self: Duration) => BigInt(Math.trunc(self.millis / unit));
const part = (unit: number, cycle: number) => (self: Duration) => (Math.trunc(self.millis / unit) % cycle) | 0;

defineClass('java.time.temporal.TemporalAmount', {});

defineClass('java.time.Duration', {
  extends: ['TemporalAmount', 'Comparable'],
  members: () => [
    statics({
      'this ZERO': () => new Duration(0),
      'this between(Temporal, Temporal)': (start, end) => new Duration(end.time - start.time),
      'this ofDays(long)': durationOf(DAY),
      'this ofHours(long)': durationOf(HOUR),
      'this ofMinutes(long)': durationOf(MINUTE),
      'this ofSeconds(long)': durationOf(1000),
      'this ofMillis(long)': durationOf(1),
    }),
    methods<Duration>()({
      'long toDays()': whole(DAY),
      'long toHours()': whole(HOUR),
      'long toMinutes()': whole(MINUTE),
      'long toSeconds()': whole(1000),
      'long getSeconds()': whole(1000),
      'long toMillis()': whole(1),
      'int toHoursPart()': part(HOUR, 24),
      'int toMinutesPart()': part(MINUTE, 60),
      'int toSecondsPart()': part(1000, 60),
      'boolean isZero()': (self) => self.millis === 0,
      'boolean isNegative()': (self) => self.millis < 0,
      'this abs()': (self) => new Duration(Math.abs(self.millis)),
      'this plus(Duration)': (self, other) => new Duration(self.millis + other.millis),
      'this minus(Duration)': (self, other) => new Duration(self.millis - other.millis),
    }),
  ],
});

defineClass('java.time.Period', {
  extends: ['TemporalAmount'],
  members: () => [
    statics({
      'this between(LocalDate, LocalDate)': (start, end) => Period.between(start.civil, end.civil),
      'this of(int, int, int)': (years, months, days) => new Period(years, months, days),
      'this ofYears(int)': (years) => new Period(years, 0, 0),
      'this ofMonths(int)': (months) => new Period(0, months, 0),
      'this ofWeeks(int)': (weeks) => new Period(0, 0, 7 * weeks),
      'this ofDays(int)': (days) => new Period(0, 0, days),
    }),
    methods<Period>()({
      'int getYears()': (self) => self.years,
      'int getMonths()': (self) => self.months,
      'int getDays()': (self) => self.days,
      'long toTotalMonths()': (self) => BigInt(self.years * 12 + self.months),
    }),
  ],
});

/** Moves a date to the day that `epochDay` picks. */
function adjuster(epochDay: (civil: Civil) => number): Lambda {
  return new Lambda((value = null) => {
    if (!(value instanceof Temporal)) throw cannotCast(classNameOf(nonNull(value)), 'java.time.temporal.Temporal');
    return value.withLocal(epochDay(value.civil) * DAY + value.civil.millisOfDay);
  });
}

const towards = (direction: number, leastDays: number) => (weekday: JavaEnum) =>
  adjuster(
    (civil) =>
      civil.epochDay +
      direction * (leastDays + floorMod(direction * (weekday.ordinal + 1 - civil.isoWeekday) - leastDays, 7)),
  );

defineClass('java.time.temporal.TemporalAdjusters', {
  members: () => [
    statics({
      'Function firstDayOfMonth()': () => adjuster(({ year, month }) => epochDayOf(year, month, 1)),
      'Function lastDayOfMonth()': () => adjuster(({ year, month }) => epochDayOf(year, month + 1, 0)),
      'Function firstDayOfNextMonth()': () => adjuster(({ year, month }) => epochDayOf(year, month + 1, 1)),
      'Function firstDayOfYear()': () => adjuster(({ year }) => epochDayOf(year, 1, 1)),
      'Function lastDayOfYear()': () => adjuster(({ year }) => epochDayOf(year, 12, 31)),
      'Function next(DayOfWeek)': towards(1, 1),
      'Function nextOrSame(DayOfWeek)': towards(1, 0),
      'Function previous(DayOfWeek)': towards(-1, 1),
      'Function previousOrSame(DayOfWeek)': towards(-1, 0),
    }),
  ],
});

const UNIT_NANOS = [1n, 1000n, 10n ** 6n, 10n ** 9n, 60n * 10n ** 9n, 3600n * 10n ** 9n, 86_400n * 10n ** 9n];
const TIME_UNITS = enumeration('java.util.concurrent.TimeUnit', [
  'NANOSECONDS',
  'MICROSECONDS',
  'MILLISECONDS',
  'SECONDS',
  'MINUTES',
  'HOURS',
  'DAYS',
]);

const convert = (amount: bigint, from: number, to: number): bigint =>
  (amount * (UNIT_NANOS[from] ?? 1n)) / (UNIT_NANOS[to] ?? 1n);
const convertTo = (name: string) => (unit: JavaEnum, amount: bigint) =>
  convert(
    amount,
    unit.ordinal,
    TIME_UNITS.findIndex((each) => each.name === name),
  );

defineEnum(TIME_UNITS, () => [
  methods<JavaEnum>()({
    'long convert(long, TimeUnit)': (unit, amount, from) => convert(amount, (from as JavaEnum).ordinal, unit.ordinal),
    'long toMillis(long)': convertTo('MILLISECONDS'),
    'long toSeconds(long)': convertTo('SECONDS'),
    'long toMinutes(long)': convertTo('MINUTES'),
    'long toHours(long)': convertTo('HOURS'),
    'long toDays(long)': convertTo('DAYS'),
  }),
]);
