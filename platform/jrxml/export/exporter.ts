import type { ExportPlan } from '../options/read-options.js';
import { withOverrides } from '../options/property-overrides.js';
import type { PrintEvent, PrintReport } from '../print/page.js';
import { Collator } from './collator.js';
import type { DocumentWriter, WriterClass } from './document-writer.js';
import { LateWindow } from './late-window.js';

/** Takes the pages of one or more reports to the writer of one file, as the export options say. */
export class Exporter {
  private readonly collator: Collator;
  private readonly window: LateWindow;
  /** Made when the first report begins, whose properties it needs. */
  private writer: DocumentWriter | undefined;

  constructor(
    private readonly Writer: WriterClass,
    private readonly plan: ExportPlan,
    private readonly warn: (message: string) => void,
  ) {
    this.window = new LateWindow((event) => this.writer!.write(event), Writer.cheapPlaceholders ?? 0);
    this.collator = new Collator(plan.pages, (event) => this.window.add(event));
  }

  get pageCount(): number {
    return this.collator.pageCount;
  }

  /** Known once the first report has begun. */
  get charset(): string | undefined {
    return this.writer?.charset;
  }

  /** All the pages that were asked for are there, so the fill may stop. */
  get isComplete(): boolean {
    return this.collator.isComplete;
  }

  beginReport(filled: PrintReport, copy: number): void {
    const { overrides, attachments } = this.plan;
    const report = { ...filled, properties: withOverrides(filled.properties, overrides) };
    this.writer ??= new this.Writer({ ...report, attachments }, this.warn);
    this.collator.beginReport(report, copy);
  }

  /** Gives the bytes that are ready. */
  add(event: PrintEvent): Uint8Array | undefined {
    this.collator.add(event);
    return this.writer!.take();
  }

  end(): Iterable<Uint8Array> {
    this.collator.end();
    this.window.end();
    return this.writer!.end();
  }
}
