import { dateFormatter } from '../../../../java/index.js';
import { averageLength, periodStart, type Step } from '../../data/periods.js';
import type { AxisDesign } from '../../design.js';
import type { Canvas } from '../canvas.js';
import { multiplesWithin, patternFor, roundStep } from '../round-numbers.js';

const MARGIN_SHARE = 0.05;
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
/** Coarser steps tried before the ticks are given up. */
const MOST_ATTEMPTS = 12;

const TIME_STEPS: readonly { readonly step: Step; readonly pattern: string }[] = [
  ...timeSteps(1, [1, 10, 50, 100, 500], 'HH:mm:ss.SSS'),
  ...timeSteps(SECOND, [1, 5, 10, 30], 'HH:mm:ss'),
  ...timeSteps(MINUTE, [1, 2, 5, 10, 15, 30], 'HH:mm'),
  ...timeSteps(HOUR, [1, 2, 4], 'HH:mm'),
  ...timeSteps(HOUR, [6, 12], 'd-MMM, HH:mm'),
  ...timeSteps(DAY, [1, 2, 7, 14], 'd-MMM'),
  ...[1, 2, 3, 4, 6].map((months) => ({ step: { months }, pattern: 'MMM-yyyy' })),
  ...[1, 2, 5, 10, 25, 50, 100, 1000].map((years) => ({ step: { months: 12 * years }, pattern: 'yyyy' })),
];

export interface Tick {
  readonly value: number;
  readonly text: string;
}

export interface Scale {
  readonly kind: 'category' | 'number' | 'time';
  readonly low: number;
  readonly high: number;
  /** Sets of ticks, ever coarser, beginning with at most this many. */
  ticks(most: number): Iterable<Tick[]>;
}

export function shareOf({ low, high }: Scale, value: number): number {
  return (value - low) / (high - low);
}

/** Categories stand at 0, 1, 2 and so on. */
export function categoryScale(categories: readonly string[]): Scale {
  const ticks = categories.map((text, value) => ({ value, text }));
  return { kind: 'category', low: -0.55, high: Math.max(1, categories.length) - 0.45, ticks: () => [ticks] };
}

export function numberScale(canvas: Canvas, axis: AxisDesign, values: readonly number[]): Scale {
  const { low, high } = extentOf(canvas, axis, values, 1);
  return {
    kind: 'number',
    low,
    high,
    *ticks(most) {
      let step = roundStep((high - low) / most);
      for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++, step = roundStep(step * 1.5)) {
        const pattern = axis.tickMask ?? patternFor(step);
        const ticks = multiplesWithin(low, high, step).map((value) => ({ value, text: canvas.format(value, pattern) }));
        // Under a mask with fewer decimals than the step, a tick would be labelled with a value that it does not have.
        if (!axis.tickMask || isExact(canvas, step, axis.tickMask) || step * 2 > high - low) yield ticks;
      }
    },
  };
}

export function timeScale(canvas: Canvas, axis: AxisDesign, times: readonly number[]): Scale {
  const { low, high } = extentOf(canvas, axis, times, 2 * DAY);
  const { locale, timeZone } = canvas.surroundings;
  const mask = axis.tickMask?.replace(/^(SHORT|MEDIUM|LONG|FULL)$/, (style) => `${style.toLowerCase()},hide`);
  return {
    kind: 'time',
    low,
    high,
    *ticks(most) {
      for (const { step, pattern } of TIME_STEPS) {
        const count = (high - low) / averageLength(step);
        if (count > most) continue;
        const format = dateFormatter(mask ?? pattern, locale, timeZone);
        yield Array.from({ length: Math.ceil(count) + 2 }, (_, ahead) => periodStart(low, step, timeZone, ahead))
          .filter((value) => value >= low && value <= high)
          .map((value) => ({ value, text: format(value) }))
          .filter(({ text }, index, all) => text !== all[index - 1]?.text);
      }
    },
  };
}

/** Whether the mask has digits enough for the step: if so, it tells the step from its neighbours in the last digit. */
function isExact(canvas: Canvas, step: number, mask: string): boolean {
  const power = 10 ** Math.floor(Math.log10(step));
  const lastDigit = Math.abs(step / power - 2.5) < 0.1 ? power / 10 : power;
  const around = [-1, 0, 1].map((offset) => canvas.format(step + offset * lastDigit, mask));
  return new Set(around).size === around.length;
}

/** The values with a margin that does not cross zero, unless the template sets an end itself. */
function extentOf(canvas: Canvas, { range }: AxisDesign, values: readonly number[], spanOfOne: number) {
  const least = values.reduce((first, second) => Math.min(first, second), values[0] ?? 0);
  const most = values.reduce((first, second) => Math.max(first, second), least);
  const margin = most > least ? most * MARGIN_SHARE - least * MARGIN_SHARE : spanOfOne / 2;
  const low = canvas.numberOf(range.low) ?? (least >= 0 ? Math.max(0, least - margin) : least - margin);
  const high = canvas.numberOf(range.high) ?? (most <= 0 && least < 0 ? Math.min(0, most + margin) : most + margin);
  return { low, high: high > low ? high : low + Math.max(spanOfOne, Math.abs(low) * MARGIN_SHARE) };
}

function timeSteps(unit: number, counts: readonly number[], pattern: string) {
  return counts.map((count) => ({ step: { milliseconds: count * unit }, pattern }));
}
