import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class FinanceModule {}

export const financeModule: ErpModule = {
  name: 'finance',
  nestModule: FinanceModule,
  folder: new URL('.', import.meta.url),
};
