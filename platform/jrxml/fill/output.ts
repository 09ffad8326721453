import type { Place } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import type { PrintElement, PrintEvent, PrintPage, PrintReport } from '../print/page.js';
import { fillPlaceholders, type Slot } from './late/placeholder.js';

/** What the reports of one file count together, so that they share its limits and no placeholder's id. */
export class Tally {
  readonly startedAt = performance.now();
  pagesBegun = 0;
  slots = 0;
}

/** The events that are ready for the exporter. */
export class Output {
  pageCount = 0;
  /** Known once the parameters are, which is before the first event. */
  report: PrintReport | undefined;
  private readonly ready: PrintEvent[] = [];

  constructor(
    private readonly limits: Limits,
    private readonly tally: Tally,
  ) {}

  /** Pages are counted as they are filled, since some wait before they are sent. */
  countPage(report: Place): void {
    if (++this.tally.pagesBegun > this.limits.pages) {
      throw limitExceeded('the report has too many pages', 'pages', this.limits, report);
    }
  }

  send(page: PrintPage): void {
    this.pageCount++;
    this.ready.push(
      this.tally.slots === 0 ? page : { ...page, elements: fillPlaceholders(page.elements, this.pageCount) },
    );
  }

  createSlot(height: number): Slot {
    return { id: ++this.tally.slots, height, content: undefined, sentOnPage: undefined };
  }

  settle(slot: Slot, content: readonly PrintElement[]): void {
    slot.content = content;
    if (slot.sentOnPage !== undefined) this.ready.push({ kind: 'late', id: slot.id, elements: content });
  }

  take(): PrintEvent[] {
    return this.ready.splice(0);
  }
}
