import type { PathSegment } from '../../../print/drawing.js';
import {
  arc,
  circleAt,
  ellipse,
  pointOn,
  polygon,
  polyline,
  radians,
  rectangle,
  wedge,
  type Area,
  type Oval,
} from '../../vector/paths.js';
import type { GaugeSettings } from '../design.js';
import { CENTRE, RULE_COLOR, type Canvas } from './canvas.js';
import { cut, inset, type Figure, type FilledLayer } from './figure.js';
import { readingOf, type Reading } from './gauge.js';
import { multiplesWithin, roundStep } from './round-numbers.js';

const MOST_TICKS = 100;
const HUB_SHARE = 0.06;

interface Dial {
  readonly face: Oval;
  readonly reading: Reading;
  readonly gauge: GaugeSettings;
  angleOf(value: number): number;
}

export function meterFigure(canvas: Canvas, layer: FilledLayer): Figure {
  const { gauge, backcolor } = layer.plot;
  const reading = readingOf(canvas, layer);
  const { low, high, value, bands } = reading;
  return {
    legend: bands.flatMap(({ label, color }) => (label ? [{ text: label, color }] : [])),
    draw(area) {
      canvas.fill(rectangle(area), backcolor);
      const text = value === undefined ? '' : `${canvas.format(value, gauge.valueMask)} ${gauge.units ?? ''}`;
      const caption = canvas.caption(text.trim(), gauge.valueFont, area.width, 1);
      const { face, bottom } = fitFace(inset(cut(area, 'Bottom', caption.height).rest, 3), gauge);
      const angleOf = (at: number) => -90 + (reading.shareOf(at) - 0.5) * gauge.angle;
      const dial = { face, reading, gauge, angleOf };

      canvas.fill(outlineOf(dial, angleOf(low), angleOf(high)), gauge.faceColor, { color: RULE_COLOR, width: 0.5 });
      for (const band of bands) canvas.fill(bandOf(dial, angleOf(band.low), angleOf(band.high)), band.color);
      drawScale(canvas, dial);
      if (value !== undefined) drawNeedle(canvas, dial, angleOf(value));
      canvas.write(caption, [face.x, bottom + 2], [0.5, 0]);
    },
  };
}

function isRound({ shape }: GaugeSettings): boolean {
  return shape === 'circle' || shape === 'dial';
}

function fitFace(area: Area, gauge: GaugeSettings): { face: Oval; bottom: number } {
  const below = isRound(gauge) ? 1 : Math.max(HUB_SHARE, -Math.cos(radians(gauge.angle / 2)));
  const radius = Math.min(area.width / 2, area.height / (1 + below));
  const y = area.y + (area.height - radius * (1 + below)) / 2 + radius;
  return { face: circleAt([area.x + area.width / 2, y], radius), bottom: y + radius * below };
}

function outlineOf({ face, gauge }: Dial, from: number, to: number): PathSegment[] {
  if (isRound(gauge)) return ellipse(face);
  return gauge.shape === 'chord'
    ? [['M', ...pointOn(face, from)], ...arc(face, from, to), ['Z']]
    : wedge(face, from, to);
}

function bandOf({ face, gauge }: Dial, from: number, to: number): PathSegment[] {
  if (gauge.shape !== 'dial') return wedge(face, from, to);
  const inner = scaled(face, 0.88);
  return [
    ['M', ...pointOn(face, from)],
    ...arc(face, from, to),
    ['L', ...pointOn(inner, to)],
    ...arc(inner, to, from),
    ['Z'],
  ];
}

/** A dial numbers its ticks; the other shapes number their ends and the borders of their intervals. */
function drawScale(canvas: Canvas, { face, reading, gauge, angleOf }: Dial): void {
  const { low, high, bands } = reading;
  const span = high - low;
  const counted = gauge.tickCount && gauge.tickCount > 1 ? span / (gauge.tickCount - 1) : undefined;
  const asked = (gauge.shape === 'dial' ? counted : (gauge.tickInterval ?? counted)) ?? 0;
  const step = asked >= span / MOST_TICKS ? asked : roundStep(span / 10);
  const ticks = multiplesWithin(0, span, step).map((offset) => low + offset);
  const marks = ticks.flatMap((at) => polyline([pointOn(face, angleOf(at)), pointOn(scaled(face, 0.93), angleOf(at))]));
  canvas.stroke(marks, gauge.tickColor ?? RULE_COLOR, 1);

  const borders = bands.flatMap((band) => [band.low, band.high]).filter((at) => at > low && at < high);
  const numbered = gauge.shape === 'dial' || bands.length === 0 ? ticks : new Set([low, ...borders, high]);
  const taken: Area[] = [];
  for (const at of numbered) {
    const caption = canvas.caption(canvas.format(at, gauge.valueMask), gauge.tickFont);
    const { width, height } = caption;
    const ring = { ...face, radiusX: face.radiusX * 0.86 - width / 2, radiusY: face.radiusY * 0.86 - height / 2 };
    const [x, level] = pointOn(ring, angleOf(at));
    // The ends of a half circle lie on its edge, and their numbers are lifted onto the face.
    const y = gauge.angle <= 180 && !isRound(gauge) ? Math.min(level, face.y - height / 2) : level;
    if (taken.some((other) => Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < height))
      continue;
    taken.push({ x, y, width, height });
    canvas.write(caption, [x, y], CENTRE);
  }
}

function drawNeedle(canvas: Canvas, { face, gauge }: Dial, angle: number): void {
  const base = scaled(face, HUB_SHARE / 2);
  const color = gauge.pointerColor ?? '#404040';
  canvas.fill(
    polygon([pointOn(scaled(face, 0.9), angle), pointOn(base, angle + 90), pointOn(base, angle - 90)]),
    color,
  );
  canvas.fill(ellipse(scaled(face, HUB_SHARE)), color);
}

function scaled({ x, y, radiusX }: Oval, factor: number): Oval {
  return circleAt([x, y], radiusX * factor);
}
