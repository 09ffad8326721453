import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { NewPrice, Price, PriceChange, PRICES } from './price-shapes.js';
import { Prices } from './prices.js';

@Controller('catalog/prices')
export class PricesController extends archivableRoutes(PRICES, 'catalog.price') {
  constructor(private readonly prices: Prices) {
    super();
  }

  @Post()
  @Requires('catalog.price.create')
  @Describe('Create a price', Price)
  create(@Body() price: NewPrice) {
    return this.prices.create(price);
  }

  @Patch(':id')
  @Requires('catalog.price.update')
  @Describe('Change a price', Price)
  update(@Id() id: string, @Body() change: PriceChange) {
    return this.prices.update(id, change);
  }
}
