import { NANOS_PER_MILLI } from './civil.js';
import { checkedMillis, Temporal, type TemporalKind } from './temporal.js';
import { TimeZone } from './time-zone.js';

export interface IsoReading {
  readonly hasDate: boolean;
  readonly hasTime: boolean;
  readonly localMillis: number;
  readonly extraNanos: number;
  readonly offset: TimeZone | undefined;
  readonly region: TimeZone | undefined;
}

const ISO =
  /^(?:(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?)?(?:(?:^|[T ])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?(?:\[([\w/+:-]+)\])?)?$/i;

/** Reads an ISO 8601 date, time or both, also as SQL spells them. Throws if a field is out of range. */
export function readIso(text: string): IsoReading | undefined {
  const match = ISO.exec(text);
  if (match === null || text === '') return undefined;
  const [, year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction, offset, region] = match;
  const nano = fraction === undefined ? 0 : Number(fraction.padEnd(9, '0'));
  const start = checkedMillis(Number(year), Number(month), Number(day), Number(hour), Number(minute), Number(second));
  return {
    hasDate: match[3] !== undefined,
    hasTime: match[4] !== undefined,
    localMillis: start + Math.floor(nano / NANOS_PER_MILLI),
    extraNanos: nano % NANOS_PER_MILLI,
    offset: offset === undefined ? undefined : TimeZone.ofOffset(TimeZone.find(offset.toUpperCase())?.offsetAt(0) ?? 0),
    region: region === undefined ? undefined : TimeZone.find(region),
  };
}

export function instantOf(reading: IsoReading, zone: TimeZone): number {
  return (reading.offset ?? reading.region ?? zone).toEarlierInstant(reading.localMillis);
}

/** A reading that names its offset is shown in `zone`, unless the class can keep the offset. */
export function temporalOf(kind: TemporalKind, reading: IsoReading, zone: TimeZone): Temporal {
  if (reading.offset === undefined) return Temporal.local(kind, reading.localMillis, zone, reading.extraNanos);
  const keepsZone = kind === 'ZonedDateTime' || kind === 'OffsetDateTime';
  const shownIn = keepsZone ? (reading.region ?? reading.offset) : zone;
  return Temporal.at(kind, instantOf(reading, zone), shownIn, reading.extraNanos);
}
