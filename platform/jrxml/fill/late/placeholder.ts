import type { ElementSource, PrintElement, PrintPlaceholder } from '../../print/page.js';
import type { Style } from '../../print/style.js';

/** Room on one or more pages for content that is not known yet. */
export interface Slot {
  readonly id: number;
  readonly height: number;
  content: readonly PrintElement[] | undefined;
  /** The number of the latest page that left with the slot still empty. */
  sentOnPage: number | undefined;
}

export class Placeholder implements PrintPlaceholder {
  readonly kind = 'placeholder';
  id: number;

  constructor(
    readonly slot: Slot,
    public x: number,
    public y: number,
    public width: number,
    public height: number,
    public style: Style,
    public source: ElementSource,
  ) {
    this.id = slot.id;
  }
}

/** Puts in the content that has arrived while the page was being filled, and notes which slots leave empty. */
export function fillPlaceholders(elements: readonly PrintElement[], pageNumber: number): PrintElement[] {
  const filled: PrintElement[] = [];
  for (const element of elements) {
    if (element.kind === 'frame') element.elements = fillPlaceholders(element.elements, pageNumber);
    if (!(element instanceof Placeholder)) {
      filled.push(element);
    } else if (element.slot.content) {
      for (const each of element.slot.content) filled.push({ ...each, x: each.x + element.x, y: each.y + element.y });
    } else {
      element.slot.sentOnPage = pageNumber;
      filled.push(element);
    }
  }
  return filled;
}
