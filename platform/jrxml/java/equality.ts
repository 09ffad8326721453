import { checkDepth, spend } from './environment.js';
import { cannotCast } from './exception.js';
import { compareNumbers, isNumber } from './number/conversions.js';
import { joinTexts } from './text.js';
import { classNameOf, JavaObject, type Value } from './values.js';

/** Objects.equals. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
  if (left instanceof JavaObject && right instanceof JavaObject) {
    if (left.constructor !== right.constructor) return false;
    const identity = left.identity();
    return identity !== undefined && identity === right.identity();
  }
  return hashKey(left) === hashKey(right);
}

const MARK = '\0';
const serialNumbers = new WeakMap<object, number>();
let lastSerialNumber = 0;

/** A key for a JavaScript Map or Set, the same for two values exactly when they are equal. */
export function hashKey(value: Value): string | number | bigint | boolean | null {
  if (typeof value === 'string') return value.startsWith(MARK) ? MARK + value : value;
  return typeof value !== 'object' || value === null ? value : `${MARK}:${spell(value, 0)}`;
}

function spell(value: Value, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}L`;
  if (typeof value !== 'object' || value === null) return String(value);
  checkDepth(depth);
  if (Array.isArray(value)) return `[${joinTexts(value, ',', (item) => spell(item, depth + 1))}]`;
  if (value instanceof Map) {
    spend(value.size);
    const entries = Array.from(value, (entry) => spell(entry, depth + 1));
    return `{${joinTexts(entries.sort(), ',', String)}}`;
  }
  const identity = value instanceof JavaObject ? value.identity() : undefined;
  return identity === undefined ? `#${serialNumberOf(value)}` : `${value.constructor.name}(${identity})`;
}

function serialNumberOf(value: object): number {
  if (!serialNumbers.has(value)) serialNumbers.set(value, ++lastSerialNumber);
  return serialNumbers.get(value) ?? 0;
}

/** Comparable.compareTo, except that numbers of different classes compare by value. */
export function compare(left: NonNullable<Value>, right: NonNullable<Value>): number {
  if (typeof left === 'string' && typeof right === 'string') return compareTexts(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (left instanceof JavaObject && right instanceof JavaObject && left.constructor === right.constructor) {
    return left.compareTo(right);
  }
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  throw cannotCast(classNameOf(right), classNameOf(left));
}

export function compareTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
