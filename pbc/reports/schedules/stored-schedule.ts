import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, text } from '../../../platform/http/index.js';
import type { RecordKind } from '../../../platform/records/index.js';
import type { Ownership } from '../runs/owners.js';
import { ScheduleRecord } from './schedule-shapes.js';

export class StoredSchedule extends ScheduleRecord implements Ownership {
  @Field(text()) ownerId!: string;
  @Field(nullable(listOf(text()))) permissionLimit!: string[] | null;
}

export const SCHEDULES: RecordKind<StoredSchedule> = {
  name: 'report-schedules',
  noun: message('reports.schedule.noun'),
  shape: StoredSchedule,
  table: 'reports__schedule',
  joins: 'LEFT JOIN reports__last_firing firing ON firing.schedule_id = record.id',
  sql: { lastFiredAt: 'firing.fired_at', lastError: 'firing.error' },
  order: 'name,id',
};
