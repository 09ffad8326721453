import type { JavaClass } from '../../java/classes/class-table.js';
import { nonZero } from '../../java/number/arithmetic.js';
import type { Value } from '../../java/values.js';
import { DOUBLE, FLOAT, INT, LONG } from './types.js';

type Operations<T, Result = T> = Readonly<Record<string, (left: T, right: T) => Result>>;
export type Operation = (left: Value, right: Value) => Value;

const INT_OPERATIONS: Operations<number> = {
  '+': (left, right) => (left + right) | 0,
  '-': (left, right) => (left - right) | 0,
  '*': Math.imul,
  '/': (left, right) => (left / nonZero(right)) | 0,
  '%': (left, right) => (left % nonZero(right)) | 0,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => (left >>> right) | 0,
};

const LONG_OPERATIONS: Operations<bigint> = {
  '+': (left, right) => BigInt.asIntN(64, left + right),
  '-': (left, right) => BigInt.asIntN(64, left - right),
  '*': (left, right) => BigInt.asIntN(64, left * right),
  '/': (left, right) => BigInt.asIntN(64, left / nonZero(right)),
  '%': (left, right) => left % nonZero(right),
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => BigInt.asIntN(64, left << (right & 63n)),
  '>>': (left, right) => left >> (right & 63n),
  '>>>': (left, right) => BigInt.asIntN(64, BigInt.asUintN(64, left) >> (right & 63n)),
};

const DOUBLE_OPERATIONS: Operations<number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

const FLOAT_OPERATIONS: Operations<number> = Object.fromEntries(
  Object.entries(DOUBLE_OPERATIONS).map(([operator, exact]) => [
    operator,
    (left, right) => Math.fround(exact(left, right)),
  ]),
);

export const COMPARISONS: Operations<number | bigint, boolean> = {
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
};

export const BOOLEAN_OPERATIONS: Operations<boolean> = {
  '&': (left, right) => left && right,
  '|': (left, right) => left || right,
  '^': (left, right) => left !== right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
};

const BY_TYPE = new Map<JavaClass, Operations<never, Value>>([
  [INT, INT_OPERATIONS],
  [LONG, LONG_OPERATIONS],
  [FLOAT, FLOAT_OPERATIONS],
  [DOUBLE, DOUBLE_OPERATIONS],
]);

/** The operator on two raw values of a promoted type, if Java has it. */
export function primitiveOperation(operator: string, type: JavaClass): Operation | undefined {
  return (COMPARISONS[operator] ?? BY_TYPE.get(type)?.[operator]) as Operation | undefined;
}
