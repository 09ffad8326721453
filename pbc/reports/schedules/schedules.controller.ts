import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import {
  Action,
  Describe,
  Id,
  pageOf,
  Paging,
  Requires,
  type Page,
  type PageRequest,
} from '../../../platform/http/index.js';
import {
  Firing,
  NewReportSchedule,
  ReportSchedule,
  ReportScheduleChange,
  SCHEDULE_PERMISSION,
  ScheduleFilter,
} from './schedule-shapes.js';
import { Schedules } from './schedules.js';

@Controller('reports/schedules')
export class ReportSchedulesController {
  constructor(private readonly schedules: Schedules) {}

  @Get()
  @Requires(SCHEDULE_PERMISSION)
  @Describe("List the caller's report schedules, or for an overseer everyone's", pageOf(ReportSchedule))
  list(@Query() { path }: ScheduleFilter, @Paging() paging: PageRequest): Promise<Page<ReportSchedule>> {
    return this.schedules.list(path, paging);
  }

  @Get(':id')
  @Requires(SCHEDULE_PERMISSION)
  @Describe('Get a report schedule', ReportSchedule)
  get(@Id() id: string): Promise<ReportSchedule> {
    return this.schedules.get(id);
  }

  @Post()
  @Requires(SCHEDULE_PERMISSION)
  @Describe("Run a report on a cron, with the caller's permissions", ReportSchedule)
  create(@Body() schedule: NewReportSchedule): Promise<ReportSchedule> {
    return this.schedules.create(schedule);
  }

  @Patch(':id')
  @Requires(SCHEDULE_PERMISSION)
  @Describe('Change, pause or resume a report schedule', ReportSchedule)
  update(@Id() id: string, @Body() change: ReportScheduleChange): Promise<ReportSchedule> {
    return this.schedules.update(id, change);
  }

  @Action(':id/run')
  @Requires(SCHEDULE_PERMISSION)
  @Describe('Fire a report schedule now', Firing)
  async fireNow(@Id() id: string): Promise<Firing> {
    return { count: await this.schedules.fireNow(id) };
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires(SCHEDULE_PERMISSION)
  @Describe('Delete a report schedule, and cancel its open runs')
  delete(@Id() id: string): Promise<void> {
    return this.schedules.delete(id);
  }
}
