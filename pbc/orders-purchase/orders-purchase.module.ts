import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class OrdersPurchaseModule {}

export const ordersPurchaseModule: ErpModule = {
  name: 'orders_purchase',
  nestModule: OrdersPurchaseModule,
  folder: new URL('.', import.meta.url),
};
