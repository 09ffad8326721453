import type { ExportOptions } from './export-options.js';
import type { Registration } from './registration.js';

/**
 * A JRXML template: its path in the plug-in's package, its bytes, or its text. Images, subreports, styles, bundles and
 * fonts that it names are looked up in the package.
 */
export type ReportTemplate = string | Uint8Array;

/** One record for a report, by field name. */
export type ReportRow = Readonly<Record<string, unknown>>;

/** What a report is filled with. Each value takes the class that the template declares for it. */
export interface RenderInput extends ExportOptions {
  /** By name. A missing or null parameter takes its default. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** Replaces the main query. With no data at all, the report is filled with one empty row. */
  readonly rows?: readonly ReportRow[];
  /** Replaces the query of each subdataset or subreport named. */
  readonly datasets?: Readonly<Record<string, readonly ReportRow[]>>;
  /** A file of the package that feeds a JSON, XPath or CSV query, or else is the rows. */
  readonly dataFile?: string;
  /** A BCP 47 tag. The caller's locale if left out. */
  readonly locale?: string;
  /** An IANA time zone. UTC if left out. */
  readonly timeZone?: string;
  /** `pdf` if left out. */
  readonly format?: string;
}

/** What a data source is told of the render. */
export interface ReportDataRequest {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** An IANA time zone. */
  readonly timeZone: string;
  /** The `next` of the answer before. Absent in the first call. */
  readonly next?: unknown;
}

/** What a data source answers. */
export interface ReportData {
  /** The rows of the dataset that asked. */
  readonly rows: readonly ReportRow[];
  /** Set on that dataset, over what it was given. Only those of the first answer count. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** The rows of the subdatasets and subreports of these names. Only those of the first answer count. */
  readonly datasets?: Readonly<Record<string, readonly ReportRow[]>>;
  /** Unless null or absent, `provide` is called again with it when the report needs more rows. */
  readonly next?: unknown;
}

/** Rows that a template, or one of its subdatasets, asks for with the property `vibeerp.dataSource`. */
export interface ReportDataSource {
  /** Unique in the installation, such as `bake_shop.recipes`. */
  readonly key: string;
  /** What a caller needs to use it in a template that is not the plug-in's own. */
  readonly permission: string;
  /** Gets the dataset's declared parameters that have a value: decimals as strings, dates as ISO 8601. */
  provide(parameters: Readonly<Record<string, unknown>>, request: ReportDataRequest): ReportData | Promise<ReportData>;
}

/** A function for expressions: `name(…)` in the plug-in's templates, and `plugins.BakeShop.name(…)` in any. */
export interface ReportFunction {
  /** A Java identifier. */
  readonly name: string;
  /** What a caller needs to use it in a template that is not the plug-in's own. Nothing if left out. */
  readonly permission?: string;
  /** Takes and returns plain data, with decimals as strings. A render remembers the answer for the same values. */
  execute(...values: never[]): unknown;
}

/** Renders JRXML templates, whose SQL reads the plug-in's own tables. Failures are `ReportRenderError`. */
export interface Reports {
  /** Renders a PDF with `data` as the parameters. */
  renderPdf(
    template: ReportTemplate,
    data?: RenderInput['parameters'],
    rows?: RenderInput['rows'],
  ): Promise<Uint8Array>;
  /** Renders a document from a whole render input. */
  render(template: ReportTemplate, input?: RenderInput): Promise<Uint8Array>;
  /** Only while `start` runs. */
  registerDataSource(source: ReportDataSource): Registration;
  /** Only while `start` runs. */
  registerFunction(definition: ReportFunction): Registration;
}
