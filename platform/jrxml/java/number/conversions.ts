import { cannotCast, NULL_POINTER } from '../exception.js';
import { trim } from '../text.js';
import { classNameOf, JavaChar, type Value } from '../values.js';
import { badNumber, BigDecimal } from './big-decimal.js';
import { BigInteger, compareDoubles, JavaDouble, JavaFloat } from './boxes.js';
import { allowDigits } from './rounding.js';

export type JavaNumber = number | bigint | JavaDouble | JavaFloat | BigDecimal | BigInteger;

export const INT_MIN = -0x80000000;
export const INT_MAX = 0x7fffffff;
export const LONG_MIN = -(2n ** 63n);
export const LONG_MAX = 2n ** 63n - 1n;

export function isFloating(value: Value): value is JavaDouble | JavaFloat {
  return value instanceof JavaDouble || value instanceof JavaFloat;
}

export function isNumber(value: Value): value is JavaNumber {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'bigint';
  return value instanceof BigDecimal || isFloating(value) || value instanceof BigInteger;
}

/** Number.doubleValue. */
export function toDouble(value: Value): number {
  if (typeof value === 'number') return value;
  if (isFloating(value)) return value.value;
  return value instanceof BigDecimal ? value.toNumber() : Number(toWhole(value));
}

/** Number.intValue. */
export function toInt(value: Value): number {
  if (typeof value === 'number') return value;
  return isFloating(value) ? doubleToInt(value.value) : longToInt(toWhole(value));
}

/** Number.longValue. */
export function toLong(value: Value): bigint {
  if (typeof value === 'bigint') return value;
  return isFloating(value) ? doubleToLong(value.value) : BigInt.asIntN(64, toWhole(value));
}

/** The whole part, however large. */
export function toWhole(value: Value): bigint {
  if (typeof value === 'bigint' || typeof value === 'number') return BigInt(value);
  if (value instanceof BigInteger) return value.value;
  if (value instanceof BigDecimal || isFloating(value)) return toBigDecimal(value).toBigInt();
  if (value instanceof JavaChar) return BigInt(value.code);
  throw value === null ? NULL_POINTER : cannotCast(classNameOf(value), 'java.lang.Number');
}

/** The decimal that the number prints as. */
export function toBigDecimal(value: Value): BigDecimal {
  if (value instanceof BigDecimal) return value;
  return isFloating(value) ? BigDecimal.parse(value.toString()) : new BigDecimal(toWhole(value), 0);
}

export const doubleToInt = (value: number): number => Math.max(INT_MIN, Math.min(INT_MAX, value)) | 0;
export const longToInt = (value: bigint): number => Number(BigInt.asIntN(32, value));

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value < 0 ? LONG_MIN : LONG_MAX;
  return BigInt(Math.trunc(value));
}

export function compareNumbers(left: JavaNumber, right: JavaNumber): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  if (isFloating(left) || isFloating(right)) return compareDoubles(toDouble(left), toDouble(right));
  return toBigDecimal(left).compareTo(toBigDecimal(right));
}

export function parseWhole(text: string, radix = 10): bigint {
  allowDigits(text.length);
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const digits = Array.from(text.replace(/^[+-]/, ''), (digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) throw badNumber(text);
  const size = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith('-') ? -size : size;
}

/** Long.parseLong and its narrower kin, for an integer of so many bits. */
export function parseInteger(text: string | null, bits: number, radix = 10): bigint {
  const value = parseWhole(text ?? 'null', radix);
  if (BigInt.asIntN(bits, value) !== value) throw badNumber(text ?? 'null');
  return value;
}

const FLOATING = /^([+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?$/;

export function parseDouble(text: string): number {
  const digits = FLOATING.exec(trim(text))?.[1];
  if (digits === undefined) throw badNumber(text);
  return Number(digits);
}
