import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateOutbox implements Migration {
  readonly name = '001-create-outbox';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE events__outbox (
        position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        id uuid NOT NULL DEFAULT gen_random_uuid(),
        topic text NOT NULL,
        aggregate_id text,
        -- Not jsonb, which reorders keys and refuses some strings.
        payload json NOT NULL,
        source text NOT NULL,
        actor text NOT NULL,
        locale text NOT NULL,
        correlation_id text NOT NULL,
        occurred_at timestamptz NOT NULL DEFAULT clock_timestamp()
      );
      CREATE INDEX events__outbox_by_age ON events__outbox (occurred_at);

      -- A row to lock. Advisory locks would run out in a transaction that publishes for many thousands of aggregates.
      CREATE TABLE events__aggregate (id text PRIMARY KEY, published_at timestamptz NOT NULL DEFAULT now());

      CREATE TABLE events__subscription (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        key text NOT NULL UNIQUE,
        topic text NOT NULL
      );

      -- One row for each event that a subscription has yet to take.
      CREATE TABLE events__delivery (
        id uuid NOT NULL DEFAULT gen_random_uuid(),
        -- No foreign key: every publisher would lock the subscription's row.
        subscription text NOT NULL,
        position bigint NOT NULL REFERENCES events__outbox,
        aggregate_id text,
        due_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        attempts integer NOT NULL DEFAULT 0,
        error text,
        dead_at timestamptz,
        PRIMARY KEY (subscription, position)
      );
      CREATE INDEX events__delivery_by_event ON events__delivery (position);
      CREATE INDEX events__delivery_due ON events__delivery (subscription, due_at, position);
      CREATE INDEX events__delivery_in_line ON events__delivery (subscription, aggregate_id, position)
        WHERE aggregate_id IS NOT NULL;
      CREATE INDEX events__delivery_dead ON events__delivery (id) WHERE dead_at IS NOT NULL;

      -- Only the first in its aggregate's line can be claimed. A row being handled is still there, and holds back the
      -- rest. The settings keep the plan on the indexes: after a burst, statistics still say that the table is empty,
      -- and each claim would sort the whole backlog.
      CREATE FUNCTION events__claim_delivery(subscription_key text) RETURNS SETOF events__delivery
      LANGUAGE plpgsql ROWS 1
      SET enable_sort = off SET enable_incremental_sort = off SET enable_seqscan = off SET enable_bitmapscan = off
      AS $$ BEGIN
        RETURN QUERY SELECT * FROM events__delivery delivery
        WHERE subscription = subscription_key AND due_at <= now() AND (aggregate_id IS NULL OR position = (
          SELECT position FROM events__delivery
          WHERE subscription = subscription_key AND aggregate_id = delivery.aggregate_id ORDER BY position LIMIT 1))
        ORDER BY due_at, position LIMIT 1 FOR UPDATE SKIP LOCKED;
      END $$`);
  }
}
