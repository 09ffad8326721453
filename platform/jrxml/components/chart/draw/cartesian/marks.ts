import type { Color } from '../../../../print/style.js';
import type { Point } from '../../../vector/paths.js';
import type { Item } from '../../data/series.js';
import type { ChartType } from '../../design.js';
import type { Canvas } from '../canvas.js';
import { seriesColor, type FilledLayer } from '../figure.js';

/** An item as numbers on the two axes. On the range axis it reaches from `from` to `to`; a null value has no `to`. */
export interface Mark {
  readonly item: Item;
  readonly at: number;
  readonly from: number;
  readonly to: number | undefined;
}

export interface MarkSeries {
  readonly name: string;
  /** Counted through all layers of the chart. */
  readonly index: number;
  readonly color: Color;
  readonly marks: readonly Mark[];
}

/** What a painter needs to draw one layer. */
export interface Stage {
  readonly canvas: Canvas;
  readonly layer: FilledLayer;
  readonly series: readonly MarkSeries[];
  readonly isHorizontal: boolean;
  /** The ends of the range axis. */
  readonly low: number;
  readonly high: number;
  /** From the front of a three-dimensional bar to its back. */
  readonly depth: Point;
  place(domain: number, range: number): Point;
}

export function isStacked(type: ChartType): boolean {
  return type.startsWith('stacked');
}

export function marksOf(layer: FilledLayer, categories: ReadonlyMap<string, number>, firstIndex: number): MarkSeries[] {
  const { type, plot, data } = layer;
  const tops = new Map<string, number>();
  const markOf = (item: Item): Mark => {
    const at = typeof item.at === 'string' ? (categories.get(item.at) ?? 0) : item.at;
    if (!isStacked(type)) return { item, at, from: item.base ?? 0, to: item.value };
    // Negative values pile downwards from zero, apart from the positive ones.
    const { value = 0 } = item;
    const pile = `${at} ${value < 0}`;
    const from = tops.get(pile) ?? 0;
    tops.set(pile, from + value);
    return { item, at, from, to: from + value };
  };
  return data.series.map(({ name, items }, own) => {
    const index = firstIndex + own;
    const marks = (type === 'stackedArea' ? inEveryCategory(items, data.categories) : items).map(markOf);
    if (categories.size > 0) marks.sort((first, second) => first.at - second.at);
    return { name, index, color: seriesColor(plot, own < plot.seriesColors.length ? own : index), marks };
  });
}

/** A band of a stacked area must lie on the one below it everywhere. */
function inEveryCategory(items: readonly Item[], categories: readonly string[]): Item[] {
  const byCategory = new Map(items.map((item) => [item.at, item]));
  return categories.map((at) => byCategory.get(at) ?? { at, value: 0 });
}
