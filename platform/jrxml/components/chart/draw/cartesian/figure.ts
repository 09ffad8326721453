import { areaBetween, polygon, polyline, rectangle, type Area, type Point } from '../../../vector/paths.js';
import { SIDES, type Chart, type ChartType, type Side } from '../../design.js';
import type { Canvas } from '../canvas.js';
import { cut, inset, isUpright, largest, type Figure, type FilledLayer, type LegendEntry } from '../figure.js';
import { drawAxis, layOutAxis, overhangOf, positionOn, type Axis, type LaidAxis } from './axis.js';
import { intervalOf, labelOf, paintBars, paintIntervalBars } from './bars.js';
import { paintAreas, paintBubbles, paintLines } from './lines.js';
import { marksOf, type MarkSeries, type Stage } from './marks.js';
import { paintCandlesticks, paintHighLow } from './prices.js';
import { categoryScale, numberScale, timeScale, type Scale } from './scale.js';

const GRID_COLOR = '#d8d8d8';
const WALL_COLOR = '#e8e8e8';
/** Room for a label that is centred on the end of an axis. */
const END_ROOM = 5;
/** About how much of the chart is left for the plot, which is not known yet when the range is chosen. */
const PLOT_SHARE = 0.65;
/** The axes' room decides the plot's size, which decides their ticks: it settles within a few rounds. */
const LAYOUT_ROUNDS = 3;

const PAINTERS: Partial<Record<ChartType, (stage: Stage) => void>> = {
  area: paintAreas,
  bar: paintBars,
  bar3D: paintBars,
  bubble: paintBubbles,
  candlestick: paintCandlesticks,
  gantt: paintBars,
  highLow: paintHighLow,
  line: paintLines,
  scatter: paintLines,
  stackedArea: paintAreas,
  stackedBar: paintBars,
  stackedBar3D: paintBars,
  timeSeries: paintLines,
  xyArea: paintAreas,
  xyBar: paintIntervalBars,
  xyLine: paintLines,
};
const NEED_NOT_SHOW_ZERO = new Set<ChartType>(['scatter', 'bubble', 'timeSeries', 'gantt']);

const LABELLED_OUTSIDE = new Set<ChartType>(['bar', 'bar3D', 'xyBar']);

interface Tier {
  readonly layer: FilledLayer;
  readonly series: readonly MarkSeries[];
}

/** Every kind of chart that has a domain axis and a range axis. The first layer decides the domain axis. */
export function cartesianFigure(
  canvas: Canvas,
  chart: Chart,
  first: FilledLayer,
  layers: readonly FilledLayer[],
): Figure {
  const isHorizontal = first.type === 'gantt' || chart.plot.axes.isHorizontal || first.plot.axes.isHorizontal;
  const categories = [...new Set(layers.flatMap(({ data }) => data.categories))];
  const tiers = tiersOf(layers, categories);
  const domain: Axis = {
    design: first.plot.axes.domain,
    scale: domainScale(canvas, first, tiers, categories),
    side: isHorizontal ? 'Left' : 'Bottom',
  };
  const solid = layers.find(({ type }) => type.endsWith('3D'))?.plot.axes;
  const depth: Point = solid ? [solid.xOffset, -solid.yOffset] : [0, 0];

  return {
    legend: tiers.flatMap(legendOf),
    draw(area) {
      const ranged = tiers.map((tier) => ({ ...tier, axis: rangeAxis(canvas, tier, domain, area) }));
      const { plot, axes } = layOut(canvas, [domain, ...ranged.map(({ axis }) => axis)], area, depth);
      const backWall = { ...plot, x: plot.x + depth[0], y: plot.y + depth[1] };
      const whole = areaBetween([plot.x, plot.y + plot.height], [backWall.x + plot.width, backWall.y]);
      canvas.fill(rectangle(whole), chart.plot.backcolor ?? first.plot.backcolor);
      drawGrid(canvas, axes.slice(0, 2), plot, depth);
      for (const { layer, series, axis } of ranged.toReversed()) {
        const place = (at: number, value: number): Point => {
          const [along, across] = [positionOn(domain, plot, at), positionOn(axis, plot, value)];
          return isHorizontal ? [across, along] : [along, across];
        };
        const stage = { canvas, layer, series, isHorizontal, depth, place, low: axis.scale.low, high: axis.scale.high };
        const paint = () => PAINTERS[layer.type]?.(stage);
        // Bars end at the edges by themselves, and no digit of their labels may be cut off.
        if (PAINTERS[layer.type] === paintBars) paint();
        else canvas.within(rectangle(inset(whole, -3)), paint);
      }
      for (const [index, axis] of axes.entries()) {
        const wall = axis.side === 'Top' || axis.side === 'Right' ? backWall : plot;
        drawAxis(canvas, axis, wall, thicknessAt(axis.side, axes.slice(0, index)));
      }
    },
  };
}

function tiersOf(layers: readonly FilledLayer[], categories: readonly string[]): Tier[] {
  const places = new Map(categories.map((name, index) => [name, index]));
  let seriesCount = 0;
  return layers.map((layer) => {
    const series = marksOf(layer, places, seriesCount);
    seriesCount += series.length;
    return { layer, series };
  });
}

function domainScale(canvas: Canvas, first: FilledLayer, tiers: readonly Tier[], categories: readonly string[]): Scale {
  const { kind } = first.dataset;
  if (kind === 'category' || kind === 'gantt') return categoryScale(categories);
  const places = tiers.flatMap(({ layer, series }) =>
    series.flatMap(({ marks }) => marks.flatMap((mark) => (layer.type === 'xyBar' ? intervalOf(mark) : mark.at))),
  );
  return (kind === 'xy' || kind === 'xyz' ? numberScale : timeScale)(canvas, first.plot.axes.domain, places);
}

function rangeAxis(canvas: Canvas, { layer, series }: Tier, domain: Axis, area: Area): Axis {
  const { type, plot, axisPosition } = layer;
  const marks = series.flatMap((each) => each.marks);
  const values = marks.flatMap(({ item, to }) => {
    if (to === undefined) return [];
    return type === 'bubble' ? [to - (item.size ?? 0) / 2, to + (item.size ?? 0) / 2] : [item.base ?? to, to];
  });
  if (!NEED_NOT_SHOW_ZERO.has(type)) values.push(0);
  const isHorizontal = isUpright(domain.side);
  if (plot.showLabels && LABELLED_OUTSIDE.has(type)) {
    const size = isHorizontal ? 'width' : 'height';
    const share = largest(marks.map(({ item }) => labelOf(canvas, layer, item)[size])) / (area[size] * PLOT_SHARE);
    const [above, below] = [largest(values), largest(values.map((value) => -value))];
    const room = (above + below) * Math.min(1, share);
    values.push(above && above + room, below && -below - room);
  }
  const [near, far] = isHorizontal ? (['Top', 'Bottom'] as const) : (['Left', 'Right'] as const);
  return {
    design: plot.axes.range,
    scale: (type === 'gantt' ? timeScale : numberScale)(canvas, plot.axes.range, values),
    side: axisPosition === 'leftOrTop' ? near : far,
  };
}

function legendOf({ layer, series }: Tier): LegendEntry[] {
  const { showLines, showShapes } = layer.plot.axes;
  const isLine = PAINTERS[layer.type] === paintLines;
  return series.map(({ name, color, index }) => ({
    text: name,
    color,
    hasLine: isLine && showLines,
    marker: isLine && showShapes ? index : undefined,
  }));
}

function layOut(canvas: Canvas, unlaid: readonly Axis[], area: Area, depth: Point): { plot: Area; axes: LaidAxis[] } {
  let plot = area;
  let axes: LaidAxis[] = [];
  for (let round = 0; round < LAYOUT_ROUNDS; round++) {
    const previous = plot;
    axes = unlaid.map((axis) => layOutAxis(canvas, axis, previous, area));
    const overhangs = axes.map((axis) => overhangOf(axis, previous));
    const least = {
      Top: END_ROOM,
      Bottom: END_ROOM,
      Left: Math.max(...overhangs.map(({ left }) => left)),
      Right: Math.max(END_ROOM, ...overhangs.map(({ right }) => right)),
    };
    plot = cut(cut(area, 'Top', -depth[1]).rest, 'Right', depth[0]).rest;
    for (const side of SIDES) plot = cut(plot, side, Math.max(least[side], thicknessAt(side, axes))).rest;
  }
  return { plot, axes };
}

function thicknessAt(side: Side, axes: readonly LaidAxis[]): number {
  return axes.reduce((sum, axis) => sum + (axis.side === side ? axis.thickness : 0), 0);
}

/** In three dimensions the grid lies on the back wall, and reaches it along the side wall and the floor. */
function drawGrid(canvas: Canvas, axes: readonly LaidAxis[], plot: Area, [right, down]: Point): void {
  const back = ([x, y]: Point): Point => [x + right, y + down];
  const [top, bottom, far] = [plot.y, plot.y + plot.height, plot.x + plot.width];
  if (right > 0 || down < 0) {
    const front: Point[] = [
      [plot.x, top],
      [plot.x, bottom],
      [far, bottom],
    ];
    canvas.fill(polygon([...front, ...front.toReversed().map(back)]), WALL_COLOR);
  }
  for (const axis of axes.filter(({ scale }) => scale.kind !== 'category')) {
    const lines = axis.ticks.flatMap(({ value }) => {
      const at = positionOn(axis, plot, value);
      const [start, end]: [Point, Point] = isUpright(axis.side)
        ? [
            [plot.x, at],
            [far, at],
          ]
        : [
            [at, bottom],
            [at, top],
          ];
      return polyline([start, back(start), back(end)]);
    });
    canvas.stroke(lines, GRID_COLOR);
  }
}
