import { Global, Module } from '@nestjs/common';
import { ProductionFacade } from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { BillsOfMaterialsController } from './bills/bills.controller.js';
import { Bills } from './bills/bills.js';
import { JobCard, JobCardController } from './documents/job-card.js';
import { Goods } from './goods.js';
import { CreateProduction } from './migrations/001-create-production.js';
import { RoutingsController } from './routings/routings.controller.js';
import { ProductionSettingsController } from './settings/settings.controller.js';
import { Settings } from './settings/settings.js';
import { Demand } from './work-orders/demand.js';
import { Planning } from './work-orders/planning.js';
import { ShopFloor } from './work-orders/shop-floor.js';
import { WorkOrderStore } from './work-orders/work-order-store.js';
import { WorkOrdersController } from './work-orders/work-orders.controller.js';

@Global()
@Module({
  imports: [DocumentsModule],
  controllers: [
    WorkOrdersController,
    BillsOfMaterialsController,
    RoutingsController,
    ProductionSettingsController,
    JobCardController,
  ],
  providers: [
    Bills,
    Demand,
    Goods,
    Planning,
    Settings,
    ShopFloor,
    WorkOrderStore,
    { provide: ProductionFacade, useExisting: WorkOrderStore },
    JobCard,
  ],
  exports: [ProductionFacade],
})
class ProductionModule {}

export const productionModule: ErpModule = {
  name: 'production',
  nestModule: ProductionModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateProduction],
};
