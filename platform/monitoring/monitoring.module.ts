import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Module({})
class MonitoringModule {}

export const monitoringModule: ErpModule = {
  name: 'monitoring',
  nestModule: MonitoringModule,
  folder: new URL('.', import.meta.url),
};
