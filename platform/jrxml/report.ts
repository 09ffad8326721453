import { Readable } from 'node:stream';
import { compileReport, type ReportPlan } from './compile/compile-report.js';
import { RenderData, type DataConnections } from './data/render-data.js';
import type { RenderInput } from './data/render-input.js';
import { Exporter } from './export/exporter.js';
import { Faults, InputError, type Warning } from './faults.js';
import { fillReport, type Fill } from './fill/fill-report.js';
import { Tally } from './fill/output.js';
import { contentTypeOf, loadWriter, toFormat, type Format } from './formats.js';
import type { Limits } from './limits.js';
import type { AppendedReport, ExportOptions } from './options/export-options.js';
import { readOptions } from './options/read-options.js';
import { missingResource } from './resources/resources.js';
import { openTemplate, readTemplate, type CompileOptions, type Template, type TemplateSource } from './template.js';

export interface Progress {
  /** Pages filled so far. */
  readonly pages: number;
}

export interface RenderOptions extends RenderInput, ExportOptions, DataConnections {
  /** `pdf` unless given. */
  readonly format?: Format;
  readonly signal?: AbortSignal;
  /** Hears each warning once: the template's own, then those of this render. */
  readonly onWarning?: (warning: Warning) => void;
  /** Called after each page. */
  readonly onProgress?: (progress: Progress) => void;
  /** Hears the document's content type before its last byte. A CSV's names the encoding that the template chose. */
  readonly onContentType?: (contentType: string) => void;
}

/** One of the reports of a file. `copy` counts the fills of its template. */
interface Entry {
  readonly input: RenderInput;
  readonly bookmark: string | undefined;
  readonly copy: number;
}

/** What the reports of one file share. */
interface Job extends DataConnections, Pick<RenderOptions, 'signal' | 'onProgress'> {
  readonly exporter: Exporter;
  readonly faults: Faults;
  readonly limits: Limits;
  readonly tally: Tally;
}

/** A compiled template. It keeps nothing of a render, so any number of them may run at once. */
export class Report {
  constructor(
    private readonly template: Template,
    private readonly plan: ReportPlan,
    /** What reading and compiling found. */
    readonly warnings: readonly Warning[],
  ) {}

  get name(): string {
    return this.template.design.name;
  }

  /** The parameters that the template declares. */
  get parameters(): { name: string; className: string }[] {
    return this.template.design.mainDataset.parameters.map(({ name, className }) => ({ name, className }));
  }

  async render(options: RenderOptions = {}): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.chunks(options)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** Pages are filled only as fast as the stream is read, and destroying it ends the render. */
  stream(options: RenderOptions = {}): Readable {
    return Readable.from(this.chunks(options), { objectMode: false });
  }

  private async *chunks(options: RenderOptions): AsyncGenerator<Uint8Array> {
    const {
      format: formatName,
      signal,
      onWarning,
      onProgress,
      onContentType,
      database,
      dataSources,
      ...rest
    } = options;
    const { properties, pages, append, bookmark, metadata, pdf, ...input } = rest;
    const { resources, limits } = this.template;
    const format = toFormat(formatName ?? 'pdf');
    const faults = new Faults({ onWarning });
    const plan = await readOptions({ properties, pages, append, bookmark, metadata, pdf }, format, resources, faults);
    const exporter = new Exporter(await loadWriter(format), plan, (message) => faults.warn('unsupported', message));
    const job = { exporter, faults, limits, signal, onProgress, database, dataSources, tally: new Tally() };

    const title = plan.bookmark ?? (plan.append.length > 0 ? this.name : undefined);
    const appended = await this.findAppended(plan.append, input);
    yield* this.fill({ input, bookmark: title, copy: 1 }, job);
    for (const [index, { report, ...entry }] of appended.entries()) {
      if (exporter.isComplete) break;
      try {
        yield* report.fill(entry, job);
      } catch (error) {
        throw error instanceof InputError ? new InputError(`append[${index}]: ${error.reason}`, error.place) : error;
      }
    }
    onContentType?.(contentTypeOf(format, exporter.charset));
    yield* exporter.end();
  }

  private async *fill(entry: Entry, job: Job): AsyncGenerator<Uint8Array> {
    const { faults, limits, database, dataSources } = job;
    const { design, resources } = this.template;
    for (const { kind, reason, place } of this.warnings) faults.warn(kind, reason, place);
    const surroundings = { resources, faults, limits, database, dataSources };
    const data = await RenderData.prepare(entry.input, design.mainDataset, surroundings);
    try {
      yield* exportFill(fillReport(this.plan, { ...job, data }), entry, job);
    } finally {
      await data.close();
    }
  }

  /** Every template is compiled before the first page, and once. */
  private async findAppended(append: readonly AppendedReport[], first: RenderInput) {
    const byName = new Map<string, Report>();
    const copies = new Map<Report, number>([[this, 1]]);
    const entries: (Entry & { report: Report })[] = [];
    for (const [index, { template, bookmark, ...own }] of append.entries()) {
      if (typeof template === 'string' && !byName.has(template)) byName.set(template, await this.neighbour(template));
      const report = typeof template === 'string' ? byName.get(template) : (template ?? this);
      if (!(report instanceof Report))
        throw new InputError(`'append[${index}].template' must be a resource's name or a compiled report`);
      const copy = (copies.get(report) ?? 0) + 1;
      copies.set(report, copy);
      const input = { ...own, locale: own.locale ?? first.locale, timeZone: own.timeZone ?? first.timeZone };
      entries.push({ report, input, copy, bookmark: bookmark ?? report.name });
    }
    return entries;
  }

  private async neighbour(location: string): Promise<Report> {
    const file = await this.template.resources.find(location, this.template.design);
    if (!file) throw new InputError(`append: ${missingResource(location)}`);
    if (file.name === this.template.design.file) return this;
    return compileOpened((faults) => readTemplate(file.bytes, file.name, this.template, faults));
  }
}

async function* exportFill(
  fill: Fill,
  { bookmark, copy }: Entry,
  { exporter, onProgress }: Job,
): AsyncGenerator<Uint8Array> {
  const begin = () => exporter.beginReport({ ...fill.describe(), bookmark }, copy);
  let hasBegun = false;
  for await (const event of fill.events) {
    if (!hasBegun) begin();
    hasBegun = true;
    const chunk = exporter.add(event);
    if (event.kind === 'page') onProgress?.({ pages: exporter.pageCount });
    if (chunk) yield chunk;
    if (exporter.isComplete) break;
  }
  if (!hasBegun) begin();
}

export function compile(source: TemplateSource, options: CompileOptions = {}): Promise<Report> {
  return compileOpened((faults) => openTemplate(source, options, faults));
}

async function compileOpened(open: (faults: Faults) => Promise<Template>): Promise<Report> {
  const warnings: Warning[] = [];
  const template = await open(new Faults({ onWarning: (warning) => warnings.push(warning) }));
  return new Report(template, await compileReport(template.design, template), warnings);
}
