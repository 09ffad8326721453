import {
  anyObject,
  Field,
  instant,
  integer,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../../../platform/http/index.js';
import { entryPath } from '../definition/field-types.js';
import type { Values } from '../parameters/parameter-reader.js';

const STATUSES = ['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'] as const;
const ORIGINS = ['USER', 'SCHEDULE', 'WORKFLOW'] as const;
const MAIL_STATUSES = ['PENDING', 'SENT', 'FAILED'] as const;

export type MailStatus = (typeof MAIL_STATUSES)[number];

export class ReportRunFilter {
  @Optional(entryPath) path?: string;
  @Optional(uuid()) scheduleId?: string;
  @Optional(oneOf(STATUSES)) status?: string;
  @Optional(oneOf(MAIL_STATUSES)) mailStatus?: string;
}

export class ReportRun {
  @Field(uuid()) id!: string;
  @Field(entryPath) path!: string;
  @Field(text()) format!: string;
  @Field(anyObject(), 'With relative dates spelt out.') parameters!: Values;
  @Field(nullable(text())) recordId!: string | null;
  @Field(text()) locale!: string;
  @Field(nullable(text()), 'Tells the documents of a burst apart.') label!: string | null;
  @Field(oneOf(ORIGINS)) origin!: (typeof ORIGINS)[number];
  @Field(nullable(uuid())) scheduleId!: string | null;
  @Field(text(), 'Whose permissions it runs with, such as user:admin.') owner!: string;
  @Field(oneOf(STATUSES)) status!: (typeof STATUSES)[number];
  @Field(integer(), 'The pages filled so far.') pages!: number;
  @Field(nullable(text({ max: 2000 }))) error!: string | null;
  @Field(nullable(integer({ min: 0, max: Number.MAX_SAFE_INTEGER })), 'Of the result, in bytes.') size!: number | null;
  @Field(nullable(text()), 'Set once there is a result.') downloadUrl!: string | null;
  @Field(listOf(text())) mailTo!: string[];
  @Field(nullable(oneOf(MAIL_STATUSES)), 'Set once there is a result to mail.') mailStatus!: MailStatus | null;
  @Field(nullable(text({ max: 2000 }))) mailError!: string | null;
  @Field(instant()) createdAt!: Date;
  @Field(nullable(instant())) startedAt!: Date | null;
  @Field(nullable(instant())) finishedAt!: Date | null;
  @Field(nullable(instant()), "Null until it ends, and for a workflow's.") expiresAt!: Date | null;
}
