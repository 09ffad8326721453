import { JavaException } from '../exception.js';
import { JavaObject } from '../values.js';
import {
  Civil,
  DAY,
  floorMod,
  isoDate,
  isoTime,
  lengthOfMonth,
  localMillisOf,
  NANOS_PER_MILLI,
  padded,
} from './civil.js';
import { TimeZone } from './time-zone.js';

export const TEMPORAL_KINDS = [
  'LocalDate',
  'LocalTime',
  'LocalDateTime',
  'ZonedDateTime',
  'OffsetDateTime',
  'Instant',
  'YearMonth',
  'Year',
] as const;
export type TemporalKind = (typeof TEMPORAL_KINDS)[number];

export const dateTimeFault = (detail: string): JavaException => new JavaException('DateTimeException', detail);

/** Every java.time class that names a point in time. The local ones stand in UTC. */
export class Temporal extends JavaObject {
  readonly civil: Civil;

  private constructor(
    readonly kind: TemporalKind,
    /** Milliseconds since 1970. */
    readonly time: number,
    readonly zone: TimeZone,
    /** The part below a millisecond. */
    readonly extraNanos: number,
  ) {
    super();
    this.civil = zone.civilAt(time);
  }

  /** From a reading of the calendar and clock in a zone. */
  static local(kind: TemporalKind, localMillis: number, zone = TimeZone.UTC, extraNanos = 0): Temporal {
    if (!Number.isSafeInteger(localMillis)) throw dateTimeFault('the date is out of range');
    if (kind === 'LocalDateTime') return new Temporal(kind, localMillis, TimeZone.UTC, extraNanos);
    if (kind === 'LocalTime') return new Temporal(kind, floorMod(localMillis, DAY), TimeZone.UTC, extraNanos);
    if (kind !== 'LocalDate' && kind !== 'YearMonth' && kind !== 'Year') {
      return Temporal.at(kind, zone.toEarlierInstant(localMillis), zone, extraNanos);
    }
    const { year, month, day } = new Civil(localMillis);
    const start = localMillisOf(year, kind === 'Year' ? 1 : month, kind === 'LocalDate' ? day : 1);
    return new Temporal(kind, start, TimeZone.UTC, 0);
  }

  /** From an instant, as seen in a zone. */
  static at(kind: TemporalKind, instant: number, zone: TimeZone, extraNanos = 0): Temporal {
    if (!Number.isSafeInteger(instant)) throw dateTimeFault('the date is out of range');
    if (kind === 'Instant') return new Temporal(kind, instant, TimeZone.UTC, extraNanos);
    if (kind === 'ZonedDateTime') return new Temporal(kind, instant, zone, extraNanos);
    if (kind === 'OffsetDateTime')
      return new Temporal(kind, instant, TimeZone.ofOffset(zone.offsetAt(instant)), extraNanos);
    return Temporal.local(kind, instant + zone.offsetAt(instant), zone, extraNanos);
  }

  get javaClass(): string {
    return `java.time.${this.kind}`;
  }

  get nano(): number {
    return this.civil.millisecond * NANOS_PER_MILLI + this.extraNanos;
  }

  get offset(): number {
    return this.civil.localMillis - this.time;
  }

  get hasTime(): boolean {
    return this.kind.endsWith('Time') || this.kind === 'Instant';
  }

  get hasZone(): boolean {
    return this.kind === 'ZonedDateTime' || this.kind === 'OffsetDateTime';
  }

  withLocal(localMillis: number): Temporal {
    return Temporal.local(this.kind, localMillis, this.zone, this.extraNanos);
  }

  /** The same reading as another class. */
  as(kind: TemporalKind, zone = this.zone): Temporal {
    if (this.hasZone && zone === this.zone) return Temporal.at(kind, this.time, zone, this.extraNanos);
    return Temporal.local(kind, this.civil.localMillis, zone, this.extraNanos);
  }

  override identity(): string {
    return `${this.kind} ${this.time} ${this.extraNanos} ${this.zone.id}`;
  }

  override compareTo(other: Temporal): number {
    const [own, others] = [this.civil, other.civil];
    const days = own.year - others.year || own.month - others.month || own.day - others.day;
    if (days !== 0 && !this.hasZone && this.kind !== 'Instant') return days;
    return Math.sign(this.time - other.time || this.extraNanos - other.extraNanos);
  }

  override toString(): string {
    const date = isoDate(this.civil);
    if (!this.hasTime) return this.kind === 'LocalDate' ? date : date.slice(0, this.kind === 'Year' ? -6 : -3);
    const fraction = this.nano === 0 ? '' : `.${padded(this.nano, 9).replace(/(000)+$/, '')}`;
    const fullTime = isoTime(this.civil) + fraction;
    if (this.kind === 'Instant') return `${date}T${fullTime}Z`;
    const time = fullTime.replace(/:00$/, '');
    if (this.kind === 'LocalTime') return time;
    if (!this.hasZone) return `${date}T${time}`;
    const offset = TimeZone.ofOffset(this.offset).id;
    return `${date}T${time}${offset}${this.zone.id === offset ? '' : `[${this.zone.id}]`}`;
  }
}

export function checkField(name: string, value: number, least: number, most: number): number {
  if (value < least || value > most) {
    throw dateTimeFault(`Invalid value for ${name} (valid values ${least} - ${most}): ${value}`);
  }
  return value;
}

/** Like localMillisOf, but refuses a field that is out of range. */
export function checkedMillis(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  return localMillisOf(
    year,
    checkField('MonthOfYear', month, 1, 12),
    checkField('DayOfMonth', day, 1, lengthOfMonth(year, month)),
    checkField('HourOfDay', hour, 0, 23),
    checkField('MinuteOfHour', minute, 0, 59),
    checkField('SecondOfMinute', second, 0, 59),
  );
}
