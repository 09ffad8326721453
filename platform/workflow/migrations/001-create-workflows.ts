import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateWorkflows implements Migration {
  readonly name = '001-create-workflows';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE workflow__deployment (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        owner text NOT NULL,
        resource_name text NOT NULL,
        checksum text NOT NULL,
        xml text NOT NULL,
        deployer json NOT NULL,
        deployed_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON workflow__deployment (checksum);

      CREATE TABLE workflow__definition (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        deployment_id uuid NOT NULL REFERENCES workflow__deployment,
        key text COLLATE "C" NOT NULL,
        version integer NOT NULL,
        name text,
        start_form_key text,
        is_current boolean NOT NULL DEFAULT false,
        graph json NOT NULL,
        UNIQUE (key, version)
      );
      CREATE UNIQUE INDEX ON workflow__definition (key) WHERE is_current;
      CREATE INDEX ON workflow__definition (deployment_id);

      -- The timers, messages and signals that start a current definition.
      CREATE TABLE workflow__start (
        definition_id uuid NOT NULL REFERENCES workflow__definition,
        activity_id text NOT NULL,
        kind text NOT NULL CHECK (kind IN ('timer', 'message', 'signal')),
        name text,
        due_at timestamptz,
        plan json,
        PRIMARY KEY (definition_id, activity_id)
      );
      CREATE INDEX ON workflow__start (name);
      CREATE INDEX ON workflow__start (due_at);

      CREATE TABLE workflow__instance (
        id uuid PRIMARY KEY,
        definition_id uuid NOT NULL REFERENCES workflow__definition,
        business_key text,
        status text NOT NULL CHECK (status IN ('RUNNING', 'COMPLETED', 'CANCELLED')),
        starter json NOT NULL,
        variables json NOT NULL,
        tokens json NOT NULL,
        started_at timestamptz NOT NULL DEFAULT now(),
        ended_at timestamptz,
        CHECK ((status = 'RUNNING') = (ended_at IS NULL))
      );
      CREATE INDEX ON workflow__instance (started_at);
      CREATE INDEX ON workflow__instance (ended_at);
      CREATE INDEX ON workflow__instance (business_key) WHERE business_key IS NOT NULL;

      -- Finds an instance by what its tokens wait for. The tokens are the truth, and both are written together.
      CREATE TABLE workflow__wait (
        id uuid PRIMARY KEY,
        instance_id uuid NOT NULL REFERENCES workflow__instance ON DELETE CASCADE,
        definition_id uuid NOT NULL,
        activity_id text NOT NULL,
        kind text NOT NULL CHECK (kind IN ('timer', 'pause', 'message', 'signal', 'incident')),
        name text,
        correlation_key text,
        due_at timestamptz,
        message text,
        awaited_handlers text[],
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON workflow__wait (instance_id);
      CREATE INDEX ON workflow__wait (name, correlation_key) WHERE name IS NOT NULL;
      CREATE INDEX ON workflow__wait (due_at) WHERE due_at IS NOT NULL;
      CREATE INDEX ON workflow__wait (created_at) WHERE kind = 'incident';

      CREATE TABLE workflow__task (
        id uuid PRIMARY KEY,
        instance_id uuid NOT NULL REFERENCES workflow__instance ON DELETE CASCADE,
        definition_id uuid NOT NULL,
        activity_id text NOT NULL,
        status text NOT NULL DEFAULT 'OPEN' CHECK (status IN ('OPEN', 'COMPLETED', 'CANCELLED')),
        name text,
        description text,
        assignee text,
        claimed boolean NOT NULL DEFAULT false,
        candidate_users text[] NOT NULL,
        candidate_roles text[] NOT NULL,
        form_key text,
        due_at timestamptz,
        created_at timestamptz NOT NULL DEFAULT now(),
        ended_at timestamptz
      );
      CREATE INDEX ON workflow__task (instance_id);
      CREATE INDEX ON workflow__task (created_at) WHERE status = 'OPEN';

      -- One row for all that happened to an instance between two waits.
      CREATE TABLE workflow__history (
        instance_id uuid NOT NULL REFERENCES workflow__instance ON DELETE CASCADE,
        position bigint GENERATED ALWAYS AS IDENTITY,
        actor text NOT NULL,
        entries json NOT NULL,
        PRIMARY KEY (instance_id, position)
      )`);
  }
}
