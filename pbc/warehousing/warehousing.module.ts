import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class WarehousingModule {}

export const warehousingModule: ErpModule = {
  name: 'warehousing',
  nestModule: WarehousingModule,
  folder: new URL('.', import.meta.url),
};
