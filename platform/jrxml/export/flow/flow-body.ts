import type { PrintDocument, PrintElement, PrintEvent, PrintPage } from '../../print/page.js';
import { LateText } from '../grid/late-text.js';
import { arrangeItems } from './arrange-items.js';
import { floatsOf } from './boxes.js';
import { collectItems } from './collect-items.js';
import type { FlowMarkup, Item, Layer, Panel } from './flow-page.js';
import type { FormatRules } from './format-rules.js';
import { tabulate } from './tabulate.js';

/** 22 inches. */
const LONGEST_SIDE_IN_WORD = 1584;
/** A background, a text and four borders. */
const DEPTHS_PER_ITEM = 6;

/**
 * Where late content goes. A placeholder that became a cell leaves two holes: a lone text fills the cell, and anything
 * else, such as a chart, floats over it.
 */
type Hole =
  | { readonly part: 'cell' }
  | { readonly part: 'over cell' | 'float'; readonly x: number; readonly y: number; readonly layer: Layer };

/** The body of a word processor's document, as text in one format's markup. */
export class FlowBody {
  private readonly late = new LateText<Hole>((elements, hole) => this.lateContent(elements, hole));
  private pages = 0;

  constructor(
    private readonly document: PrintDocument,
    private readonly rules: FormatRules,
    private readonly markup: FlowMarkup,
  ) {}

  /** The text that can be written now. */
  add(event: PrintEvent): string {
    if (event.kind === 'page') return this.late.pass(this.page(event));
    this.late.fill(event);
    return '';
  }

  *rest(): Generator<string> {
    const { pageWidth: width, pageHeight: height } = this.document;
    if (this.pages === 0) yield this.page({ kind: 'page', width, height, elements: [] });
    yield* this.late.rest();
  }

  private page(page: PrintPage): string {
    const { width, height } = page;
    if (Math.max(width, height) > LONGEST_SIDE_IN_WORD)
      this.rules.warn(`a page is larger than the ${LONGEST_SIDE_IN_WORD} points a side that Word can show`);
    const items = collectItems(page.elements, 0, 0, this.rules);
    const arranged = arrangeItems(items, page, (item) => this.markup.canLieBehindText(item));
    const layerAt = (index: number, isBehindText = false) => ({ isBehindText, depth: index * DEPTHS_PER_ITEM });
    const floats = [
      ...arranged.floats.map(({ item, isBehindText }, index) => this.float(item, layerAt(index, isBehindText))),
      ...arranged.cells.map(({ awaits, x, y }) =>
        awaits === undefined ? '' : this.late.hole(awaits, { part: 'over cell', x, y, layer: layerAt(items.length) }),
      ),
    ];
    const table = tabulate(arranged.cells, arranged.shades, (panel) => this.cellContent(panel));
    return this.markup.page({ number: ++this.pages, width, height, floats: floats.join(''), table });
  }

  private cellContent({ text, awaits }: Panel): string {
    return awaits === undefined ? this.markup.text(text) : this.late.hole(awaits, { part: 'cell' });
  }

  private float(item: Item, layer: Layer): string {
    if (item.kind === 'panel' && item.awaits !== undefined)
      return this.late.hole(item.awaits, { part: 'float', x: item.x, y: item.y, layer });
    return this.floats([item], layer);
  }

  private floats(items: readonly Item[], { isBehindText, depth }: Layer): string {
    return items
      .flatMap(floatsOf)
      .map((float, index) => this.markup.float(float, { isBehindText, depth: depth + index }))
      .join('');
  }

  private lateContent(elements: readonly PrintElement[], hole: Hole): string {
    const isLoneText = elements.length === 1 && elements[0]!.kind === 'text';
    if (hole.part === 'cell') {
      const [item] = isLoneText ? collectItems(elements, 0, 0, this.rules) : [];
      return this.markup.text(item?.kind === 'panel' ? item.text : undefined);
    }
    if (hole.part === 'over cell' && isLoneText) return '';
    return this.floats(collectItems(elements, hole.x, hole.y, this.rules), hole.layer);
  }
}
