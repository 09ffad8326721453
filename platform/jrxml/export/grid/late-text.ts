import type { LateContent, PrintElement } from '../../print/page.js';
import { Spool } from './spool.js';

/** No format that is written through this may hold the character itself. */
const MARK = '\0';

/**
 * A document's text with holes for content that comes later, such as the Y of "page X of Y". Text passes straight
 * through until the first hole; from there on it waits in a spool for the end.
 */
export class LateText<Hint> {
  private readonly contents = new Map<number, readonly PrintElement[]>();
  private readonly spool = new Spool();
  private isWaiting = false;

  /** `render` gives the text of a hole. Its elements are none if the content never came. */
  constructor(private readonly render: (elements: readonly PrintElement[], hint: Hint) => string) {}

  /** A mark to put, unchanged, into text for `pass`. The hint is kept as JSON until `render` gets it. */
  hole(id: number, hint: Hint): string {
    const content = this.contents.get(id);
    if (content) return this.render(content, hint);
    this.isWaiting = true;
    return MARK + JSON.stringify([id, hint]) + MARK;
  }

  fill({ id, elements }: LateContent): void {
    this.contents.set(id, elements);
  }

  /** Returns the text if it can be written now, and an empty string if it has to wait. */
  pass(text: string): string {
    if (!this.isWaiting) return text;
    this.spool.write(text);
    return '';
  }

  /** All that has waited, in pieces, with the holes filled. */
  *rest(): Generator<string> {
    for (const text of this.spool.read()) {
      const parts = text.split(MARK);
      yield parts.map((part, index) => (index % 2 === 0 ? part : this.filled(part))).join('');
    }
  }

  private filled(hole: string): string {
    const [id, hint] = JSON.parse(hole) as [number, Hint];
    return this.render(this.contents.get(id) ?? [], hint);
  }
}
