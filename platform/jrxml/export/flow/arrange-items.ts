import { opacityOf } from '../pictures/svg-syntax.js';
import type { Bounds } from '../pictures/place-picture.js';
import type { Figure, Item, Panel, Shade } from './flow-page.js';
import { OverlapIndex } from './overlap-index.js';
import { hasContent, type Size, TablePlan } from './table-plan.js';

export interface Arrangement {
  /** None overlaps another. */
  readonly cells: Panel[];
  /** In the order of painting, like the floats. */
  readonly shades: Shade[];
  readonly floats: { readonly item: Item; readonly isBehindText: boolean }[];
}

/** Puts as much as it can into the table, and the rest behind or before it, so that all is painted in its order. */
export function arrangeItems(all: readonly Item[], page: Size, canLieBehindText: (item: Item) => boolean): Arrangement {
  const items = all.filter((item) => isOnPage(item, page));
  const plan = new TablePlan(items, page);
  const { cells, shades, floats }: Arrangement = { cells: [], shades: [], floats: [] };
  const shaded = new OverlapIndex(page.height);
  /** The cells so far, and the floats before them. */
  const raised = new OverlapIndex(page.height);
  /** The floats that would hide a cell. */
  const covers = new OverlapIndex(page.height);
  for (const item of items) {
    const cell = plan.cellFor(item);
    if (cell && !covers.overlaps(cell)) {
      cells.push(cell);
      raised.add(cell);
    } else if (isPlainBackground(item) && !raised.overlaps(item) && plan.claimArea(item)) {
      shades.push(item);
      shaded.add(item);
      floats.push({ item: { ...item, fill: undefined }, isBehindText: false });
    } else {
      const ink = inkOf(item);
      const isBehindText = canLieBehindText(item) && !raised.overlaps(ink) && !shaded.overlaps(ink);
      floats.push({ item, isBehindText });
      if (!isBehindText) raised.add(item);
      if (!isBehindText && hidesWhatIsBelow(item)) covers.add(item);
    }
  }
  return { cells, shades, floats };
}

const isOnPage = ({ x, y, width, height }: Bounds, page: Size) =>
  x < page.width && y < page.height && x + width >= 0 && y + height >= 0;

function isPlainBackground(item: Item): item is (Panel | Figure) & Shade {
  const isPlain = item.kind === 'panel' ? !hasContent(item) : item.kind === 'rectangle' && item.radius === 0;
  return isPlain && 'fill' in item && item.fill !== undefined && opacityOf(item.fill) === 1;
}

function inkOf(item: Item): Bounds {
  if (item.kind !== 'line') return item;
  const { x, y, width, height, pen } = item;
  return { x: x - pen.width / 2, y: y - pen.width / 2, width: width + pen.width, height: height + pen.width };
}

const hidesWhatIsBelow = (item: Item) => item.kind === 'picture' || (item.kind !== 'line' && item.fill !== undefined);
