import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateFiles implements Migration {
  readonly name = '001-create-files';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE files__store (id uuid PRIMARY KEY DEFAULT gen_random_uuid());
      CREATE UNIQUE INDEX files__store_one_row ON files__store ((true));
      INSERT INTO files__store DEFAULT VALUES;

      CREATE TABLE files__file (
        key text COLLATE "C" PRIMARY KEY,
        content_type text NOT NULL,
        size bigint NOT NULL CHECK (size >= 0),
        sha256 text NOT NULL,
        blob_id uuid NOT NULL UNIQUE,
        -- Lets one upsert return the blob that it replaced, which RETURNING alone cannot before PostgreSQL 18.
        replaced_blob_id uuid,
        updated_at timestamptz NOT NULL DEFAULT now(),
        updated_by text NOT NULL
      )`);
  }
}
