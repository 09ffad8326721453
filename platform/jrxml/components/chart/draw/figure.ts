import type { Color } from '../../../print/style.js';
import { faded } from '../../vector/colors.js';
import type { Area } from '../../vector/paths.js';
import type { ChartData } from '../data/series.js';
import type { Layer, Plot, Side } from '../design.js';

/** The colours that templates expect when they name none. */
const PALETTE = [
  ...['#ff5555', '#5555ff', '#55ff55', '#ffff55', '#ff55ff', '#55ffff', '#ffafaf', '#808080'],
  ...['#c00000', '#0000c0', '#00c000', '#c0c000', '#c000c0', '#00c0c0', '#404040'],
  ...['#ff8c1a', '#8c5ad9', '#2e8b6f', '#a0683c', '#7fb2e5', '#d9457f', '#b5d96c', '#c0c0c0'],
];

export interface FilledLayer extends Layer {
  readonly data: ChartData;
}

export interface LegendEntry {
  readonly text: string;
  readonly color: Color;
  /** The index of a point shape; without it, a square. */
  readonly marker?: number;
  readonly hasLine?: boolean;
}

/** The part of a chart inside its titles and legend. */
export interface Figure {
  readonly legend: readonly LegendEntry[];
  draw(area: Area): void;
}

export function seriesColor({ seriesColors, foregroundAlpha }: Plot, index: number): Color {
  const color = seriesColors[index] ?? PALETTE[(index - seriesColors.length) % PALETTE.length] ?? '#000000';
  return faded(color, foregroundAlpha);
}

export function isUpright(side: Side): boolean {
  return side === 'Left' || side === 'Right';
}

/** Cuts a strip off one side of the area. */
export function cut(area: Area, side: Side, thickness: number): { strip: Area; rest: Area } {
  const [start, size] = isUpright(side) ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const taken = Math.min(thickness, area[size]);
  const left = area[size] - taken;
  const isFirst = side === 'Left' || side === 'Top';
  return {
    strip: { ...area, [size]: taken, [start]: area[start] + (isFirst ? 0 : left) },
    rest: { ...area, [size]: left, [start]: area[start] + (isFirst ? taken : 0) },
  };
}

export function inset({ x, y, width, height }: Area, margin: number): Area {
  return {
    x: x + margin,
    y: y + margin,
    width: Math.max(0, width - 2 * margin),
    height: Math.max(0, height - 2 * margin),
  };
}

export function centreOf({ x, y, width, height }: Area): readonly [number, number] {
  return [x + width / 2, y + height / 2];
}

/** Unlike `Math.max(...values)`, this takes any number of them. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}
