import type { Color } from '../../../../print/style.js';
import { shaded } from '../../../vector/colors.js';
import { areaBetween, polygon, rectangle, type Area, type Point } from '../../../vector/paths.js';
import type { Item } from '../../data/series.js';
import { CENTRE, type Canvas, type Caption } from '../canvas.js';
import { centreOf, type FilledLayer } from '../figure.js';
import { isStacked, type Mark, type Stage } from './marks.js';

/** The share of a category's place that its bars take, and the share of each bar's place that it fills. */
const GROUP_SHARE = 0.8;
const BAR_SHARE = 0.88;
const LABEL_GAP = 2;

interface Bar {
  readonly mark: Mark;
  readonly area: Area;
  readonly color: Color;
}

/** Bars in categories: side by side, stacked, or the tasks of a Gantt chart. */
export function paintBars(stage: Stage): void {
  const { layer, series } = stage;
  const lanes = isStacked(layer.type) ? 1 : series.length;
  const lane = GROUP_SHARE / lanes;
  const half = (lanes > 1 ? lane * BAR_SHARE : lane) / 2;
  const bars = series.flatMap(({ marks, color }, index) => {
    const shift = ((index % lanes) + 0.5) * lane - GROUP_SHARE / 2;
    return marks.flatMap((mark) => barOf(stage, mark, [mark.at + shift - half, mark.at + shift + half], color));
  });
  // A block hides the sides of those to its left and below it.
  bars.sort(({ area: first }, { area: second }) =>
    stage.isHorizontal ? second.y - first.y || first.x - second.x : first.x - second.x || second.y - first.y,
  );
  drawBars(stage, bars);
}

/** Bars on a number or time axis. The first series lies on top. */
export function paintIntervalBars(stage: Stage): void {
  const bars = stage.series
    .toReversed()
    .flatMap(({ marks, color }) => marks.flatMap((mark) => barOf(stage, mark, intervalOf(mark), color)));
  drawBars(stage, bars);
}

/** A period covers itself; a plain number covers one unit around it. */
export function intervalOf({ at, item }: Mark): [number, number] {
  return item.until === undefined ? [at - 0.5, at + 0.5] : [at, item.until];
}

function barOf({ place, low, high }: Stage, mark: Mark, [start, end]: [number, number], color: Color): Bar[] {
  if (mark.to === undefined || mark.item.value === undefined) return [];
  const visible = (value: number) => Math.min(high, Math.max(low, value));
  return [{ mark, color, area: areaBetween(place(start, visible(mark.from)), place(end, visible(mark.to))) }];
}

function drawBars(stage: Stage, bars: readonly Bar[]): void {
  const { canvas, layer, depth } = stage;
  for (const bar of bars) {
    if (depth[0] > 0 || depth[1] < 0) drawSides(stage, bar);
    canvas.fill(rectangle(bar.area), bar.color);
    if (layer.type === 'gantt') drawProgress(stage, bar);
  }
  if (layer.plot.showLabels) for (const bar of bars) drawLabel(stage, bar);
}

function drawSides({ canvas, depth }: Stage, { area, color }: Bar): void {
  const face = (from: Point, to: Point) =>
    polygon([from, to, [to[0] + depth[0], to[1] + depth[1]], [from[0] + depth[0], from[1] + depth[1]]]);
  const corner: Point = [area.x + area.width, area.y];
  canvas.fill(face([area.x, area.y], corner), shaded(color, 0.85));
  canvas.fill(face(corner, [corner[0], area.y + area.height]), shaded(color, 0.65));
}

function drawProgress({ canvas }: Stage, { mark, area, color }: Bar): void {
  const width = area.width * Math.min(1, mark.item.size ?? 0);
  if (width <= 0) return;
  canvas.fill(
    rectangle({ x: area.x, y: area.y + area.height / 3, width, height: area.height / 3 }),
    shaded(color, 0.5),
  );
}

export function labelOf(canvas: Canvas, { type, plot }: FilledLayer, { label, value = 0 }: Item): Caption {
  return canvas.caption(label ?? (type === 'gantt' ? '' : canvas.format(value)), plot.labelFont);
}

function drawLabel({ canvas, layer, isHorizontal, depth }: Stage, { mark: { item }, area }: Bar): void {
  const caption = labelOf(canvas, layer, item);
  const [x, y] = centreOf(area);
  if (isStacked(layer.type) || layer.type === 'gantt') {
    // A label that is longer than its piece would cover those of the neighbours.
    const fits = isHorizontal ? caption.width <= area.width : caption.fontSize <= area.height;
    if (fits) canvas.write(caption, [x, y], CENTRE);
    return;
  }
  const [right, down] = depth;
  const isNegative = (item.value ?? 0) < 0;
  if (isHorizontal && isNegative) canvas.write(caption, [area.x - LABEL_GAP, y], [1, 0.5]);
  else if (isHorizontal) canvas.write(caption, [area.x + area.width + right + LABEL_GAP, y + down / 2], [0, 0.5]);
  else if (isNegative) canvas.write(caption, [x, area.y + area.height], [0.5, 0]);
  else canvas.write(caption, [x + right / 2, area.y + down], [0.5, 1]);
}
