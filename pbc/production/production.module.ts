import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class ProductionModule {}

export const productionModule: ErpModule = {
  name: 'production',
  nestModule: ProductionModule,
  folder: new URL('.', import.meta.url),
};
