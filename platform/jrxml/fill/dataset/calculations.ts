import type { Calculation } from '../../design/index.js';
import { arithmeticOf, compare, hashKey, isNumber, JavaException, classNameOf, type Value } from '../../java/index.js';

/**
 * Folds values into a result. A step leaves the tally it was given as it was, so a row can be tried and taken back.
 * An undefined tally has seen no value yet.
 */
export interface Fold<Tally = unknown> {
  add(tally: Tally | undefined, input: Value): Tally;
  result(tally: Tally): Value;
  /** The tally that a result stands for, where the result says it all. */
  resume?(result: Value): Tally;
}

type Arithmetic = NonNullable<ReturnType<typeof arithmeticOf>>;
type Present = NonNullable<Value>;

const plain = (add: (tally: Value | undefined, input: Value) => Value): Fold<Value> => ({
  add,
  result: (tally) => tally,
  resume: (result) => result,
});

function numeric(input: Present): Present {
  if (isNumber(input)) return input;
  throw new JavaException('ClassCastException', `a ${classNameOf(input)} is not a number`);
}

const extreme = (sign: number) =>
  plain((best, input) => (best == null || (input !== null && sign * compare(input, best) >= 0) ? input : best));

const sum = (math: Arithmetic) =>
  plain((total, input) => (input === null ? (total ?? null) : math.add(total ?? math.zero, numeric(input))));

const count = (math: Arithmetic) =>
  plain((total, input) => (input === null ? (total ?? math.zero) : math.add(total ?? math.zero, 1)));

interface Spread {
  readonly count: number;
  readonly sum: Present;
  readonly variance: Present;
}

function average(math: Arithmetic): Fold<Omit<Spread, 'variance'>> {
  const empty = { count: 0, sum: math.zero };
  return {
    add: (tally = empty, input) =>
      input === null ? tally : { count: tally.count + 1, sum: math.add(tally.sum, numeric(input)) },
    result: (tally) => (tally.count === 0 ? null : math.divide(tally.sum, tally.count)),
  };
}

/** The population variance, updated value by value in the variable's own class, so whole numbers round at each step. */
function variance(math: Arithmetic, finish: (variance: Present) => Value): Fold<Spread> {
  const empty = { count: 0, sum: math.zero, variance: math.zero };
  return {
    add(tally = empty, input) {
      if (input === null) return tally;
      const count = tally.count + 1;
      const sum = math.add(tally.sum, numeric(input));
      if (count === 1) return { count, sum, variance: math.zero };
      const distance = math.subtract(math.divide(sum, count), input);
      const earlier = math.divide(math.multiply(tally.variance, tally.count), count);
      return { count, sum, variance: math.add(earlier, math.divide(math.multiply(distance, distance), tally.count)) };
    },
    result: (tally) => (tally.count === 0 ? null : finish(tally.variance)),
  };
}

/** Tallies share one set. The newest key joins it only when its tally is built upon, and so can't be taken back. */
function distinctCount(math: Arithmetic): Fold<{ readonly seen: Set<unknown>; readonly newest: unknown }> {
  return {
    add(tally, input) {
      const seen = tally?.seen ?? new Set();
      if (tally?.newest !== undefined) seen.add(tally.newest);
      return { seen, newest: input === null ? undefined : hashKey(input) };
    },
    result: ({ seen, newest }) => math.convert(seen.size + (newest === undefined || seen.has(newest) ? 0 : 1)),
  };
}

const LATEST = plain((_, input) => input);

const FOLDS: Record<Calculation, (math: Arithmetic) => Fold> = {
  Nothing: () => LATEST,
  System: () => LATEST,
  First: () => plain((first, input) => (first === undefined ? input : first)),
  Lowest: () => extreme(-1),
  Highest: () => extreme(1),
  Count: count,
  DistinctCount: distinctCount,
  Sum: sum,
  Average: average,
  Variance: (math) => variance(math, (result) => result),
  StandardDeviation: (math) => variance(math, (result) => math.squareRoot(result)),
};

const NEEDS_NO_NUMBERS = new Set<Calculation>(['Nothing', 'System', 'First', 'Lowest', 'Highest']);
const VAGUE_CLASSES = new Set(['java.lang.Number', 'java.lang.Object']);

/** A class that holds no numbers cannot be summed or counted in, and just takes the latest value. */
export function foldOf(calculation: Calculation, className: string): Fold {
  const math = arithmeticOf(className);
  if (math) return FOLDS[calculation](math);
  const isPossible = NEEDS_NO_NUMBERS.has(calculation) || VAGUE_CLASSES.has(className);
  return isPossible ? FOLDS[calculation](arithmeticOf('java.lang.Double')!) : LATEST;
}
