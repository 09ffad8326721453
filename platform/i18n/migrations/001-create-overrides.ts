import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateOverrides implements Migration {
  readonly name = '001-create-overrides';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE i18n__override (
        locale text COLLATE "C",
        key text COLLATE "C",
        text text NOT NULL,
        updated_at timestamptz NOT NULL DEFAULT now(),
        updated_by text NOT NULL,
        PRIMARY KEY (locale, key)
      );

      -- Changes with every override, which tells the other servers to read them again.
      CREATE TABLE i18n__revision (id uuid PRIMARY KEY DEFAULT gen_random_uuid());
      CREATE UNIQUE INDEX i18n__revision_one_row ON i18n__revision ((true));
      INSERT INTO i18n__revision DEFAULT VALUES`);
  }
}
