import type { Place } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import type { PrintElement, PrintEvent, PrintPage } from '../print/page.js';
import { fillPlaceholders, type Slot } from './late/placeholder.js';

/** The events that are ready for the exporter. */
export class Output {
  pageCount = 0;
  private pagesBegun = 0;
  private slotCount = 0;
  private readonly ready: PrintEvent[] = [];

  constructor(private readonly limits: Limits) {}

  /** Pages are counted as they are filled, since some wait before they are sent. */
  countPage(report: Place): void {
    if (++this.pagesBegun > this.limits.pages) {
      throw limitExceeded('the report has too many pages', 'pages', this.limits, report);
    }
  }

  send(page: PrintPage): void {
    this.pageCount++;
    this.ready.push(
      this.slotCount === 0 ? page : { ...page, elements: fillPlaceholders(page.elements, this.pageCount) },
    );
  }

  createSlot(height: number): Slot {
    return { id: ++this.slotCount, height, content: undefined, sentOnPage: undefined };
  }

  settle(slot: Slot, content: readonly PrintElement[]): void {
    slot.content = content;
    if (slot.sentOnPage !== undefined) this.ready.push({ kind: 'late', id: slot.id, elements: content });
  }

  take(): PrintEvent[] {
    return this.ready.splice(0);
  }
}
