import { Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { Decimal, minorUnits, sum, toMoney } from '../../../platform/decimal/index.js';
import { date, Field, listOf, nullable, text } from '../../../platform/http/index.js';
import { code, currencyCode, money, Records } from '../../../platform/records/index.js';
import type { AccountType } from '../accounts/roles.js';
import { endsOf, type ClosingDay, type DayRange } from './days.js';
import { TRIAL_BALANCE } from './trial-balance.js';

class StatementLine {
  @Field(code()) accountCode!: string;
  @Field(text()) name!: string;
  @Field(money(), "Positive on the account's usual side.") amount!: string;
}

class StatementSection {
  @Field(listOf(StatementLine)) accounts!: StatementLine[];
  @Field(money()) total!: string;
}

export class ProfitAndLoss {
  @Field(nullable(date())) from!: string | null;
  @Field(nullable(date())) to!: string | null;
  @Field(currencyCode()) currencyCode!: string;
  @Field(StatementSection) income!: StatementSection;
  @Field(StatementSection) expenses!: StatementSection;
  @Field(money(), 'Negative for a loss.') profit!: string;
}

export class BalanceSheet {
  @Field(date()) date!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(StatementSection) assets!: StatementSection;
  @Field(StatementSection) liabilities!: StatementSection;
  @Field(StatementSection) equity!: StatementSection;
  @Field(money(), 'All profit so far that no entry has moved into equity.') earnings!: string;
  @Field(money(), 'Liabilities, equity and earnings, which equal the assets.') liabilitiesAndEquity!: string;
}

const USUAL_SIDE: Readonly<Record<AccountType, 1 | -1>> = {
  ASSET: 1,
  LIABILITY: -1,
  EQUITY: -1,
  INCOME: -1,
  EXPENSE: 1,
};

/** The profit and loss statement and the balance sheet: the trial balance, arranged by type of account. */
@Injectable()
export class Statements {
  constructor(
    private readonly company: CompanyFacade,
    private readonly records: Records,
  ) {}

  async profitAndLoss(range: DayRange): Promise<ProfitAndLoss> {
    const { currencyCode, section, profit } = await this.read(range);
    const { from = null, to = null } = range;
    return { from, to, currencyCode, income: section('INCOME'), expenses: section('EXPENSE'), profit };
  }

  async balanceSheet(query: ClosingDay): Promise<BalanceSheet> {
    const date = await this.company.dayOf(query.date);
    const { currencyCode, section, profit: earnings } = await this.read({ to: date });
    const [assets, liabilities, equity] = [section('ASSET'), section('LIABILITY'), section('EQUITY')];
    const liabilitiesAndEquity = toMoney(sum([liabilities.total, equity.total, earnings]), currencyCode);
    return { date, currencyCode, assets, liabilities, equity, earnings, liabilitiesAndEquity };
  }

  private async read(range: DayRange) {
    const { currencyCode } = await this.company.profile();
    const params = [...endsOf(range), minorUnits(currencyCode)];
    const rows = await this.records.where(TRIAL_BALANCE, 'debit <> credit ORDER BY account_code', params);
    const section = (type: AccountType): StatementSection => {
      const accounts = rows
        .filter((row) => row.type === type)
        .map(({ accountCode, name, debit, credit }) => {
          const amount = Decimal.sub(debit, credit).times(USUAL_SIDE[type]);
          return { accountCode, name, amount: toMoney(amount, currencyCode) };
        });
      return { accounts, total: toMoney(sum(accounts.map(({ amount }) => amount)), currencyCode) };
    };
    const profit = toMoney(Decimal.sub(section('INCOME').total, section('EXPENSE').total), currencyCode);
    return { currencyCode, section, profit };
  }
}
