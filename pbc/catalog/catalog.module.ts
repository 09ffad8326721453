import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class CatalogModule {}

export const catalogModule: ErpModule = {
  name: 'catalog',
  nestModule: CatalogModule,
  folder: new URL('.', import.meta.url),
};
