import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Action, Describe, pageOf, Paging, Requires, type PageRequest } from '../../http/index.js';
import { NewSchedule, Schedule } from '../job-shapes.js';
import { Schedules } from './schedules.js';

@Controller('jobs/scheduled')
export class SchedulesController {
  constructor(private readonly schedules: Schedules) {}

  @Get()
  @Requires('jobs.job.read')
  @Describe('List schedules with their next run times', pageOf(Schedule))
  list(@Paging() paging: PageRequest) {
    return this.schedules.list(paging);
  }

  @Get(':key')
  @Requires('jobs.job.read')
  @Describe('Get a schedule by its key or id', Schedule)
  get(@Param('key') key: string) {
    return this.schedules.get(key);
  }

  @Post()
  @Requires('jobs.schedule.manage')
  @Describe('Create a schedule', Schedule)
  create(@Body() schedule: NewSchedule) {
    return this.schedules.create(schedule);
  }

  @Action(':key/pause')
  @Requires('jobs.schedule.manage')
  @Describe('Pause a schedule', Schedule)
  pause(@Param('key') key: string) {
    return this.schedules.pause(key);
  }

  @Action(':key/resume')
  @Requires('jobs.schedule.manage')
  @Describe('Resume a schedule from its next time', Schedule)
  resume(@Param('key') key: string) {
    return this.schedules.resume(key);
  }

  @Delete(':key')
  @HttpCode(204)
  @Requires('jobs.schedule.manage')
  @Describe('Delete a schedule, and keep its history')
  delete(@Param('key') key: string) {
    return this.schedules.delete(key);
  }
}
