import { arithmeticFault } from '../exception.js';
import type { Value } from '../values.js';
import { BigDecimal } from './big-decimal.js';
import { BigInteger, JavaDouble, JavaFloat } from './boxes.js';
import { toBigDecimal, toDouble, toInt, toLong, toWhole, type JavaNumber } from './conversions.js';
import { bounded } from './rounding.js';

/** Arithmetic in one number class. Operands may be of any number class. */
export interface Arithmetic {
  readonly zero: JavaNumber;
  convert(value: Value): JavaNumber;
  add(left: Value, right: Value): JavaNumber;
  subtract(left: Value, right: Value): JavaNumber;
  multiply(left: Value, right: Value): JavaNumber;
  divide(left: Value, right: Value): JavaNumber;
  remainder(left: Value, right: Value): JavaNumber;
  squareRoot(value: Value): JavaNumber;
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  if (divisor === 0 || divisor === 0n) throw arithmeticFault('/ by zero');
  return divisor;
}

const rootOf = (value: Value): JavaDouble => new JavaDouble(Math.sqrt(toDouble(value)));

function smallIntegers(bits: number): Arithmetic {
  const wrap = (value: number): number => (value << (32 - bits)) >> (32 - bits);
  return {
    zero: 0,
    convert: (value) => wrap(toInt(value)),
    add: (left, right) => wrap(toInt(left) + toInt(right)),
    subtract: (left, right) => wrap(toInt(left) - toInt(right)),
    multiply: (left, right) => wrap(Math.imul(toInt(left), toInt(right))),
    divide: (left, right) => wrap(toInt(left) / nonZero(toInt(right))),
    remainder: (left, right) => wrap(toInt(left) % nonZero(toInt(right))),
    squareRoot: (value) => wrap(toInt(rootOf(value))),
  };
}

function largeIntegers(read: (value: Value) => bigint, wrap: (value: bigint) => JavaNumber): Arithmetic {
  return {
    zero: wrap(0n),
    convert: (value) => wrap(read(value)),
    add: (left, right) => wrap(read(left) + read(right)),
    subtract: (left, right) => wrap(read(left) - read(right)),
    multiply: (left, right) => wrap(read(left) * read(right)),
    divide: (left, right) => wrap(read(left) / nonZero(read(right))),
    remainder: (left, right) => wrap(read(left) % nonZero(read(right))),
    squareRoot: (value) => wrap(read(rootOf(value))),
  };
}

function floatingPoint(read: (value: Value) => number, wrap: (value: number) => JavaNumber): Arithmetic {
  return {
    zero: wrap(0),
    convert: (value) => wrap(read(value)),
    add: (left, right) => wrap(read(left) + read(right)),
    subtract: (left, right) => wrap(read(left) - read(right)),
    multiply: (left, right) => wrap(read(left) * read(right)),
    divide: (left, right) => wrap(read(left) / read(right)),
    remainder: (left, right) => wrap(read(left) % read(right)),
    squareRoot: (value) => wrap(rootOf(value).value),
  };
}

const LEAST_AVERAGE_PRECISION = 16;

function divideAsAverage(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  const precision = Math.max(LEAST_AVERAGE_PRECISION, dividend.precision(), divisor.precision());
  return dividend.divideToPrecision(divisor, precision, 'HALF_UP');
}

export const INT = smallIntegers(32);
export const LONG = largeIntegers(toLong, (value) => BigInt.asIntN(64, value));
export const BIG_INTEGER = largeIntegers(toWhole, (value) => new BigInteger(bounded(value)));
export const DOUBLE = floatingPoint(toDouble, (value) => new JavaDouble(value));
export const FLOAT = floatingPoint(
  (value) => Math.fround(toDouble(value)),
  (value) => new JavaFloat(value),
);
export const BIG_DECIMAL: Arithmetic = {
  zero: BigDecimal.ZERO,
  convert: toBigDecimal,
  add: (left, right) => toBigDecimal(left).add(toBigDecimal(right)),
  subtract: (left, right) => toBigDecimal(left).subtract(toBigDecimal(right)),
  multiply: (left, right) => toBigDecimal(left).multiply(toBigDecimal(right)),
  divide: (left, right) => divideAsAverage(toBigDecimal(left), toBigDecimal(right)),
  remainder: (left, right) => toBigDecimal(left).remainder(toBigDecimal(right)),
  squareRoot: (value) => BigDecimal.exactly(rootOf(value).value),
};

const BY_CLASS = new Map([
  ['java.lang.Byte', smallIntegers(8)],
  ['java.lang.Short', smallIntegers(16)],
  ['java.lang.Integer', INT],
  ['java.lang.Long', LONG],
  ['java.lang.Float', FLOAT],
  ['java.lang.Double', DOUBLE],
  ['java.lang.Number', DOUBLE],
  ['java.math.BigInteger', BIG_INTEGER],
  ['java.math.BigDecimal', BIG_DECIMAL],
]);

export function arithmeticOf(className: string): Arithmetic | undefined {
  return BY_CLASS.get(className) ?? BY_CLASS.get(`java.lang.${className}`) ?? BY_CLASS.get(`java.math.${className}`);
}

/** The arithmetic of the wider of two numbers, where their classes are known only at run time. */
export function widerArithmetic(left: Value, right: Value): Arithmetic {
  if (left instanceof JavaDouble || right instanceof JavaDouble) return DOUBLE;
  if (left instanceof JavaFloat || right instanceof JavaFloat) return FLOAT;
  if (left instanceof BigDecimal || right instanceof BigDecimal) return BIG_DECIMAL;
  if (left instanceof BigInteger || right instanceof BigInteger) return BIG_INTEGER;
  return typeof left === 'bigint' || typeof right === 'bigint' ? LONG : INT;
}
