import { LRUCache } from 'lru-cache';
import { invalidFields } from '../../http/index.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A zone's offsets from UTC around one day. They are equal unless the clocks change. */
export interface Offsets {
  readonly before: number;
  readonly after: number;
  readonly changeAt: number;
}

const formats = new LRUCache<string, Intl.DateTimeFormat>({ max: 100 });

/** @throws ValidationError if there is no such zone. */
export function offsetAt(timeZone: string, instant: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(formatOf(timeZone).format(instant)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** @param day Midnight on the zone's wall clock, as if it showed UTC. */
export function offsetsAround(timeZone: string, day: number): Offsets {
  let [early, late] = [day - DAY, day + 2 * DAY];
  const [before, after] = [offsetAt(timeZone, early), offsetAt(timeZone, late)];
  while (before !== after && late - early > MINUTE) {
    const middle = early + Math.floor((late - early) / MINUTE / 2) * MINUTE;
    if (offsetAt(timeZone, middle) === before) early = middle;
    else late = middle;
  }
  return { before, after, changeAt: late };
}

function formatOf(timeZone: string): Intl.DateTimeFormat {
  try {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(timeZone, format);
    return format;
  } catch {
    throw invalidFields([
      { field: 'timeZone', message: `must be an IANA name such as Europe/Berlin, not '${timeZone}'` },
    ]);
  }
}
