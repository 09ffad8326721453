import { Injectable } from '@nestjs/common';
import { Background } from '../../background/background.js';
import { claimingTransaction } from '../../background/claim.js';
import type { WorkLoop } from '../../background/work-loop.js';
import { runInCall, systemCall } from '../../context/call-context.js';
import { Log } from '../../logging/log.js';
import { Database } from '../../persistence/database.js';
import { Settings } from '../../settings/settings.js';
import { Handlers } from '../handlers.js';
import { Runner } from '../runs/runner.js';
import { SCHEDULE_COLUMNS, timesAfter, type StoredSchedule } from './stored-schedule.js';

const ACTOR = 'scheduler';
/** How soon to look again when another server is seeing to what is due. */
const RECHECK_MS = 200;

const TIME_TO_NEXT = {
  name: 'jobs__time_to_next',
  text: `SELECT ceil(extract(epoch FROM min(next_run_at) - clock_timestamp()) * 1000)::float8 AS milliseconds
         FROM jobs__schedule WHERE NOT paused`,
};

const CLAIM_DUE = `SELECT ${SCHEDULE_COLUMNS} FROM jobs__schedule WHERE NOT paused AND next_run_at <= now()
  ORDER BY next_run_at LIMIT 1 FOR UPDATE SKIP LOCKED`;

/** Turns each time that falls due into one queued run, whichever server gets to it first. */
@Injectable()
export class Scheduler {
  private readonly loop: WorkLoop;

  constructor(
    private readonly database: Database,
    private readonly handlers: Handlers,
    private readonly log: Log,
    private readonly runner: Runner,
    private readonly settings: Settings,
    background: Background,
  ) {
    this.loop = background.add({ actor: ACTOR, lanes: 1, step: () => this.queueDue() });
  }

  noteChange(): void {
    this.database.afterCommit(() => this.loop.wake());
  }

  private async queueDue(): Promise<boolean> {
    const [next] = await this.database.query<{ milliseconds: number | null }>(TIME_TO_NEXT);
    const milliseconds = next?.milliseconds ?? Infinity;
    this.loop.wakeIn(milliseconds > 0 ? milliseconds : RECHECK_MS);
    return milliseconds <= 0 && claimingTransaction(this.database, () => this.queueNext());
  }

  private async queueNext(): Promise<boolean> {
    const [schedule] = await this.database.query<StoredSchedule & { nextRunAt: Date }>(CLAIM_DUE);
    if (!schedule) return false;
    const { scheduleKey, handlerKey, data, nextRunAt: scheduledFor, maxAttempts, retryDelaySeconds } = schedule;
    const run = { scheduleKey, handlerKey, scheduledFor, dataText: JSON.stringify(data) };
    const call = { ...systemCall(ACTOR), locale: this.settings.defaultLocale };
    const id = await runInCall(call, () => this.runner.queueRun(run, { maxAttempts, retryDelaySeconds }));
    if (id && !this.handlers.find(handlerKey)) {
      this.log.warn(
        `The schedule '${scheduleKey}' is due, but no job handler '${handlerKey}' is running. Its run waits.`,
      );
    }
    // Counted from now, so that all the times missed while no server ran make this one run.
    const [nextRunAt] = await timesAfter(schedule, schedule.now);
    await this.database.query('UPDATE jobs__schedule SET next_run_at = $2 WHERE id = $1', [schedule.id, nextRunAt]);
    return true;
  }
}
