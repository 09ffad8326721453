import { areaBetween, polyline, rectangle, type Point } from '../../../vector/paths.js';
import { largest } from '../figure.js';
import type { Mark, Stage } from './marks.js';

const TICK_LENGTH = 2.5;
const WIDEST_CANDLE = 16;
const [RISING, FALLING, VOLUME] = ['#00c000', '#ff0000', '#80808050'];

export function paintHighLow(stage: Stage): void {
  const { canvas, layer, series, place } = stage;
  const { showOpenTicks, showCloseTicks } = layer.plot.axes;
  for (const { marks, color } of series) {
    const tick = (at: number, price: number | undefined, length: number) =>
      price === undefined ? [] : polyline([place(at, price), beside(stage, at, price, length)]);
    const path = marks.flatMap((mark) => [
      ...wickOf(stage, mark),
      ...(showOpenTicks ? tick(mark.at, mark.item.open, -TICK_LENGTH) : []),
      ...(showCloseTicks ? tick(mark.at, mark.item.close, TICK_LENGTH) : []),
    ]);
    canvas.stroke(path, color, 1);
  }
}

export function paintCandlesticks(stage: Stage): void {
  const { canvas, layer, series, low, high } = stage;
  for (const { marks, color } of series) {
    const half = candleWidth(stage, marks) / 2;
    const box = (at: number, from: number, to: number) =>
      rectangle(areaBetween(beside(stage, at, from, -half), beside(stage, at, to, half)));
    const greatestVolume = largest(marks.map(({ item }) => item.size ?? 0));
    for (const mark of marks) {
      const { open, close, size = 0 } = mark.item;
      // Volumes have no axis: the greatest reaches the top of the plot.
      const volume = low + ((high - low) * size) / greatestVolume;
      if (layer.plot.axes.showVolume && size > 0) canvas.fill(box(mark.at, low, volume), VOLUME);
      canvas.stroke(wickOf(stage, mark), color, 1);
      if (open === undefined || close === undefined) continue;
      canvas.fill(box(mark.at, open, close), close > open ? RISING : FALLING, { color, width: 0.5 });
    }
  }
}

function wickOf({ place }: Stage, { at, from, to }: Mark) {
  return to === undefined ? [] : polyline([place(at, from), place(at, to)]);
}

/** A point moved along the domain axis by a length in points. */
function beside({ place, isHorizontal }: Stage, at: number, price: number, length: number): Point {
  const [x, y] = place(at, price);
  return isHorizontal ? [x, y - length] : [x + length, y];
}

function candleWidth({ place, isHorizontal }: Stage, marks: readonly Mark[]): number {
  const positions = marks.map(({ at }) => place(at, 0)[isHorizontal ? 1 : 0]);
  const narrowest = positions.reduce(
    (least, position, index) => Math.min(least, Math.abs(position - (positions[index - 1] ?? Infinity)) || Infinity),
    Infinity,
  );
  return Math.min(WIDEST_CANDLE, Math.max(2, narrowest * 0.7));
}
