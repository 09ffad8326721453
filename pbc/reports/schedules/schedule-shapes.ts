import { message } from '../../../api/v1/index.js';
import {
  anyObject,
  boolean,
  Field,
  instant,
  integer,
  listOf,
  locale,
  nullable,
  Optional,
  text,
  type FieldType,
} from '../../../platform/http/index.js';
import { cronText } from '../../../platform/jobs/job-shapes.js';
import { isMailAddress } from '../../../platform/mail/mailer.js';
import { combine, partial, StoredRecord, VersionCheck } from '../../../platform/records/index.js';
import { entryPath, format, sqlText } from '../definition/field-types.js';
import type { Values } from '../parameters/parameter-reader.js';

export const SCHEDULE_PERMISSION = 'reports.schedule.manage';

const address: FieldType = {
  expected: message('records.expected.email'),
  schema: { type: 'string', format: 'email' },
  accepts: isMailAddress,
};
const PLACEHOLDERS = '{title}, {today}, and the {name} of a parameter or a column of the burst are filled in.';

export class ScheduleMail {
  @Optional(listOf(address, { max: 100 }), 'Left out for a burst, whose rows have the addresses.') to?: string[];
  @Optional(text({ max: 500 }), `The report's title if left out. ${PLACEHOLDERS}`) subject?: string;
  @Optional(text({ min: 0, max: 20_000 }), PLACEHOLDERS) text?: string;
}

export class ScheduleBurst {
  @Optional(sqlText, "A row for each document. The report's burstQuery, as it is now, if left out.") query?: string;
}

export class NewReportSchedule {
  @Optional(text(), "The report's title if left out.") name?: string;
  @Field(entryPath) path!: string;
  @Optional(format, 'pdf if left out.') format?: string;
  @Optional(anyObject(), 'A date may be relative, such as startOfLastMonth.') parameters?: Values;
  @Optional(nullable(text())) recordId?: string | null;
  @Optional(locale(), "The caller's if left out.") locale?: string;
  @Field(cronText, "Five-field cron, or Quartz's six or seven fields.") cronExpression!: string;
  @Optional(text(), "For the cron and for relative dates. The company's if left out.") timeZone?: string;
  @Optional(nullable(ScheduleMail), 'Without it, results are only stored.') mail?: ScheduleMail | null;
  @Optional(nullable(ScheduleBurst)) burst?: ScheduleBurst | null;
  @Optional(boolean()) paused?: boolean;
}

export class ReportScheduleChange extends combine(VersionCheck, partial(NewReportSchedule)) {}

/** What a schedule does, with every default filled in. */
export class SchedulePlan {
  @Field(text()) name!: string;
  @Field(entryPath) path!: string;
  @Field(text()) format!: string;
  @Field(anyObject()) parameters!: Values;
  @Field(nullable(text())) recordId!: string | null;
  @Field(locale()) locale!: string;
  @Field(cronText) cronExpression!: string;
  @Field(text()) timeZone!: string;
  @Field(nullable(ScheduleMail)) mail!: ScheduleMail | null;
  @Field(nullable(ScheduleBurst)) burst!: ScheduleBurst | null;
  @Field(boolean()) paused!: boolean;
}

export class ScheduleRecord extends combine(StoredRecord, SchedulePlan) {
  @Field(text(), 'Whose permissions it runs with, such as user:admin.') owner!: string;
  @Field(nullable(instant())) lastFiredAt!: Date | null;
  @Field(nullable(text({ max: 2000 })), 'Why the last firing queued nothing.') lastError!: string | null;
}

export class ReportSchedule extends ScheduleRecord {
  @Field(listOf(instant())) nextRunTimes!: Date[];
}

export class ScheduleFilter {
  @Optional(entryPath) path?: string;
}

export class Firing {
  @Field(integer(), 'The runs that it made: one, or one for each row of the burst.') count!: number;
}
