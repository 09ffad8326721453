import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { RenderPool } from './render-pool.js';
import { ReportRenderer } from './report-renderer.js';
import { ReportsController } from './reports.controller.js';

@Global()
@Module({ controllers: [ReportsController], providers: [RenderPool, ReportRenderer], exports: [ReportRenderer] })
class RenderingModule {}

export const renderingModule: ErpModule = {
  name: 'rendering',
  nestModule: RenderingModule,
  folder: new URL('.', import.meta.url),
};
