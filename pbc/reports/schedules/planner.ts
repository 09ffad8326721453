import { Injectable } from '@nestjs/common';
import { ApiError } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { canonicalLocale } from '../../../platform/i18n/locales.js';
import { inLanguage } from '../definition/field-types.js';
import { nameOf, type Entry } from '../library/entry.js';
import { Library } from '../library/library.js';
import { bareName } from '../parameters/injected.js';
import type { ParameterReader, Values } from '../parameters/parameter-reader.js';
import { dayIn } from '../parameters/relative-dates.js';
import type { OpenReport } from '../running/open-report.js';
import { ReportOpener } from '../running/report-opener.js';
import type { NewRun, RunMail } from '../runs/run-store.js';
import { readBurstRows, type BurstRow } from './burst-rows.js';
import type { SchedulePlan } from './schedule-shapes.js';

export interface PlannedRun extends Pick<NewRun, 'parameters' | 'recordId' | 'locale' | 'label' | 'mail'> {
  /** Why this document of a burst cannot be made. */
  readonly refusal?: ApiError;
}

/** What the runs of one firing share. */
interface Round {
  readonly plan: SchedulePlan;
  readonly entry: Entry;
  readonly reader: ParameterReader;
}

/** Works out the runs that a schedule makes at one time, with the current call's rights. */
@Injectable()
export class Planner {
  constructor(
    private readonly library: Library,
    private readonly opener: ReportOpener,
  ) {}

  async runsOf(plan: SchedulePlan, time: Date): Promise<PlannedRun[]> {
    const entry = await this.library.getRunnable(plan.path);
    const report = await this.opener.open(entry, plan.recordId ?? undefined);
    const round = { plan, entry, reader: report.newReader(dayIn(plan.timeZone, time)) };
    if (!plan.burst?.query) return [await this.planRun(round)];
    const runs = [];
    for (const row of await this.rowsOf(round, report, plan.burst.query)) runs.push(await this.planRow(round, row));
    return runs;
  }

  private async rowsOf({ plan, entry, reader }: Round, report: OpenReport, query: string): Promise<BurstRow[]> {
    // A query that did not come with the report is a user's work, whoever wrote the report.
    const isUsersWork = entry.isUsersWork || query !== entry.definition.burstQuery;
    const access = await this.opener.accessOf({ ...entry, isUsersWork });
    const { values, problems } = await reader.examine(plan.parameters);
    const defaults = Object.fromEntries(reader.prompts.map(({ name, declared }) => [name, declared.defaultValue]));
    const result = await report.with({ access }).query(query, { ...defaults, ...values });
    const setByRows = new Set(result.columns.map(bareName));
    const isLeftToRows = (name: string) => setByRows.has(bareName(name)) && !Object.hasOwn(plan.parameters, name);
    const shared = problems.filter(({ field }) => !isLeftToRows(field));
    if (shared.length > 0) throw invalidFields(shared);
    return readBurstRows(result, {
      parameterNames: reader.prompts.map(({ name }) => name),
      isMailed: plan.mail !== null,
    });
  }

  /** A wrong row fails alone. */
  private async planRow(round: Round, row: BurstRow): Promise<PlannedRun> {
    try {
      if (row.problems.length > 0) throw invalidFields(row.problems);
      return await this.planRun(round, row);
    } catch (refusal) {
      if (!(refusal instanceof ApiError)) throw refusal;
      return {
        parameters: row.parameters,
        recordId: row.recordId,
        locale: round.plan.locale,
        label: row.label,
        refusal,
      };
    }
  }

  private async planRun(round: Round, row?: BurstRow): Promise<PlannedRun> {
    const { plan, entry, reader } = round;
    const recordId = row?.recordId ?? plan.recordId ?? undefined;
    await this.opener.checkRecord(entry, recordId);
    const parameters = await reader.read({ ...plan.parameters, ...row?.parameters });
    const locale = canonicalLocale(row?.locale ?? '') ?? plan.locale;
    return { parameters, recordId, locale, label: row?.label, mail: mailOf(round, { parameters, locale }, row) };
  }
}

function mailOf(round: Round, run: { parameters: Values; locale: string }, row?: BurstRow): RunMail | undefined {
  const { plan, entry, reader } = round;
  if (!plan.mail) return undefined;
  const words = new Map([
    ['title', inLanguage(entry.definition.title, run.locale) ?? nameOf(entry.path)],
    ['today', reader.calendar.today],
    ...Object.entries(run.parameters).map(([name, value]) => [bareName(name), String(value)] as const),
    ...(row?.columns ?? []),
  ]);
  const fill = (text: string) =>
    text.replace(/\{(\w+)\}/g, (whole, name: string) => words.get(bareName(name)) ?? whole);
  const { to = [], subject = '{title}', text = '{title}' } = plan.mail;
  return { to: row?.addresses ?? to, subject: fill(subject), text: fill(text) };
}
