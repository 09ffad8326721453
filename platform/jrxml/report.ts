import { Readable } from 'node:stream';
import { compileReport, type ReportPlan } from './compile/compile-report.js';
import { RenderData } from './data/render-data.js';
import type { RenderInput } from './data/render-input.js';
import { LateWindow } from './export/late-window.js';
import { Faults, type Warning } from './faults.js';
import { fillReport } from './fill/fill-report.js';
import { loadWriter, toFormat, type Format } from './formats.js';
import { openTemplate, type CompileOptions, type Template, type TemplateSource } from './template.js';

export interface Progress {
  /** Pages filled so far. */
  readonly pages: number;
}

export interface RenderOptions extends RenderInput {
  /** `pdf` unless given. */
  readonly format?: Format;
  readonly signal?: AbortSignal;
  /** Hears each warning once: the template's own, then those of this render. */
  readonly onWarning?: (warning: Warning) => void;
  /** Called after each page. */
  readonly onProgress?: (progress: Progress) => void;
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

  private async *chunks({
    format,
    signal,
    onWarning,
    onProgress,
    ...input
  }: RenderOptions): AsyncGenerator<Uint8Array> {
    const { design, resources, limits } = this.template;
    const Writer = await loadWriter(toFormat(format ?? 'pdf'));
    const faults = new Faults({ onWarning });
    for (const { kind, reason, place } of this.warnings) faults.warn(kind, reason, place);
    const data = await RenderData.prepare(input, design.mainDataset, { resources, faults, limits });
    const { document, events } = fillReport(this.plan, { data, faults, limits, signal });
    const writer = new Writer(document, (message) => faults.warn('unsupported', message));
    const window = new LateWindow((event) => writer.write(event));
    let pages = 0;
    for await (const event of events) {
      window.add(event);
      if (event.kind === 'page') onProgress?.({ pages: ++pages });
      const chunk = writer.take();
      if (chunk) yield chunk;
    }
    window.end();
    yield writer.end();
  }
}

export async function compile(source: TemplateSource, options: CompileOptions = {}): Promise<Report> {
  const warnings: Warning[] = [];
  const template = await openTemplate(source, options, new Faults({ onWarning: (warning) => warnings.push(warning) }));
  return new Report(template, await compileReport(template.design, template), warnings);
}
