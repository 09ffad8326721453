import { enumeration, JavaObject, type JavaEnum } from '../values.js';
import { DAY, HOUR, MINUTE, monthsBetween, Civil } from './civil.js';
import { Temporal } from './temporal.js';

/** A length of time in months or in milliseconds. */
interface Length {
  readonly months?: number;
  readonly millis?: number;
}

const LENGTHS: Record<string, Length> = {
  MILLIS: { millis: 1 },
  SECONDS: { millis: 1000 },
  MINUTES: { millis: MINUTE },
  HOURS: { millis: HOUR },
  HALF_DAYS: { millis: 12 * HOUR },
  DAYS: { millis: DAY },
  WEEKS: { millis: 7 * DAY },
  MONTHS: { months: 1 },
  YEARS: { months: 12 },
  DECADES: { months: 120 },
  CENTURIES: { months: 1200 },
};

export const CHRONO_UNITS = enumeration('java.time.temporal.ChronoUnit', Object.keys(LENGTHS));

export const lengthOf = (unit: JavaEnum | string): Length => LENGTHS[typeof unit === 'string' ? unit : unit.name] ?? {};

/** Days and longer units follow the calendar; shorter ones follow the clock, across a change of offset. */
export function plus(start: Temporal, amount: number, unit: JavaEnum | string): Temporal {
  const { months, millis = 0 } = lengthOf(unit);
  if (months !== undefined) return start.withLocal(start.civil.plusMonths(amount * months));
  if (millis >= DAY) return start.withLocal(start.civil.localMillis + amount * millis);
  return Temporal.at(start.kind, start.time + amount * millis, start.zone, start.extraNanos);
}

/** Whole units from one point to another, towards zero. */
export function between(start: Temporal, finish: Temporal, unit: JavaEnum | string): number {
  const { months, millis = 1 } = lengthOf(unit);
  const end = start.hasZone ? Temporal.at(start.kind, finish.time, start.zone) : finish.as(start.kind);
  if (months !== undefined) return Math.trunc(monthsBetween(start.civil, end.civil) / months) + 0;
  return (
    Math.trunc((millis >= DAY ? end.civil.localMillis - start.civil.localMillis : end.time - start.time) / millis) + 0
  );
}

export class Duration extends JavaObject {
  readonly javaClass = 'java.time.Duration';

  constructor(readonly millis: number) {
    super();
  }

  override identity(): number {
    return this.millis;
  }

  override compareTo(other: Duration): number {
    return Math.sign(this.millis - other.millis);
  }

  override toString(): string {
    const parts = {
      H: Math.trunc(this.millis / HOUR),
      M: Math.trunc(this.millis / MINUTE) % 60,
      S: (this.millis % MINUTE) / 1000,
    };
    return `PT${spellParts(parts) || '0S'}`;
  }
}

export class Period extends JavaObject {
  readonly javaClass = 'java.time.Period';

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
  }

  static between(start: Civil, end: Civil): Period {
    const months = monthsBetween(start, end);
    const days = end.epochDay - new Civil(start.plusMonths(months)).epochDay;
    return new Period((months / 12) | 0, (months % 12) | 0, days);
  }

  override identity(): string {
    return this.toString();
  }

  override toString(): string {
    return `P${spellParts({ Y: this.years, M: this.months, D: this.days }) || '0D'}`;
  }
}

function spellParts(parts: Record<string, number>): string {
  return Object.entries(parts)
    .map(([letter, amount]) => (amount === 0 ? '' : `${amount}${letter}`))
    .join('');
}
