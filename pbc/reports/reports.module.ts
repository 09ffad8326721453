import { Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Module({})
class ReportsModule {}

export const reportsModule: ErpModule = {
  name: 'reports',
  nestModule: ReportsModule,
  folder: new URL('.', import.meta.url),
};
