import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { Bucket as BucketDesign, Crosstab, Measure } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { Fold } from '../../fill/dataset/calculations.js';
import type { Collector } from '../../fill/dataset/gathering.js';
import {
  BigDecimal,
  compare,
  hashKey,
  isNumber,
  JavaException,
  toBigDecimal,
  type Arithmetic,
  type Value,
} from '../../java/index.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { inOrderOfValues } from './order.js';

export interface MeasurePlan {
  readonly design: Measure;
  readonly input: Formula;
  readonly fold: Fold;
  /** What a cell with no rows shows. */
  readonly whenEmpty: Value;
  /** Present if the measure is a percentage of its grand total. */
  readonly percentage: Arithmetic | undefined;
}

export interface CubePlan {
  readonly design: Crosstab;
  readonly rowKeys: readonly Formula[];
  readonly columnKeys: readonly Formula[];
  readonly measures: readonly MeasurePlan[];
}

/** The rows that share the values of an axis's first groups. The root stands for all rows. */
export class Bucket {
  /** In the order in which they first came. */
  readonly children = new Map<unknown, Bucket>();
  /** From the root to this one, so a bucket's ancestor at a depth is at that index. */
  readonly path: readonly Bucket[];

  constructor(
    readonly value: Value = null,
    parent?: Bucket,
  ) {
    this.path = [...(parent?.path ?? []), this];
  }

  /** This bucket and those under it that the values lead to, made if they are new. */
  descend(values: readonly Value[]): readonly Bucket[] {
    return values.reduce((parent: Bucket, value) => parent.child(value), this).path;
  }

  private child(value: Value): Bucket {
    const key = hashKey(value);
    return this.children.get(key) ?? this.children.set(key, new Bucket(value, this)).get(key)!;
  }
}

type End = 0 | -1;

/** The total of a measure that keeps one value is that of its first or last cell, not of its first or last row. */
const END_TAKEN: Partial<Record<Measure['calculation'], End>> = { First: 0, Nothing: -1 };

function leafAt(
  end: End,
  bucket: Bucket,
  groups: readonly { readonly bucket: BucketDesign }[],
  hasData: (child: Bucket) => boolean,
): Bucket {
  const design = groups[bucket.path.length - 1]?.bucket;
  const child = design && inOrderOfValues([...bucket.children.values()].filter(hasData), design).at(end);
  return child ? leafAt(end, child, groups, hasData) : bucket;
}

interface Entry {
  readonly rowKeys: readonly Value[];
  readonly columnKeys: readonly Value[];
  readonly inputs: readonly Value[];
}

/** The measures of every pair of a row bucket and a column bucket that has data. The rows themselves are not kept. */
export class Cube implements Collector<Entry> {
  rows = new Bucket();
  columns = new Bucket();
  private tallies = new Map<Bucket, Map<Bucket, unknown[]>>();
  private size = 0;

  constructor(
    private readonly plan: CubePlan,
    private readonly limits: Limits,
  ) {}

  get isEmpty(): boolean {
    return this.size === 0;
  }

  read(moment: Moment): Entry {
    const { rowKeys, columnKeys, measures } = this.plan;
    return {
      rowKeys: rowKeys.map((key) => key(moment)),
      columnKeys: columnKeys.map((key) => key(moment)),
      inputs: measures.map(({ input }) => input(moment)),
    };
  }

  add({ rowKeys, columnKeys, inputs }: Entry): void {
    const columns = this.columns.descend(columnKeys);
    for (const row of this.rows.descend(rowKeys)) {
      for (const column of columns) this.fold(this.talliesOf(row, column), inputs);
    }
  }

  reset(): void {
    this.rows = new Bucket();
    this.columns = new Bucket();
    this.tallies = new Map();
    this.size = 0;
  }

  /** The same data, which a later `reset` leaves alone: a page may end while the crosstab is still printing. */
  hold(): Cube {
    const { rows, columns, tallies, size } = this;
    return Object.assign(new Cube(this.plan, this.limits), { rows, columns, tallies, size });
  }

  measure(index: number, row: Bucket, column: Bucket): Value {
    const value = this.result(index, row, column);
    const math = this.plan.measures[index]!.percentage;
    if (!math || value === null) return value;
    const total = this.result(index, this.rows, this.columns);
    if (total === null || compare(total, math.zero) === 0) return math.zero;
    const hundredfold = math.multiply(value, 100);
    // A decimal percentage has as many places as the measure.
    if (hundredfold instanceof BigDecimal && isNumber(total))
      return hundredfold.divideToScale(toBigDecimal(total), hundredfold.scale, 'HALF_UP');
    return math.divide(hundredfold, total);
  }

  private result(index: number, row: Bucket, column: Bucket): Value {
    const { fold, whenEmpty, design } = this.plan.measures[index]!;
    const end = END_TAKEN[design.calculation];
    const tallies = end === undefined ? this.tallies.get(row)?.get(column) : this.talliesAtEnd(row, column, end);
    return (tallies && fold.result(tallies[index])) ?? whenEmpty;
  }

  /** Those of the first or last cell with data under two buckets, going by the order of the groups. */
  private talliesAtEnd(row: Bucket, column: Bucket, end: End): unknown[] | undefined {
    const { rowGroups, columnGroups } = this.plan.design;
    const leaf = leafAt(end, row, rowGroups, (child) => this.tallies.get(child)?.has(column) === true);
    const byColumn = this.tallies.get(leaf);
    return byColumn?.get(leafAt(end, column, columnGroups, (child) => byColumn.has(child)));
  }

  private talliesOf(row: Bucket, column: Bucket): unknown[] {
    const byColumn = this.tallies.get(row) ?? this.tallies.set(row, new Map()).get(row)!;
    const known = byColumn.get(column);
    if (known) return known;
    if (++this.size > this.limits.heldRows)
      throw limitExceeded('the crosstab has too many cells', 'heldRows', this.limits, this.plan.design);
    return byColumn.set(column, new Array<unknown>(this.plan.measures.length)).get(column)!;
  }

  private fold(tallies: unknown[], inputs: readonly Value[]): void {
    this.plan.measures.forEach(({ fold, design }, index) => {
      try {
        tallies[index] = fold.add(tallies[index], inputs[index]!);
      } catch (error) {
        if (!(error instanceof JavaException)) throw error;
        throw new FillError(`cannot work out the measure '${design.name}': ${error.message}`, design, { cause: error });
      }
    });
  }
}
