import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateSecretsKey implements Migration {
  readonly name = '002-create-secrets-key';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE security__secrets_key (
        is_the_row boolean PRIMARY KEY DEFAULT true CHECK (is_the_row),
        fingerprint bytea NOT NULL,
        -- The operator has chosen this key, or a secret has been stored under it.
        is_settled boolean NOT NULL
      )`);
  }
}
