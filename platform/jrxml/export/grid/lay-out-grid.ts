import { LimitError } from '../../faults.js';
import type { PrintPage } from '../../print/page.js';
import { flattenPage, hasText, type ElementFilter } from './flatten-page.js';
import type { Grid, PlacedElement } from './grid.js';
import { paintOwnLook, paintOverCells } from './paint-cells.js';
import { Slots } from './slots.js';

const MAX_SLOTS = 50_000_000;

/**
 * Cuts the page at every edge of an element. Where elements overlap, texts choose first and the topmost of them
 * before the others; then images; shapes and frames colour and border whatever cells they touch.
 */
export function layOutGrid(page: PrintPage, accepts: ElementFilter = () => true): Grid {
  const elements = flattenPage(page, accepts);
  const columnCuts = cuts([0, Math.round(page.width)], elements, ['left', 'right']);
  const rowCuts = cuts([0], elements, ['top', 'bottom']);
  if (columnCuts.length * rowCuts.length > MAX_SLOTS)
    throw new LimitError(`a page needs a table of more than ${MAX_SLOTS} cells`);
  const slots = new Slots(columnCuts, rowCuts);
  const images: PlacedElement[] = [];
  const decorations: PlacedElement[] = [];
  for (const placed of elements.toReversed()) {
    const { element } = placed;
    if (hasText(element)) placeText(slots, placed);
    else (element.kind === 'image' && element.picture ? images : decorations).push(placed);
  }
  const floating = images.filter((image) => !placeWhole(slots, image)).reverse();
  for (const placed of decorations) if (!placeWhole(slots, placed)) paintOverCells(slots, placed);
  return { columnCuts, rowCuts, slots: slots.rows, floating, elements };
}

function cuts(fixed: number[], elements: PlacedElement[], [start, end]: ['left', 'right'] | ['top', 'bottom']) {
  const edges = new Set(fixed);
  for (const element of elements) edges.add(element[start]).add(element[end]);
  return [...edges].sort((first, second) => first - second);
}

function placeWhole(slots: Slots, placed: PlacedElement): boolean {
  const { element } = placed;
  const span = slots.spanOf(placed);
  if (element.kind === 'frame' || !slots.isFree(span)) return false;
  paintOwnLook(slots.occupy(span, element), element);
  return true;
}

/** An overlapped text takes the largest part of its area that is left, or else joins the cell that covers it. */
function placeText(slots: Slots, placed: PlacedElement): void {
  const { element } = placed;
  if (element.kind === 'frame' || placeWhole(slots, placed)) return;
  const span = slots.spanOf(placed);
  const part = slots.largestFreePart(span);
  const { fontSize } = element.style;
  if (part && slots.widthOf(part) >= fontSize && slots.heightOf(part) >= fontSize / 2)
    paintOwnLook(slots.occupy(part, element), element);
  else (slots.firstCellIn(span)!.covered ??= []).unshift(element);
}
