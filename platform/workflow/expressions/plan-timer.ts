import { ValidationError } from '../../../api/v1/index.js';
import type { TimerForm } from '../model/graph.js';
import { ExpressionError, quote } from './expression.js';
import { addDuration, isDuration, parseDuration, parseInstant, type Duration } from './iso-time.js';

/** Its times are `from` plus each multiple of `every`, so that neither delays nor short months make them drift. */
interface Cycle {
  readonly from: number;
  readonly every: Duration;
  /** How often it may still fire, counting the time that is due. */
  readonly remaining?: number;
  readonly until?: number;
}

export interface TimerPlan {
  /** In milliseconds since 1970, by the database's clock. */
  readonly dueAt: number;
  readonly cycle?: Cycle;
  readonly cron?: string;
}

const REPEATING = /^R(\d*)\/(?:([^P/][^/]*)\/)?(P[^/]+)(?:\/([^/]+))?$/i;
const SHORTEST_CYCLE_MS = 1000;
const LONGEST_MONTH_MS = 31 * 86_400_000;

/** Undefined for a cycle that has no time left. */
export async function planTimer(form: TimerForm, text: string, now: number): Promise<TimerPlan | undefined> {
  if (form === 'cycle') return /^R/i.test(text) ? planCycle(text, now) : planCron(text, now);
  return { dueAt: form === 'date' ? parseInstant(text) : addDuration(now, parseDuration(text)) };
}

/** A due date may be given either way. */
export function parseDueDate(text: string, now: number): number {
  return isDuration(text) ? addDuration(now, parseDuration(text)) : parseInstant(text);
}

/** The plan that follows a firing. Times that were missed meanwhile are skipped, and do not count as repeats. */
export async function planNext({ cycle, cron }: TimerPlan, now: number): Promise<TimerPlan | undefined> {
  if (cron) return planCron(cron, now);
  return cycle && firstAfter({ ...cycle, remaining: cycle.remaining && cycle.remaining - 1 }, now);
}

async function planCron(cron: string, now: number): Promise<TimerPlan | undefined> {
  const { nextTimes } = await import('../../jobs/cron/next-times.js');
  try {
    const [next] = nextTimes({ cronExpression: cron, timeZone: 'UTC' }, new Date(now), 1);
    return next && { dueAt: next.getTime(), cron };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    throw new ExpressionError(`${quote(cron)} is neither an ISO 8601 cycle nor cron (${error.message})`);
  }
}

function planCycle(text: string, now: number): TimerPlan | undefined {
  const [, count, start, period, end] = REPEATING.exec(text) ?? [];
  if (!period) throw new ExpressionError(`${quote(text)} is not an ISO 8601 cycle such as R3/PT10M`);
  const every = parseDuration(period);
  if (every.months === 0 && every.milliseconds < SHORTEST_CYCLE_MS) {
    throw new ExpressionError('a cycle must be at least a second long');
  }
  const from = start ? parseInstant(start) : now;
  return firstAfter(
    { from, every, remaining: count ? Number(count) : undefined, until: end ? parseInstant(end) : undefined },
    now,
  );
}

function firstAfter(cycle: Cycle, now: number): TimerPlan | undefined {
  const { from, every, remaining, until = Infinity } = cycle;
  let times = Math.max(0, Math.floor((now - from) / (every.months * LONGEST_MONTH_MS + every.milliseconds)));
  while (addDuration(from, every, times) <= now) times++;
  const dueAt = addDuration(from, every, times);
  return remaining === 0 || dueAt > until ? undefined : { dueAt, cycle };
}
