import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class AddStarterChart implements Migration {
  readonly name = '002-add-starter-chart';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      WITH chart (code, name, type, role) AS (VALUES
        ('1000', 'Bank', 'ASSET', 'BANK'),
        ('1010', 'Cash', 'ASSET', NULL),
        ('1100', 'Accounts receivable', 'ASSET', 'RECEIVABLES'),
        ('1200', 'Inventory', 'ASSET', 'INVENTORY'),
        ('1250', 'Work in progress', 'ASSET', 'WORK_IN_PROGRESS'),
        ('1300', 'Input tax', 'ASSET', 'INPUT_TAX'),
        ('1500', 'Equipment', 'ASSET', NULL),
        ('1590', 'Accumulated depreciation', 'ASSET', NULL),
        ('2000', 'Accounts payable', 'LIABILITY', 'PAYABLES'),
        ('2100', 'Goods received, not invoiced', 'LIABILITY', 'RECEIVED_NOT_INVOICED'),
        ('2200', 'Output tax', 'LIABILITY', 'OUTPUT_TAX'),
        ('2500', 'Loans', 'LIABILITY', NULL),
        ('3000', 'Share capital', 'EQUITY', NULL),
        ('3100', 'Retained earnings', 'EQUITY', NULL),
        ('3900', 'Opening balances', 'EQUITY', 'OPENING_BALANCES'),
        ('4000', 'Sales', 'INCOME', 'SALES'),
        ('4800', 'Other income', 'INCOME', NULL),
        ('4900', 'Exchange gains', 'INCOME', 'EXCHANGE_GAINS'),
        ('5000', 'Cost of goods sold', 'EXPENSE', 'COST_OF_SALES'),
        ('5100', 'Purchase price differences', 'EXPENSE', 'PRICE_DIFFERENCES'),
        ('5200', 'Stock adjustments', 'EXPENSE', 'STOCK_ADJUSTMENTS'),
        ('5300', 'Scrap', 'EXPENSE', 'SCRAP'),
        ('6000', 'Purchased services and supplies', 'EXPENSE', 'PURCHASED_SERVICES'),
        ('6100', 'Wages and salaries', 'EXPENSE', NULL),
        ('6200', 'Rent and utilities', 'EXPENSE', NULL),
        ('6300', 'Depreciation', 'EXPENSE', NULL),
        ('6400', 'Bank charges and interest', 'EXPENSE', NULL),
        ('6500', 'Bad debts', 'EXPENSE', NULL),
        ('6900', 'Exchange losses', 'EXPENSE', 'EXCHANGE_LOSSES')),
      accounts AS (INSERT INTO finance__account (code, name, type) SELECT code, name, type FROM chart)
      INSERT INTO finance__account_role (role, account_code) SELECT role, code FROM chart WHERE role IS NOT NULL`);
  }
}
