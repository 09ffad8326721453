import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Action, Describe, Id, pageOf, Paging, Requires, type PageRequest } from '../../http/index.js';
import { Handlers } from '../handlers.js';
import { JobHandlerList, JobInput, JobRunFilter, JobRunRecord, NewJobRun } from '../job-shapes.js';
import { RunHistory } from './run-history.js';
import { Runner } from './runner.js';

@Controller('jobs')
export class RunsController {
  constructor(
    private readonly handlers: Handlers,
    private readonly history: RunHistory,
    private readonly runner: Runner,
  ) {}

  @Get('handlers')
  @Requires('jobs.job.read')
  @Describe('List the job handlers', JobHandlerList)
  listHandlers(): JobHandlerList {
    const keys = this.handlers.offeredKeys();
    return { count: keys.length, keys };
  }

  @Action('handlers/:key/trigger')
  @Requires('jobs.job.run')
  @Describe('Run a job now, and wait for its end', JobRunRecord)
  trigger(@Param('key') key: string, @Body() { data }: JobInput) {
    return this.runner.trigger(this.handlers.getOffered(key), data);
  }

  @Post('handlers/:key/runs')
  @Requires('jobs.job.run')
  @Describe('Queue a run of a job', JobRunRecord)
  async enqueue(@Param('key') key: string, @Body() { data, ...options }: NewJobRun) {
    return this.history.get(await this.runner.enqueue(this.handlers.getOffered(key).key, data, options));
  }

  @Get('runs')
  @Requires('jobs.job.read')
  @Describe('List runs, newest first', pageOf(JobRunRecord))
  list(@Query() filter: JobRunFilter, @Paging() paging: PageRequest) {
    return this.history.list(filter, paging);
  }

  @Get('runs/:id')
  @Requires('jobs.job.read')
  @Describe('Get a run', JobRunRecord)
  get(@Id() id: string) {
    return this.history.get(id);
  }

  @Action('runs/:id/cancel')
  @Requires('jobs.job.run')
  @Describe('Cancel a queued run', JobRunRecord)
  async cancel(@Id() id: string) {
    this.handlers.refuseIfInternal((await this.history.get(id)).handlerKey);
    return this.history.cancel(id);
  }
}
