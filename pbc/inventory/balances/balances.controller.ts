import { Controller, Get, Query } from '@nestjs/common';
import { CatalogFacade, CompanyFacade } from '../../../api/v1/index.js';
import { toMoney } from '../../../platform/decimal/index.js';
import { date, Describe, Optional, Requires } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { DescribeList, Listing, Lists, type ListRequest } from '../../../platform/records/index.js';
import { BALANCES, VALUATION } from './balance-lists.js';
import { LARGEST_STOCK, StockSummary, type LargestItem } from './stock-summary.js';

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
    private readonly catalog: CatalogFacade,
    private readonly database: Database,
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

  @Get('stock-summary')
  @Requires('inventory.stock.read')
  @Describe('Total the value of stock, and name the items that are worth most', StockSummary)
  async summary(@Query() query: ValuationQuery): Promise<StockSummary> {
    const date = await this.company.dayOf(query.date);
    const { currencyCode } = await this.company.profile();
    const rows = await this.database.query<LargestItem>(LARGEST_STOCK, [date]);
    const items = await this.catalog.findItems(rows.map(({ itemCode }) => itemCode));
    const nameOf = (itemCode: string) => items.find(({ code }) => code === itemCode)?.name ?? itemCode;
    const largest = rows.map(({ itemCode, value }) => ({ itemCode, name: nameOf(itemCode), value }));
    const { totalValue = '0', itemCount = 0 } = rows[0] ?? {};
    return { date, currencyCode, value: toMoney(totalValue, currencyCode), itemCount, largest };
  }
}
