import type { Box, Style } from '../../print/style.js';

/** The sides of a cell that no neighbour draws a line along. */
export type OpenSides = 'none' | 'top' | 'start' | 'both';

const variants = new WeakMap<Style, Map<string, Style>>();

/**
 * Cells are often ruled only below and on the right. One at the edge of the crosstab has no neighbour to rule its
 * other sides, so it repeats its own lines there.
 */
export function ruled(style: Style, open: OpenSides, direction: 'LTR' | 'RTL'): Style {
  if (open === 'none') return style;
  const known = variants.get(style) ?? variants.set(style, new Map()).get(style)!;
  const key = open + direction;
  if (!known.has(key)) known.set(key, { ...style, box: ruledBox(style.box, open, direction) });
  return known.get(key)!;
}

function ruledBox(box: Box, open: OpenSides, direction: 'LTR' | 'RTL'): Box {
  const [start, end] = direction === 'LTR' ? (['leftPen', 'rightPen'] as const) : (['rightPen', 'leftPen'] as const);
  const closesTop = open !== 'start' && box.topPen.width === 0;
  const closesStart = open !== 'top' && box[start].width === 0;
  return { ...box, topPen: closesTop ? box.bottomPen : box.topPen, [start]: closesStart ? box[end] : box[start] };
}
