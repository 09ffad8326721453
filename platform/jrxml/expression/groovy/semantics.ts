import { JavaSet } from '../../java/collections.js';
import { checkDepth, spend } from '../../java/environment.js';
import { compare, equals } from '../../java/equality.js';
import { compareNumbers, isNumber, toDouble } from '../../java/number/conversions.js';
import { Matcher } from '../../java/regex/matcher.js';
import { joinTexts, toText } from '../../java/text.js';
import { JavaChar, type Value } from '../../java/values.js';

export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length > 0;
  if (value instanceof Map || value instanceof JavaSet) return value.size > 0;
  if (value instanceof Matcher) return value.find(0);
  return isNumber(value) || value instanceof JavaChar ? toDouble(value) !== 0 : true;
}

/** A character, and a string of one, stand for their code beside a number. */
function comparable(value: NonNullable<Value>, other: Value): NonNullable<Value> {
  const plain = value instanceof JavaChar ? value.toString() : value;
  return typeof plain === 'string' && plain.length === 1 && isNumber(other) ? plain.charCodeAt(0) : plain;
}

/** Groovy's ==: numbers are equal by value, whatever their classes and scales. */
export function groovyEquals(left: Value, right: Value, depth = 0): boolean {
  if (left === null || right === null) return left === right;
  if (Array.isArray(left) && Array.isArray(right)) {
    checkDepth(depth);
    spend(left.length);
    return (
      left.length === right.length && left.every((item, index) => groovyEquals(item, right[index] ?? null, depth + 1))
    );
  }
  const [first, second] = [comparable(left, right), comparable(right, left)];
  return isNumber(first) && isNumber(second) ? compareNumbers(first, second) === 0 : equals(first, second);
}

/** Groovy's <=>, which puts null first. */
export function groovyCompare(left: Value, right: Value): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  return Math.sign(compare(comparable(left, right), comparable(right, left)));
}

/** As toText, but a map is spelt `[key:value]`. */
export function groovyText(value: Value, depth = 0): string {
  if (typeof value !== 'object') return String(value);
  checkDepth(depth);
  const inner = (item: Value): string => groovyText(item, depth + 1);
  if (Array.isArray(value)) return `[${joinTexts(value, ', ', inner)}]`;
  if (!(value instanceof Map)) return toText(value);
  return `[${joinTexts(value, ', ', ([key, item]) => `${inner(key)}:${inner(item)}`) || ':'}]`;
}
