import { isISO8601 } from 'class-validator';
import { ExpressionError, quote } from './expression.js';

const DURATION =
  /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/i;
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:?\d\d)?$/;
const LATEST = Date.UTC(9999, 0);

export interface Duration {
  readonly months: number;
  readonly milliseconds: number;
}

export const isDuration = (text: string) => /^P/i.test(text);

export function parseDuration(text: string): Duration {
  const match = DURATION.exec(text);
  if (!match) throw new ExpressionError(`${quote(text)} is not an ISO 8601 duration such as PT5M or P2D`);
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match
    .slice(1)
    .map((part) => Number(part ?? 0));
  const milliseconds = Math.round(((((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
  return { months: years * 12 + months, milliseconds };
}

/** A time with no offset is in UTC, so that every server reads it alike. */
export function parseInstant(text: string): number {
  const [, day, time = '00:00', offset = 'Z'] = INSTANT.exec(text) ?? [];
  const instant = isISO8601(day, { strict: true }) ? Date.parse(`${day}T${time}${offset}`) : NaN;
  if (!(instant >= 0 && instant < LATEST)) {
    throw new ExpressionError(`${quote(text)} is not an ISO 8601 time such as 2030-01-31T12:00:00Z`);
  }
  return instant;
}

/** A month after the 31st is the last day of a shorter month. */
export function addDuration(instant: number, { months, milliseconds }: Duration, times = 1): number {
  const date = new Date(instant);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months * times);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  const sum = date.getTime() + milliseconds * times;
  if (!(sum < LATEST)) throw new ExpressionError('the time lies beyond the year 9999');
  return sum;
}
