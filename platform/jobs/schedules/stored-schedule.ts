import type { Timetable } from '../cron/next-times.js';

/** A row of `jobs__schedule`, with the database's time when it was read. No server's own clock decides anything. */
export interface StoredSchedule extends Timetable {
  readonly id: string;
  readonly scheduleKey: string;
  readonly owner: string;
  readonly handlerKey: string;
  readonly data: Record<string, unknown>;
  readonly maxAttempts: number;
  readonly retryDelaySeconds: number;
  readonly paused: boolean;
  readonly nextRunAt: Date | null;
  readonly now: Date;
}

export const SCHEDULE_COLUMNS = `id, key AS "scheduleKey", owner, handler_key AS "handlerKey",
  cron_expression AS "cronExpression", time_zone AS "timeZone", data, max_attempts AS "maxAttempts",
  retry_delay_seconds AS "retryDelaySeconds", paused, next_run_at AS "nextRunAt", clock_timestamp() AS now`;

/** Loads node-cron only on a server that has a schedule. */
export async function timesAfter(timetable: Timetable, after: Date, count = 1): Promise<Date[]> {
  const { nextTimes } = await import('../cron/next-times.js');
  return nextTimes(timetable, after, count);
}
