import { isString } from 'class-validator';
import { message } from '../../../api/v1/index.js';
import type { FieldType } from '../../../platform/http/index.js';

/** By lower-case name, of which there are only so many. A formatter takes far longer to make than to use. */
const formatters = new Map<string, Intl.DateTimeFormat>();

/** The day, `YYYY-MM-DD`, that a calendar in this time zone shows at this instant. */
export function dayIn(zone: string, instant: Date): string {
  const parts = Object.fromEntries(
    formatterFor(zone)
      .formatToParts(instant)
      .map(({ type, value }) => [type, value]),
  );
  return `${parts.year}-${parts.month}-${parts.day}`;
}

let lastAsked = { zone: '', second: 0, day: '' };

/** Worked out at most once a second, since every document asks and no zone's day begins within a second. */
export function todayIn(zone: string): string {
  const now = new Date();
  const second = Math.floor(now.getTime() / 1000);
  if (zone !== lastAsked.zone || second !== lastAsked.second) lastAsked = { zone, second, day: dayIn(zone, now) };
  return lastAsked.day;
}

export function timeZone(): FieldType {
  return {
    expected: message('company.expected.time-zone'),
    schema: { type: 'string', examples: ['America/Bogota'] },
    // Not an offset, nor an abbreviation: neither knows of summer time, and BST would be Bangladesh.
    accepts: (value) => isString(value) && /^(UTC|GMT|[A-Z][\w-]+(\/[A-Z][\w+-]+){1,2})$/.test(value) && isKnown(value),
  };
}

function isKnown(zone: string): boolean {
  try {
    formatterFor(zone);
    return true;
  } catch {
    return false;
  }
}

function formatterFor(zone: string): Intl.DateTimeFormat {
  const key = zone.toLowerCase();
  const formatter =
    formatters.get(key) ??
    new Intl.DateTimeFormat('en', { timeZone: zone, year: 'numeric', month: '2-digit', day: '2-digit' });
  formatters.set(key, formatter);
  return formatter;
}
