import { Global, Module } from '@nestjs/common';
import { Background } from '../background/background.js';
import type { ErpModule } from '../module/erp-module.js';
import { Handlers } from './handlers.js';
import { JobService } from './job-service.js';
import { CreateJobs } from './migrations/001-create-jobs.js';
import { Queue } from './runs/queue.js';
import { RunHistory } from './runs/run-history.js';
import { Runner } from './runs/runner.js';
import { RunsController } from './runs/runs.controller.js';
import { Scheduler } from './schedules/scheduler.js';
import { SchedulesController } from './schedules/schedules.controller.js';
import { Schedules } from './schedules/schedules.js';

@Global()
@Module({
  controllers: [RunsController, SchedulesController],
  providers: [Background, Handlers, JobService, Queue, RunHistory, Runner, Scheduler, Schedules],
  exports: [JobService],
})
class JobsModule {}

export const jobsModule: ErpModule = {
  name: 'jobs',
  nestModule: JobsModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateJobs],
};
