import { DEFAULT_STYLE } from '../../print/style.js';
import type { Bounds } from '../pictures/place-picture.js';
import { type Item, type Layer, LEAD_HEIGHT, type Panel, type Rule } from './flow-page.js';
import { OverlapIndex } from './overlap-index.js';

/** Word's limit. */
const MAX_COLUMNS = 63;
/** Kept free under the table, for the paragraph that has to follow one. */
const FOOT_HEIGHT = 3;
/** How much a text may lose to the page's edge and still be a cell: less than the room under its last baseline. */
const HARMLESS_LOSS = 1;

type Size = Pick<Bounds, 'width' | 'height'>;

export interface Arrangement {
  /** None overlaps another. */
  readonly cells: readonly Panel[];
  readonly floats: readonly { readonly item: Item; readonly layer: Layer }[];
}

/** Puts as much as it can into cells, and the rest behind or before them, so that all is painted in its order. */
export function arrangeItems(all: readonly Item[], page: Size): Arrangement {
  const items = all.filter((item) => isOnPage(item, page));
  const chosen = chooseCells(items, page);
  const textLevel = new OverlapIndex(page.height);
  const covers = new OverlapIndex(page.height);
  const cells: Panel[] = [];
  const floats: Arrangement['floats'][number][] = [];
  for (const [depth, item] of items.entries()) {
    const cell = chosen.get(item);
    if (cell && !covers.overlaps(cell)) {
      cells.push(cell);
      textLevel.add(cell);
      continue;
    }
    const isBehindText = !textLevel.overlaps(item) && !(item.kind === 'line' && touches(textLevel, item));
    floats.push({ item, layer: { isBehindText, depth } });
    if (!isBehindText) textLevel.add(item);
    if (!isBehindText && hidesWhatIsBelow(item)) covers.add(item);
  }
  return { cells, floats };
}

const isOnPage = ({ x, y, width, height }: Bounds, page: Size) =>
  x < page.width && y < page.height && x + width >= 0 && y + height >= 0;

const touches = (index: OverlapIndex, { x, y, width, height, pen }: Rule) =>
  index.overlaps({ x: x - pen.width / 2, y: y - pen.width / 2, width: width + pen.width, height: height + pen.width });

const hidesWhatIsBelow = (item: Item) => item.kind === 'picture' || (item.kind !== 'line' && item.fill !== undefined);

/** Texts come first, and small ones before large ones, so that a watermark does not drive out all that lies on it. */
function chooseCells(items: readonly Item[], page: Size): Map<Item, Panel> {
  const candidates = items.flatMap((item) => {
    const panel = item.kind === 'line' ? asBorder(item) : item;
    const cell = panel?.kind === 'panel' ? withinTable(panel, page) : undefined;
    return cell ? { item, cell, rank: hasContent(cell) ? 0 : 1 } : [];
  });
  candidates.sort((one, other) => one.rank - other.rank || areaOf(one.cell) - areaOf(other.cell));
  const chosen = new Map<Item, Panel>();
  const taken = new OverlapIndex(page.height);
  const edges = new Set([0]);
  for (const { item, cell } of candidates) {
    const newEdges = [cell.x, cell.x + cell.width].filter((edge) => !edges.has(edge));
    if (edges.size + newEdges.length > MAX_COLUMNS + 1 || taken.overlaps(cell)) continue;
    for (const edge of newEdges) edges.add(edge);
    taken.add(cell);
    chosen.set(item, cell);
  }
  return chosen;
}

const hasContent = ({ text, awaits }: Panel) => text !== undefined || awaits !== undefined;

const areaOf = ({ width, height }: Size) => width * height;

/** A thin line across the page is the border of an empty cell, and so moves with the rows when they are edited. */
function asBorder({ x, y, width, height, pen }: Rule): Panel | undefined {
  if (height > 0 || pen.width > 1) return undefined;
  const look = { fill: undefined, box: { ...DEFAULT_STYLE.box, topPen: pen }, text: undefined };
  return { kind: 'panel', x, y: y - 0.5, width, height: 1, ...look, verticalAlignment: 'Top', rotation: 'None' };
}

/** The panel as a cell, cut to the room that the table has. Nothing if it cannot be one. */
function withinTable(panel: Panel, page: Size): Panel | undefined {
  const { x, y, width, height, text, rotation } = panel;
  if (rotation === 'UpsideDown' || x < 0 || x + width > page.width || width < 1) return undefined;
  const top = Math.max(y, LEAD_HEIGHT);
  const room = Math.min(y + height, page.height - FOOT_HEIGHT) - top;
  if (room < 1 || y < 0 || (text && rotation === 'None' && room < text.height - HARMLESS_LOSS)) return undefined;
  if (room === height) return panel;
  return text && rotation === 'None' ? { ...panel, y: top, height: room } : undefined;
}
