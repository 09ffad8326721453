import { arithmeticFault, JavaException, quoted } from '../exception.js';
import { JavaObject } from '../values.js';
import {
  allowDigits,
  bounded,
  boundedPower,
  magnitude,
  order,
  powerOfTen,
  roundedQuotient,
  type Rounding,
} from './rounding.js';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;
const EXACT_DOUBLE_DIGITS = 15;

export function badNumber(text: string): JavaException {
  return new JavaException('NumberFormatException', `For input string: ${quoted(text)}`);
}

/** The number `unscaled / 10 ** scale`, with java.math.BigDecimal's rules for the scale of each result. */
export class BigDecimal extends JavaObject {
  static readonly ZERO = new BigDecimal(0n, 0);
  static readonly ONE = new BigDecimal(1n, 0);

  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
  }

  get javaClass(): string {
    return 'java.math.BigDecimal';
  }

  static parse(text: string): BigDecimal {
    return parseShort(text) ?? parseAny(text);
  }

  /** The decimal that JavaScript prints for this number. */
  static of(value: number | bigint): BigDecimal {
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new BigDecimal(BigInt(value), 0);
    return BigDecimal.parse(String(value));
  }

  /** Every digit of the binary fraction, as `new BigDecimal(double)` gives. */
  static exactly(value: number): BigDecimal {
    if (!Number.isFinite(value)) throw new JavaException('NumberFormatException', 'Infinite or NaN');
    let whole = value;
    let scale = 0;
    for (; !Number.isInteger(whole); scale++) whole *= 2;
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(scale), scale);
  }

  add(other: BigDecimal): BigDecimal {
    if (this.scale === other.scale) return new BigDecimal(this.unscaled + other.unscaled, this.scale);
    const scale = Math.max(this.scale, other.scale);
    return new BigDecimal(this.unscaledAt(scale) + other.unscaledAt(scale), scale);
  }

  subtract(other: BigDecimal): BigDecimal {
    if (this.scale === other.scale) return new BigDecimal(this.unscaled - other.unscaled, this.scale);
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    return new BigDecimal(bounded(this.unscaled * other.unscaled), this.scale + other.scale);
  }

  /** The exact quotient, or undefined if its digits never end. */
  divideExactly(divisor: BigDecimal): BigDecimal | undefined {
    divisor.refuseZero();
    // A quotient that ends needs no more extra digits than the divisor has bits.
    const extra = divisor.unscaled.toString(2).length;
    const widened = this.unscaled * powerOfTen(extra);
    if (widened % divisor.unscaled !== 0n) return undefined;
    const preferredScale = this.scale - divisor.scale;
    return new BigDecimal(widened / divisor.unscaled, preferredScale + extra).stripZerosDownTo(preferredScale);
  }

  divideToScale(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    divisor.refuseZero();
    const shift = scale + divisor.scale - this.scale;
    const quotient =
      shift >= 0
        ? roundedQuotient(this.unscaled * powerOfTen(shift), divisor.unscaled, rounding)
        : roundedQuotient(this.unscaled, divisor.unscaled * powerOfTen(-shift), rounding);
    return new BigDecimal(bounded(quotient), scale);
  }

  divideToPrecision(divisor: BigDecimal, precision: number, rounding: Rounding): BigDecimal {
    const preferredScale = this.scale - divisor.scale;
    const leadsHigher = this.significand().compareTo(divisor.significand()) >= 0;
    const wholeDigits = this.exponent() - divisor.exponent() + (leadsHigher ? 1 : 0);
    const quotient = this.divideToScale(divisor, precision - wholeDigits, rounding).round(precision, rounding);
    if (this.unscaled === 0n) return new BigDecimal(0n, preferredScale);
    return quotient.multiply(divisor).compareTo(this) === 0 ? quotient.stripZerosDownTo(preferredScale) : quotient;
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    const whole = this.divideToScale(divisor, 0, 'DOWN');
    const preferredScale = this.scale - divisor.scale;
    return preferredScale >= 0 ? whole.setScale(preferredScale, 'DOWN') : whole.stripZerosDownTo(preferredScale);
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(divisor).multiply(divisor));
  }

  pow(exponent: number): BigDecimal {
    if (exponent < 0) throw arithmeticFault('Invalid operation');
    return new BigDecimal(boundedPower(this.unscaled, exponent), this.scale * exponent);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale);
  }

  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  signum(): number {
    return order(this.unscaled, 0n);
  }

  precision(): number {
    return magnitude(this.unscaled).toString().length;
  }

  /** The power of ten of the first digit. */
  exponent(): number {
    return this.precision() - this.scale - 1;
  }

  setScale(scale: number, rounding: Rounding): BigDecimal {
    if (scale === this.scale) return this;
    if (scale > this.scale) return new BigDecimal(this.unscaledAt(scale), scale);
    return new BigDecimal(roundedQuotient(this.unscaled, powerOfTen(this.scale - scale), rounding), scale);
  }

  /** Rounds to so many significant digits; 0 keeps them all. */
  round(precision: number, rounding: Rounding): BigDecimal {
    const excess = this.precision() - precision;
    if (precision === 0 || excess <= 0) return this;
    return this.setScale(this.scale - excess, rounding).round(precision, rounding);
  }

  movePointRight(places: number): BigDecimal {
    if (places === 0) return this;
    const moved = new BigDecimal(this.unscaled, this.scale - places);
    return moved.scale < 0 ? moved.setScale(0, 'DOWN') : moved;
  }

  stripTrailingZeros(): BigDecimal {
    return this.unscaled === 0n ? BigDecimal.ZERO : this.stripZerosDownTo(-Infinity);
  }

  stripZerosDownTo(leastScale: number): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, Math.min(this.scale, leastScale));
    const digits = this.unscaled.toString();
    let zeros = 0;
    while (this.scale - zeros > leastScale && digits[digits.length - 1 - zeros] === '0') zeros++;
    return this.setScale(this.scale - zeros, 'DOWN');
  }

  override compareTo(other: BigDecimal): number {
    const scale = Math.max(this.scale, other.scale);
    return order(this.unscaledAt(scale), other.unscaledAt(scale));
  }

  override identity(): string {
    return `${this.unscaled}e${-this.scale}`;
  }

  toNumber(): number {
    return Number(this.identity());
  }

  toBigInt(): bigint {
    return this.setScale(0, 'DOWN').unscaled;
  }

  toPlainString(): string {
    if (this.scale <= 0) return this.toBigInt().toString();
    if (this.scale > EXACT_DOUBLE_DIGITS) allowDigits(this.scale);
    const digits = String(magnitude(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override toString(): string {
    if (this.scale >= 0 && (this.scale <= 6 || this.exponent() >= -6)) return this.toPlainString();
    const exponent = this.exponent();
    return `${this.unscaled < 0n ? '-' : ''}${this.significand().toPlainString()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  private significand(): BigDecimal {
    return new BigDecimal(magnitude(this.unscaled), this.precision() - 1);
  }

  private unscaledAt(scale: number): bigint {
    return scale === this.scale ? this.unscaled : bounded(this.unscaled * powerOfTen(scale - this.scale));
  }

  private refuseZero(): void {
    if (this.unscaled === 0n) throw arithmeticFault('Division by zero');
  }
}

/** Reads an everyday amount without a regular expression or a parse of a bigint. */
function parseShort(text: string): BigDecimal | undefined {
  if (text.length > EXACT_DOUBLE_DIGITS) return undefined;
  const start = text.startsWith('-') ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (text[index] === '.' && point < 0 && index > start) point = index;
    else return undefined;
  }
  if (text.length === start) return undefined;
  return new BigDecimal(BigInt(start === 1 ? -digits : digits), point < 0 ? 0 : text.length - 1 - point);
}

function parseAny(text: string): BigDecimal {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === '' && fraction === '') throw badNumber(text);
  allowDigits(text.length);
  return new BigDecimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
}
