import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class EntitiesModule {}

export const entitiesModule: ErpModule = {
  name: 'entities',
  nestModule: EntitiesModule,
  folder: new URL('.', import.meta.url),
};
