import { Injectable } from '@nestjs/common';
import { message } from '../../../api/v1/index.js';
import { minorUnits } from '../../../platform/decimal/index.js';
import { amountPattern, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { invalidFields, Optional } from '../../../platform/http/index.js';
import { code, Lists, Records } from '../../../platform/records/index.js';
import { Chart } from '../accounts/chart.js';
import { DayRange, endsOf } from '../statements/days.js';
import { LEDGER } from '../statements/ledger.js';
import { TRIAL_BALANCE, type TrialBalanceRow } from '../statements/trial-balance.js';
import { periodFacts } from './period-facts.js';

class LedgerParameters extends DayRange {
  @Optional(code()) accountCode?: string;
}

const ACCOUNTS_TO_SHOW = `
  ($4::text IS NULL OR account_code = $4) AND (opening_balance, debit, credit) <> (0, 0, 0) ORDER BY account_code`;

/** The lines of one account, or of all. They stream, however many there are. */
@Injectable()
export class LedgerDocument {
  constructor(
    private readonly chart: Chart,
    private readonly lists: Lists,
    private readonly records: Records,
    sources: DocumentSources,
  ) {
    sources.register({
      key: 'finance.ledger',
      permission: 'finance.entry.read',
      parameters: LedgerParameters,
      read: (parameters, { currencyCode }) => this.read(parameters, currencyCode),
    });
  }

  private async read({ accountCode, ...range }: LedgerParameters, currencyCode: string): Promise<DocumentContent> {
    if (accountCode && (await this.chart.find([accountCode])).length === 0) {
      const problem = message('finance.account.unknown', { code: accountCode });
      throw invalidFields([{ field: 'accountCode', message: problem }]);
    }
    const params = [...endsOf(range), minorUnits(currencyCode), accountCode ?? null];
    const accounts = await this.records.where(TRIAL_BALANCE, ACCOUNTS_TO_SHOW, params);
    return {
      facts: [{ label: 'account', text: accountCode }, ...periodFacts(range, currencyCode)],
      rows: this.rowsOf(accounts, range, amountPattern(currencyCode)),
    };
  }

  /** Each account starts with a row that has no entry, and holds the balance brought forward. */
  private async *rowsOf(accounts: readonly TrialBalanceRow[], range: DayRange, pattern: string) {
    for (const { accountCode, name, openingBalance } of accounts) {
      const account = { accountCode, accountName: name, amountPattern: pattern };
      yield { ...account, balance: openingBalance };
      for await (const lines of this.lists.batches(LEDGER, { params: [accountCode, ...endsOf(range)] }))
        yield* lines.map(({ entryId, position, ...line }) => ({ ...account, ...line }));
    }
  }
}
