import { illegalArgument } from '../exception.js';
import { findRow } from '../locale/data-file.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { BigDecimal } from '../number/big-decimal.js';
import { isFloating, isNumber, toBigDecimal } from '../number/conversions.js';
import { allowDigits, magnitude, type Rounding } from '../number/rounding.js';
import { JavaObject, type Value } from '../values.js';
import { parseDecimalPattern, UNLIMITED, type DecimalPattern } from './decimal-pattern.js';

export class DecimalSymbols extends JavaObject {
  readonly javaClass = 'java.text.DecimalFormatSymbols';
  decimal: string;
  grouping: string;
  monetaryDecimal: string;
  monetaryGrouping: string;
  minus: string;
  zero: string;
  currencyCode: string;
  /** Looked up when first needed, unless the template sets it. */
  ownCurrencySymbol: string | undefined;

  constructor(readonly locale: JavaLocale) {
    super();
    const { data } = locale;
    this.decimal = data.decimal;
    this.grouping = data.grouping;
    this.monetaryDecimal = data.monetaryDecimal;
    this.monetaryGrouping = data.monetaryGrouping;
    this.minus = data.minus;
    this.zero = data.zero;
    this.currencyCode = locale.currencyCode;
  }

  get currencySymbol(): string {
    this.ownCurrencySymbol ??= this.locale.currencySymbolOf(this.currencyCode);
    return this.ownCurrencySymbol;
  }

  copy(): DecimalSymbols {
    return Object.assign(new DecimalSymbols(this.locale), this);
  }

  expand(affix: string): string {
    if (!affix.includes("'")) return affix;
    return affix.replace(/'¤'¤|'./gs, (symbol) => {
      if (symbol === "'-") return this.minus;
      if (symbol === "'%") return this.locale.data.percent;
      if (symbol === "'‰") return this.locale.data.perMille;
      if (symbol === "'¤") return this.currencySymbol;
      return symbol === "''" ? "'" : this.currencyCode;
    });
  }
}

export function localDigits(digits: string, zero: string): string {
  if (zero === '0') return digits;
  return digits.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

export function grouped(digits: string, size: number, separator: string): string {
  if (digits.length <= size) return digits;
  let end = digits.length % size || size;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += size) text += separator + digits.slice(end, end + size);
  return text;
}

interface Affixes {
  readonly positivePrefix: string;
  readonly positiveSuffix: string;
  readonly negativePrefix: string;
  readonly negativeSuffix: string;
}

const patterns = new Memory<DecimalPattern>();
const EVERYDAY_DIGITS = 40;

export class DecimalFormat extends JavaObject {
  readonly javaClass = 'java.text.DecimalFormat';
  rounding: Rounding = 'HALF_EVEN';
  parsesBigDecimal = false;
  parsesIntegerOnly = false;
  private expanded: Affixes | undefined;
  private layout: DecimalPattern;

  constructor(
    public source: string,
    private ownSymbols: DecimalSymbols,
  ) {
    super();
    this.layout = patterns.recall(source, () => parseDecimalPattern(source));
  }

  static of(pattern: string, locale: JavaLocale): DecimalFormat {
    return new DecimalFormat(pattern, new DecimalSymbols(locale));
  }

  get pattern(): Readonly<DecimalPattern> {
    return this.layout;
  }

  get symbols(): DecimalSymbols {
    return this.ownSymbols;
  }

  set symbols(symbols: DecimalSymbols) {
    this.ownSymbols = symbols;
    this.expanded = undefined;
  }

  get affixes(): Affixes {
    this.expanded ??= {
      positivePrefix: this.symbols.expand(this.layout.positivePrefix),
      positiveSuffix: this.symbols.expand(this.layout.positiveSuffix),
      negativePrefix: this.symbols.expand(this.layout.negativePrefix),
      negativeSuffix: this.symbols.expand(this.layout.negativeSuffix),
    };
    return this.expanded;
  }

  get point(): string {
    return this.layout.isMonetary ? this.symbols.monetaryDecimal : this.symbols.decimal;
  }

  get separator(): string {
    return this.layout.isMonetary ? this.symbols.monetaryGrouping : this.symbols.grouping;
  }

  change(changes: Partial<DecimalPattern>): this {
    this.layout = { ...this.layout, ...changes };
    this.expanded = undefined;
    return this;
  }

  format(value: Value): string {
    if (isFloating(value)) return this.formatDouble(value.value);
    if (!isNumber(value)) throw illegalArgument('Cannot format given Object as a Number');
    const { multiplier } = this.layout;
    const decimal = multiplier === 1 ? toBigDecimal(value) : toBigDecimal(value).multiply(BigDecimal.of(multiplier));
    return this.signed(this.digitsOf(decimal), decimal.signum());
  }

  formatDouble(value: number): string {
    const { data } = this.symbols.locale;
    if (Number.isNaN(value)) return data.notANumber;
    const scaled = value * this.layout.multiplier;
    const sign = scaled < 0 || Object.is(scaled, -0) ? -1 : 1;
    if (!Number.isFinite(scaled)) return this.signed(data.infinity, sign);
    const shortest = BigDecimal.of(scaled);
    // The shortest digits may look like a tie that the binary fraction is not.
    const looksLikeTie = shortest.scale === this.scaleFor(shortest) + 1 && magnitude(shortest.unscaled) % 10n === 5n;
    return this.signed(this.digitsOf(looksLikeTie ? BigDecimal.exactly(scaled) : shortest), sign);
  }

  private signed(digits: string, sign: number): string {
    const { affixes } = this;
    if (sign < 0) return affixes.negativePrefix + digits + affixes.negativeSuffix;
    return affixes.positivePrefix + digits + affixes.positiveSuffix;
  }

  /** The scale that the pattern rounds this value to. */
  private scaleFor(value: BigDecimal): number {
    const { exponentDigits, maximumInteger, maximumFraction } = this.layout;
    return exponentDigits === 0 ? maximumFraction : maximumInteger + maximumFraction - 1 - value.exponent();
  }

  private digitsOf(value: BigDecimal): string {
    const scale = this.scaleFor(value);
    const rounded =
      value.scale > scale || value.scale < 0
        ? value.setScale(Math.min(scale, Math.max(0, value.scale)), this.rounding)
        : value;
    return this.layout.exponentDigits === 0
      ? this.fixed(rounded, this.layout.minimumInteger)
      : this.scientific(rounded);
  }

  private fixed(value: BigDecimal, minimumInteger: number, minimumFraction = this.layout.minimumFraction): string {
    const { maximumInteger, groupingUsed, groupingSize, alwaysShowsPoint, exponentDigits } = this.layout;
    const { scale } = value;
    if (scale + minimumInteger + minimumFraction > EVERYDAY_DIGITS)
      allowDigits(scale + minimumInteger + minimumFraction);
    const digits = value.unscaled === 0n ? '' : magnitude(value.unscaled).toString();
    const wholeLength = Math.max(0, digits.length - scale);
    let whole = digits.slice(0, wholeLength).padStart(minimumInteger, '0');
    if (maximumInteger !== UNLIMITED && exponentDigits === 0)
      whole = whole.slice(Math.max(0, whole.length - maximumInteger));
    let fraction = digits.slice(wholeLength).padStart(scale, '0');
    let end = fraction.length;
    while (end > minimumFraction && fraction.charCodeAt(end - 1) === 48) end--;
    fraction = fraction.slice(0, end).padEnd(minimumFraction, '0');
    if (whole === '' && fraction === '') whole = '0';
    if (groupingUsed && groupingSize > 0 && exponentDigits === 0) whole = grouped(whole, groupingSize, this.separator);
    return localDigits(fraction === '' && !alwaysShowsPoint ? whole : whole + this.point + fraction, this.symbols.zero);
  }

  private scientific(value: BigDecimal): string {
    const { minimumInteger, maximumInteger, minimumFraction, exponentDigits } = this.layout;
    const isEngineering = maximumInteger > 1 && maximumInteger > minimumInteger;
    const first = value.exponent();
    const wholeDigits = isEngineering
      ? 1 + first - Math.floor(first / maximumInteger) * maximumInteger
      : minimumInteger;
    const isZero = value.unscaled === 0n;
    const exponent = isZero ? 0 : first + 1 - wholeDigits;
    const shownWhole = isEngineering && isZero ? 1 : wholeDigits;
    const shownFraction = Math.max(0, minimumInteger + minimumFraction - shownWhole);
    const mantissa = this.fixed(value.movePointRight(-exponent), shownWhole, shownFraction);
    const power = localDigits(String(Math.abs(exponent)).padStart(exponentDigits, '0'), this.symbols.zero);
    return mantissa + this.symbols.locale.data.exponent + (exponent < 0 ? this.symbols.minus : '') + power;
  }
}

export function integerFormat(locale: JavaLocale): DecimalFormat {
  const format = DecimalFormat.of(locale.data.numberPattern, locale).change({ maximumFraction: 0, minimumFraction: 0 });
  format.parsesIntegerOnly = true;
  return format;
}

export function currencyFormat(locale: JavaLocale): DecimalFormat {
  const format = DecimalFormat.of(locale.data.currencyPattern, locale);
  const digits = currencyDigits(locale.currencyCode) ?? -1;
  return digits < 0 ? format : format.change({ minimumFraction: digits, maximumFraction: digits });
}

/** The digits of a currency's minor unit: -1 if it has none, undefined if there is no such currency. */
export function currencyDigits(code: string): number | undefined {
  const row = code.length === 3 ? findRow('regions', code) : undefined;
  return row && Number(row[0]);
}
