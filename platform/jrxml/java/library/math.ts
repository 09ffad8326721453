import { defineClass } from '../classes/class-table.js';
import { statics } from '../classes/signature.js';
import { arithmeticFault } from '../exception.js';
import { nonZero } from '../number/arithmetic.js';
import { doubleToInt, doubleToLong } from '../number/conversions.js';
import { magnitude, roundedQuotient } from '../number/rounding.js';
import { floorMod } from '../time/civil.js';

export function exactInteger(value: bigint, bits: number): bigint {
  if (BigInt.asIntN(bits, value) !== value) throw arithmeticFault('integer overflow');
  return value;
}

function rint(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const floorDiv = (left: bigint, right: bigint): bigint => roundedQuotient(left, nonZero(right), 'FLOOR');

const members = () => [
  statics({
    'double PI': () => Math.PI,
    'double E': () => Math.E,
    'int abs(int)': (value) => Math.abs(value) | 0,
    'long abs(long)': (value) => BigInt.asIntN(64, magnitude(value)),
    'float abs(float)': Math.abs,
    'double abs(double)': Math.abs,
    'int max(int, int)': Math.max,
    'long max(long, long)': (left, right) => (left > right ? left : right),
    'float max(float, float)': Math.max,
    'double max(double, double)': Math.max,
    'int min(int, int)': Math.min,
    'long min(long, long)': (left, right) => (left < right ? left : right),
    'float min(float, float)': Math.min,
    'double min(double, double)': Math.min,
    'int round(float)': (value) => doubleToInt(Math.round(value)),
    'long round(double)': (value) => doubleToLong(Math.round(value)),
    'float signum(float)': Math.sign,
    'double signum(double)': Math.sign,
    'double floor(double)': Math.floor,
    'double ceil(double)': Math.ceil,
    'double rint(double)': rint,
    'double sqrt(double)': Math.sqrt,
    'double cbrt(double)': Math.cbrt,
    // V8's power is a last digit off for some powers of ten, by which templates round.
    'double pow(double, double)': (base, exponent) =>
      base === 10 && Number.isSafeInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent,
    'double exp(double)': Math.exp,
    'double log(double)': Math.log,
    'double log10(double)': Math.log10,
    'double sin(double)': Math.sin,
    'double cos(double)': Math.cos,
    'double tan(double)': Math.tan,
    'double asin(double)': Math.asin,
    'double acos(double)': Math.acos,
    'double atan(double)': Math.atan,
    'double atan2(double, double)': Math.atan2,
    'double hypot(double, double)': Math.hypot,
    'double toRadians(double)': (degrees) => degrees * (Math.PI / 180),
    'double toDegrees(double)': (radians) => radians * (180 / Math.PI),
    'double random()': Math.random,
    'int floorDiv(int, int)': (left, right) => Math.floor(left / nonZero(right)) | 0,
    'long floorDiv(long, long)': floorDiv,
    'int floorMod(int, int)': (left, right) => floorMod(left, nonZero(right)) | 0,
    'long floorMod(long, long)': (left, right) => left - floorDiv(left, right) * right,
    'int toIntExact(long)': (value) => Number(exactInteger(value, 32)),
    'int addExact(int, int)': (left, right) => Number(exactInteger(BigInt(left + right), 32)),
    'long addExact(long, long)': (left, right) => exactInteger(left + right, 64),
    'int multiplyExact(int, int)': (left, right) => Number(exactInteger(BigInt(left) * BigInt(right), 32)),
    'long multiplyExact(long, long)': (left, right) => exactInteger(left * right, 64),
  }),
];

defineClass('java.lang.Math', { members });
defineClass('java.lang.StrictMath', { members });
