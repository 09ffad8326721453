import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class OrdersSalesModule {}

export const ordersSalesModule: ErpModule = {
  name: 'orders_sales',
  nestModule: OrdersSalesModule,
  folder: new URL('.', import.meta.url),
};
