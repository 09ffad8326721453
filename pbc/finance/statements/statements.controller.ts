import { Controller, Get, Query } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { minorUnits } from '../../../platform/decimal/index.js';
import { Describe, Paging, Requires, type PageRequest } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { AGEING, AgeingQuery, KINDS_BY_SIDE } from './ageing.js';
import { ClosingDay, DayRange, endsOf } from './days.js';
import { Ledger, LEDGER, LedgerQuery } from './ledger.js';
import { BalanceSheet, ProfitAndLoss, Statements } from './statements.js';
import { TRIAL_BALANCE } from './trial-balance.js';

/** A trial balance that stopped at the usual hundred rows would seem not to balance. */
const WHOLE_CHART = '1000';

@Controller('finance')
export class StatementsController {
  constructor(
    private readonly company: CompanyFacade,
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
  profitAndLoss(@Query() range: DayRange) {
    return this.statements.profitAndLoss(range);
  }

  @Get('balance-sheet')
  @Requires('finance.statement.read')
  @Describe('Get the balance sheet', BalanceSheet)
  balanceSheet(@Query() day: ClosingDay) {
    return this.statements.balanceSheet(day);
  }

  @Get('ageing')
  @Requires('finance.invoice.read')
  @DescribeList('List what each partner owes or is owed, by days overdue', AGEING)
  async ageing(@Query() { date, side = 'RECEIVABLES' }: AgeingQuery, @Listing() request: ListRequest) {
    const params = [await this.company.dayOf(date), ...KINDS_BY_SIDE[side], await this.places()];
    return this.lists.answer(AGEING, request, { params });
  }

  private async places(): Promise<number> {
    return minorUnits((await this.company.profile()).currencyCode);
  }
}
