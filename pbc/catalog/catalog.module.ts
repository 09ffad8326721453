import { Global, Module } from '@nestjs/common';
import { CatalogFacade } from '../../api/v1/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { CatalogService } from './catalog-service.js';
import { ItemsController } from './items/items.controller.js';
import { Items } from './items/items.js';
import { CreateCatalog } from './migrations/001-create-catalog.js';
import { PricesController } from './prices/prices.controller.js';
import { Prices } from './prices/prices.js';
import { TaxRatesController } from './prices/tax-rates.controller.js';
import { UomsController } from './units/uoms.controller.js';

@Global()
@Module({
  controllers: [ItemsController, PricesController, TaxRatesController, UomsController],
  providers: [Items, Prices, { provide: CatalogFacade, useClass: CatalogService }],
  exports: [CatalogFacade],
})
class CatalogModule {}

export const catalogModule: ErpModule = {
  name: 'catalog',
  nestModule: CatalogModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateCatalog],
};
