import { defineClass } from '../classes/class-table.js';
import { constants, constructors, methods, statics } from '../classes/signature.js';
import { arithmeticFault, illegalArgument } from '../exception.js';
import { BIG_INTEGER, nonZero } from '../number/arithmetic.js';
import { BigDecimal } from '../number/big-decimal.js';
import { BigInteger, doubleToText } from '../number/boxes.js';
import { parseWhole } from '../number/conversions.js';
import { greatestCommonDivisor, magnitude, order, ROUNDINGS, type Rounding } from '../number/rounding.js';
import { enumeration, JavaObject, type JavaEnum } from '../values.js';
import { exactInteger } from './math.js';
import { defineEnum } from './object.js';

class MathContext extends JavaObject {
  readonly javaClass = 'java.math.MathContext';

  constructor(
    readonly precision: number,
    readonly rounding: Rounding = 'HALF_UP',
  ) {
    super();
    if (precision < 0) throw illegalArgument('Digits < 0');
  }

  round(value: BigDecimal): BigDecimal {
    return value.round(this.precision, this.rounding);
  }
}

declare module '../classes/signature.js' {
  interface ArgumentTypes {
    MathContext: MathContext;
  }
}

export function roundingOf(mode: JavaEnum | number): Rounding {
  const rounding = ROUNDINGS[typeof mode === 'number' ? mode : mode.ordinal];
  if (rounding === undefined) throw illegalArgument('Invalid rounding mode');
  return rounding;
}

function divide(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  const quotient = dividend.divideExactly(divisor);
  if (quotient) return quotient;
  throw arithmeticFault('Non-terminating decimal expansion; no exact representable decimal result.');
}

const divideWithin = (dividend: BigDecimal, divisor: BigDecimal, { precision, rounding }: MathContext): BigDecimal =>
  precision === 0 ? divide(dividend, divisor) : dividend.divideToPrecision(divisor, precision, rounding);

const exactWhole = (value: BigDecimal): bigint => value.setScale(0, 'UNNECESSARY').unscaled;
const TEN = BigDecimal.of(10);

defineEnum(enumeration('java.math.RoundingMode', ROUNDINGS));

defineClass('java.math.MathContext', {
  members: () => [
    constructors({
      '(int)': (digits) => new MathContext(digits),
      '(int, RoundingMode)': (digits, mode) => new MathContext(digits, roundingOf(mode)),
    }),
    statics({
      'MathContext UNLIMITED': () => new MathContext(0),
      'MathContext DECIMAL32': () => new MathContext(7, 'HALF_EVEN'),
      'MathContext DECIMAL64': () => new MathContext(16, 'HALF_EVEN'),
      'MathContext DECIMAL128': () => new MathContext(34, 'HALF_EVEN'),
    }),
  ],
});

defineClass('java.math.BigDecimal', {
  extends: ['Number', 'Comparable'],
  members: () => [
    constants(
      'int',
      ROUNDINGS.map((name, ordinal) => [`ROUND_${name}`, ordinal]),
    ),
    constants('BigDecimal', Object.entries({ ZERO: BigDecimal.ZERO, ONE: BigDecimal.ONE, TEN })),
    constructors({
      '(int)': BigDecimal.of,
      '(long)': BigDecimal.of,
      '(double)': BigDecimal.exactly,
      '(String)': BigDecimal.parse,
      '(BigInteger)': ({ value }) => BigDecimal.of(value),
      '(BigInteger, int)': ({ value }, scale) => new BigDecimal(value, scale),
      '(long, MathContext)': (value, context) => context.round(BigDecimal.of(value)),
      '(double, MathContext)': (value, context) => context.round(BigDecimal.exactly(value)),
      '(String, MathContext)': (text, context) => context.round(BigDecimal.parse(text)),
    }),
    statics({
      'BigDecimal valueOf(long)': BigDecimal.of,
      'BigDecimal valueOf(long, int)': (unscaled, scale) => new BigDecimal(unscaled, scale),
      'BigDecimal valueOf(double)': (value) => BigDecimal.parse(doubleToText(value)),
    }),
    methods<BigDecimal>()({
      'BigDecimal add(BigDecimal)': (self, other) => self.add(other),
      'BigDecimal add(BigDecimal, MathContext)': (self, other, context) => context.round(self.add(other)),
      'BigDecimal subtract(BigDecimal)': (self, other) => self.subtract(other),
      'BigDecimal subtract(BigDecimal, MathContext)': (self, other, context) => context.round(self.subtract(other)),
      'BigDecimal multiply(BigDecimal)': (self, other) => self.multiply(other),
      'BigDecimal multiply(BigDecimal, MathContext)': (self, other, context) => context.round(self.multiply(other)),
      'BigDecimal divide(BigDecimal)': divide,
      'BigDecimal divide(BigDecimal, MathContext)': divideWithin,
      'BigDecimal divide(BigDecimal, int)': (self, other, mode) =>
        self.divideToScale(other, self.scale, roundingOf(mode)),
      'BigDecimal divide(BigDecimal, RoundingMode)': (self, other, mode) =>
        self.divideToScale(other, self.scale, roundingOf(mode)),
      'BigDecimal divide(BigDecimal, int, int)': (self, other, scale, mode) =>
        self.divideToScale(other, scale, roundingOf(mode)),
      'BigDecimal divide(BigDecimal, int, RoundingMode)': (self, other, scale, mode) =>
        self.divideToScale(other, scale, roundingOf(mode)),
      'BigDecimal divideToIntegralValue(BigDecimal)': (self, other) => self.divideToIntegralValue(other),
      'BigDecimal remainder(BigDecimal)': (self, other) => self.remainder(other),
      'BigDecimal[] divideAndRemainder(BigDecimal)': (self, other) => [
        self.divideToIntegralValue(other),
        self.remainder(other),
      ],
      'BigDecimal pow(int)': (self, exponent) => self.pow(exponent),
      'BigDecimal pow(int, MathContext)': (self, exponent, context) =>
        exponent < 0 ? divideWithin(BigDecimal.ONE, self.pow(-exponent), context) : context.round(self.pow(exponent)),
      'BigDecimal negate()': (self) => self.negate(),
      'BigDecimal plus()': (self) => self,
      'BigDecimal abs()': (self) => self.abs(),
      'BigDecimal max(BigDecimal)': (self, other) => (self.compareTo(other) >= 0 ? self : other),
      'BigDecimal min(BigDecimal)': (self, other) => (self.compareTo(other) <= 0 ? self : other),
      'BigDecimal round(MathContext)': (self, context) => context.round(self),
      'BigDecimal setScale(int)': (self, scale) => self.setScale(scale, 'UNNECESSARY'),
      'BigDecimal setScale(int, int)': (self, scale, mode) => self.setScale(scale, roundingOf(mode)),
      'BigDecimal setScale(int, RoundingMode)': (self, scale, mode) => self.setScale(scale, roundingOf(mode)),
      'BigDecimal movePointLeft(int)': (self, places) => self.movePointRight(-places),
      'BigDecimal movePointRight(int)': (self, places) => self.movePointRight(places),
      'BigDecimal scaleByPowerOfTen(int)': (self, places) => new BigDecimal(self.unscaled, self.scale - places),
      'BigDecimal stripTrailingZeros()': (self) => self.stripTrailingZeros(),
      'BigDecimal ulp()': (self) => new BigDecimal(1n, self.scale),
      'int signum()': (self) => self.signum(),
      'int scale()': (self) => self.scale,
      'int precision()': (self) => self.precision(),
      'int intValueExact()': (self) => Number(exactInteger(exactWhole(self), 32)),
      'long longValueExact()': (self) => exactInteger(exactWhole(self), 64),
      'BigInteger unscaledValue()': (self) => new BigInteger(self.unscaled),
      'BigInteger toBigInteger()': (self) => new BigInteger(self.toBigInt()),
      'BigInteger toBigIntegerExact()': (self) => new BigInteger(exactWhole(self)),
      'String toPlainString()': (self) => self.toPlainString(),
    }),
  ],
});

defineClass('java.math.BigInteger', {
  extends: ['Number', 'Comparable'],
  members: () => [
    constants(
      'BigInteger',
      Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n }).map(([name, value]) => [name, new BigInteger(value)]),
    ),
    constructors({
      '(String)': (text) => new BigInteger(parseWhole(text)),
      '(String, int)': (text, radix) => new BigInteger(parseWhole(text, radix)),
    }),
    statics({ 'BigInteger valueOf(long)': (value) => new BigInteger(value) }),
    methods<BigInteger>()({
      'BigInteger add(BigInteger)': BIG_INTEGER.add,
      'BigInteger subtract(BigInteger)': BIG_INTEGER.subtract,
      'BigInteger multiply(BigInteger)': BIG_INTEGER.multiply,
      'BigInteger divide(BigInteger)': BIG_INTEGER.divide,
      'BigInteger remainder(BigInteger)': BIG_INTEGER.remainder,
      'BigInteger mod(BigInteger)': ({ value }, { value: modulus }) =>
        new BigInteger(((value % nonZero(modulus)) + modulus) % modulus),
      'BigInteger pow(int)': ({ value }, exponent) => new BigInteger(BigDecimal.of(value).pow(exponent).unscaled),
      'BigInteger gcd(BigInteger)': (self, other) => new BigInteger(greatestCommonDivisor(self.value, other.value)),
      'BigInteger negate()': ({ value }) => new BigInteger(-value),
      'BigInteger abs()': ({ value }) => new BigInteger(magnitude(value)),
      'BigInteger max(BigInteger)': (self, other) => (self.value > other.value ? self : other),
      'BigInteger min(BigInteger)': (self, other) => (self.value < other.value ? self : other),
      'int signum()': ({ value }) => order(value, 0n),
      'String toString(int)': ({ value }, radix) => value.toString(radix < 2 || radix > 36 ? 10 : radix),
    }),
  ],
});
