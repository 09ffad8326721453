import { defaultLocale, defaultZone } from '../environment.js';
import { illegalArgument } from '../exception.js';
import type { WeekRule } from '../locale/java-locale.js';
import { JavaObject } from '../values.js';
import { Civil, DAY, floorMod, HOUR, lengthOfMonth, lengthOfYear, localMillisOf, MINUTE } from './civil.js';
import type { TimeZone } from './time-zone.js';

interface Field {
  read(civil: Civil, calendar: Calendar): number;
  /** The length of one unit: in months, or in milliseconds. */
  readonly months?: number;
  readonly millis?: number;
  readonly least?: number;
  most?(civil: Civil, rule: WeekRule): number;
}

export const weeksInYear = (civil: Civil, rule: WeekRule): number =>
  Math.max(...[24, 31].map((day) => new Civil(localMillisOf(civil.year, 12, day)).weekOfYear(rule)));

/** In the order of their numbers in java.util.Calendar. */
const FIELDS: Record<string, Field> = {
  ERA: { read: (civil) => Number(civil.year > 0) },
  YEAR: { read: (civil) => civil.year, months: 12, least: 1 },
  MONTH: { read: (civil) => civil.month - 1, months: 1, most: () => 11 },
  WEEK_OF_YEAR: {
    read: (civil, { weekRule }) => civil.weekOfYear(weekRule),
    millis: 7 * DAY,
    least: 1,
    most: weeksInYear,
  },
  WEEK_OF_MONTH: { read: (civil, { weekRule }) => civil.weekOfMonth(weekRule), millis: 7 * DAY },
  DAY_OF_MONTH: {
    read: (civil) => civil.day,
    millis: DAY,
    least: 1,
    most: (civil) => lengthOfMonth(civil.year, civil.month),
  },
  DAY_OF_YEAR: { read: (civil) => civil.dayOfYear, millis: DAY, least: 1, most: (civil) => lengthOfYear(civil.year) },
  DAY_OF_WEEK: { read: (civil) => civil.weekday + 1, millis: DAY, least: 1, most: () => 7 },
  DAY_OF_WEEK_IN_MONTH: { read: (civil) => Math.ceil(civil.day / 7), millis: 7 * DAY, least: 1 },
  AM_PM: { read: (civil) => Math.floor(civil.hour / 12), millis: 12 * HOUR, most: () => 1 },
  HOUR: { read: (civil) => civil.hour % 12, millis: HOUR, most: () => 11 },
  HOUR_OF_DAY: { read: (civil) => civil.hour, millis: HOUR, most: () => 23 },
  MINUTE: { read: (civil) => civil.minute, millis: MINUTE, most: () => 59 },
  SECOND: { read: (civil) => civil.second, millis: 1000, most: () => 59 },
  MILLISECOND: { read: (civil) => civil.millisecond, millis: 1, most: () => 999 },
  ZONE_OFFSET: { read: (_civil, { zone, time }) => zone.standardOffsetAt(time) },
  DST_OFFSET: { read: (_civil, { zone, time }) => zone.offsetAt(time) - zone.standardOffsetAt(time) },
};

export const CALENDAR_FIELDS = Object.keys(FIELDS);

function fieldNumbered(number: number): Field {
  const field = FIELDS[CALENDAR_FIELDS[number] ?? ''];
  if (field === undefined) throw illegalArgument(`${number} is not a field of Calendar`);
  return field;
}

export class Calendar extends JavaObject {
  readonly javaClass = 'java.util.GregorianCalendar';

  private constructor(
    public time: number,
    public zone: TimeZone,
    public weekRule: WeekRule,
  ) {
    super();
  }

  static at(time: number, zone = defaultZone(), weekRule = defaultLocale().weekRule): Calendar {
    return new Calendar(time, zone, weekRule);
  }

  get civil(): Civil {
    return this.zone.civilAt(this.time);
  }

  get(field: number): number {
    return fieldNumbered(field).read(this.civil, this);
  }

  least(field: number): number {
    return fieldNumbered(field).least ?? 0;
  }

  most(field: number): number {
    const most = fieldNumbered(field).most?.(this.civil, this.weekRule);
    if (most === undefined) throw illegalArgument(`the maximum of Calendar.${CALENDAR_FIELDS[field]} is not supported`);
    return most;
  }

  setLocal(localMillis: number): this {
    this.time = this.zone.toInstant(localMillis);
    return this;
  }

  set(field: number, value: number): void {
    const { months, millis = 0 } = fieldNumbered(field);
    const { civil } = this;
    const inWeek = (weekday: number): number => floorMod(weekday - this.weekRule.firstDay, 7);
    const change =
      CALENDAR_FIELDS[field] === 'DAY_OF_WEEK' ? inWeek(value) - inWeek(this.get(field)) : value - this.get(field);
    if (months === undefined) this.setLocal(civil.localMillis + change * millis);
    else this.setLocal(localMillisOf(civil.year, civil.month + change * months, civil.day) + civil.millisOfDay);
  }

  add(field: number, amount: number): void {
    const { months, millis = 0 } = fieldNumbered(field);
    if (months !== undefined) this.setLocal(this.civil.plusMonths(amount * months));
    else if (millis > HOUR) this.setLocal(this.civil.localMillis + amount * millis);
    else this.time += amount * millis;
  }

  override identity(): number {
    return this.time;
  }

  override compareTo(other: Calendar): number {
    return Math.sign(this.time - other.time);
  }
}
