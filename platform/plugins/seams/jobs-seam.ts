import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { JobService, type StartingJobs } from '../../jobs/job-service.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import { retryOptions } from './events-seam.js';
import type { Seam, SeamPlugin } from './seam.js';

const handler = z.object({ key: z.string(), concurrent: z.boolean().optional() });
const input = z.object({ handlerKey: z.string(), data: z.record(z.string(), z.unknown()).optional() });
const newRun = input.extend({ options: retryOptions.extend({ delaySeconds: z.number().optional() }).optional() });
const byScheduleKey = z.object({ scheduleKey: z.string() });
const newSchedule = retryOptions.extend({
  ...input.shape,
  ...byScheduleKey.shape,
  cronExpression: z.string(),
  timeZone: z.string().max(200).optional(),
});

@Injectable()
export class JobsSeam implements Seam {
  private readonly started = new WeakMap<SeamPlugin, StartingJobs>();

  constructor(private readonly service: JobService) {}

  open(plugin: SeamPlugin): HostCalls {
    const starting = this.service.forPlugin(plugin);
    this.started.set(plugin, starting);
    const { jobs } = starting;
    return {
      'jobs.register': plugin.registrationCall(
        handler,
        ({ key, concurrent }, execute) => jobs.register({ key, concurrent, execute }),
        ({ key }) => `job ${key}`,
      ),
      'jobs.enqueue': databaseCall(newRun, ({ handlerKey, data, options }) => jobs.enqueue(handlerKey, data, options)),
      'jobs.schedule': databaseCall(newSchedule, (schedule) => jobs.schedule(schedule)),
      'jobs.unschedule': databaseCall(byScheduleKey, ({ scheduleKey }) => jobs.unschedule(scheduleKey)),
    };
  }

  async afterStart(plugin: SeamPlugin): Promise<void> {
    await this.started.get(plugin)?.finishStart();
  }
}
