import { Body, Controller, Delete, HttpCode, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes } from '../../../platform/records/index.js';
import { ExchangeRates } from './exchange-rates.js';
import { DATED_RATES, DatedRate, DatedRateChange, NewDatedRate } from './rate-shapes.js';

@Controller('finance/exchange-rates')
export class ExchangeRatesController extends readRoutes(DATED_RATES, 'finance.rate') {
  constructor(private readonly rates: ExchangeRates) {
    super();
  }

  @Post()
  @Requires('finance.rate.write')
  @Describe("Enter a currency's rate for a day", DatedRate)
  create(@Body() rate: NewDatedRate) {
    return this.rates.create(rate);
  }

  @Patch(':id')
  @Requires('finance.rate.write')
  @Describe('Correct an exchange rate', DatedRate)
  update(@Id() id: string, @Body() change: DatedRateChange) {
    return this.records.update(DATED_RATES, id, change);
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires('finance.rate.write')
  @Describe('Delete an exchange rate')
  delete(@Id() id: string) {
    return this.rates.delete(id);
  }
}
