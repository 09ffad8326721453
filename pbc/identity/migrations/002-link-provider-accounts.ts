import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class LinkProviderAccounts implements Migration {
  readonly name = '002-link-provider-accounts';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE identity__provider_account (
        user_id uuid PRIMARY KEY REFERENCES identity__user,
        issuer text NOT NULL,
        subject text NOT NULL,
        groups_as_of timestamptz,
        UNIQUE (issuer, subject)
      );

      ALTER TABLE identity__user ALTER password_hash DROP NOT NULL;
      ALTER TABLE identity__user_role ADD given_by text CHECK (given_by = 'provider');
      ALTER TABLE identity__session ADD ends_at timestamptz`);
  }
}
