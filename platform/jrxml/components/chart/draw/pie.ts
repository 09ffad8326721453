import { formatMessage } from '../../../java/index.js';
import type { Color } from '../../../print/style.js';
import { shaded } from '../../vector/colors.js';
import { arc, pointOn, polyline, rectangle, wedge, type Area, type Oval, type Point } from '../../vector/paths.js';
import type { Item } from '../data/series.js';
import { RULE_COLOR, type Canvas, type Caption } from './canvas.js';
import { centreOf, inset, largest, seriesColor, type Figure, type FilledLayer } from './figure.js';
import { CIRCLE } from './markers.js';

const TWELVE_O_CLOCK = -90;
const LEADER_LENGTH = 14;
const LABEL_SHARE = 0.27;
const EDGE = { color: '#ffffff', width: 0.5, join: 'round' } as const;

interface Slice {
  readonly item: Item;
  readonly color: Color;
  readonly from: number;
  readonly to: number;
  /** Fills a pattern in which {0} is the key, {1} the value, {2} the share and {3} the total. */
  describe(pattern: string): string;
}

interface Label {
  readonly caption: Caption;
  readonly angle: number;
  readonly sweep: number;
}

export function pieFigure(canvas: Canvas, layer: FilledLayer): Figure {
  const { plot } = layer;
  const slices = slicesOf(canvas, layer);
  return {
    legend: slices.map(({ describe, color }) => ({
      text: describe(plot.pie.legendLabelFormat),
      color,
      marker: CIRCLE,
    })),
    draw(area) {
      canvas.fill(rectangle(area), plot.backcolor);
      const shown = slices.filter(({ from, to }) => to > from);
      const labels = (plot.showLabels === false ? [] : shown).map(({ item, describe, from, to }) => ({
        caption: canvas.caption(item.label ?? describe(plot.pie.labelFormat), plot.labelFont, area.width * LABEL_SHARE),
        angle: (from + to) / 2,
        sweep: to - from,
      }));
      const { oval, depth } = fitPie(layer, inset(area, 4), labels);
      if (depth > 0) for (const slice of shown) drawRim(canvas, oval, depth, slice);
      for (const { from, to, color } of shown) canvas.fill(wedge(oval, from, to), color, EDGE);
      for (const direction of [1, -1]) {
        const side = labels.filter(({ angle }) => (angle <= 90 ? 1 : -1) === direction);
        drawLabels(canvas, side, { oval, area, direction, background: plot.labelBackground });
      }
    },
  };
}

function slicesOf(canvas: Canvas, layer: FilledLayer): Slice[] {
  // A null or negative value has no slice; zero has only its entry in the legend.
  const items = foldSmallSlices(canvas, layer).filter(({ value = -1 }) => value >= 0);
  const total = sumOf(items);
  const { percentPattern } = canvas.surroundings.locale.data;
  let angle = TWELVE_O_CLOCK;
  return items.map((item, index) => {
    const { value = 0 } = item;
    const share = total > 0 ? value / total : 0;
    const describe = (pattern: string) => {
      const parts = [String(item.at), canvas.format(value), canvas.format(share, percentPattern), canvas.format(total)];
      return formatMessage(pattern, parts, canvas.surroundings);
    };
    return { item, color: seriesColor(layer.plot, index), from: angle, to: (angle += share * 360), describe };
  });
}

function foldSmallSlices(canvas: Canvas, { dataset, data }: FilledLayer): readonly Item[] {
  const items = data.series[0]?.items ?? [];
  const { minPercentage = 0, maxCount = Infinity } = dataset;
  const smallest = (sumOf(items) * minPercentage) / 100;
  const ranked = items
    .filter(({ value = 0 }) => value >= smallest)
    .sort((first, second) => (second.value ?? 0) - (first.value ?? 0));
  const kept = new Set(ranked.slice(0, maxCount));
  const folded = items.filter((item) => !kept.has(item));
  if (folded.length < 2) return items;
  const at = canvas.textOf(dataset.otherKey) ?? 'Other';
  const other = { at, value: sumOf(folded), label: canvas.textOf(dataset.otherLabel) };
  return [...items.filter((item) => kept.has(item)), other];
}

function sumOf(items: readonly Item[]): number {
  return items.reduce((sum, { value = 0 }) => sum + Math.max(0, value), 0);
}

function fitPie({ type, plot }: FilledLayer, area: Area, labels: readonly Label[]): { oval: Oval; depth: number } {
  const labelRoom = labels.length > 0 ? largest(labels.map(({ caption }) => caption.width)) + LEADER_LENGTH : 0;
  let radiusX = Math.max(1, area.width / 2 - labelRoom);
  let radiusY = Math.max(1, area.height / 2 - (labels.length > 0 ? 4 : 0));
  if (plot.pie.isCircular ?? type === 'pie') radiusX = Math.min(radiusX, radiusY);
  if (plot.pie.isCircular !== false) radiusY = Math.min(radiusX, radiusY);
  const depth = type === 'pie3D' ? 2 * radiusY * plot.pie.depthFactor : 0;
  const [x, y] = centreOf(area);
  return { oval: { x, y: y - depth / 2, radiusX, radiusY: radiusY - depth / 2 }, depth };
}

/** Only the front half of the pie shows its side. */
function drawRim(canvas: Canvas, top: Oval, depth: number, slice: Slice): void {
  const [from, to] = [Math.max(slice.from, 0), Math.min(slice.to, 180)];
  if (to <= from) return;
  const bottom = { ...top, y: top.y + depth };
  canvas.fill(
    [
      ['M', ...pointOn(top, from)],
      ...arc(top, from, to),
      ['L', ...pointOn(bottom, to)],
      ...arc(bottom, to, from),
      ['Z'],
    ],
    shaded(slice.color, 0.7),
    EDGE,
  );
}

interface LabelColumn {
  readonly oval: Oval;
  readonly area: Area;
  /** 1 to the right of the pie, -1 to its left. */
  readonly direction: number;
  readonly background: Color | undefined;
}

function drawLabels(
  canvas: Canvas,
  labels: readonly Label[],
  { oval, area, direction, background }: LabelColumn,
): void {
  const outer = { ...oval, radiusX: oval.radiusX + 4, radiusY: oval.radiusY + 4 };
  const x = oval.x + direction * (oval.radiusX + LEADER_LENGTH);
  for (const { caption, angle, top } of stack(thatFit(labels, area.height), outer, area)) {
    const y = top + caption.height / 2;
    const end: Point = [x - direction * 2, y];
    canvas.stroke(polyline([pointOn(oval, angle), pointOn(outer, angle), [x - direction * 8, y], end]), RULE_COLOR);
    const box = { x: direction > 0 ? x : x - caption.width, y: top, width: caption.width, height: caption.height };
    canvas.fill(rectangle(box), background);
    canvas.write(caption, [x, y], [direction > 0 ? 0 : 1, 0.5]);
  }
}

/** Where there is no room for all, the largest slices keep their labels. */
function thatFit(labels: readonly Label[], height: number): Label[] {
  let used = 0;
  return labels
    .toSorted((first, second) => second.sweep - first.sweep)
    .filter(({ caption }) => (used += caption.height) <= height);
}

/** Puts each label beside its slice, then pushes them down off each other, and back up from the bottom edge. */
function stack(labels: readonly Label[], oval: Oval, area: Area): (Label & { top: number })[] {
  const placed = labels
    .map((label) => ({ ...label, top: pointOn(oval, label.angle)[1] - label.caption.height / 2 }))
    .sort((first, second) => pointOn(oval, first.angle)[1] - pointOn(oval, second.angle)[1]);
  let edge = area.y;
  for (const label of placed) {
    label.top = Math.max(label.top, edge);
    edge = label.top + label.caption.height;
  }
  edge = area.y + area.height;
  for (const label of placed.toReversed()) edge = label.top = Math.min(label.top, edge - label.caption.height);
  return placed;
}
