import type { PrintDocument, PrintElement, PrintEvent } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { ExportProperties } from '../export-properties.js';
import { elementFilter } from '../grid/filter-elements.js';
import { LateText } from '../grid/late-text.js';
import { elementTags, type Surroundings } from './element-tags.js';
import { Head } from './head.js';
import { tag } from './tags.js';

/** Where a placeholder is, or the head's own place. */
type Hint = { readonly x: number; readonly y: number; readonly depth: number } | 'head';

/** No placeholder has it. */
const HEAD_ID = 0;
const HONOURED = ['validation', 'exclude.origin.*', 'exclude.key.*'];

/** Writes JasperPrint XML. Its head counts the pages, so they wait in a spool and leave in pieces at the end. */
export class XmlWriter implements DocumentWriter {
  private readonly text = new LateText<Hint>((elements, hint) => this.lateText(elements, hint));
  private readonly around: Surroundings;
  private firstPage: { width: number; height: number } | undefined;

  constructor(
    private readonly document: PrintDocument,
    warn: (message: string) => void,
  ) {
    new ExportProperties(document.properties).warnOfIgnored('xml', HONOURED, warn);
    this.around = {
      head: new Head(document),
      region: document,
      accepts: elementFilter(document.properties, ['xml']),
      holeFor: ({ id, x, y }, depth) => this.text.hole(id, { x, y, depth }),
    };
    this.text.pass(this.text.hole(HEAD_ID, 'head'));
  }

  write(event: PrintEvent): void {
    if (event.kind === 'late') return this.text.fill(event);
    this.firstPage ??= { width: event.width, height: event.height };
    this.around.head.addPage(event);
    this.text.pass(tag(1, 'page', {}, elementTags(event.elements, 2, this.around)));
  }

  take(): undefined {
    return undefined;
  }

  *end(): Generator<Uint8Array> {
    this.text.pass('</jasperPrint>\n');
    for (const text of this.text.rest()) yield new TextEncoder().encode(text);
  }

  private lateText(elements: readonly PrintElement[], hint: Hint): string {
    const { pageWidth, pageHeight } = this.document;
    if (hint === 'head') return this.around.head.write(this.firstPage ?? { width: pageWidth, height: pageHeight });
    const placed = elements.map((element) => ({ ...element, x: hint.x + element.x, y: hint.y + element.y }));
    // The placeholder has passed the filter, which would take its content for a repetition.
    return elementTags(placed, hint.depth, { ...this.around, accepts: () => true });
  }
}
