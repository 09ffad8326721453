import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Module({})
class ReportingModule {}

export const reportingModule: ErpModule = {
  name: 'reporting',
  nestModule: ReportingModule,
  folder: new URL('.', import.meta.url),
};
