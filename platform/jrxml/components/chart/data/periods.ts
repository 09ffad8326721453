import type { TimeZone } from '../../../java/index.js';
import type { TimePeriod } from '../design.js';

const SECOND = 1000;
const DAY = 86_400 * SECOND;
/** The epoch fell on a Thursday. */
const FIRST_MONDAY = 4 * DAY;

/** A length of calendar time: months differ, so they are counted apart. */
export type Step = { readonly months: number } | { readonly milliseconds: number };

export const PERIOD_STEPS: Record<TimePeriod, Step> = {
  Year: { months: 12 },
  Quarter: { months: 3 },
  Month: { months: 1 },
  Week: { milliseconds: 7 * DAY },
  Day: { milliseconds: DAY },
  Hour: { milliseconds: 3600 * SECOND },
  Minute: { milliseconds: 60 * SECOND },
  Second: { milliseconds: SECOND },
  Milisecond: { milliseconds: 1 },
};

export function averageLength(step: Step): number {
  return 'months' in step ? step.months * 30.44 * DAY : step.milliseconds;
}

/** The instant at which the period around `time` begins on the zone's clocks, or the one `ahead` periods later. */
export function periodStart(time: number, step: Step, zone: TimeZone, ahead = 0): number {
  const local = time + zone.offsetAt(time);
  if ('milliseconds' in step) {
    const index = Math.floor((local - FIRST_MONDAY) / step.milliseconds) + ahead;
    return zone.toInstant(FIRST_MONDAY + index * step.milliseconds);
  }
  const date = new Date(local);
  const index = Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / step.months) + ahead;
  return zone.toInstant(new Date(0).setUTCFullYear(0, index * step.months, 1));
}
