import type { DataAccess } from '../../../platform/reports/data-access.js';
import type { RenderRequest } from '../../../platform/reports/render-job.js';
import type { SelectedRows } from '../../../platform/jrxml/index.js';
import type { ReportQueries } from '../../../platform/reports/report-queries.js';
import type { OpenedDocument, ReportRenderer } from '../../../platform/reports/report-renderer.js';
import type { Entry } from '../library/entry.js';
import { INJECTED_NAMES, injectedValues, type Circumstances } from '../parameters/injected.js';
import { ParameterReader, type Values } from '../parameters/parameter-reader.js';
import { promptsOf } from '../parameters/prompts.js';
import { dayIn } from '../parameters/relative-dates.js';
import { fitToPaper } from './fit-to-paper.js';
import type { LoadedPackage } from './load-package.js';
import { refusingFailures } from './refusing-failures.js';

export interface ReportParts extends LoadedPackage {
  readonly entry: Entry;
  readonly access: DataAccess;
  readonly circumstances: Circumstances;
}

export type RenderControls = Pick<RenderRequest, 'limits' | 'onProgress' | 'signal'>;

const MAX_QUERY_ROWS = 20_000;

/** A report that is ready to run for one caller. It reads nothing more of the library. */
export class OpenReport {
  constructor(
    readonly parts: ReportParts,
    private readonly renderer: ReportRenderer,
    private readonly queries: ReportQueries,
  ) {}

  with(change: Partial<ReportParts>): OpenReport {
    return new OpenReport({ ...this.parts, ...change }, this.renderer, this.queries);
  }

  /** @param today What relative dates count from: the company's day if left out. */
  newReader(today?: string): ParameterReader {
    const { parameters, entry, circumstances } = this.parts;
    const { timeZone } = circumstances.company;
    const calendar = { timeZone, today: today ?? dayIn(timeZone, new Date()) };
    const prompts = promptsOf(parameters, entry.definition.parameters);
    return new ParameterReader(prompts, calendar, (sql, values) => this.query(sql, values));
  }

  render(values: Values, format = 'pdf', controls: RenderControls = {}): Promise<OpenedDocument> {
    const { source, access, entry, circumstances } = this.parts;
    const { locale, company } = circumstances;
    const { dataFile } = entry.definition;
    const input = { parameters: this.withInjected(values), locale, timeZone: company.timeZone, format, dataFile };
    const template = fitToPaper(source.template, values.paper, company.paperSize);
    return refusingFailures(this.renderer.open({ ...source, template, ...controls, access, input }));
  }

  /** Sees the data that the report itself sees, and may name its parameters and the injected ones. */
  query(sql: string, values: Values): Promise<SelectedRows> {
    const { access, parameters, circumstances } = this.parts;
    const undeclared = INJECTED_NAMES.filter((name) => !parameters.some((parameter) => parameter.name === name));
    return refusingFailures(
      this.queries.run({
        access,
        sql,
        declared: [...parameters, ...undeclared.map((name) => ({ name, className: 'java.lang.String' }))],
        parameters: this.withInjected(values),
        timeZone: circumstances.company.timeZone,
        maxRows: MAX_QUERY_ROWS,
      }),
    );
  }

  private withInjected(values: Values): Values {
    const declaredNames = this.parts.parameters.map(({ name }) => name);
    return { ...values, ...injectedValues(this.parts.circumstances, declaredNames) };
  }
}
