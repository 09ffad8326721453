import { DEFAULT_STYLE } from '../../print/style.js';
import type { Bounds } from '../pictures/place-picture.js';
import { type Item, LEAD_HEIGHT, type Panel, type Rule } from './flow-page.js';
import { OverlapIndex } from './overlap-index.js';

/** Word's limit. */
const MAX_COLUMNS = 63;
/** Kept free under the table, for the paragraph that has to follow one. */
const FOOT_HEIGHT = 3;
/** How much a text may lose to its cell and still show whole: less than the room under its last baseline. */
const HARMLESS_LOSS = 1;

export type Size = Pick<Bounds, 'width' | 'height'>;

/** Which of a page's items have room in its table. */
export class TablePlan {
  private readonly cells = new Map<Item, Panel>();
  private readonly taken: OverlapIndex;
  private readonly edges = new Set([0]);

  /** Texts come first, and small ones before large ones, so that a watermark does not drive out all that lies on it. */
  constructor(
    items: readonly Item[],
    private readonly page: Size,
  ) {
    this.taken = new OverlapIndex(page.height);
    const candidates = items.flatMap((item) => {
      const panel = item.kind === 'line' ? asBorder(item) : item;
      const cell = panel?.kind === 'panel' ? this.fitted(panel) : undefined;
      return cell ? { item, cell, rank: hasContent(cell) ? 0 : 1 } : [];
    });
    candidates.sort((one, other) => one.rank - other.rank || areaOf(one.cell) - areaOf(other.cell));
    for (const { item, cell } of candidates) {
      if (this.taken.overlaps(cell) || !this.claimEdges(cell)) continue;
      this.taken.add(cell);
      this.cells.set(item, cell);
    }
  }

  cellFor(item: Item): Panel | undefined {
    return this.cells.get(item);
  }

  /** Whether the area can be made of whole cells. If so, the table gets columns for it. */
  claimArea(area: Bounds): boolean {
    const isInTable = contains(this.room(), area) && area.width >= 1 && area.height >= 1;
    return isInTable && !this.taken.overlaps(area, (cell) => !contains(area, cell)) && this.claimEdges(area);
  }

  private claimEdges({ x, width }: Bounds): boolean {
    const added = [x, x + width].filter((edge) => !this.edges.has(edge));
    if (this.edges.size + added.length > MAX_COLUMNS + 1) return false;
    for (const edge of added) this.edges.add(edge);
    return true;
  }

  private room(): Bounds {
    return { x: 0, y: LEAD_HEIGHT, width: this.page.width, height: this.page.height - LEAD_HEIGHT - FOOT_HEIGHT };
  }

  /** The panel, cut to the room that the table has. Nothing if it cannot be a cell. */
  private fitted(panel: Panel): Panel | undefined {
    const { x, y, width, height, text, rotation } = panel;
    const room = this.room();
    if (rotation === 'UpsideDown' || x < 0 || y < 0 || x + width > room.width || width < 1) return undefined;
    const top = Math.max(y, room.y);
    const kept = Math.min(y + height, room.y + room.height) - top;
    const isLevelText = text !== undefined && rotation === 'None';
    if (kept < 1 || (isLevelText && kept < text.height - HARMLESS_LOSS)) return undefined;
    if (kept === height) return panel;
    return isLevelText ? { ...panel, y: top, height: kept } : undefined;
  }
}

export const hasContent = ({ text, awaits }: Panel) => text !== undefined || awaits !== undefined;

const areaOf = ({ width, height }: Size) => width * height;

const contains = (outer: Bounds, inner: Bounds) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** A thin line across the page is the border of an empty cell, and so moves with the rows when they are edited. */
function asBorder({ x, y, width, height, pen }: Rule): Panel | undefined {
  if (height > 0 || pen.width > 1) return undefined;
  const look = { fill: undefined, box: { ...DEFAULT_STYLE.box, topPen: pen }, text: undefined };
  return { kind: 'panel', x, y: y - 0.5, width, height: 1, ...look, verticalAlignment: 'Top', rotation: 'None' };
}
