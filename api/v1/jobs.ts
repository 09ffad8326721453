import type { CallInfo } from './call.js';
import type { Registration } from './registration.js';

/** One run of a job. */
export interface JobRun extends CallInfo {
  /** What the trigger or the schedule passed. */
  readonly data: Readonly<Record<string, unknown>>;
}

/** Work that can be triggered, queued or scheduled. */
export interface JobHandler {
  /** Unique in the installation. */
  readonly key: string;
  /** Runs in one transaction. */
  execute(job: JobRun, ctx: CallInfo): unknown;
}

/** Background work. */
export interface Jobs {
  /** Call it in `start`. */
  register(handler: JobHandler): Registration;
}

/** This file's part of `PluginContext`. */
export interface JobSeams {
  /** Background work. */
  readonly jobs: Jobs;
}
