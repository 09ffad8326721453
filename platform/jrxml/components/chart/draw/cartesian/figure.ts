import { polygon, polyline, rectangle, type Area, type Point } from '../../../vector/paths.js';
import { SIDES, type Chart, type ChartType, type Side } from '../../design.js';
import type { Canvas } from '../canvas.js';
import { cut, inset, isUpright, type Figure, type FilledLayer, type LegendEntry } from '../figure.js';
import { drawAxis, layOutAxis, overhangOf, positionOn, type Axis, type LaidAxis } from './axis.js';
import { intervalOf, paintBars, paintIntervalBars } from './bars.js';
import { paintAreas, paintBubbles, paintLines } from './lines.js';
import { marksOf, type MarkSeries, type Stage } from './marks.js';
import { paintCandlesticks, paintHighLow } from './prices.js';
import { categoryScale, numberScale, timeScale, type Scale } from './scale.js';

const GRID_COLOR = '#d8d8d8';
const WALL_COLOR = '#e8e8e8';
/** Room for a label that is centred on the end of an axis. */
const END_ROOM = 5;
/** Room above the longest bar for its label, as a factor of its value. */
const LABEL_ROOM = 1.08;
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

interface Tier {
  readonly layer: FilledLayer;
  readonly series: readonly MarkSeries[];
  readonly axis: Axis;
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
  const places = new Map(categories.map((name, index) => [name, index]));
  const sides: Record<FilledLayer['axisPosition'], Side> = isHorizontal
    ? { leftOrTop: 'Top', rightOrBottom: 'Bottom' }
    : { leftOrTop: 'Left', rightOrBottom: 'Right' };

  let seriesCount = 0;
  const tiers = layers.map((layer): Tier => {
    const series = marksOf(layer, places, seriesCount);
    seriesCount += series.length;
    const scale = rangeScale(canvas, layer, series);
    return { layer, series, axis: { design: layer.plot.axes.range, scale, side: sides[layer.axisPosition] } };
  });
  const domain: Axis = {
    design: {
      ...first.plot.axes.domain,
      tickRotation: first.plot.axes.domain.tickRotation ?? chart.plot.axes.domain.tickRotation,
    },
    scale: domainScale(canvas, first, tiers, categories),
    side: isHorizontal ? 'Left' : 'Bottom',
  };
  const solid = layers.find(({ type }) => type.endsWith('3D'))?.plot.axes;
  const depth: Point = solid ? [solid.xOffset, -solid.yOffset] : [0, 0];

  return {
    legend: tiers.flatMap(legendOf),
    draw(area) {
      const { plot, axes } = layOut(canvas, [domain, ...tiers.map(({ axis }) => axis)], area, depth);
      const whole = { ...plot, y: plot.y + depth[1], width: plot.width + depth[0], height: plot.height - depth[1] };
      canvas.fill(rectangle(whole), chart.plot.backcolor ?? first.plot.backcolor);
      drawGrid(canvas, axes.slice(0, 2), plot, depth);
      for (const { layer, series, axis } of tiers.toReversed()) {
        const place = (at: number, value: number): Point => {
          const [along, across] = [positionOn(domain, plot, at), positionOn(axis, plot, value)];
          return isHorizontal ? [across, along] : [along, across];
        };
        const stage = { canvas, layer, series, isHorizontal, depth, place, low: axis.scale.low, high: axis.scale.high };
        // Bars end at the edges by themselves, and their labels may stand beyond.
        const bounds = PAINTERS[layer.type] === paintBars ? area : inset(whole, -3);
        canvas.within(rectangle(bounds), () => PAINTERS[layer.type]?.(stage));
      }
      for (const [index, axis] of axes.entries())
        drawAxis(canvas, axis, plot, thicknessAt(axis.side, axes.slice(0, index)));
    },
  };
}

function domainScale(canvas: Canvas, first: FilledLayer, tiers: readonly Tier[], categories: readonly string[]): Scale {
  const { kind } = first.dataset;
  if (kind === 'category' || kind === 'gantt') return categoryScale(categories);
  const places = tiers.flatMap(({ layer, series }) =>
    series.flatMap(({ marks }) => marks.flatMap((mark) => (layer.type === 'xyBar' ? intervalOf(mark) : mark.at))),
  );
  return (kind === 'xy' || kind === 'xyz' ? numberScale : timeScale)(canvas, first.plot.axes.domain, places);
}

function rangeScale(canvas: Canvas, { type, plot }: FilledLayer, series: readonly MarkSeries[]): Scale {
  const values = series.flatMap(({ marks }) =>
    marks.flatMap(({ item, to }) => {
      if (to === undefined) return [];
      if (type === 'bubble') return [to - (item.size ?? 0) / 2, to + (item.size ?? 0) / 2];
      return [item.base ?? to, plot.showLabels && type !== 'gantt' ? to * LABEL_ROOM : to];
    }),
  );
  if (!NEED_NOT_SHOW_ZERO.has(type)) values.push(0);
  return (type === 'gantt' ? timeScale : numberScale)(canvas, plot.axes.range, values);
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
      Top: END_ROOM - depth[1],
      Bottom: END_ROOM,
      Left: Math.max(...overhangs.map(({ left }) => left)),
      Right: Math.max(END_ROOM + depth[0], ...overhangs.map(({ right }) => right)),
    };
    plot = area;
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
