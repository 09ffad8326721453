import { FillError, LimitError, type Faults } from '../../../faults.js';
import {
  classNameOf,
  isNumber,
  JavaDate,
  toDouble,
  toText,
  type JavaLocale,
  type TimeZone,
  type Value,
} from '../../../java/index.js';
import type { ChartDataset, DatasetKind, Role, SeriesDesign, TimePeriod } from '../design.js';
import { PERIOD_STEPS, periodStart } from './periods.js';

const MAX_ITEMS = 200_000;
const MAX_SERIES = 1000;

/** One slice, bar or point. Times are epoch milliseconds. */
export interface Item {
  /** The place along the domain axis: a category's name, a number or a time. */
  readonly at: string | number;
  /** Where a period ends. */
  readonly until?: number;
  readonly value: number | undefined;
  /** Where the mark starts, if not at zero: a day's low, a task's start. */
  readonly base?: number;
  readonly label?: string;
  /** A bubble's diameter, a day's volume, the finished share of a task. */
  readonly size?: number;
  readonly open?: number;
  readonly close?: number;
}

export interface Series {
  readonly name: string;
  readonly items: readonly Item[];
}

export interface ChartData {
  /** In the order of their first appearance. */
  readonly categories: readonly string[];
  readonly series: readonly Series[];
}

export interface Region {
  readonly locale: JavaLocale;
  readonly timeZone: TimeZone;
}

/** The values of one series' expressions on one row. */
export interface Sample {
  readonly design: SeriesDesign;
  readonly region: Region;
  readonly values: ReadonlyMap<Role, Value>;
}

/** In these kinds a later row replaces the item at its place; the others keep every row. */
const ONE_ITEM_PER_PLACE = new Set<DatasetKind>(['category', 'spider', 'pie', 'timeSeries', 'value']);

/** Gathers the rows of a chart's dataset into series. */
export class SeriesCollector {
  private readonly series = new Map<string, { items: Map<string | number, Item>; isSorted: boolean }>();
  private readonly categories = new Set<string>();
  private count = 0;

  constructor(
    private readonly dataset: ChartDataset,
    private readonly faults: Faults,
  ) {}

  clear(): void {
    this.series.clear();
    this.categories.clear();
    this.count = 0;
  }

  add(sample: Sample): void {
    const { design } = sample;
    const { kind } = this.dataset;
    const values = new TypedSample(sample);
    const name = kind === 'pie' || kind === 'value' ? '' : values.text('series');
    const { at, ...rest } = this.itemOf(values);
    if (name === undefined || at === undefined) {
      return this.faults.warn('data', 'a row whose series, key, category or date is null is left out', design);
    }
    const series = this.series.get(name) ?? { items: new Map(), isSorted: kind !== 'xy' || design.autoSort };
    const place = ONE_ITEM_PER_PLACE.has(kind) ? at : series.items.size;
    if (!series.items.has(place)) this.count++;
    else if (kind === 'pie') this.faults.warn('data', 'a key occurs more than once; its last value is shown', design);
    series.items.set(place, { at, ...rest });
    this.series.set(name, series);
    if (typeof at === 'string') this.categories.add(at);
    // A series has a place in every category, whether or not it has a value there.
    if (Math.max(this.count, this.series.size * this.categories.size) > MAX_ITEMS || this.series.size > MAX_SERIES) {
      throw new LimitError(`the chart has more than ${MAX_ITEMS} items or ${MAX_SERIES} series`, this.dataset);
    }
  }

  get data(): ChartData {
    const series = [...this.series].map(([name, { items, isSorted }]) => {
      const list = [...items.values()];
      if (isSorted && this.categories.size === 0) list.sort((first, second) => Number(first.at) - Number(second.at));
      return { name, items: list };
    });
    return { categories: [...this.categories], series };
  }

  private itemOf(values: TypedSample): Omit<Item, 'at'> & Partial<Pick<Item, 'at'>> {
    const label = values.text('label');
    const value = values.number('value') ?? values.number('yValue') ?? values.number('high');
    switch (this.dataset.kind) {
      case 'value':
        return { at: 0, value };
      case 'pie':
        return { at: values.text('key'), value, label };
      case 'category':
      case 'spider':
        return { at: values.text('category'), value, label };
      case 'xy':
      case 'xyz':
        return { at: values.number('xValue'), value, label, size: values.number('zValue') };
      case 'timePeriod':
        return { at: values.time('startDate'), until: values.time('endDate'), value, label };
      case 'timeSeries':
        return { ...values.period('timePeriod', this.dataset.timePeriod), value, label };
      case 'gantt': {
        const span = { base: values.time('startDate'), value: values.time('endDate') };
        return { at: values.text('task'), ...span, size: values.number('percent'), label };
      }
      case 'highLow': {
        const prices = { base: values.number('low'), open: values.number('open'), close: values.number('close') };
        return { at: values.time('date'), value, ...prices, size: values.number('volume') };
      }
    }
  }
}

class TypedSample {
  constructor(private readonly sample: Sample) {}

  text(role: Role): string | undefined {
    const value = this.sample.values.get(role) ?? null;
    return value === null ? undefined : toText(value, this.sample.region);
  }

  /** Infinity and NaN have no place on an axis, and count as missing. */
  number(role: Role): number | undefined {
    const value = this.sample.values.get(role) ?? null;
    if (value === null) return undefined;
    if (!isNumber(value)) throw this.mismatch(role, 'a number', value);
    return Number.isFinite(toDouble(value)) ? toDouble(value) : undefined;
  }

  time(role: Role): number | undefined {
    const value = this.sample.values.get(role) ?? null;
    if (value === null) return undefined;
    if (!(value instanceof JavaDate)) throw this.mismatch(role, 'a java.util.Date', value);
    return value.time;
  }

  period(role: Role, period: TimePeriod): { at?: number; until?: number } {
    const time = this.time(role);
    if (time === undefined) return {};
    const start = (ahead: number) => periodStart(time, PERIOD_STEPS[period], this.sample.region.timeZone, ahead);
    return { at: start(0), until: start(1) };
  }

  private mismatch(role: Role, expected: string, value: NonNullable<Value>): FillError {
    return new FillError(
      `${role}Expression must give ${expected}, but gave a ${classNameOf(value)}`,
      this.sample.design,
    );
  }
}
