import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type JobSchedule } from '../../../api/v1/index.js';
import { toJsonText } from '../../background/json-text.js';
import { requireValid } from '../../background/require-valid.js';
import { readRetryPolicy } from '../../background/retry-policy.js';
import { invalidFields, Page, selectPage, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { Handlers } from '../handlers.js';
import { cronText, jobKey, type Schedule } from '../job-shapes.js';
import { RunHistory } from '../runs/run-history.js';
import { Scheduler } from './scheduler.js';
import { SCHEDULE_COLUMNS, timesAfter, type StoredSchedule } from './stored-schedule.js';

/** The owner of the schedules made over HTTP. */
const USER = 'user';
const TIMES_SHOWN = 5;

// An owner that stores the same timetable again at each start keeps its next time, and so a run that it has missed.
const STORE = `
  INSERT INTO jobs__schedule AS stored
    (key, owner, handler_key, cron_expression, time_zone, data, max_attempts, retry_delay_seconds, next_run_at)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
  ON CONFLICT (key) DO UPDATE
    SET handler_key = $3, cron_expression = $4, time_zone = $5, data = $6, max_attempts = $7, retry_delay_seconds = $8,
      next_run_at = CASE WHEN (stored.cron_expression, stored.time_zone) = ($4, $5) THEN stored.next_run_at ELSE $9 END
    WHERE stored.owner = $2 AND $2 <> '${USER}'
  RETURNING ${SCHEDULE_COLUMNS}`;

/** The stored schedules. Each is found by its key or its id. */
@Injectable()
export class Schedules {
  constructor(
    private readonly database: Database,
    private readonly handlers: Handlers,
    private readonly history: RunHistory,
    private readonly scheduler: Scheduler,
  ) {}

  async create(schedule: JobSchedule): Promise<Schedule> {
    const { handlerKey, cronExpression, timeZone = 'UTC' } = schedule;
    if (!this.handlers.offeredKeys().includes(handlerKey)) {
      throw invalidFields([{ field: 'handlerKey', message: `there is no job handler '${handlerKey}'` }]);
    }
    const stored = await this.store(USER, schedule);
    if (stored.nextRunAt) return this.describe(stored);
    throw invalidFields([
      { field: 'cronExpression', message: `'${cronExpression}' has no time to come in ${timeZone}` },
    ]);
  }

  /** Adds the schedule, or updates a module's or plug-in's own. */
  async store(owner: string, schedule: JobSchedule): Promise<StoredSchedule> {
    const { scheduleKey, handlerKey, cronExpression, timeZone = 'UTC', data = {} } = schedule;
    requireValid('scheduleKey', jobKey, scheduleKey);
    requireValid('cronExpression', cronText, cronExpression);
    const { maxAttempts, retryDelaySeconds } = readRetryPolicy(schedule, 1);
    const [{ now }] = (await this.database.query('SELECT clock_timestamp() AS now')) as [{ now: Date }];
    const [nextRunAt] = await timesAfter({ cronExpression, timeZone }, now);
    const timetable = [cronExpression, timeZone, toJsonText('data', data), maxAttempts, retryDelaySeconds, nextRunAt];
    const [stored] = await this.database.query<StoredSchedule>(STORE, [scheduleKey, owner, handlerKey, ...timetable]);
    if (!stored) {
      const holder = (await this.lock(scheduleKey)).owner;
      const owners = holder === owner ? '' : `: ${owner} asks for it, and ${holder} has it`;
      throw new ConflictError(`The schedule '${scheduleKey}' exists already${owners}.`);
    }
    this.scheduler.noteChange();
    return stored;
  }

  async list(paging: PageRequest): Promise<Page<Schedule>> {
    const select = `SELECT ${SCHEDULE_COLUMNS} FROM jobs__schedule ORDER BY key`;
    const { items, total } = await selectPage<StoredSchedule>(this.database, paging, select);
    return new Page(await Promise.all(items.map((stored) => this.describe(stored))), total, paging);
  }

  async get(key: string): Promise<Schedule> {
    return this.describe(await this.lock(key));
  }

  async pause(key: string): Promise<Schedule> {
    const stored = await this.lock(key);
    this.handlers.refuseIfInternal(stored.handlerKey);
    await this.database.query('UPDATE jobs__schedule SET paused = true WHERE id = $1', [stored.id]);
    await this.history.cancelQueuedOf(stored.scheduleKey);
    return this.describe({ ...stored, paused: true });
  }

  /** The times that passed during the pause are not made up. */
  async resume(key: string): Promise<Schedule> {
    const stored = await this.lock(key);
    if (!stored.paused) return this.describe(stored);
    const [nextRunAt = null] = await timesAfter(stored, stored.now);
    await this.database.query('UPDATE jobs__schedule SET paused = false, next_run_at = $2 WHERE id = $1', [
      stored.id,
      nextRunAt,
    ]);
    this.scheduler.noteChange();
    return this.describe({ ...stored, paused: false, nextRunAt });
  }

  async delete(key: string): Promise<void> {
    const { owner, scheduleKey, handlerKey } = await this.lock(key);
    this.handlers.refuseIfInternal(handlerKey);
    await this.deleteOwn(owner, scheduleKey);
  }

  async deleteOwn(owner: string, scheduleKey: string): Promise<void> {
    requireValid('scheduleKey', jobKey, scheduleKey);
    const { rowCount } = await this.database.execute('DELETE FROM jobs__schedule WHERE key = $1 AND owner = $2', [
      scheduleKey,
      owner,
    ]);
    if (rowCount) await this.history.cancelQueuedOf(scheduleKey);
  }

  private async lock(key: string): Promise<StoredSchedule> {
    requireValid('scheduleKey', jobKey, key);
    const [stored] = await this.database.query<StoredSchedule>(
      `SELECT ${SCHEDULE_COLUMNS} FROM jobs__schedule WHERE key = $1 OR id::text = $1 ORDER BY key = $1 DESC LIMIT 1 FOR UPDATE`,
      [key],
    );
    if (!stored) throw new NotFoundError(`There is no schedule '${key}'.`);
    return stored;
  }

  private async describe(stored: StoredSchedule): Promise<Schedule> {
    const { nextRunAt, now, ...fields } = stored;
    const nextRunTimes = stored.paused || !nextRunAt ? [] : await timesAfter(stored, now, TIMES_SHOWN);
    return { ...fields, status: this.statusOf(stored), nextRunTimes };
  }

  private statusOf({ paused, nextRunAt, handlerKey }: StoredSchedule): string {
    if (paused) return 'PAUSED';
    if (!this.handlers.find(handlerKey)) return 'HANDLER_MISSING';
    return nextRunAt ? 'ACTIVE' : 'ENDED';
  }
}
