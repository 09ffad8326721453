import { Controller, Get } from '@nestjs/common';
import { Describe, Page, pageOf, Paging, Requires, type PageRequest } from '../../http/index.js';
import { ReportingViews } from './reporting-views.js';
import { ReportingView } from './view-shapes.js';

@Controller('reports/views')
export class ViewsController {
  constructor(private readonly views: ReportingViews) {}

  @Get()
  @Requires('reports.report.render')
  @Describe("List the reporting views that the caller's reports may query, with their columns", pageOf(ReportingView))
  async list(@Paging() paging: PageRequest): Promise<Page<ReportingView>> {
    return Page.of(await this.views.list(), paging);
  }
}
