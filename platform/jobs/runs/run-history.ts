import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError, type JobRun, type Principal } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { Pruner } from '../../pruning/pruner.js';
import { Settings } from '../../settings/settings.js';
import type { JobRunFilter, JobRunRecord, RunStatus } from '../job-shapes.js';

export interface NewRun {
  readonly handlerKey: string;
  readonly dataText: string;
  readonly scheduleKey?: string;
  readonly scheduledFor?: Date;
}

export interface StartedRun {
  readonly id: string;
  readonly data: JobRun['data'];
  readonly scheduledFor: Date | null;
  readonly attempts: number;
  /** How often a server has died while running it. */
  readonly interruptions: number;
  readonly principal: Principal;
  readonly permissions: string[];
  readonly locale: string;
  readonly correlationId: string;
}

const RECORD = `id, handler_key AS "handlerKey", schedule_key AS "scheduleKey", scheduled_for AS "scheduledFor", status,
  CASE WHEN finished_at IS NOT NULL THEN status = 'SUCCEEDED' END AS ok, error, attempts, principal->>'label' AS actor,
  correlation_id AS "correlationId", started_at AS "startedAt", finished_at AS "finishedAt"`;

const CANCEL = `UPDATE jobs__run SET status = 'CANCELLED', finished_at = clock_timestamp() WHERE status = 'QUEUED'`;

/** Every run, from when it is asked for until `VIBE_ERP_HISTORY_DAYS` after its end. */
@Injectable()
export class RunHistory {
  constructor(
    private readonly database: Database,
    pruner: Pruner,
    { historyDays }: Settings,
  ) {
    pruner.add(
      `DELETE FROM jobs__run WHERE created_at < now() - interval '${historyDays} days' AND finished_at < now() - interval '${historyDays} days'`,
    );
  }

  /** Adds a run for the current call. Adds none if its schedule has had that time, or has a run that has not ended. */
  async add({ handlerKey, dataText, scheduleKey, scheduledFor }: NewRun): Promise<string | undefined> {
    const { principal, permissions, locale, correlationId } = currentCall();
    const [run] = await this.database.query<{ id: string }>(
      `INSERT INTO jobs__run (status, handler_key, data, schedule_key, scheduled_for, principal, permissions, locale, correlation_id)
       VALUES ('QUEUED', $1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING RETURNING id`,
      [handlerKey, dataText, scheduleKey, scheduledFor, principal, [...permissions], locale, correlationId],
    );
    return run?.id;
  }

  /** Resolves to nothing if the run was cancelled. */
  async start(id: string, attempt: number): Promise<StartedRun | undefined> {
    const [run] = await this.database.query<StartedRun>(
      `UPDATE jobs__run SET status = 'RUNNING', started_at = clock_timestamp(), attempts = $2,
         interruptions = interruptions + (status = 'RUNNING')::integer
       WHERE id = $1 AND finished_at IS NULL
       RETURNING id, data, scheduled_for AS "scheduledFor", attempts, interruptions, principal, permissions, locale,
         correlation_id AS "correlationId"`,
      [id, attempt],
    );
    return run;
  }

  async endAttempt(id: string, status: RunStatus, error?: string): Promise<void> {
    await this.database.query(
      `UPDATE jobs__run SET status = $2, error = $3, finished_at = CASE WHEN $2 <> 'QUEUED' THEN clock_timestamp() END
       WHERE id = $1`,
      [id, status, error],
    );
  }

  async cancel(id: string): Promise<JobRunRecord> {
    const { rowCount } = await this.database.execute(`${CANCEL} AND id = $1`, [id]);
    const run = await this.get(id);
    if (rowCount === 0) throw new ConflictError(`Only a queued run can be cancelled, and this one is ${run.status}.`);
    return run;
  }

  async cancelQueuedOf(scheduleKey: string): Promise<void> {
    await this.database.query(`${CANCEL} AND schedule_key = $1 AND finished_at IS NULL`, [scheduleKey]);
  }

  async get(id: string): Promise<JobRunRecord> {
    const [run] = await this.database.query<JobRunRecord>(`SELECT ${RECORD} FROM jobs__run WHERE id = $1`, [id]);
    if (!run) throw new NotFoundError(`There is no job run ${id}.`);
    return run;
  }

  list({ scheduleKey, handlerKey, status }: JobRunFilter, paging: PageRequest): Promise<Page<JobRunRecord>> {
    const select = `
      SELECT ${RECORD} FROM jobs__run
      WHERE ($1::text IS NULL OR schedule_key = $1) AND ($2::text IS NULL OR handler_key = $2) AND status = ANY($3)
      ORDER BY created_at DESC, id`;
    return selectPage(this.database, paging, select, [
      scheduleKey,
      handlerKey,
      status ? [status] : ['SUCCEEDED', 'FAILED'],
    ]);
  }
}
