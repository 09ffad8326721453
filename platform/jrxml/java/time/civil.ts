import type { WeekRule } from '../locale/java-locale.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const NANOS_PER_MILLI = 1_000_000;

const DAYS_PER_400_YEARS = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH = 719_468;

export const floorMod = (value: number, modulus: number): number => value - Math.floor(value / modulus) * modulus;
export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
export const lengthOfYear = (year: number): number => (isLeapYear(year) ? 366 : 365);
export const lengthOfMonth = (year: number, month: number): number =>
  epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);

/** Days since 1970. Months count from 1; a month or day out of range rolls over. */
export function epochDayOf(year: number, month: number, day: number): number {
  // Years are counted from March, which puts the leap day last.
  const marchYear = year + Math.floor((month - 3) / 12);
  const dayOfYear = Math.floor((153 * floorMod(month - 3, 12) + 2) / 5) + day - 1;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH;
}

export function localMillisOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  return epochDayOf(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second * 1000;
}

/** A reading of the Gregorian calendar and the clock, with no time zone. */
export class Civil {
  readonly epochDay: number;
  readonly millisOfDay: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;

  constructor(readonly localMillis: number) {
    this.epochDay = Math.floor(localMillis / DAY);
    this.millisOfDay = localMillis - this.epochDay * DAY;
    let year = 1970 + Math.floor((this.epochDay * 400) / DAYS_PER_400_YEARS);
    if (epochDayOf(year, 3, 1) > this.epochDay) year--;
    const dayFromMarch = this.epochDay - epochDayOf(year, 3, 1);
    const monthFromMarch = Math.floor((5 * dayFromMarch + 2) / 153);
    this.day = dayFromMarch - Math.floor((153 * monthFromMarch + 2) / 5) + 1;
    this.month = ((monthFromMarch + 2) % 12) + 1;
    this.year = this.month <= 2 ? year + 1 : year;
  }

  get hour(): number {
    return Math.floor(this.millisOfDay / HOUR);
  }

  get minute(): number {
    return Math.floor(this.millisOfDay / MINUTE) % 60;
  }

  get second(): number {
    return Math.floor(this.millisOfDay / 1000) % 60;
  }

  get millisecond(): number {
    return this.millisOfDay % 1000;
  }

  /** 0 is Sunday. */
  get weekday(): number {
    return floorMod(this.epochDay + 4, 7);
  }

  /** 1 is Monday. */
  get isoWeekday(): number {
    return this.weekday || 7;
  }

  get dayOfYear(): number {
    return this.epochDay - epochDayOf(this.year, 1, 0);
  }

  /** The same day of a later month, or that month's last day. */
  plusMonths(months: number): number {
    const day = Math.min(this.day, lengthOfMonth(this.year, this.month + months));
    return epochDayOf(this.year, this.month + months, day) * DAY + this.millisOfDay;
  }

  weekYear(rule: WeekRule): number {
    if (this.epochDay >= firstWeekStart(epochDayOf(this.year + 1, 1, 1), rule)) return this.year + 1;
    return this.epochDay < firstWeekStart(epochDayOf(this.year, 1, 1), rule) ? this.year - 1 : this.year;
  }

  weekOfYear(rule: WeekRule): number {
    return this.weekSince(epochDayOf(this.weekYear(rule), 1, 1), rule);
  }

  weekOfMonth(rule: WeekRule): number {
    return this.weekSince(epochDayOf(this.year, this.month, 1), rule);
  }

  private weekSince(firstDay: number, rule: WeekRule): number {
    return Math.floor((this.epochDay - firstWeekStart(firstDay, rule)) / 7) + 1;
  }
}

export const ISO_WEEKS: WeekRule = { firstDay: 2, minimalDays: 4 };

function firstWeekStart(firstDay: number, rule: WeekRule): number {
  const daysBefore = floorMod(firstDay + 4 - (rule.firstDay - 1), 7);
  return firstDay - daysBefore + (7 - daysBefore >= rule.minimalDays ? 0 : 7);
}

/** Whole months from one reading to another, towards zero. */
export function monthsBetween(start: Civil, end: Civil): number {
  const months = (end.year - start.year) * 12 + end.month - start.month;
  const rest = (end.day - start.day) * DAY + end.millisOfDay - start.millisOfDay;
  return months * rest < 0 ? months - Math.sign(months) : months;
}

export function padded(value: number, width: number): string {
  return value < 0 ? `-${padded(-value, width)}` : String(value).padStart(width, '0');
}

export function isoDate({ year, month, day }: Civil): string {
  return `${year > 9999 ? '+' : ''}${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

export function isoTime({ hour, minute, second }: Civil): string {
  return `${padded(hour, 2)}:${padded(minute, 2)}:${padded(second, 2)}`;
}

/** `+01:00`, with the given separator. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
}
