import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class CreateLibrary implements Migration {
  readonly name = '001-create-library';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE reports__entry (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        path text COLLATE "C" NOT NULL UNIQUE,
        -- Null while users have no copy: the original is in use, or the report is deleted.
        current_version integer,
        -- Null leaves it to the original.
        roles text[],
        -- What the original asked for when it was last copied. It holds while its plug-in is away.
        original_access jsonb
      );

      CREATE TABLE reports__version (
        entry_id uuid NOT NULL REFERENCES reports__entry,
        number integer NOT NULL,
        definition json NOT NULL,
        -- The SHA-256 of each file, by name.
        files jsonb NOT NULL,
        original_digest text,
        comment text,
        created_at timestamptz NOT NULL DEFAULT now(),
        created_by text NOT NULL,
        PRIMARY KEY (entry_id, number)
      );

      CREATE TABLE reports__content (sha256 text PRIMARY KEY, bytes bytea NOT NULL);

      CREATE TABLE reports__data_source (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        code text NOT NULL UNIQUE,
        host text NOT NULL,
        port integer NOT NULL DEFAULT 5432,
        database text NOT NULL,
        username text NOT NULL,
        sealed_password text,
        ssl text NOT NULL DEFAULT 'disable',
        roles text[] NOT NULL DEFAULT '{}',
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );

      CREATE TABLE reports__schedule (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        name text NOT NULL,
        path text NOT NULL,
        format text NOT NULL,
        parameters jsonb NOT NULL,
        record_id text,
        locale text NOT NULL,
        cron_expression text NOT NULL,
        time_zone text NOT NULL,
        mail jsonb,
        burst jsonb,
        paused boolean NOT NULL DEFAULT false,
        owner text NOT NULL,
        owner_id text NOT NULL,
        -- What the API key that saved it was limited to.
        permission_limit text[],
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now()
      );

      -- Apart from the schedule, so that a firing is no change to it in the audit trail.
      CREATE TABLE reports__last_firing (
        schedule_id uuid PRIMARY KEY REFERENCES reports__schedule ON DELETE CASCADE,
        fired_at timestamptz NOT NULL,
        error text
      );

      CREATE TABLE reports__run (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        path text NOT NULL,
        format text NOT NULL,
        parameters jsonb NOT NULL,
        record_id text,
        locale text NOT NULL,
        label text,
        origin text NOT NULL CHECK (origin IN ('USER', 'SCHEDULE', 'WORKFLOW')),
        schedule_id uuid REFERENCES reports__schedule ON DELETE SET NULL,
        owner text NOT NULL,
        owner_id text NOT NULL,
        permission_limit text[],
        -- Those that its data asked for. Nobody without them gets the result.
        used_permissions text[] NOT NULL DEFAULT '{}',
        status text NOT NULL DEFAULT 'QUEUED' CHECK (status IN ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
        interruptions integer NOT NULL DEFAULT 0,
        pages integer NOT NULL DEFAULT 0,
        error text,
        size bigint,
        mail jsonb,
        mail_status text CHECK (mail_status IN ('PENDING', 'SENT', 'FAILED')),
        mail_error text,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        started_at timestamptz,
        finished_at timestamptz,
        expires_at timestamptz
      );
      CREATE INDEX reports__run_by_owner ON reports__run (owner_id, created_at);
      CREATE INDEX reports__run_by_schedule ON reports__run (schedule_id, created_at);
      CREATE INDEX reports__run_by_expiry ON reports__run (expires_at)`);
  }
}
