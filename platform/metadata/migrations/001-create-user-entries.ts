import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateUserEntries implements Migration {
  readonly name = '001-create-user-entries';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE metadata__user_entry (
        position bigint GENERATED ALWAYS AS IDENTITY,
        section text NOT NULL,
        identity text NOT NULL,
        -- Not jsonb, which would reorder the properties of a form.
        entry json NOT NULL,
        PRIMARY KEY (section, identity)
      );

      CREATE TABLE metadata__revision (revision integer NOT NULL);
      CREATE UNIQUE INDEX metadata__revision_one_row ON metadata__revision ((true));
      INSERT INTO metadata__revision VALUES (0)`);
  }
}
