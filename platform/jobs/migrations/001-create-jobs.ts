import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

/** What pg-boss puts around its statements, to run them as a transaction of their own. */
const OWN_TRANSACTION = /^\s*(BEGIN|COMMIT|SET LOCAL .*);$/gm;

export class CreateJobs implements Migration {
  readonly name = '001-create-jobs';

  async up(runner: QueryRunner): Promise<void> {
    const { default: PgBoss } = await import('pg-boss');
    await runner.query(PgBoss.getConstructionPlans('jobs__queue').replace(OWN_TRANSACTION, ''));
    await runner.query(`
      CREATE TABLE jobs__schedule (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        key text NOT NULL UNIQUE,
        owner text NOT NULL,
        handler_key text NOT NULL,
        cron_expression text NOT NULL,
        time_zone text NOT NULL,
        data json NOT NULL,
        max_attempts integer NOT NULL,
        retry_delay_seconds integer NOT NULL,
        paused boolean NOT NULL DEFAULT false,
        -- Null once the expression has no further time.
        next_run_at timestamptz
      );
      CREATE INDEX jobs__schedule_due ON jobs__schedule (next_run_at) WHERE NOT paused;

      CREATE TABLE jobs__run (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        handler_key text NOT NULL,
        schedule_key text,
        scheduled_for timestamptz,
        data json NOT NULL,
        principal json NOT NULL,
        permissions text[] NOT NULL,
        locale text NOT NULL,
        correlation_id text NOT NULL,
        status text NOT NULL CHECK (status IN ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
        attempts integer NOT NULL DEFAULT 0,
        interruptions integer NOT NULL DEFAULT 0,
        error text,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        started_at timestamptz,
        finished_at timestamptz,
        UNIQUE (schedule_key, scheduled_for)
      );
      CREATE UNIQUE INDEX jobs__run_one_open_a_schedule ON jobs__run (schedule_key) WHERE finished_at IS NULL;
      CREATE INDEX jobs__run_by_age ON jobs__run (created_at);
      CREATE INDEX jobs__run_by_handler ON jobs__run (handler_key, created_at)`);
  }
}
