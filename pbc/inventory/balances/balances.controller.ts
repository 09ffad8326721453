import { Controller, Get, Query } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { date, Optional, Requires } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { BALANCES, VALUATION } from './balance-lists.js';

class BalancesQuery {
  @Optional(date(), 'The day at whose end the stock is counted. If left out, every movement counts, a future one too.')
  date?: string;
}

class ValuationQuery {
  @Optional(date(), 'The day at whose end the stock is valued. Today if left out.') date?: string;
}

@Controller('inventory')
export class BalancesController {
  constructor(
    private readonly lists: Lists,
    private readonly company: CompanyFacade,
  ) {}

  @Get('balances')
  @Requires('inventory.stock.read')
  @DescribeList('List the stock of each item at each location', BALANCES)
  balances(@Listing() request: ListRequest, @Query() query: BalancesQuery) {
    return this.lists.answer(BALANCES, request, { params: [query.date] });
  }

  @Get('valuation')
  @Requires('inventory.stock.read')
  @DescribeList("Value each item's stock as of a day", VALUATION)
  async valuation(@Listing() request: ListRequest, @Query() query: ValuationQuery) {
    return this.lists.answer(VALUATION, request, { params: [await this.company.dayOf(query.date)] });
  }
}
