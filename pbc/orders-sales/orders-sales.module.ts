import { Global, Module } from '@nestjs/common';
import { SalesOrdersFacade } from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { OrderDocument, tradeProviders } from '../../platform/trade/index.js';
import { DeliveryNote } from './documents/delivery-note.js';
import { SalesOrderDocumentController, ShipmentDocumentController } from './documents/documents.controller.js';
import { CreateSalesOrders } from './migrations/001-create-sales-orders.js';
import { SalesOrdersService } from './sales-orders-service.js';
import { SalesOrdersController, ShipmentsController } from './sales-orders.controller.js';
import { SALES } from './sales-side.js';

@Global()
@Module({
  imports: [DocumentsModule],
  controllers: [SalesOrdersController, ShipmentsController, SalesOrderDocumentController, ShipmentDocumentController],
  providers: [
    ...tradeProviders(SALES),
    { provide: SalesOrdersFacade, useClass: SalesOrdersService },
    OrderDocument,
    DeliveryNote,
  ],
  exports: [SalesOrdersFacade],
})
class OrdersSalesModule {}

export const ordersSalesModule: ErpModule = {
  name: SALES.module,
  nestModule: OrdersSalesModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateSalesOrders],
};
