import { Injectable } from '@nestjs/common';
import { ConflictError, message, type JobRun, type Jobs } from '../../../api/v1/index.js';
import { runInCall } from '../../../platform/context/call-context.js';
import { JobService } from '../../../platform/jobs/job-service.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { requirePermission } from '../../../platform/security/permission-check.js';
import { Failures, isLasting } from '../runs/failures.js';
import { Owners } from '../runs/owners.js';
import { RunStore, type NewRun } from '../runs/run-store.js';
import { RunWorker } from '../runs/run-worker.js';
import { Planner } from './planner.js';
import { SCHEDULE_PERMISSION } from './schedule-shapes.js';
import { SCHEDULES, type StoredSchedule } from './stored-schedule.js';

const HANDLER_KEY = 'vibeerp.reports.fire';
const MAX_ATTEMPTS = 5;

const keyOf = (scheduleId: string) => `vibeerp.reports.schedule.${scheduleId}`;

/** Fires schedules. All the runs of one firing are queued in one transaction, so none is made twice or left out. */
@Injectable()
export class Timetable {
  private readonly jobs: Jobs;

  constructor(
    private readonly database: Database,
    private readonly failures: Failures,
    private readonly owners: Owners,
    private readonly planner: Planner,
    private readonly records: Records,
    private readonly runs: RunStore,
    private readonly worker: RunWorker,
    jobService: JobService,
  ) {
    const jobs = (this.jobs = jobService.forOwner('core:reports'));
    jobs.register({ key: HANDLER_KEY, isInternal: true, execute: (job) => this.execute(job) });
  }

  enter({ id, paused, cronExpression, timeZone }: StoredSchedule): Promise<void> {
    if (paused) return this.remove(id);
    const timing = { cronExpression, timeZone, maxAttempts: MAX_ATTEMPTS };
    return this.jobs.schedule({ scheduleKey: keyOf(id), handlerKey: HANDLER_KEY, data: { scheduleId: id }, ...timing });
  }

  remove(scheduleId: string): Promise<void> {
    return this.jobs.unschedule(keyOf(scheduleId));
  }

  /** With the owner's permissions as they are now. The schedule must be locked. Resolves to the number of runs. */
  async fire(schedule: StoredSchedule, time: Date): Promise<number> {
    const { id: scheduleId, path, format, owner, ownerId, permissionLimit } = schedule;
    if (await this.runs.hasOpenRunsOf(scheduleId)) throw new ConflictError(message('reports.schedule.busy'));
    const call = await this.owners.callOf(schedule);
    requirePermission(SCHEDULE_PERMISSION, call);
    const used = new Set<string>();
    const planned = await runInCall({ ...call, usedPermissions: used }, () => this.planner.runsOf(schedule, time));
    const shared = { scheduleId, path, format, owner, ownerId, permissionLimit, usedPermissions: [...used] };
    for (const { refusal, ...details } of planned) {
      const run: NewRun = { ...shared, ...details, origin: 'SCHEDULE' };
      if (!refusal) await this.worker.queue(run);
      else await this.runs.fail(await this.runs.add(run), this.failures.describe(refusal, schedule.locale), [...used]);
    }
    await this.note(scheduleId, null);
    return planned.length;
  }

  private async execute({ data, scheduledFor, attempt }: JobRun): Promise<void> {
    const [schedule] = await this.records.where(SCHEDULES, 'record.id = $1 FOR NO KEY UPDATE OF record', [
      data.scheduleId,
    ]);
    if (!schedule || schedule.paused) return;
    try {
      // A firing that comes late still reports on the period that it was for.
      await this.database.savepoint(() => this.fire(schedule, new Date(scheduledFor ?? Date.now())));
    } catch (error) {
      if (!isLasting(error) && attempt < MAX_ATTEMPTS) throw error;
      await this.note(schedule.id, this.failures.describe(error, schedule.locale));
    }
  }

  private async note(scheduleId: string, error: string | null): Promise<void> {
    await this.database.query(
      `INSERT INTO reports__last_firing VALUES ($1, now(), $2)
       ON CONFLICT (schedule_id) DO UPDATE SET fired_at = now(), error = $2`,
      [scheduleId, error],
    );
  }
}
