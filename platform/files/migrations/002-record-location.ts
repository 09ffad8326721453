import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class RecordLocation implements Migration {
  readonly name = '002-record-location';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE files__store ADD location text NOT NULL DEFAULT 'the data folder'`);
  }
}
