import { InputError } from '../faults.js';
import type { PageRanges } from '../options/page-ranges.js';
import type { LateContent, PrintEvent, PrintPage, PrintPart, PrintReport } from '../print/page.js';
import { placeholderIds } from './late-window.js';
import { relink, type Destinations } from './relink.js';

/** Puts the pages of one or more reports into one sequence, and leaves out those that were not asked for. */
export class Collator {
  /** Kept or not. */
  pageCount = 0;
  /** Absent while every page and anchor is where its report put it. */
  private destinations: Destinations | undefined;
  /** What has begun, and has no kept page yet. */
  private report: PrintReport | undefined;
  private part: PrintPart | undefined;
  /** The placeholders of kept pages that have no content yet. */
  private readonly owed = new Set<number>();

  constructor(
    private readonly ranges: PageRanges | undefined,
    private readonly write: (event: PrintEvent) => void,
  ) {}

  /** Nothing that may still come would be kept. */
  get isComplete(): boolean {
    return this.ranges !== undefined && this.pageCount >= this.ranges.last && this.owed.size === 0;
  }

  /** `copy` counts the fills of one template from 1. Each has the same anchors, which the file must tell apart. */
  beginReport(report: PrintReport, copy: number): void {
    const { ranges, pageCount: pagesBefore } = this;
    this.report = report.bookmark === undefined ? undefined : report;
    this.part = undefined;
    if (!ranges && pagesBefore === 0) return;
    this.destinations = {
      page: (number) => (ranges ? ranges.positionOf(pagesBefore + number) : pagesBefore + number),
      anchor: (name) => (copy === 1 ? name : `${name} (${copy})`),
    };
  }

  add(event: PrintEvent): void {
    if (event.kind === 'page') this.addPage(event);
    else if (!this.ranges || this.owed.delete(event.id)) this.keep(event);
  }

  end(): void {
    const { ranges, pageCount } = this;
    // A report with no pages is written as one blank page.
    if (ranges && ranges.lastStart > Math.max(pageCount, 1))
      throw new InputError(`'pages' asks for page ${ranges.lastStart}, but the document has only ${pageCount}`);
  }

  private addPage(page: PrintPage): void {
    this.pageCount++;
    this.part = page.part ?? this.part;
    if (this.ranges && this.ranges.positionOf(this.pageCount) === undefined) return;
    const { report, part } = this;
    this.report = this.part = undefined;
    this.keep(report || part ? { ...page, report, part } : page);
  }

  private keep(event: PrintPage | LateContent): void {
    if (this.ranges) for (const id of placeholderIds(event.elements, [])) this.owed.add(id);
    this.write(this.destinations ? { ...event, elements: relink(event.elements, this.destinations) } : event);
  }
}
