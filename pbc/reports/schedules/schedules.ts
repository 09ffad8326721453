import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, ForbiddenError, message, NotFoundError } from '../../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION } from '../../../platform/context/call-context.js';
import { invalidFields, Page, type PageRequest } from '../../../platform/http/index.js';
import { timesAfter } from '../../../platform/jobs/schedules/stored-schedule.js';
import { Mailer } from '../../../platform/mail/mailer.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { hasPermission, requirePermission } from '../../../platform/security/permission-check.js';
import { EDIT_PERMISSION, titleOf, type Entry } from '../library/entry.js';
import { Library } from '../library/library.js';
import { OVERSEE_PERMISSION, Owners } from '../runs/owners.js';
import { RunStore } from '../runs/run-store.js';
import { Planner } from './planner.js';
import type { NewReportSchedule, ReportSchedule, ReportScheduleChange, SchedulePlan } from './schedule-shapes.js';
import { SCHEDULES, type StoredSchedule } from './stored-schedule.js';
import { Timetable } from './timetable.js';

const MAX_OF_ONE_OWNER = 500;
const TIMES_SHOWN = 5;

/** Only its owner changes or starts a schedule, since it acts in their name. An overseer may pause or delete it. */
@Injectable()
export class Schedules {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly library: Library,
    private readonly mailer: Mailer,
    private readonly owners: Owners,
    private readonly planner: Planner,
    private readonly records: Records,
    private readonly runs: RunStore,
    private readonly timetable: Timetable,
  ) {}

  async list(path: string | undefined, paging: PageRequest): Promise<Page<ReportSchedule>> {
    const { items, total } = Page.of(
      await this.visible('($4::text IS NULL OR path = $4) ORDER BY name, id', path),
      paging,
    );
    return new Page(await Promise.all(items.map(describe)), total, paging);
  }

  async get(id: string): Promise<ReportSchedule> {
    return describe(await this.find(id));
  }

  async create(given: NewReportSchedule): Promise<ReportSchedule> {
    const ownership = await this.owners.current();
    const owned = await this.database.query('SELECT FROM reports__schedule WHERE owner_id = $1', [ownership.ownerId]);
    if (owned.length >= MAX_OF_ONE_OWNER)
      throw new ConflictError(message('reports.schedule.too-many', { max: MAX_OF_ONE_OWNER }));
    return this.enter(await this.records.create(SCHEDULES, { ...(await this.approve(given)), ...ownership }));
  }

  async update(id: string, { version, ...change }: ReportScheduleChange): Promise<ReportSchedule> {
    const stored = await this.lock(id, version);
    const changed = Object.entries(change).filter(([, value]) => value !== undefined);
    if (change.paused && changed.length === 1) return this.enter(await this.records.save(SCHEDULES, stored, change));
    requireOwner(stored);
    const keptQuery = (change.path ?? stored.path) === stored.path ? stored.burst?.query : undefined;
    const plan = await this.approve({ ...stored, ...Object.fromEntries(changed) }, keptQuery);
    return this.enter(await this.records.save(SCHEDULES, stored, { ...plan, ...(await this.owners.current()) }));
  }

  async fireNow(id: string): Promise<number> {
    const stored = await this.lock(id);
    requireOwner(stored);
    return this.timetable.fire(stored, new Date());
  }

  /** Its finished runs stay until they expire. */
  async delete(id: string): Promise<void> {
    await this.lock(id);
    await this.timetable.remove(id);
    await this.runs.cancelAllOf(id);
    await this.database.query('DELETE FROM reports__schedule WHERE id = $1', [id]);
  }

  /** Plans a firing without making it, so that a mistake shows now and not in the night. */
  private async approve(given: NewReportSchedule, approvedQuery?: string): Promise<SchedulePlan> {
    const entry = await this.library.getRunnable(given.path);
    const plan = {
      name: given.name ?? titleOf(entry),
      path: given.path,
      format: given.format ?? 'pdf',
      parameters: given.parameters ?? {},
      recordId: given.recordId ?? null,
      locale: given.locale ?? currentCall().locale,
      cronExpression: given.cronExpression,
      timeZone: given.timeZone ?? (await this.company.profile()).timeZone,
      mail: given.mail ?? null,
      burst: given.burst ? { query: burstQueryOf(entry, given.burst.query, approvedQuery) } : null,
      paused: given.paused ?? false,
    };
    this.checkMail(plan);
    const [next] = await timesAfter(plan, new Date());
    if (!next) throw invalidFields([{ field: 'cronExpression', message: message('reports.schedule.never') }]);
    await this.planner.runsOf(plan, next);
    return plan;
  }

  private checkMail({ mail, burst }: SchedulePlan): void {
    if (!mail) return;
    if (!this.mailer.isSetUp) throw invalidFields([{ field: 'mail', message: message('reports.mail.no-server') }]);
    if (Boolean(mail.to?.length) !== Boolean(burst)) return;
    throw invalidFields([
      { field: 'mail.to', message: burst ? message('reports.burst.own-addresses') : message('http.field.required') },
    ]);
  }

  private async enter(stored: StoredSchedule): Promise<ReportSchedule> {
    await this.timetable.enter(stored);
    return describe(stored);
  }

  private async lock(id: string, version?: number): Promise<StoredSchedule> {
    await this.find(id);
    return this.records.lock(SCHEDULES, id, { version });
  }

  private async find(id: string): Promise<StoredSchedule> {
    const [stored] = await this.visible('record.id = $4', id);
    if (!stored) throw new NotFoundError(message('records.not-found', { noun: SCHEDULES.noun, id }));
    return stored;
  }

  /** The caller's own, and for an overseer those of the reports that they may run. */
  private async visible(condition: string, value: unknown): Promise<StoredSchedule[]> {
    const overseen = hasPermission(OVERSEE_PERMISSION) ? await this.library.list() : [];
    const values = [
      currentCall().principal.id,
      overseen.map(({ path }) => path),
      hasPermission(EVERY_PERMISSION),
      value,
    ];
    return this.records.where(SCHEDULES, `(owner_id = $1 OR path = ANY($2) OR $3) AND ${condition}`, values);
  }
}

/** It is copied into the schedule, or whoever edits the report could send the owner's documents elsewhere. */
function burstQueryOf({ definition }: Entry, given: string | undefined, approved: string | undefined): string {
  const query = given ?? definition.burstQuery;
  if (!query) throw invalidFields([{ field: 'burst.query', message: message('http.field.required') }]);
  if (query !== definition.burstQuery && query !== approved) requirePermission(EDIT_PERMISSION);
  return query;
}

function requireOwner({ ownerId, owner }: StoredSchedule): void {
  if (ownerId !== currentCall().principal.id)
    throw new ForbiddenError(message('reports.schedule.not-owner', { owner }));
}

async function describe({
  ownerId: _id,
  permissionLimit: _limit,
  ...schedule
}: StoredSchedule): Promise<ReportSchedule> {
  return { ...schedule, nextRunTimes: schedule.paused ? [] : await timesAfter(schedule, new Date(), TIMES_SHOWN) };
}
