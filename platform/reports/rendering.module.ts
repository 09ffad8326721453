import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { ReportConnections } from './feed/report-connections.js';
import { ReportFeeds } from './feed/report-feeds.js';
import { ReportPlugins } from './feed/report-plugins.js';
import { RenderPool } from './render-pool.js';
import { ReportDataSources } from './report-data-sources.js';
import { ReportQueries } from './report-queries.js';
import { ReportRenderer } from './report-renderer.js';
import { ReportsController } from './reports.controller.js';

const OFFERED = [ReportRenderer, ReportDataSources, ReportPlugins, ReportQueries];

@Global()
@Module({
  controllers: [ReportsController],
  providers: [RenderPool, ReportConnections, ReportFeeds, ...OFFERED],
  exports: OFFERED,
})
class RenderingModule {}

export const renderingModule: ErpModule = {
  name: 'rendering',
  nestModule: RenderingModule,
  folder: new URL('.', import.meta.url),
};
