import { Body, Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import {
  Action,
  Answer,
  bytes,
  Describe,
  Id,
  OwnTransaction,
  pageOf,
  Paging,
  Requires,
  type Page,
  type PageRequest,
} from '../../../platform/http/index.js';
import { downloadHeaders } from '../../../platform/http/routes/download-headers.js';
import { RUN_PERMISSION } from '../library/entry.js';
import { ReportOrder } from '../running/running-shapes.js';
import { fileNameOf, Results } from './results.js';
import { RunAccess } from './run-access.js';
import { ReportRun, ReportRunFilter } from './run-shapes.js';
import { RunStore } from './run-store.js';
import { Runs } from './runs.js';

@Controller('reports/runs')
export class ReportRunsController {
  constructor(
    private readonly access: RunAccess,
    private readonly results: Results,
    private readonly runs: Runs,
    private readonly store: RunStore,
  ) {}

  @Post()
  @Requires(RUN_PERMISSION)
  @Describe('Queue a run of a report', ReportRun)
  queue(@Body() order: ReportOrder): Promise<ReportRun> {
    return this.runs.queue(order);
  }

  @Get()
  @Requires(RUN_PERMISSION)
  @Describe("List the caller's runs, or for an overseer everyone's, newest first", pageOf(ReportRun))
  async list(@Query() filter: ReportRunFilter, @Paging() paging: PageRequest): Promise<Page<ReportRun>> {
    return this.store.list(await this.access.sight(), filter, paging);
  }

  @Get(':id')
  @Requires(RUN_PERMISSION)
  @Describe('Get a run, with its progress', ReportRun)
  get(@Id() id: string): Promise<ReportRun> {
    return this.runs.get(id);
  }

  @Get(':id/result')
  @Requires(RUN_PERMISSION)
  @OwnTransaction()
  @Describe("Download a run's document", bytes())
  async download(@Id() id: string): Promise<Answer> {
    const run = await this.runs.get(id);
    const { file, content } = await this.results.open(run);
    const headers = { ...downloadHeaders(fileNameOf(run), file.contentType), 'content-length': String(file.size) };
    return new Answer(content, { headers });
  }

  @Action(':id/cancel')
  @Requires(RUN_PERMISSION)
  @Describe('Cancel a run that is queued or running', ReportRun)
  cancel(@Id() id: string): Promise<ReportRun> {
    return this.runs.cancel(id);
  }

  @Action(':id/mail')
  @Requires(RUN_PERMISSION)
  @Describe('Try again to send a mail that has failed', ReportRun)
  mailAgain(@Id() id: string): Promise<ReportRun> {
    return this.runs.mailAgain(id);
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires(RUN_PERMISSION)
  @Describe('Delete a run and its document')
  delete(@Id() id: string): Promise<void> {
    return this.runs.delete(id);
  }
}
