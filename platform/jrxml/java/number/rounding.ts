import { spend } from '../environment.js';
import { arithmeticFault, LimitExceeded } from '../exception.js';

/** In the order of java.math.RoundingMode, which is also that of BigDecimal's ROUND_ constants. */
export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const MAX_DIGITS = 50_000;

const SMALL_POWERS = Array.from({ length: 40 }, (_, exponent) => 10n ** BigInt(exponent));
const LARGE = 1n << 256n;
const NEGATIVE_LARGE = -LARGE;
const DIGITS_PER_HEX_DIGIT = Math.log10(16);

export function allowDigits(digits: number): void {
  if (digits > MAX_DIGITS) throw new LimitExceeded(`a number has more than ${MAX_DIGITS} digits`);
  spend(digits);
}

export function powerOfTen(exponent: number): bigint {
  const small = SMALL_POWERS[exponent];
  if (small !== undefined) return small;
  allowDigits(exponent);
  return 10n ** BigInt(exponent);
}

/** Passes a result on, unless it has outgrown the limit on digits. */
export function bounded(value: bigint): bigint {
  if (value > LARGE || value < NEGATIVE_LARGE) allowDigits(value.toString(16).length * DIGITS_PER_HEX_DIGIT);
  return value;
}

export function boundedPower(base: bigint, exponent: number): bigint {
  if (magnitude(base) > 1n) allowDigits((base.toString(2).length - 1) * Math.log10(2) * exponent);
  return base ** BigInt(exponent);
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function order<T extends number | bigint>(left: T, right: T): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  let [larger, smaller] = [magnitude(left), magnitude(right)];
  while (smaller !== 0n) {
    spend(smaller > LARGE ? 1000 : 1);
    [larger, smaller] = [smaller, larger % smaller];
  }
  return larger;
}

export function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  const sign = dividend < 0n === divisor < 0n ? 1n : -1n;
  const pastHalf = order(magnitude(remainder) * 2n, magnitude(divisor));
  return roundsAway(rounding, sign, pastHalf, quotient) ? quotient + sign : quotient;
}

function roundsAway(rounding: Rounding, sign: bigint, pastHalf: number, quotient: bigint): boolean {
  switch (rounding) {
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return sign > 0n;
    case 'FLOOR':
      return sign < 0n;
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && quotient % 2n !== 0n);
    case 'UNNECESSARY':
      throw arithmeticFault('Rounding necessary');
  }
}
