import { JavaObject } from '../values.js';
import { order, powerOfTen, roundedQuotient } from './rounding.js';

export class JavaDouble extends JavaObject {
  constructor(readonly value: number) {
    super();
  }

  get javaClass(): string {
    return 'java.lang.Double';
  }

  override identity(): string {
    return doubleToText(this.value);
  }

  override compareTo(other: JavaDouble): number {
    return compareDoubles(this.value, other.value);
  }

  override toString(): string {
    return doubleToText(this.value);
  }
}

export class JavaFloat extends JavaObject {
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = Math.fround(value);
  }

  get javaClass(): string {
    return 'java.lang.Float';
  }

  override identity(): string {
    return doubleToText(this.value);
  }

  override compareTo(other: JavaFloat): number {
    return compareDoubles(this.value, other.value);
  }

  override toString(): string {
    return floatToText(this.value);
  }
}

export class BigInteger extends JavaObject {
  readonly javaClass = 'java.math.BigInteger';

  constructor(readonly value: bigint) {
    super();
  }

  override identity(): bigint {
    return this.value;
  }

  override compareTo(other: BigInteger): number {
    return order(this.value, other.value);
  }

  override toString(): string {
    return this.value.toString();
  }
}

/** Double.compare: -0.0 is below 0.0, and NaN is above everything. */
export function compareDoubles(left: number, right: number): number {
  if (Number.isNaN(left) || Number.isNaN(right)) return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  return left === 0 && right === 0 ? order(1 / left, 1 / right) : order(left, right);
}

const DOUBLE_BITS = 53;
const FLOAT_BITS = 24;
const FLOAT_DIGITS = 9;

export function doubleToText(value: number): string {
  return largeWholeText(value, DOUBLE_BITS) ?? shortestText(value);
}

export function floatToText(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return shortestText(value);
  let digits = 2;
  while (digits < FLOAT_DIGITS && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return largeWholeText(value, FLOAT_BITS) ?? shortestText(Number(value.toPrecision(digits)));
}

function shortestText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** For a whole number past its mantissa that fits a long, JDK 17 prints a digit or two more than are needed. */
function largeWholeText(value: number, mantissaBits: number): string | undefined {
  const size = Math.abs(value);
  if (!(size >= 2 ** mantissaBits && size < 2 ** 63)) return undefined;
  const whole = BigInt(size);
  const quarterGap = 2 ** (whole.toString(2).length - mantissaBits - 2);
  const unit = powerOfTen(Math.max(0, Math.floor(Math.log10(quarterGap))));
  const digits = String(roundedQuotient(whole, unit, 'HALF_UP') * unit);
  return `${value < 0 ? '-' : ''}${digits.charAt(0)}.${digits.slice(1).replace(/0+$/, '') || '0'}E${digits.length - 1}`;
}
