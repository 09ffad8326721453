import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class AddPaperSize implements Migration {
  readonly name = '002-add-paper-size';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE company__profile ADD paper_size text CHECK (paper_size IN ('A4', 'LETTER'))`);
  }
}
