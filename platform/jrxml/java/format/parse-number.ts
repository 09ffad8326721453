import { JavaException, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { BigDecimal } from '../number/big-decimal.js';
import { DecimalFormat } from './decimal-format.js';

/** Reads the number at the start of a text, as DecimalFormat.parse does: what follows it is ignored. */
export function readNumber(format: DecimalFormat, text: string): BigDecimal {
  const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = format.affixes;
  const readings = [
    { sign: '', prefix: positivePrefix, suffix: positiveSuffix },
    { sign: '-', prefix: negativePrefix, suffix: negativeSuffix },
  ].sort((left, right) => right.prefix.length + right.suffix.length - left.prefix.length - left.suffix.length);
  for (const { sign, prefix, suffix } of readings) {
    const found = text.startsWith(prefix) ? readDigits(format, text, prefix.length) : undefined;
    if (found === undefined || !text.startsWith(suffix, found.end)) continue;
    const value = BigDecimal.parse(sign + found.digits);
    const multiplier = BigDecimal.of(format.pattern.multiplier);
    return value.divideExactly(multiplier) ?? value.divideToScale(multiplier, value.scale, format.rounding);
  }
  throw new JavaException('ParseException', `Unparseable number: ${quoted(text)}`);
}

function readDigits(format: DecimalFormat, text: string, start: number): { digits: string; end: number } | undefined {
  const zero = format.symbols.zero.charCodeAt(0);
  let digits = '';
  let hasPoint = false;
  let end = start;
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    const digit = character >= '0' && character <= '9' ? Number(character) : character.charCodeAt(0) - zero;
    if (digit >= 0 && digit <= 9) digits += digit;
    else if (character === format.point && !hasPoint && !format.parsesIntegerOnly)
      [digits, hasPoint] = [`${digits}.`, true];
    else if (character === format.separator && format.pattern.groupingUsed && !hasPoint) continue;
    else break;
    end = index + 1;
  }
  if (!/\d/.test(digits)) return undefined;
  const exponent = /^E-?\d{1,9}/.exec(text.slice(end, end + 11))?.[0] ?? '';
  return { digits: digits + exponent, end: end + exponent.length };
}

export function parseNumber(text: string, pattern: string | undefined, locale: JavaLocale): BigDecimal {
  return readNumber(DecimalFormat.of(pattern || locale.data.numberPattern, locale), text);
}
