import { ellipse, polygon, polyline, type Point } from '../../../vector/paths.js';
import { RULE_COLOR } from '../canvas.js';
import { marker } from '../markers.js';
import type { Mark, Stage } from './marks.js';

const LINE_WIDTH = 1.2;
/** A smaller bubble would be lost. */
const SMALLEST_RADIUS = 1;

export function paintLines({ canvas, layer, series, place }: Stage): void {
  const { showLines, showShapes } = layer.plot.axes;
  for (const { marks, color, index } of series) {
    const stretches = unbroken(marks).map((stretch) => stretch.map(({ at, to = 0 }) => place(at, to)));
    if (showLines) canvas.stroke(stretches.flatMap(polyline), color, LINE_WIDTH);
    if (showShapes)
      canvas.fill(
        stretches.flat().flatMap((point) => marker(index, point, 2.5)),
        color,
      );
  }

  /** A null value, or a category that the series lacks, leaves a gap in the line. */
  function unbroken(marks: readonly Mark[]): Mark[][] {
    const stretches: Mark[][] = [];
    for (const [index, mark] of marks.entries()) {
      if (mark.to === undefined) continue;
      const previous = marks[index - 1];
      const follows = previous?.to !== undefined && (layer.type !== 'line' || previous.at === mark.at - 1);
      if (follows) stretches.at(-1)?.push(mark);
      else stretches.push([mark]);
    }
    return stretches;
  }
}

export function paintAreas({ canvas, layer, series, place }: Stage): void {
  for (const { marks, color } of layer.type === 'xyArea' ? series.toReversed() : series) {
    const [first] = marks;
    // One category alone has no width, and is given that of a bar.
    const spread = first && marks.length === 1 ? [-0.4, 0.4].map((by) => ({ ...first, at: first.at + by })) : marks;
    const top = spread.map(({ at, to = 0 }) => place(at, to));
    const bottom = spread.map(({ at, from }) => place(at, from)).reverse();
    canvas.fill(polygon([...top, ...bottom]), color);
  }
}

/** A bubble's size is its diameter in the units of one axis, or of each. */
export function paintBubbles({ canvas, layer, series, place, isHorizontal }: Stage): void {
  const { bubbleScale } = layer.plot.axes;
  for (const { marks, color } of series) {
    for (const { at, to, item } of marks) {
      if (to === undefined) continue;
      const [x, y] = place(at, to);
      const radiusTo = ([endX, endY]: Point) => Math.max(SMALLEST_RADIUS, Math.hypot(endX - x, endY - y) / 2);
      const byDomain = radiusTo(place(at + (item.size ?? 0), to));
      const byRange = radiusTo(place(at, to + (item.size ?? 0)));
      const along = bubbleScale === 'RangeAxis' ? byRange : byDomain;
      const across = bubbleScale === 'DomainAxis' ? byDomain : byRange;
      const [radiusX, radiusY] = isHorizontal ? [across, along] : [along, across];
      canvas.fill(ellipse({ x, y, radiusX, radiusY }), color, { color: RULE_COLOR, width: 0.3 });
    }
  }
}
