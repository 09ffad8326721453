import { polyline, radians, type Area, type Point } from '../../../vector/paths.js';
import type { AxisDesign, Side } from '../../design.js';
import { CENTRE, RULE_COLOR, type Anchor, type Canvas, type Caption } from '../canvas.js';
import { isUpright, largest } from '../figure.js';
import { shareOf, type Scale, type Tick } from './scale.js';

const TICK_LENGTH = 3;
const GAP = 2;
const LABEL_SPACING = 6;
const MOST_TICKS = 100;
const SLANT = -45;
/** The share of the chart's depth that the labels of one axis may take. */
const LABEL_SHARE = 0.4;
const TITLE_ANGLES = { Top: 0, Bottom: 0, Left: -90, Right: 90 };
const ANCHORS: Record<Side, Anchor> = { Top: [0.5, 1], Bottom: [0.5, 0], Left: [1, 0.5], Right: [0, 0.5] };

export interface Axis {
  readonly design: AxisDesign;
  readonly scale: Scale;
  readonly side: Side;
}

interface Labels {
  readonly ticks: readonly (Tick & { readonly caption: Caption })[];
  readonly angle: number;
}

export interface LaidAxis extends Axis, Labels {
  readonly title?: Caption;
  /** How far the ticks and their labels reach from the axis line, and how far the title does too. */
  readonly labelDepth: number;
  readonly thickness: number;
}

/** Chooses the ticks that have room along the plot, within a chart whose whole area is given. */
export function layOutAxis(canvas: Canvas, axis: Axis, plot: Area, whole: Area): LaidAxis {
  const { design, scale, side } = axis;
  const length = Math.max(1, isUpright(side) ? plot.height : plot.width);
  const depth = (isUpright(side) ? whole.width : whole.height) * LABEL_SHARE;
  const labels =
    scale.kind === 'category' ? labelCategories(canvas, axis, length, depth) : labelValues(canvas, axis, length);
  const text = canvas.textOf(design.title.expression);
  const title = text ? canvas.caption(text, design.title.font, length, 2) : undefined;
  const reaches = labels.ticks.map(({ caption }) => extentOf(caption, labels.angle, side).across);
  const labelDepth = TICK_LENGTH + GAP + (design.showTickLabels ? largest(reaches) : 0);
  return { ...axis, ...labels, title, labelDepth, thickness: labelDepth + (title ? title.height + GAP : 0) + GAP };
}

/** Where a value lies along the plot: to the right or upwards, but categories run downwards as a list does. */
export function positionOn({ scale, side }: Axis, plot: Area, value: number): number {
  const share = shareOf(scale, value);
  if (!isUpright(side)) return plot.x + share * plot.width;
  return plot.y + (scale.kind === 'category' ? share : 1 - share) * plot.height;
}

/** How far the labels stick out before the start and past the end of a horizontal axis. */
export function overhangOf(axis: LaidAxis, plot: Area): { left: number; right: number } {
  if (isUpright(axis.side) || !axis.design.showTickLabels) return { left: 0, right: 0 };
  const [across] = anchorOf(axis);
  const spans = axis.ticks.map(({ value, caption }) => {
    const width = caption.width * Math.abs(Math.cos(radians(axis.angle)));
    return { start: positionOn(axis, plot, value) - width * across, width };
  });
  return {
    left: largest(spans.map(({ start }) => plot.x - start)),
    right: largest(spans.map(({ start, width }) => start + width - plot.x - plot.width)),
  };
}

/** `offset` is the room that the axes nearer to the plot have taken on this side. */
export function drawAxis(canvas: Canvas, axis: LaidAxis, plot: Area, offset: number): void {
  const { design, side, title } = axis;
  const [start, length] = isUpright(side) ? [plot.y, plot.height] : [plot.x, plot.width];
  const at = (along: number, out: number): Point => {
    if (side === 'Left') return [plot.x - offset - out, along];
    if (side === 'Right') return [plot.x + plot.width + offset + out, along];
    return [along, side === 'Top' ? plot.y - offset - out : plot.y + plot.height + offset + out];
  };
  const lines = polyline([at(start, 0), at(start + length, 0)]);
  for (const { value, caption } of axis.ticks) {
    const along = positionOn(axis, plot, value);
    if (design.showTickMarks) lines.push(...polyline([at(along, 0), at(along, TICK_LENGTH)]));
    const lift =
      axis.angle === 0 || isUpright(side) ? 0 : (caption.height / 2) * Math.abs(Math.cos(radians(axis.angle)));
    if (design.showTickLabels) canvas.write(caption, at(along, TICK_LENGTH + GAP + lift), anchorOf(axis), axis.angle);
  }
  canvas.stroke(lines, design.lineColor ?? RULE_COLOR);
  if (title)
    canvas.write(title, at(start + length / 2, axis.labelDepth + GAP + title.height / 2), CENTRE, TITLE_ANGLES[side]);
}

/** A turned label has the end that is nearer to the axis at its tick. */
function anchorOf({ side, angle }: LaidAxis): Anchor {
  if (angle === 0) return ANCHORS[side];
  if (isUpright(side)) return Math.abs(angle) === 90 ? [0.5, angle < 0 === (side === 'Left') ? 1 : 0] : ANCHORS[side];
  return [angle < 0 === (side === 'Bottom') ? 1 : 0, 0.5];
}

function extentOf({ width, height }: Caption, angle: number, side: Side): { along: number; across: number } {
  const [sine, cosine] = [Math.abs(Math.sin(radians(angle))), Math.abs(Math.cos(radians(angle)))];
  const [wide, high] = [width * cosine + height * sine, width * sine + height * cosine];
  if (isUpright(side)) return { along: high, across: wide };
  // Slanted labels lie side by side, so they need room only for their height.
  return { along: Math.min(wide, height / sine), across: high };
}

function labelValues(canvas: Canvas, { design, scale, side }: Axis, length: number): Labels {
  const angle = design.tickRotation ?? 0;
  const room = length / Math.max(8, canvas.font(design.tickFont).fontSize * 1.6);
  const most = Math.min(MOST_TICKS, Math.max(1, room));
  for (const candidate of scale.ticks(most)) {
    const ticks = candidate.map((tick) => ({ ...tick, caption: canvas.caption(tick.text, design.tickFont) }));
    const needed = largest(ticks.map(({ caption }) => extentOf(caption, angle, side).along));
    const [first, second] = ticks;
    const spacing = first && second ? (shareOf(scale, second.value) - shareOf(scale, first.value)) * length : Infinity;
    if (spacing >= needed + (isUpright(side) ? 0 : LABEL_SPACING)) return { ticks, angle };
  }
  return { ticks: [], angle };
}

/** Names are wrapped; slanted if a word is wider than its place; and only then thinned out. */
function labelCategories(canvas: Canvas, { design, scale, side }: Axis, length: number, depth: number): Labels {
  const [all = []] = scale.ticks(Infinity);
  const slot = length / (scale.high - scale.low);
  const lineHeight = canvas.caption('', design.tickFont).height;
  const isTooWide = (word: string) => canvas.caption(word, design.tickFont).width > slot - GAP;
  const isCramped = !isUpright(side) && all.some(({ text }) => text.split(/\s/, 20).some(isTooWide));
  const angle = design.tickRotation ?? (isCramped ? SLANT : 0);
  const sine = Math.abs(Math.sin(radians(angle)));
  const isLevel = sine < 0.01;

  const width = isUpright(side) ? depth : isLevel ? slot - GAP : depth / sine;
  const lines = isUpright(side) ? Math.floor(slot / lineHeight) : isLevel ? Math.floor(depth / lineHeight) : 1;
  const needed = isUpright(side) || isLevel ? lineHeight : (lineHeight * 0.8) / sine;
  const stride = Math.max(1, Math.ceil(needed / slot));
  const ticks = all
    .filter((_, index) => index % stride === 0)
    .map((tick) => ({ ...tick, caption: canvas.caption(tick.text, design.tickFont, width, Math.min(3, lines || 1)) }));
  return { ticks, angle };
}
