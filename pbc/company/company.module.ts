import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class CompanyModule {}

export const companyModule: ErpModule = {
  name: 'company',
  nestModule: CompanyModule,
  folder: new URL('.', import.meta.url),
};
