import type { Color } from '../../../print/style.js';
import type { Canvas } from './canvas.js';
import type { FilledLayer } from './figure.js';

/** What a meter or a thermometer shows, with its expressions evaluated. */
export interface Reading {
  readonly low: number;
  readonly high: number;
  readonly value: number | undefined;
  readonly bands: readonly {
    readonly low: number;
    readonly high: number;
    readonly color: Color;
    readonly label?: string;
  }[];
  /** From 0 at the low end to 1 at the high end; a value beyond the scale rests at its end. */
  shareOf(value: number): number;
}

export function readingOf(canvas: Canvas, { plot: { gauge }, data }: FilledLayer): Reading {
  const low = canvas.numberOf(gauge.range.low) ?? 0;
  const given = canvas.numberOf(gauge.range.high) ?? 100;
  const high = given > low ? given : low + Math.max(1, Math.abs(low));
  return {
    low,
    high,
    value: data.series[0]?.items[0]?.value,
    bands: gauge.intervals.map(({ range, color, label }) => ({
      low: canvas.numberOf(range.low) ?? low,
      high: canvas.numberOf(range.high) ?? high,
      color,
      label,
    })),
    shareOf: (value) => Math.min(1, Math.max(0, (value - low) / (high - low))),
  };
}
