import { Injectable } from '@nestjs/common';
import { minorUnits } from '../../../platform/decimal/index.js';
import { amountPattern, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Records } from '../../../platform/records/index.js';
import { ClosingDay, DayRange, endsOf } from '../statements/days.js';
import { Statements, type BalanceSheet } from '../statements/statements.js';
import { TRIAL_BALANCE } from '../statements/trial-balance.js';
import { periodFacts } from './period-facts.js';

type Section = BalanceSheet['assets'];

/** The data sources of the trial balance, the profit and loss statement and the balance sheet. */
@Injectable()
export class StatementDocuments {
  constructor(
    private readonly records: Records,
    private readonly statements: Statements,
    sources: DocumentSources,
  ) {
    const permission = 'finance.statement.read';
    sources.register({
      key: 'finance.trial-balance',
      permission,
      parameters: DayRange,
      read: (range, { currencyCode }) => this.trialBalance(range, currencyCode),
    });
    sources.register({
      key: 'finance.profit-and-loss',
      permission,
      parameters: DayRange,
      read: (range) => this.profitAndLoss(range),
    });
    sources.register({
      key: 'finance.balance-sheet',
      permission,
      parameters: ClosingDay,
      read: (day) => this.balanceSheet(day),
    });
  }

  private async trialBalance(range: DayRange, currencyCode: string): Promise<DocumentContent> {
    const params = [...endsOf(range), minorUnits(currencyCode)];
    const accounts = await this.records.where(TRIAL_BALANCE, 'TRUE ORDER BY account_code', params);
    return { facts: periodFacts(range, currencyCode), rows: inCurrency(accounts, currencyCode) };
  }

  private async profitAndLoss(range: DayRange): Promise<DocumentContent> {
    const { income, expenses, profit, currencyCode } = await this.statements.profitAndLoss(range);
    const rows = rowsOf({ income, expenses }).map((row) => ({ ...row, profit }));
    return { facts: periodFacts(range, currencyCode), rows: inCurrency(rows, currencyCode) };
  }

  private async balanceSheet(day: ClosingDay): Promise<DocumentContent> {
    const { date, currencyCode, earnings, liabilitiesAndEquity, ...sections } = await this.statements.balanceSheet(day);
    const { assets, liabilities, equity } = sections;
    const rows = rowsOf({ assets, liabilities, equity }).map((row) => ({ ...row, earnings, liabilitiesAndEquity }));
    const facts = [
      { label: 'asOf', day: date },
      { label: 'currency', text: currencyCode },
    ];
    return { facts, rows: inCurrency(rows, currencyCode) };
  }
}

/** A section without accounts keeps one row, so that its heading and its total of zero are printed. */
function rowsOf(sections: Readonly<Record<string, Section>>): object[] {
  return Object.entries(sections).flatMap(([section, { accounts, total }]) =>
    (accounts.length > 0 ? accounts : [{}]).map((account) => ({ section, ...account, sectionTotal: total })),
  );
}

function inCurrency(rows: readonly object[], currencyCode: string): object[] {
  return rows.map((row) => ({ ...row, amountPattern: amountPattern(currencyCode) }));
}
