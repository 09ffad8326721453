import { isCollection, itemsOf, putAll } from '../../java/collections.js';
import { allowItems, defaultZone, spend } from '../../java/environment.js';
import { BIG_DECIMAL, BIG_INTEGER, DOUBLE, widerArithmetic, type Arithmetic } from '../../java/number/arithmetic.js';
import { JavaDouble } from '../../java/number/boxes.js';
import { isFloating, isNumber, toBigDecimal, toDouble, toInt } from '../../java/number/conversions.js';
import { repeatText, searchable } from '../../java/text.js';
import { DAY } from '../../java/time/civil.js';
import { JavaDate } from '../../java/time/java-date.js';
import { JavaChar, type Value } from '../../java/values.js';
import { badOperands, concatenate } from '../compile/dynamic-operations.js';
import { groovyEquals, groovyText } from './semantics.js';

const DIVISION_DIGITS = 10;

const isNumeric = (value: Value): boolean => isNumber(value) || value instanceof JavaChar;

/** Groovy computes floats as doubles. */
function arithmeticFor(operator: string, left: Value, right: Value): Arithmetic {
  if (!isNumeric(left) || !isNumeric(right)) throw badOperands(operator, left, right);
  return isFloating(left) || isFloating(right) ? DOUBLE : widerArithmetic(left, right);
}

const plusDays = (date: JavaDate, days: number): JavaDate =>
  new JavaDate(defaultZone().toInstant(date.civil.localMillis + days * DAY), date.javaClass);

export function plus(left: Value, right: Value): Value {
  if (isCollection(left)) {
    const added = isCollection(right) ? itemsOf(right) : [right];
    allowItems(itemsOf(left).length + added.length);
    return [...itemsOf(left), ...added];
  }
  if (typeof left === 'string' || typeof right === 'string') return concatenate(groovyText(left), groovyText(right));
  if (left instanceof Map && right instanceof Map) return putAll(putAll(new Map(), left), right);
  if (left instanceof JavaDate && isNumber(right)) return plusDays(left, toInt(right));
  return arithmeticFor('+', left, right).add(left, right);
}

export function minus(left: Value, right: Value): Value {
  if (typeof left === 'string') return searchable(left, groovyText(right)).replace(groovyText(right), '');
  if (isCollection(left)) {
    const removed = isCollection(right) ? itemsOf(right) : [right];
    spend(itemsOf(left).length * removed.length);
    return itemsOf(left).filter((item) => !removed.some((other) => groovyEquals(item, other)));
  }
  if (left instanceof JavaDate && right instanceof JavaDate) return left.civil.epochDay - right.civil.epochDay;
  if (left instanceof JavaDate && isNumber(right)) return plusDays(left, -toInt(right));
  return arithmeticFor('-', left, right).subtract(left, right);
}

export function multiply(left: Value, right: Value): Value {
  if (typeof left === 'string') return repeatText(left, toInt(right));
  if (!Array.isArray(left)) return arithmeticFor('*', left, right).multiply(left, right);
  allowItems(Math.max(1, left.length) * toInt(right));
  return Array.from({ length: toInt(right) }, () => left).flat();
}

/** Whole numbers and decimals divide as decimals: exactly if they can, else to at least ten places. */
export function divide(left: Value, right: Value): Value {
  if (arithmeticFor('/', left, right) === DOUBLE) return DOUBLE.divide(left, right);
  const [dividend, divisor] = [toBigDecimal(left), toBigDecimal(right)];
  const exact = dividend.divideExactly(divisor);
  if (exact) return exact;
  const precision = Math.max(dividend.precision(), divisor.precision()) + DIVISION_DIGITS;
  const quotient = dividend.divideToPrecision(divisor, precision, 'HALF_UP');
  return quotient.setScale(
    Math.min(quotient.scale, Math.max(dividend.scale, divisor.scale, DIVISION_DIGITS)),
    'HALF_UP',
  );
}

export function remainder(left: Value, right: Value): Value {
  return arithmeticFor('%', left, right).remainder(left, right);
}

export function power(base: Value, exponent: Value): Value {
  const arithmetic = arithmeticFor('**', base, exponent);
  if (typeof exponent === 'number' && exponent >= 0 && arithmetic !== DOUBLE) {
    const exact = toBigDecimal(base).pow(exponent);
    if (arithmetic === BIG_DECIMAL) return exact;
    const narrow = arithmetic.convert(exact);
    return toBigDecimal(narrow).compareTo(exact) === 0 ? narrow : BIG_INTEGER.convert(exact);
  }
  const result = toDouble(base) ** toDouble(exponent);
  if ((result | 0) === result) return result | 0;
  return Number.isInteger(result) && Math.abs(result) < 2 ** 63 ? BigInt(result) : new JavaDouble(result);
}

export function range(from: Value, to: Value): Value[] {
  const codeOf = (end: Value): number => (typeof end === 'string' ? end.charCodeAt(0) : toInt(end));
  const [first, last] = [codeOf(from), codeOf(to)];
  const length = Math.abs(last - first) + 1;
  allowItems(length);
  const codes = Array.from({ length }, (_, index) => first + (last < first ? -index : index));
  return typeof from === 'string' ? codes.map((code) => String.fromCharCode(code)) : codes;
}
