import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateRecords implements Migration {
  readonly name = '001-create-records';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE entities__record (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        entity text NOT NULL,
        ext jsonb NOT NULL,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        updated_at timestamptz NOT NULL DEFAULT clock_timestamp()
      );
      CREATE INDEX ON entities__record (entity, created_at, id);
      CREATE INDEX ON entities__record USING gin (ext jsonb_path_ops)`);
  }
}
