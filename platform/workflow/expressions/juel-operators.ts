import { isDeepStrictEqual } from 'node:util';
import { Decimal } from 'decimal.js';
import { ExpressionError, isRecord, quote } from './expression.js';

const NUMERAL = /^[+-]?\d{1,40}(\.\d{1,40})?$/;
const Exact = Decimal.clone({ precision: 40 });

/** Money travels as a decimal string, so such a string counts as a number. */
const isNumeric = (value: unknown): value is number | string =>
  typeof value === 'number' || (typeof value === 'string' && NUMERAL.test(value));

function toDecimal(value: unknown): Decimal {
  if (value === null || value === '') return new Exact(0);
  if (isNumeric(value)) return new Exact(value);
  throw new ExpressionError(`${quote(value)} is not a number`);
}

export function toBoolean(value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  if (typeof value === 'boolean' || value === null) return value === true;
  throw new ExpressionError(`${quote(value)} is neither true nor false`);
}

export function toText(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isRecord(value) ? Object.keys(value).length === 0 : value === null || value === '';
}

export function areEqual(left: unknown, right: unknown): boolean {
  if (left === null || right === null) return left === right;
  const types = [typeof left, typeof right];
  if (types.includes('number')) return isNumeric(left) && isNumeric(right) && toDecimal(left).eq(right);
  return types.includes('boolean') ? toBoolean(left) === toBoolean(right) : isDeepStrictEqual(left, right);
}

/** Only own entries: no prototype is within reach. */
export function entryOf(holder: unknown, key: unknown): unknown {
  if (holder === null) return null;
  if (Array.isArray(holder)) return holder[toDecimal(key).toNumber()] ?? null;
  if (!isRecord(holder)) throw new ExpressionError(`${quote(holder)} has no property ${quote(key)}`);
  return Object.hasOwn(holder, toText(key)) ? holder[toText(key)] : null;
}

/** NaN if one side is null, which makes every comparison false. */
function order(left: unknown, right: unknown): number {
  if (left === null || right === null) return NaN;
  if (typeof left !== 'string' || typeof right !== 'string' || (isNumeric(left) && isNumeric(right))) {
    return toDecimal(left).comparedTo(toDecimal(right));
  }
  return Number(left > right) - Number(left < right);
}

const arithmetic = (method: 'plus' | 'minus' | 'times' | 'div' | 'mod') => (left: unknown, right: unknown) => {
  const result = toDecimal(left)[method](toDecimal(right)).toNumber();
  if (!Number.isFinite(result)) throw new ExpressionError('it divides by zero, or gives too large a number');
  return result;
};

export const subtract = arithmetic('minus');

/** From the loosest binding to the tightest. `&&` and `||`, which may skip their right side, are the parser's. */
export const BINARY_OPERATORS: readonly Readonly<Record<string, (left: unknown, right: unknown) => unknown>>[] = [
  { '==': areEqual, '!=': (left, right) => !areEqual(left, right) },
  {
    '<': (left, right) => order(left, right) < 0,
    '>': (left, right) => order(left, right) > 0,
    '<=': (left, right) => order(left, right) <= 0,
    '>=': (left, right) => order(left, right) >= 0,
  },
  { '+': arithmetic('plus'), '-': subtract },
  { '*': arithmetic('times'), '/': arithmetic('div'), '%': arithmetic('mod') },
];
