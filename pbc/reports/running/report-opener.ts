import { Injectable } from '@nestjs/common';
import { CompanyFacade, message, NotFoundError } from '../../../api/v1/index.js';
import { currentCall, EVERY_PERMISSION } from '../../../platform/context/call-context.js';
import { References } from '../../../platform/entities/fields/references.js';
import { invalidFields } from '../../../platform/http/index.js';
import type { DataAccess } from '../../../platform/reports/data-access.js';
import { ReportQueries } from '../../../platform/reports/report-queries.js';
import { ReportRenderer } from '../../../platform/reports/report-renderer.js';
import { hasPermission } from '../../../platform/security/permission-check.js';
import { outsideSourceOf, pluginIdIn } from '../library/data-source-names.js';
import { fileOf, type Entry } from '../library/entry.js';
import { Library } from '../library/library.js';
import type { Values } from '../parameters/parameter-reader.js';
import { OutsideSources } from '../sources/outside-sources.js';
import { PackageLoader } from './load-package.js';
import { OpenReport } from './open-report.js';

/** What a user asks of a report. */
export interface Order {
  readonly recordId?: string;
  readonly parameters?: Values;
}

/** Gathers what a report needs to run for the current call: its files, its data and the injected values. */
@Injectable()
export class ReportOpener {
  constructor(
    private readonly company: CompanyFacade,
    private readonly library: Library,
    private readonly loader: PackageLoader,
    private readonly queries: ReportQueries,
    private readonly references: References,
    private readonly renderer: ReportRenderer,
    private readonly sources: OutsideSources,
  ) {}

  async open(entry: Entry, recordId: string | undefined): Promise<OpenReport> {
    const { principal, locale } = currentCall();
    const files = new Map(await this.library.filesOf(entry));
    const image = await this.company.logo();
    const logo = image ? `company-logo.${image.contentType === 'image/png' ? 'png' : 'jpg'}` : undefined;
    if (image && logo) files.set(logo, fileOf(image.bytes));
    const loaded = await this.loader.load(files, entry.definition.template!);
    const circumstances = { company: await this.company.profile(), logo, principal, locale, recordId };
    const parts = { ...loaded, entry, circumstances, access: await this.accessOf(entry) };
    return new OpenReport(parts, this.renderer, this.queries);
  }

  /** Opens the report, and holds the order against its rules. */
  async accept(entry: Entry, { recordId, parameters = {} }: Order): Promise<{ report: OpenReport; values: Values }> {
    await this.checkRecord(entry, recordId);
    const report = await this.open(entry, recordId);
    return { report, values: await report.newReader().read(parameters) };
  }

  async checkRecord({ definition: { entity } }: Entry, recordId: string | undefined): Promise<void> {
    if ((entity === undefined) !== (recordId === undefined)) {
      const problem = entity ? message('reports.record.required', { entity }) : message('reports.record.unwanted');
      throw invalidFields([{ field: 'recordId', message: problem }]);
    }
    if (entity && recordId && (await this.references.findProblem(entity, recordId)))
      throw new NotFoundError(message('records.not-found', { noun: entity, id: recordId }));
  }

  /**
   * A plug-in's tables have no permissions of their own: its author chose what each of its reports shows, and to whom.
   * What users have written therefore reads them only for someone who may see all of them.
   */
  async accessOf({ definition, original, isUsersWork }: Entry): Promise<DataAccess> {
    const outside = outsideSourceOf(definition);
    if (outside) {
      await this.sources.requireRole(outside);
      return { kind: 'outside', database: await this.sources.connectionOf(outside) };
    }
    const pluginId = pluginIdIn(definition.dataSource);
    const tablePermission = original?.owner === definition.dataSource ? original?.tablePermission : undefined;
    const mayRead = () => !isUsersWork || hasPermission(tablePermission ?? EVERY_PERMISSION);
    return pluginId !== undefined && mayRead() ? { kind: 'plugin', pluginId } : { kind: 'views' };
  }
}
