/**
 * A JRXML template: its path in the plug-in's package, its bytes, or its text. Images, subreports, styles, bundles and
 * fonts that it names are looked up in the package.
 */
export type ReportTemplate = string | Uint8Array;

/** One record for a report, by field name. */
export type ReportRow = Readonly<Record<string, unknown>>;

/** What a report is filled with. Each value takes the class that the template declares for it. */
export interface RenderInput {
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

/** Renders JRXML templates. Failures are `ReportRenderError`. */
export interface Reports {
  /** Renders a PDF with `data` as the parameters. */
  renderPdf(
    template: ReportTemplate,
    data?: RenderInput['parameters'],
    rows?: RenderInput['rows'],
  ): Promise<Uint8Array>;
  /** Renders a document from a whole render input. */
  render(template: ReportTemplate, input?: RenderInput): Promise<Uint8Array>;
}
