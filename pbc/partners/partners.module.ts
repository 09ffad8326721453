import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class PartnersModule {}

export const partnersModule: ErpModule = {
  name: 'partners',
  nestModule: PartnersModule,
  folder: new URL('.', import.meta.url),
};
