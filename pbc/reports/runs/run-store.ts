import { Injectable } from '@nestjs/common';
import { selectPage, type Page, type PageRequest } from '../../../platform/http/index.js';
import { API_PREFIX } from '../../../platform/http/routes/route-table.js';
import { Database } from '../../../platform/persistence/database.js';
import { answerColumns, columnName } from '../../../platform/records/lists/list-definition.js';
import { Settings } from '../../../platform/settings/settings.js';
import type { Values } from '../parameters/parameter-reader.js';
import type { Ownership } from './owners.js';
import { ReportRun, type MailStatus, type ReportRunFilter } from './run-shapes.js';

export interface RunMail {
  readonly to: readonly string[];
  readonly subject: string;
  readonly text: string;
}

export interface NewRun extends Ownership, Pick<ReportRun, 'path' | 'format' | 'locale' | 'origin'> {
  readonly parameters: Values;
  readonly recordId?: string;
  readonly label?: string;
  readonly scheduleId?: string;
  readonly mail?: RunMail;
  /** Those that were needed to arrive at its parameters, label and recipients. */
  readonly usedPermissions?: readonly string[];
}

export interface StoredRun extends ReportRun, Omit<Ownership, 'owner'> {
  readonly usedPermissions: readonly string[];
  readonly interruptions: number;
  readonly mail: RunMail | null;
}

export interface Outcome {
  readonly pages: number;
  readonly size: number;
  readonly usedPermissions: readonly string[];
}

/** Which runs a caller may see. */
export interface Sight {
  readonly paths: readonly string[];
  /** Everyone's if null. */
  readonly ownerId: string | null;
  /** All if null. */
  readonly permissions: readonly string[] | null;
}

const ANSWER = answerColumns({
  name: 'runs',
  shape: ReportRun,
  table: 'reports__run',
  order: '-createdAt',
  sql: {
    downloadUrl: `CASE WHEN status = 'SUCCEEDED' THEN '${API_PREFIX}/reports/runs/' || id || '/result' END`,
    mailTo: `coalesce(mail -> 'to', '[]')`,
  },
});
const WHOLE = `${ANSWER}, owner_id AS "ownerId", permission_limit AS "permissionLimit",
  used_permissions AS "usedPermissions", interruptions, mail`;
const IS_OPEN = `status IN ('QUEUED', 'RUNNING')`;
// A result stays until its mail has gone.
const IS_EXPIRED = `(expires_at <= now() AND mail_status IS DISTINCT FROM 'PENDING')`;
const END = `finished_at = clock_timestamp(),
  expires_at = CASE WHEN origin <> 'WORKFLOW' THEN clock_timestamp() + make_interval(secs => $2) END`;

/** The runs' rows. Each change names the status that it comes from, so of two servers only one can make it. */
@Injectable()
export class RunStore {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async add(run: NewRun): Promise<string> {
    const given = Object.entries(run).filter(([, value]) => value !== undefined);
    const columns = given.map(([field]) => columnName(field));
    const [added] = await this.database.query<{ id: string }>(
      `INSERT INTO reports__run (${columns.join()}) VALUES (${given.map((_, index) => `$${index + 1}`).join()}) RETURNING id`,
      given.map(([, value]: [string, unknown]) => value),
    );
    return added!.id;
  }

  async find(id: string): Promise<StoredRun | undefined> {
    const select = `SELECT ${WHOLE} FROM reports__run record WHERE id = $1 AND ${IS_EXPIRED} IS NOT TRUE`;
    return (await this.database.query<StoredRun>(select, [id]))[0];
  }

  list(sight: Sight, filter: ReportRunFilter, paging: PageRequest): Promise<Page<ReportRun>> {
    const paths = sight.paths.filter((path) => path === (filter.path ?? path));
    const select = `
      SELECT ${ANSWER} FROM reports__run record
      WHERE path = ANY($1) AND ($2::text IS NULL OR owner_id = $2) AND ($3::text[] IS NULL OR used_permissions <@ $3)
        AND ($4::uuid IS NULL OR schedule_id = $4) AND ($5::text IS NULL OR status = $5)
        AND ($6::text IS NULL OR mail_status = $6) AND ${IS_EXPIRED} IS NOT TRUE
      ORDER BY created_at DESC, id`;
    const values = [paths, sight.ownerId, sight.permissions, filter.scheduleId, filter.status, filter.mailStatus];
    return selectPage<ReportRun>(this.database, paging, select, values);
  }

  async countWaitingOf(ownerId: string): Promise<number> {
    const select = `SELECT FROM reports__run WHERE owner_id = $1 AND origin = 'USER' AND ${IS_OPEN}`;
    return (await this.database.query(select, [ownerId])).length;
  }

  async hasOpenRunsOf(scheduleId: string): Promise<boolean> {
    const select = `SELECT FROM reports__run WHERE schedule_id = $1 AND ${IS_OPEN} LIMIT 1`;
    return (await this.database.query(select, [scheduleId])).length > 0;
  }

  /** Resolves to nothing if the run was cancelled. One that is running already has lost its server. */
  async start(id: string): Promise<StoredRun | undefined> {
    const [run] = await this.database.query<StoredRun>(
      `UPDATE reports__run record SET status = 'RUNNING', started_at = clock_timestamp(), pages = 0,
         interruptions = interruptions + (status = 'RUNNING')::integer
       WHERE id = $1 AND ${IS_OPEN} RETURNING ${WHOLE}`,
      [id],
    );
    return run;
  }

  /** Resolves to whether the run is still wanted. */
  noteProgress(id: string, pages: number): Promise<boolean> {
    return this.change(`pages = $2 WHERE id = $1 AND status = 'RUNNING'`, [id, pages]);
  }

  putBack(id: string): Promise<boolean> {
    return this.change(`status = 'QUEUED' WHERE id = $1 AND status = 'RUNNING'`, [id]);
  }

  succeed(id: string, { pages, size, usedPermissions }: Outcome): Promise<boolean> {
    return this.end(
      `status = 'SUCCEEDED', pages = $3, size = $4, used_permissions = $5,
       mail_status = CASE WHEN mail IS NOT NULL THEN 'PENDING' END WHERE id = $1`,
      id,
      [pages, size, usedPermissions],
    );
  }

  fail(id: string, error: string, usedPermissions: readonly string[]): Promise<boolean> {
    // An error may quote the data.
    return this.end(`status = 'FAILED', error = $3, used_permissions = $4 WHERE id = $1`, id, [error, usedPermissions]);
  }

  cancel(id: string): Promise<boolean> {
    return this.end(`status = 'CANCELLED' WHERE id = $1`, id);
  }

  cancelAllOf(scheduleId: string): Promise<boolean> {
    return this.end(`status = 'CANCELLED' WHERE schedule_id = $1`, scheduleId);
  }

  moveMail(id: string, from: MailStatus, to: MailStatus, error?: string): Promise<boolean> {
    return this.change('mail_status = $3, mail_error = $4 WHERE id = $1 AND mail_status = $2', [id, from, to, error]);
  }

  async delete(id: string): Promise<void> {
    await this.database.query('DELETE FROM reports__run WHERE id = $1', [id]);
  }

  /** Resolves to their ids. */
  async deleteExpired(count: number): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      `DELETE FROM reports__run WHERE id IN (SELECT id FROM reports__run WHERE ${IS_EXPIRED} LIMIT $1 FOR UPDATE SKIP LOCKED)
       RETURNING id`,
      [count],
    );
    return rows.map(({ id }) => id);
  }

  private end(assignments: string, key: string, values: readonly unknown[] = []): Promise<boolean> {
    return this.change(`${END}, ${assignments} AND ${IS_OPEN}`, [key, this.settings.reportResultSeconds, ...values]);
  }

  private async change(assignments: string, values: readonly unknown[]): Promise<boolean> {
    return Boolean((await this.database.execute(`UPDATE reports__run SET ${assignments}`, values)).rowCount);
  }
}
