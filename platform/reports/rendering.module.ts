import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { RenderPool } from './render-pool.js';
import { ReportDataSources } from './report-data-sources.js';
import { ReportQueries } from './report-queries.js';
import { ReportRenderer } from './report-renderer.js';
import { ReportsController } from './reports.controller.js';

@Global()
@Module({
  controllers: [ReportsController],
  providers: [RenderPool, ReportRenderer, ReportDataSources, ReportQueries],
  exports: [ReportRenderer, ReportDataSources, ReportQueries],
})
class RenderingModule {}

export const renderingModule: ErpModule = {
  name: 'rendering',
  nestModule: RenderingModule,
  folder: new URL('.', import.meta.url),
};
