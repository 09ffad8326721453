import { readCron, type CronRule } from './read-cron.js';
import { DAY, HOUR, MINUTE, offsetAt, offsetsAround, SECOND, type Offsets } from './time-zone.js';

export interface Timetable {
  readonly cronExpression: string;
  readonly timeZone: string;
}

/** The rarest day, such as a fifth Monday in February, comes back within 40 years. */
const YEARS_SEARCHED = 41;

/**
 * Up to `count` times later than `after`. node-cron can only count from this machine's present, and drops the runs
 * that a change of the clocks skips, so it is asked for the days and the times of day are placed here.
 */
export function nextTimes({ cronExpression, timeZone }: Timetable, after: Date, count: number): Date[] {
  const rule = readCron(cronExpression);
  const times: Date[] = [];
  for (let last: number | undefined = after.getTime(); times.length < count;) {
    last = nextTime(rule, timeZone, last);
    if (last === undefined) break;
    times.push(new Date(last));
  }
  return times;
}

function nextTime(rule: CronRule, timeZone: string, after: number): number | undefined {
  const today = Math.floor((after + offsetAt(timeZone, after)) / DAY) * DAY;
  const lastYear = rule.years ? Math.max(...rule.years) : new Date(today).getUTCFullYear() + YEARS_SEARCHED;
  const end = Date.UTC(lastYear + 1, 0);
  // From yesterday, whose last hour a change of the clocks may have moved into today.
  for (let day = today - DAY; day < end; day += DAY) {
    if (!rule.includesDay(new Date(day))) continue;
    const time = firstOnDay(rule, day, offsetsAround(timeZone, day), after);
    if (time < Infinity) return time;
  }
  return undefined;
}

function firstOnDay(rule: CronRule, day: number, offsets: Offsets, after: number): number {
  const earliestWallTime = after + Math.min(offsets.before, offsets.after);
  const greatestOffset = Math.max(offsets.before, offsets.after);
  let first = Infinity;
  for (const wallTime of wallTimesOn(rule, day, earliestWallTime)) {
    if (wallTime - greatestOffset >= first) break;
    first = Math.min(first, ...instantsOf(rule, wallTime, offsets).filter((instant) => instant > after));
  }
  return first;
}

function* wallTimesOn({ hours, minutes, seconds }: CronRule, day: number, from: number): Generator<number> {
  for (const hour of hours) {
    for (const minute of minutes) {
      const start = day + hour * HOUR + minute * MINUTE;
      if (start + MINUTE > from) yield* seconds.map((second) => start + second * SECOND);
    }
  }
}

/**
 * A rule for every hour keeps its pace through a change of the clocks. One for set hours runs once: at the first of a
 * repeated time, and for a skipped time when it would have come without the change.
 */
function instantsOf({ hours }: CronRule, wallTime: number, { before, after, changeAt }: Offsets): number[] {
  const [byOldClock, byNewClock] = [wallTime - before, wallTime - after];
  const shown = [...(byOldClock < changeAt ? [byOldClock] : []), ...(byNewClock >= changeAt ? [byNewClock] : [])];
  return hours.length === DAY / HOUR ? shown : [shown[0] ?? byOldClock];
}
