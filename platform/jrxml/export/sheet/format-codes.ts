import { tokenizeDatePattern, type DateField } from '../../java/format/date-pattern.js';
import type { DecimalFormat } from '../../java/format/decimal-format.js';

const MAX_PLACES = 30;
const GROUP = '#,###';

/** Java's letters in Excel's notation, by how often they are repeated. The last serves any longer run. */
const DATE_CODES: Readonly<Record<string, readonly string[]>> = {
  y: ['yyyy', 'yy', 'yyyy'],
  Y: ['yyyy', 'yy', 'yyyy'],
  M: ['m', 'mm', 'mmm', 'mmmm'],
  L: ['m', 'mm', 'mmm', 'mmmm'],
  d: ['d', 'dd'],
  E: ['ddd', 'ddd', 'ddd', 'dddd'],
  H: ['h', 'hh'],
  h: ['h', 'hh'],
  k: ['h', 'hh'],
  K: ['h', 'hh'],
  m: ['m', 'mm'],
  s: ['s', 'ss'],
  S: ['000'],
  a: ['AM/PM'],
};

/** As Java prints them, for a positive value, a negative one and zero. */
export const BOOLEAN_CODE = '"true";"true";"false"';

export interface NumberCodes {
  readonly usual: string;
  /** For a value that shows no fraction, after which Excel would still print the point of `0.##`. */
  readonly whole: string;
}

/** Nothing for a pattern that Excel cannot follow, such as per mille. */
export function numberCodes({ pattern, affixes }: DecimalFormat): NumberCodes | undefined {
  const { minimumInteger, minimumFraction, multiplier, exponentDigits } = pattern;
  if (multiplier === 1000) return undefined;
  const affix = (text: string) => (multiplier === 100 ? text.split('%').map(literal).join('%') : literal(text));
  const codeWith = (places: number) => {
    const zeros = '0'.repeat(Math.max(minimumInteger, places === 0 ? 1 : 0));
    const width = exponentDigits > 0 ? pattern.maximumInteger : 1;
    const whole = pattern.groupingUsed ? withGrouping(zeros) : zeros.padStart(width, '#');
    const fraction = places === 0 ? '' : `.${'0'.repeat(Math.min(minimumFraction, places)).padEnd(places, '#')}`;
    const digits = whole + fraction + (exponentDigits > 0 ? `E-${'0'.repeat(exponentDigits)}` : '');
    const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = affixes;
    const positive = affix(positivePrefix) + digits + affix(positiveSuffix);
    const isPlainMinus = negativePrefix === `-${positivePrefix}` && negativeSuffix === positiveSuffix;
    return isPlainMinus ? positive : `${positive};${affix(negativePrefix)}${digits}${affix(negativeSuffix)}`;
  };
  const usual = codeWith(Math.min(pattern.maximumFraction, MAX_PLACES));
  return { usual, whole: minimumFraction === 0 && exponentDigits === 0 ? codeWith(0) : usual };
}

/** The code that shows a number without a pattern as Java prints it. */
export function plainNumberCode(printed: string): string {
  const point = printed.indexOf('.');
  const places = point < 0 ? 0 : printed.length - point - 1;
  if (printed.includes('E') || places > MAX_PLACES) return 'General';
  return places === 0 ? '0' : `0.${'0'.repeat(places)}`;
}

/** The text of a field that is to be a literal. */
export type Speller = (field: DateField) => string | undefined;

/** Era and zone: Excel has no code for them, but few values, so each can be a literal. */
export const lacksCode = ({ letter }: DateField) => 'GzZX'.includes(letter);

export const isShortMonth = ({ letter, count }: DateField) => 'ML'.includes(letter) && count === 3;

/** Nothing for a pattern with a field that Excel lacks, such as the week. */
export function dateCode(pattern: string, spell: Speller): string | undefined {
  let code = '';
  for (const token of tokenizeDatePattern(pattern, 'java.text')) {
    const part = typeof token === 'string' ? dateLiteral(token) : fieldCode(token, code, spell(token));
    if (part === undefined) return undefined;
    code = code.endsWith('"') && part.startsWith('"') ? code.slice(0, -1) + part.slice(1) : code + part;
  }
  // Excel reads an m as minutes only beside hours or seconds.
  const letters = pattern.replace(/'[^']*'/g, '');
  return letters.includes('m') && !/[HhkKs]/.test(letters) ? undefined : code;
}

function fieldCode({ letter, count }: DateField, before: string, spelled: string | undefined) {
  if (spelled !== undefined) return literal(spelled);
  if (letter === 'S' && !before.endsWith('s.')) return undefined;
  const codes = DATE_CODES[letter];
  return codes?.[Math.min(count, codes.length) - 1];
}

/** A code that is `inside` from one value up to another, and `outside` for any value that the cell is given later. */
export function rangeCode(from: number, below: number, inside: string, outside: string): string {
  return `[<${from}]${outside};[<${below}]${inside};${outside}`;
}

function withGrouping(zeros: string): string {
  const digits = zeros.padStart(GROUP.length - 1, '#');
  return `${digits.slice(0, -3)},${digits.slice(-3)}`;
}

const dateLiteral = (text: string) => (/^[/:., -]*$/.test(text) ? text : literal(text));

function literal(text: string): string {
  if (/^[$() +-]*$/.test(text)) return text;
  return text.replace(/"|[^"]+/g, (part) => (part === '"' ? '\\"' : `"${part}"`));
}
