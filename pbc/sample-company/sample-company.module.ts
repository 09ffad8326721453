import { Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { SampleCompanyController } from './sample-company.controller.js';

@Module({ controllers: [SampleCompanyController] })
class SampleCompanyModule {}

export const sampleCompanyModule: ErpModule = {
  name: 'sample-company',
  nestModule: SampleCompanyModule,
  folder: new URL('.', import.meta.url),
};
