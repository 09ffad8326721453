import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import { defaultLocale } from '../environment.js';
import { currencyFormat, DecimalFormat, DecimalSymbols, integerFormat } from '../format/decimal-format.js';
import { parseDecimalPattern } from '../format/decimal-pattern.js';
import { readNumber } from '../format/parse-number.js';
import { JavaDouble } from '../number/boxes.js';
import { LONG_MAX } from '../number/conversions.js';
import { magnitude } from '../number/rounding.js';
import type { Value } from '../values.js';
import { roundingOf } from './big-numbers.js';
import { Currency } from './locales.js';

const generalFormat = (locale = defaultLocale()): DecimalFormat => DecimalFormat.of(locale.data.numberPattern, locale);
const percentFormat = (locale = defaultLocale()): DecimalFormat => DecimalFormat.of(locale.data.percentPattern, locale);
const symbolsOf = (locale = defaultLocale()): DecimalSymbols => new DecimalSymbols(locale);
const literalAffix = (text: string): string => text.replaceAll("'", "''");

function parse(format: DecimalFormat, text: string): Value {
  const value = readNumber(format, text);
  if (format.parsesBigDecimal) return value;
  const isLong = value.stripTrailingZeros().scale <= 0 && magnitude(value.toBigInt()) <= LONG_MAX;
  return isLong ? value.toBigInt() : new JavaDouble(value.toNumber());
}

function withCurrency(symbols: DecimalSymbols, { code }: Currency): DecimalSymbols {
  return Object.assign(symbols, { currencyCode: code, ownCurrencySymbol: undefined });
}

/** Moving one bound of a number of digits past the other takes that one along. */
function digitBounds(least: 'minimumInteger' | 'minimumFraction', most: 'maximumInteger' | 'maximumFraction') {
  return {
    setLeast: (format: DecimalFormat, count: number) =>
      format.change({ [least]: Math.max(0, count), [most]: Math.max(count, format.pattern[most]) }),
    setMost: (format: DecimalFormat, count: number) =>
      format.change({ [most]: Math.max(0, count), [least]: Math.max(0, Math.min(count, format.pattern[least])) }),
  };
}

const integerDigits = digitBounds('minimumInteger', 'maximumInteger');
const fractionDigits = digitBounds('minimumFraction', 'maximumFraction');

defineClass('java.text.Format', {
  members: () => [
    methods<Value & { format(value: Value): string }>()({
      'String format(Object)': (self, value) => self.format(value),
    }),
  ],
});

defineClass('java.text.NumberFormat', {
  extends: ['Format'],
  members: () => [
    statics({
      'NumberFormat getInstance()': generalFormat,
      'NumberFormat getInstance(Locale)': generalFormat,
      'NumberFormat getNumberInstance()': generalFormat,
      'NumberFormat getNumberInstance(Locale)': generalFormat,
      'NumberFormat getPercentInstance()': percentFormat,
      'NumberFormat getPercentInstance(Locale)': percentFormat,
      'NumberFormat getIntegerInstance()': () => integerFormat(defaultLocale()),
      'NumberFormat getIntegerInstance(Locale)': integerFormat,
      'NumberFormat getCurrencyInstance()': () => currencyFormat(defaultLocale()),
      'NumberFormat getCurrencyInstance(Locale)': currencyFormat,
    }),
    methods<DecimalFormat>()({
      'Number parse(String)': parse,
      'Currency getCurrency()': (self) => new Currency(self.symbols.currencyCode),
      'int getMinimumFractionDigits()': (self) => self.pattern.minimumFraction,
      'int getMaximumFractionDigits()': (self) => self.pattern.maximumFraction,
      'void setCurrency(Currency)': (self, currency) => (self.symbols = withCurrency(self.symbols.copy(), currency)),
      'void setMinimumIntegerDigits(int)': integerDigits.setLeast,
      'void setMaximumIntegerDigits(int)': integerDigits.setMost,
      'void setMinimumFractionDigits(int)': fractionDigits.setLeast,
      'void setMaximumFractionDigits(int)': fractionDigits.setMost,
      'void setGroupingUsed(boolean)': (self, groupingUsed) => self.change({ groupingUsed }),
      'void setRoundingMode(RoundingMode)': (self, mode) => (self.rounding = roundingOf(mode)),
    }),
  ],
});

defineClass('java.text.DecimalFormat', {
  extends: ['NumberFormat'],
  members: () => [
    constructors({
      '()': generalFormat,
      '(String)': (pattern) => DecimalFormat.of(pattern, defaultLocale()),
      '(String, DecimalFormatSymbols)': (pattern, symbols) => new DecimalFormat(pattern, symbols.copy()),
    }),
    methods<DecimalFormat>()({
      'String toPattern()': (self) => self.source,
      'DecimalFormatSymbols getDecimalFormatSymbols()': (self) => self.symbols.copy(),
      'void applyPattern(String)': (self, pattern) => (self.change(parseDecimalPattern(pattern)).source = pattern),
      'void setDecimalFormatSymbols(DecimalFormatSymbols)': (self, symbols) => (self.symbols = symbols.copy()),
      'void setGroupingSize(int)': (self, groupingSize) => self.change({ groupingSize }),
      'void setParseBigDecimal(boolean)': (self, isWanted) => (self.parsesBigDecimal = isWanted),
      'void setPositivePrefix(String)': (self, text) => self.change({ positivePrefix: literalAffix(text) }),
      'void setPositiveSuffix(String)': (self, text) => self.change({ positiveSuffix: literalAffix(text) }),
      'void setNegativePrefix(String)': (self, text) => self.change({ negativePrefix: literalAffix(text) }),
      'void setNegativeSuffix(String)': (self, text) => self.change({ negativeSuffix: literalAffix(text) }),
    }),
  ],
});

defineClass('java.text.DecimalFormatSymbols', {
  members: () => [
    constructors({ '()': symbolsOf, '(Locale)': symbolsOf }),
    statics({ 'this getInstance()': symbolsOf, 'this getInstance(Locale)': symbolsOf }),
    methods<DecimalSymbols>()({
      'char getDecimalSeparator()': (self) => self.decimal.charCodeAt(0),
      'char getGroupingSeparator()': (self) => self.grouping.charCodeAt(0),
      'String getCurrencySymbol()': (self) => self.currencySymbol,
      'String getInternationalCurrencySymbol()': (self) => self.currencyCode,
      'Currency getCurrency()': (self) => new Currency(self.currencyCode),
      'void setDecimalSeparator(char)': (self, code) => (self.decimal = String.fromCharCode(code)),
      'void setGroupingSeparator(char)': (self, code) => (self.grouping = String.fromCharCode(code)),
      'void setMonetaryDecimalSeparator(char)': (self, code) => (self.monetaryDecimal = String.fromCharCode(code)),
      'void setCurrencySymbol(String)': (self, symbol) => (self.ownCurrencySymbol = symbol),
      'void setCurrency(Currency)': withCurrency,
    }),
  ],
});
