import { Global, Module } from '@nestjs/common';
import { PurchaseOrdersFacade } from '../../api/v1/index.js';
import { DocumentsModule } from '../../platform/documents/index.js';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { OrderDocument, StockValuation, tradeProviders } from '../../platform/trade/index.js';
import { PurchaseOrderDocumentController } from './documents/documents.controller.js';
import { GoodsClearing } from './goods-clearing.js';
import { CreatePurchaseOrders } from './migrations/001-create-purchase-orders.js';
import { PurchaseOrdersService } from './purchase-orders-service.js';
import { PurchaseOrdersController, ReceiptsController } from './purchase-orders.controller.js';
import { PURCHASE } from './purchase-side.js';

@Global()
@Module({
  imports: [DocumentsModule],
  controllers: [PurchaseOrdersController, ReceiptsController, PurchaseOrderDocumentController],
  providers: [
    ...tradeProviders(PURCHASE),
    { provide: StockValuation, useClass: GoodsClearing },
    { provide: PurchaseOrdersFacade, useClass: PurchaseOrdersService },
    OrderDocument,
  ],
  exports: [PurchaseOrdersFacade],
})
class OrdersPurchaseModule {}

export const ordersPurchaseModule: ErpModule = {
  name: PURCHASE.module,
  nestModule: OrdersPurchaseModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreatePurchaseOrders],
};
