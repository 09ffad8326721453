import { Controller, Get, Query } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { minorUnits } from '../../../platform/decimal/index.js';
import { Describe, Paging, Requires, type PageRequest } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { AGEING, AgeingQuery, KINDS_BY_SIDE } from './ageing.js';
import { ClosingDay, DayRange, endsOf } from './days.js';
import { Ledger, LEDGER, LedgerQuery } from './ledger.js';
import { balanceSheetRows, profitAndLossRows, StatementFormat, StatementRow } from './statement-export.js';
import { BalanceSheet, ProfitAndLoss, Statements } from './statements.js';
import { AGEING_TOTALS, AgeingSummary, MONTHLY_SALES, SalesSummary } from './summaries.js';
import { TRIAL_BALANCE } from './trial-balance.js';

/** A trial balance that stopped at the usual hundred rows would seem not to balance. */
const WHOLE_CHART = '1000';

@Controller('finance')
export class StatementsController {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly lists: Lists,
    private readonly statements: Statements,
  ) {}

  @Get('trial-balance')
  @Requires('finance.statement.read')
  @DescribeList("Get each account's debits, credits and balance", TRIAL_BALANCE)
  async trialBalance(@Query() range: DayRange, @Listing() request: ListRequest) {
    const params = [...endsOf(range), await this.places()];
    return this.lists.answer(TRIAL_BALANCE, { limit: WHOLE_CHART, ...request }, { params });
  }

  @Get('ledger')
  @Requires('finance.entry.read')
  @DescribeList("List an account's lines with their running balance", LEDGER)
  accountLedger(@Query() query: LedgerQuery, @Paging() paging: PageRequest, @Listing() request: ListRequest) {
    return this.ledger.answer(query, paging, request);
  }

  @Get('profit-and-loss')
  @Requires('finance.statement.read')
  @Describe('Get the profit and loss statement', ProfitAndLoss)
  async profitAndLoss(@Query() range: DayRange, @Query() { format = 'json' }: StatementFormat) {
    const statement = await this.statements.profitAndLoss(range);
    if (format === 'json') return statement;
    return this.lists.answerWith(
      { name: 'profit-and-loss', shape: StatementRow },
      { format },
      profitAndLossRows(statement),
    );
  }

  @Get('balance-sheet')
  @Requires('finance.statement.read')
  @Describe('Get the balance sheet', BalanceSheet)
  async balanceSheet(@Query() day: ClosingDay, @Query() { format = 'json' }: StatementFormat) {
    const statement = await this.statements.balanceSheet(day);
    if (format === 'json') return statement;
    return this.lists.answerWith(
      { name: 'balance-sheet', shape: StatementRow },
      { format },
      balanceSheetRows(statement),
    );
  }

  @Get('ageing')
  @Requires('finance.invoice.read')
  @DescribeList('List what each partner owes or is owed, by days overdue', AGEING)
  async ageing(@Query() { date, side = 'RECEIVABLES' }: AgeingQuery, @Listing() request: ListRequest) {
    const params = [await this.company.dayOf(date), ...KINDS_BY_SIDE[side], await this.places()];
    return this.lists.answer(AGEING, request, { params });
  }

  @Get('ageing-summary')
  @Requires('finance.invoice.read')
  @Describe('Total what all partners owe or are owed, by days overdue', AgeingSummary)
  async ageingSummary(@Query() { date: day, side = 'RECEIVABLES' }: AgeingQuery) {
    const date = await this.company.dayOf(day);
    const { currencyCode } = await this.company.profile();
    const [totals] = await this.database.query(AGEING_TOTALS, [date, ...KINDS_BY_SIDE[side], minorUnits(currencyCode)]);
    return { date, currencyCode, ...totals };
  }

  @Get('sales-summary')
  @Requires('finance.invoice.read')
  @Describe('Total the sales of each of the last twelve months', SalesSummary)
  async salesSummary(@Query() day: ClosingDay) {
    const date = await this.company.dayOf(day.date);
    const { currencyCode } = await this.company.profile();
    const params = [date, ...KINDS_BY_SIDE.RECEIVABLES, minorUnits(currencyCode)];
    return { date, currencyCode, months: await this.database.query(MONTHLY_SALES, params) };
  }

  private async places(): Promise<number> {
    return minorUnits((await this.company.profile()).currencyCode);
  }
}
