import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { ReportGate } from './queries/report-gate.js';
import { DROP_VIEWS } from './views/publish-views.js';
import { ReportingViews } from './views/reporting-views.js';
import { ViewsController } from './views/views.controller.js';

@Global()
@Module({
  controllers: [ViewsController],
  providers: [ReportGate, ReportingViews],
  exports: [ReportGate, ReportingViews],
})
class ReportingModule {}

export const reportingModule: ErpModule = {
  name: 'reporting',
  nestModule: ReportingModule,
  folder: new URL('.', import.meta.url),
  // PostgreSQL refuses to change a column that a view reads.
  beforeMigrations: DROP_VIEWS,
};
