import { allowPattern } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';

/** A DecimalFormat pattern. In an affix, a quote marks the next character as a symbol of the locale. */
export interface DecimalPattern {
  positivePrefix: string;
  positiveSuffix: string;
  negativePrefix: string;
  negativeSuffix: string;
  minimumInteger: number;
  maximumInteger: number;
  minimumFraction: number;
  maximumFraction: number;
  groupingSize: number;
  groupingUsed: boolean;
  alwaysShowsPoint: boolean;
  /** The least number of digits of the exponent; 0 outside scientific notation. */
  exponentDigits: number;
  multiplier: number;
  isMonetary: boolean;
}

interface Subpattern {
  prefix: string;
  digits: string;
  suffix: string;
  exponentDigits: number;
}

export const UNLIMITED = 0x7fffffff;

const DIGIT_CHARACTERS = '#0,.';
const SYMBOLS = '-%‰¤';

export function parseDecimalPattern(pattern: string): DecimalPattern {
  allowPattern(pattern);
  const [positive = emptySubpattern(), negative] = split(pattern);
  const hasOwnNegative =
    negative !== undefined &&
    negative.prefix + negative.digits + negative.suffix !== '' &&
    (negative.prefix !== positive.prefix || negative.suffix !== positive.suffix);
  const symbolsOf = ({ prefix, suffix }: Subpattern): string[] => (prefix + suffix).match(/'./gs) ?? [];
  const scales = symbolsOf(positive).filter((symbol) => symbol === "'%" || symbol === "'‰");
  if (scales.length > 1) throw illegalArgument(`Too many percent/per mille characters in pattern ${quoted(pattern)}`);
  return {
    positivePrefix: positive.prefix,
    positiveSuffix: positive.suffix,
    negativePrefix: hasOwnNegative ? negative.prefix : `'-${positive.prefix}`,
    negativeSuffix: hasOwnNegative ? negative.suffix : positive.suffix,
    ...readDigits(positive, pattern),
    exponentDigits: positive.exponentDigits,
    multiplier: scales.length === 0 ? 1 : scales[0] === "'%" ? 100 : 1000,
    isMonetary: [positive, negative ?? positive].some((part) => symbolsOf(part).includes("'¤")),
  };
}

const emptySubpattern = (): Subpattern => ({ prefix: '', digits: '', suffix: '', exponentDigits: 0 });

function split(pattern: string): Subpattern[] {
  let part = emptySubpattern();
  const parts = [part];
  let isQuoted = false;
  const append = (text: string): void => {
    part[part.digits === '' ? 'prefix' : 'suffix'] += text;
  };
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern.charAt(index);
    if (pattern.startsWith("''", index)) {
      append("''");
      index++;
    } else if (character === "'") isQuoted = !isQuoted;
    else if (isQuoted) append(character);
    else if (DIGIT_CHARACTERS.includes(character)) part.digits += character;
    else if (character === 'E' && part.digits !== '' && part.suffix === '') {
      while (pattern[index + 1] === '0') [index, part.exponentDigits] = [index + 1, part.exponentDigits + 1];
      if (part.exponentDigits === 0 && parts.length === 1) throw malformed(pattern);
    } else if (character === ';') {
      if (part.digits === '' || parts.length === 2) throw malformed(pattern);
      parts.push((part = emptySubpattern()));
    } else append(SYMBOLS.includes(character) ? `'${character}` : character);
  }
  if (isQuoted) throw malformed(pattern);
  return parts;
}

function readDigits({ digits, exponentDigits }: Subpattern, pattern: string) {
  const [written = '', fraction, ...more] = digits.split('.');
  const plain = digits.replaceAll(',', '');
  if (more.length > 0 || fraction?.includes(',') || written.endsWith(',') || !isOrdered(plain))
    throw malformed(pattern);
  const whole = written.replaceAll(',', '');
  const zerosIn = (text: string): number => text.replaceAll('#', '').length;
  // A pattern with a point and no zero, like #.##, still shows the digit next to the point.
  const impliesZero = fraction !== undefined && !plain.includes('0') && plain !== '.';
  const groupingSize = written.includes(',') ? written.length - 1 - written.lastIndexOf(',') : 0;
  return {
    minimumInteger: impliesZero && whole !== '' ? 1 : zerosIn(whole),
    maximumInteger: exponentDigits > 0 ? whole.length : UNLIMITED,
    minimumFraction: impliesZero && whole === '' ? 1 : zerosIn(fraction ?? ''),
    maximumFraction: pattern === '' ? UNLIMITED : (fraction?.length ?? 0),
    groupingSize: pattern === '' ? 3 : groupingSize,
    groupingUsed: pattern === '' || groupingSize > 0,
    alwaysShowsPoint: fraction !== undefined && (whole === '' || fraction === ''),
  };
}

const isOrdered = (digits: string): boolean => /^#*0*(\.0*#*)?$/.test(digits);
const malformed = (pattern: string): Error => illegalArgument(`Malformed pattern ${quoted(pattern)}`);
