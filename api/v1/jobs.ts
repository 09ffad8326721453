import type { CallInfo } from './call.js';
import type { Registration } from './registration.js';

/** How often failing work is tried. */
export interface RetryPolicy {
  /** Tries in all, from 1 to 100. */
  readonly maxAttempts?: number;
  /** The wait before the second try, from 1 to 3,600. It doubles with each further one. */
  readonly retryDelaySeconds?: number;
}

/** One run of a job. */
export interface JobRun extends CallInfo {
  /** The run's id, the same in each attempt. */
  readonly id: string;
  /** What the trigger or the schedule passed. */
  readonly data: Readonly<Record<string, unknown>>;
  /** Counts from 1. */
  readonly attempt: number;
  /** For a scheduled run, the time that it is for, in ISO 8601. */
  readonly scheduledFor?: string;
}

/** Work that can be triggered, queued or scheduled. */
export interface JobHandler {
  /** Unique in the installation. */
  readonly key: string;
  /** Lets runs overlap. By default one runs at a time, across all servers. */
  readonly concurrent?: boolean;
  /** Runs in one transaction, which also records that the run is done. */
  execute(job: JobRun, ctx: CallInfo): unknown;
}

/** When a queued run starts and how it is retried. By default it gets 3 attempts, 1 second apart at first. */
export interface EnqueueOptions extends RetryPolicy {
  /** The run starts no sooner than this long from now: up to a year. */
  readonly delaySeconds?: number;
}

/** When a job runs by itself. By default each run gets one attempt. */
export interface JobSchedule extends RetryPolicy {
  /** Unique in the installation. */
  readonly scheduleKey: string;
  /** The job to run. */
  readonly handlerKey: string;
  /** Five-field cron, or Quartz's six or seven fields. */
  readonly cronExpression: string;
  /** An IANA name such as `Europe/Berlin`. By default, `UTC`. */
  readonly timeZone?: string;
  /** JSON data for each run. */
  readonly data?: JobRun['data'];
}

/** Background work. A module queues and schedules only the handlers that it has registered. */
export interface Jobs {
  /** Call it in `start`. */
  register(handler: JobHandler): Registration;
  /** Queues a run for the caller's principal, if the caller's transaction commits. Resolves to the run's id. */
  enqueue(handlerKey: string, data?: JobRun['data'], options?: EnqueueOptions): Promise<string>;
  /** Stores the schedule, or updates the caller's own of that key. One that an operator has paused stays paused. */
  schedule(schedule: JobSchedule): Promise<void>;
  /** Deletes the caller's own schedule of that key, if there is one. */
  unschedule(scheduleKey: string): Promise<void>;
}

/** This file's part of `PluginContext`. */
export interface JobSeams {
  /** Background work. */
  readonly jobs: Jobs;
}
