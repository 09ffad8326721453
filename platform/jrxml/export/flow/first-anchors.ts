import type { Anchor } from '../../print/link.js';

/** A name may mark only one place in a document. As in the PDF, that is the first. */
export class FirstAnchors {
  private readonly names = new Set<string>();

  /** The anchor's name, unless it has been claimed before. */
  claim(anchor: Anchor | undefined): string | undefined {
    if (!anchor || anchor.name === '' || this.names.has(anchor.name)) return undefined;
    this.names.add(anchor.name);
    return anchor.name;
  }
}
