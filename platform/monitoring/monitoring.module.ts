import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { Metrics } from './metrics.js';
import { MonitoringController } from './monitoring.controller.js';
import { Readiness } from './readiness.js';

@Module({ controllers: [MonitoringController], providers: [Metrics, Readiness] })
class MonitoringModule {}

export const monitoringModule: ErpModule = {
  name: 'monitoring',
  nestModule: MonitoringModule,
  folder: new URL('.', import.meta.url),
};
