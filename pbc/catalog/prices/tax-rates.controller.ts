import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { NewTaxRate, TaxRate, TaxRateChange, TAX_RATES } from './tax-rate-shapes.js';

@Controller('catalog/tax-rates')
export class TaxRatesController extends archivableRoutes(TAX_RATES, 'catalog.tax-rate') {
  @Post()
  @Requires('catalog.tax-rate.create')
  @Describe('Create a tax rate', TaxRate)
  create(@Body() rate: NewTaxRate) {
    return this.records.create(TAX_RATES, rate);
  }

  @Patch(':id')
  @Requires('catalog.tax-rate.update')
  @Describe('Change a tax rate', TaxRate)
  update(@Id() id: string, @Body() change: TaxRateChange) {
    return this.records.update(TAX_RATES, id, change);
  }
}
