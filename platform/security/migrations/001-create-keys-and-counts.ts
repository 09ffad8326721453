import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateKeysAndCounts implements Migration {
  readonly name = '001-create-keys-and-counts';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE security__signing_key (
        purpose text PRIMARY KEY,
        secret bytea NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE TABLE security__failure_count (
        counter bytea PRIMARY KEY,
        subject bytea NOT NULL,
        failures integer NOT NULL,
        expires_at timestamptz NOT NULL
      )`);
  }
}
