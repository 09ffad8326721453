import type { PathSegment } from '../../../print/drawing.js';
import { arc, areaBetween, circleAt, pointOn, polyline, rectangle, type Oval } from '../../vector/paths.js';
import { CENTRE, RULE_COLOR, type Canvas } from './canvas.js';
import { inset, type Figure, type FilledLayer } from './figure.js';
import { readingOf, type Reading } from './gauge.js';
import { multiplesWithin, patternFor, roundStep } from './round-numbers.js';

const LARGEST_BULB = 40;
/** The tube is half as wide as the bulb, so it meets the bulb this many degrees above its middle. */
const NECK_ANGLE = 60;
const GAP = 4;

interface Glass {
  readonly bulb: Oval;
  readonly left: number;
  readonly right: number;
  levelOf(value: number): number;
}

export function thermometerFigure(canvas: Canvas, layer: FilledLayer): Figure {
  const { gauge, backcolor } = layer.plot;
  const reading = readingOf(canvas, layer);
  const { value, bands } = reading;
  return {
    legend: [],
    draw(whole) {
      canvas.fill(rectangle(whole), backcolor);
      const area = inset(whole, 2);
      const radius = Math.min(LARGEST_BULB, area.height / 5.5, area.width / 4);
      const bulb = circleAt([area.x + area.width / 2, area.y + area.height - radius], radius);
      const [foot, head] = [bulb.y - radius, area.y + radius / 2];
      const levelOf = (at: number) => foot + (head - foot) * reading.shareOf(at);
      const glass = { bulb, left: bulb.x - radius / 2, right: bulb.x + radius / 2, levelOf };

      const outline = outlineOf(bulb, head);
      const band = bands.findLast(({ low, high }) => value !== undefined && value >= low && value <= high);
      const mercury = areaBetween([area.x, levelOf(value ?? reading.low)], [area.x + area.width, bulb.y + radius]);
      canvas.within(outline, () => canvas.fill(rectangle(mercury), gauge.pointerColor ?? band?.color ?? '#c0c0c0'));
      canvas.stroke(outline, '#404040', 1.2);
      drawScale(canvas, glass, reading);

      if (value === undefined || gauge.valueLocation === 'none') return;
      const caption = canvas.caption(canvas.format(value, gauge.valueMask), gauge.valueFont);
      if (gauge.valueLocation === 'bulb') canvas.write(caption, [bulb.x, bulb.y], CENTRE);
      else if (gauge.valueLocation === 'left') canvas.write(caption, [bulb.x - radius - GAP, bulb.y], [1, 0.5]);
      else canvas.write(caption, [glass.right + 3 * GAP, levelOf(value)], [0, 0.5]);
    },
  };
}

function outlineOf(bulb: Oval, head: number): PathSegment[] {
  const cap = circleAt([bulb.x, head], bulb.radiusX / 2);
  return [
    ['M', ...pointOn(bulb, -NECK_ANGLE)],
    ...arc(bulb, -NECK_ANGLE, 180 + NECK_ANGLE),
    ['L', ...pointOn(cap, 180)],
    ...arc(cap, 180, 360),
    ['Z'],
  ];
}

function drawScale(canvas: Canvas, { left, right, levelOf }: Glass, { low, high, bands }: Reading): void {
  const room = Math.max(1, (levelOf(low) - levelOf(high)) / (canvas.font({}).fontSize * 1.5));
  const step = roundStep((high - low) / room);
  for (const at of multiplesWithin(low, high, step)) {
    const y = levelOf(at);
    const tick = polyline([
      [left - GAP, y],
      [left, y],
    ]);
    canvas.stroke(tick, RULE_COLOR);
    canvas.write(canvas.caption(canvas.format(at, patternFor(step)), {}), [left - GAP - 2, y], [1, 0.5]);
  }
  for (const band of bands) {
    canvas.fill(
      rectangle(areaBetween([right + GAP, levelOf(band.low)], [right + 2 * GAP, levelOf(band.high)])),
      band.color,
    );
  }
}
