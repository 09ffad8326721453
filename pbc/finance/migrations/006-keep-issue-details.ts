import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class KeepIssueDetails implements Migration {
  readonly name = '006-keep-issue-details';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE finance__invoice ADD issue_details jsonb');
  }
}
