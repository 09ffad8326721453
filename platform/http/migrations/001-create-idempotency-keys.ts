import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateIdempotencyKeys implements Migration {
  readonly name = '001-create-idempotency-keys';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE http__idempotency_key (
        principal_id text NOT NULL,
        key text NOT NULL,
        fingerprint bytea NOT NULL,
        status smallint,
        headers jsonb,
        body bytea,
        permissions text[] NOT NULL DEFAULT '{}',
        created_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (principal_id, key)
      );
      CREATE INDEX ON http__idempotency_key (created_at)`);
  }
}
