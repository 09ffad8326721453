import { attemptCount, retryDelay } from '../background/retry-policy.js';
import {
  anyObject,
  boolean,
  Field,
  instant,
  integer,
  listOf,
  matching,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../http/index.js';

export const jobKey = matching(/^[A-Za-z0-9][\w.:-]{0,199}$/, 'up to 200 letters, digits and . _ : -');
export const startDelay = integer({ min: 0, max: 366 * 24 * 3600 });
export const cronText = text({ max: 500 });

const STATUSES = ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'] as const;
export type RunStatus = (typeof STATUSES)[number];

export class JobHandlerList {
  @Field(integer()) count!: number;
  @Field(listOf(jobKey, { max: 100_000 })) keys!: string[];
}

export class JobInput {
  @Optional(anyObject(), 'Passed to the handler.') data?: Record<string, unknown>;
}

class RetriedInput extends JobInput {
  @Optional(attemptCount) maxAttempts?: number;
  @Optional(retryDelay, 'Before the second attempt. It doubles with each further one.') retryDelaySeconds?: number;
}

export class NewJobRun extends RetriedInput {
  @Optional(startDelay) delaySeconds?: number;
}

export class JobRunFilter {
  @Optional(jobKey) scheduleKey?: string;
  @Optional(jobKey) handlerKey?: string;
  @Optional(oneOf(STATUSES), 'If left out, the runs that succeeded or failed.') status?: RunStatus;
}

export class JobRunRecord {
  @Field(uuid()) id!: string;
  @Field(jobKey) handlerKey!: string;
  @Field(nullable(jobKey)) scheduleKey!: string | null;
  @Field(nullable(instant())) scheduledFor!: Date | null;
  @Field(oneOf(STATUSES)) status!: RunStatus;
  @Field(nullable(boolean()), 'Null until the run has ended.') ok!: boolean | null;
  @Field(nullable(text({ min: 0, max: 2000 })), 'Why the last attempt failed.') error!: string | null;
  @Field(integer()) attempts!: number;
  @Field(text(), 'The principal that it runs as.') actor!: string;
  @Field(text()) correlationId!: string;
  @Field(nullable(instant()), 'Of the last attempt.') startedAt!: Date | null;
  @Field(nullable(instant())) finishedAt!: Date | null;
}

export class NewSchedule extends RetriedInput {
  @Field(jobKey) scheduleKey!: string;
  @Field(jobKey) handlerKey!: string;
  @Field(cronText, "Five-field cron, or Quartz's six or seven fields.") cronExpression!: string;
  @Optional(text(), 'An IANA name. UTC if left out.') timeZone?: string;
}

export class Schedule extends NewSchedule {
  @Field(uuid()) id!: string;
  @Field(text(), 'The module or plug-in that made it, or `user`.') owner!: string;
  @Field(boolean()) paused!: boolean;
  @Field(oneOf(['ACTIVE', 'PAUSED', 'ENDED', 'HANDLER_MISSING'])) status!: string;
  @Field(listOf(instant()), 'The next five, or none while it is paused.') nextRunTimes!: Date[];
}
