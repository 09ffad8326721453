import type { Formula, Moment } from '../../compile/expression-scope.js';
import type { Bucket as BucketDesign } from '../../design/index.js';
import { FillError } from '../../faults.js';
import { compare, JavaException, toInt, type Value } from '../../java/index.js';
import { Lambda } from '../../java/values.js';
import type { Bucket } from './cube.js';

export interface OrderPlan {
  readonly design: BucketDesign;
  /** Sees the measures of a bucket. */
  readonly orderBy: Formula | undefined;
  /** Sees the report. */
  readonly comparator: Formula | undefined;
}

type Order = (first: Value, second: Value) => number;

/** Puts the buckets of one group in their order. `momentOf` gives the measures of a bucket. */
export function sorterOf(plan: OrderPlan, report: Moment, momentOf: (bucket: Bucket) => Moment) {
  const { design, orderBy } = plan;
  if (design.order === 'None') return (buckets: Bucket[]) => buckets;
  const direction = design.order === 'Descending' ? -1 : 1;
  const given = givenOrder(plan, report);
  const order = nullsLast(given ?? naturalOrder, direction);
  // Buckets that tie on their measure stay in the ascending order of their values.
  const byValue = orderBy ? nullsLast(naturalOrder, 1) : order;
  return (buckets: Bucket[]): Bucket[] => {
    try {
      buckets.sort((first, second) => byValue(first.value, second.value));
      if (!orderBy) return buckets;
      const keys = new Map(buckets.map((bucket) => [bucket, orderBy(momentOf(bucket))]));
      return buckets.sort((first, second) => order(keys.get(first)!, keys.get(second)!));
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      throw new FillError(`cannot sort the crosstab's buckets: ${error.message}`, design, { cause: error });
    }
  };
}

/** Sorts by the buckets' own values. Those that need a comparator stay in the order in which they came. */
export function inOrderOfValues(buckets: Bucket[], design: BucketDesign): Bucket[] {
  if (design.order === 'None' || design.comparator) return buckets;
  const order = nullsLast(naturalOrder, design.order === 'Descending' && !design.orderBy ? -1 : 1);
  return buckets.sort((first, second) => order(first.value, second.value));
}

const naturalOrder: Order = (first, second) => compare(first!, second!);

function nullsLast(order: Order, direction: number): Order {
  return (first, second) =>
    first === null || second === null
      ? Number(first === null) - Number(second === null)
      : direction * order(first, second);
}

function givenOrder({ design, comparator }: OrderPlan, report: Moment): Order | undefined {
  const given = comparator?.(report) ?? null;
  if (given === null) return undefined;
  if (given instanceof Lambda) return (first, second) => toInt(given.call(first, second));
  throw new FillError('the expression does not give a comparator', design.comparator);
}
