import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class InventoryModule {}

export const inventoryModule: ErpModule = {
  name: 'inventory',
  nestModule: InventoryModule,
  folder: new URL('.', import.meta.url),
};
