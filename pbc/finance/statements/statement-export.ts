import { Field, nullable, oneOf, Optional, text } from '../../../platform/http/index.js';
import { code, money } from '../../../platform/records/index.js';
import type { BalanceSheet, ProfitAndLoss } from './statements.js';

export class StatementFormat {
  @Optional(oneOf(['json', 'csv', 'xlsx']), 'csv or xlsx gives a file with a row for each account.')
  format?: 'json' | 'csv' | 'xlsx';
}

export class StatementRow {
  @Field(text()) section!: string;
  @Field(nullable(code())) accountCode!: string | null;
  @Field(nullable(text())) name!: string | null;
  @Field(money()) amount!: string;
}

function rowsOf(sections: Readonly<Record<string, BalanceSheet['assets']>>): StatementRow[] {
  return Object.entries(sections).flatMap(([section, { accounts }]) => accounts.map((line) => ({ section, ...line })));
}

const resultRow = (section: string, amount: string): StatementRow => ({
  section,
  accountCode: null,
  name: null,
  amount,
});

export function profitAndLossRows({ income, expenses, profit }: ProfitAndLoss): StatementRow[] {
  return [...rowsOf({ income, expenses }), resultRow('profit', profit)];
}

export function balanceSheetRows({ assets, liabilities, equity, earnings }: BalanceSheet): StatementRow[] {
  return [...rowsOf({ assets, liabilities, equity }), resultRow('earnings', earnings)];
}
