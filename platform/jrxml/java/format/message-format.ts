import { allowPattern, checkDepth, defaultLocale, defaultZone, enter, type Environment } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { isNumber, parseDouble, toDouble } from '../number/conversions.js';
import { joinTexts, toText } from '../text.js';
import { JavaDate } from '../time/java-date.js';
import { JavaObject, type Value } from '../values.js';
import { DATE_STYLES, stylePattern } from './date-pattern.js';
import { currencyFormat, DecimalFormat, integerFormat } from './decimal-format.js';
import { SimpleDateFormat } from './simple-date-format.js';

interface Placeholder {
  readonly index: number;
  readonly type: string;
  readonly style: string;
}

const parsed = new Memory<(string | Placeholder)[]>();

export class MessageFormat extends JavaObject {
  readonly javaClass = 'java.text.MessageFormat';
  private readonly parts: (string | Placeholder)[];

  constructor(
    pattern: string,
    private readonly locale: JavaLocale = defaultLocale(),
    private readonly depth = 0,
  ) {
    super();
    checkDepth(depth);
    this.parts = parsed.recall(pattern, () => parseMessage(pattern));
  }

  format(values: readonly Value[]): string {
    return joinTexts(this.parts, '', (part) => (typeof part === 'string' ? part : this.fill(part, values)));
  }

  private fill({ index, type, style }: Placeholder, values: readonly Value[]): string {
    const { locale } = this;
    const value = values[index];
    if (value === undefined) return `{${index}}`;
    if (value === null) return 'null';
    if (type === 'number' || (type === '' && isNumber(value))) return numberFormat(style, locale).format(value);
    if (type === 'choice') {
      const choice = new ChoiceFormat(style).format(toDouble(value));
      return choice.includes('{') ? new MessageFormat(choice, locale, this.depth + 1).format(values) : choice;
    }
    if (type === '' && !(value instanceof JavaDate)) return toText(value);
    return new SimpleDateFormat(datePattern(type, style, locale), locale, defaultZone()).format(value);
  }
}

export function formatMessage(pattern: string, values: readonly Value[], environment: Environment): string {
  enter(environment);
  return new MessageFormat(pattern).format(values);
}

function numberFormat(style: string, locale: JavaLocale): DecimalFormat {
  const name = style.trim().toLowerCase();
  if (name === 'integer') return integerFormat(locale);
  if (name === 'currency') return currencyFormat(locale);
  if (name === 'percent') return DecimalFormat.of(locale.data.percentPattern, locale);
  return DecimalFormat.of(name === '' ? locale.data.numberPattern : style, locale);
}

function datePattern(type: string, style: string, locale: JavaLocale): string {
  const short = DATE_STYLES.indexOf('short');
  if (type === '') return stylePattern(short, short, locale);
  const named = DATE_STYLES.indexOf(style.trim().toLowerCase() || 'medium');
  if (named < 0) return style;
  return type === 'date' ? stylePattern(named, undefined, locale) : stylePattern(undefined, named, locale);
}

function parseMessage(pattern: string): (string | Placeholder)[] {
  allowPattern(pattern);
  const parts: (string | Placeholder)[] = [];
  let text = '';
  let isQuoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern.charAt(index);
    if (pattern.startsWith("''", index)) text += pattern.charAt(++index);
    else if (character === "'") isQuoted = !isQuoted;
    else if (character !== '{' || isQuoted) text += character;
    else {
      const end = closingBrace(pattern, index);
      parts.push(text, parsePlaceholder(pattern.slice(index + 1, end)));
      [text, index] = ['', end];
    }
  }
  return [...parts, text];
}

function closingBrace(pattern: string, start: number): number {
  let depth = 0;
  let isQuoted = false;
  for (let index = start; index < pattern.length; index++) {
    if (pattern[index] === "'") isQuoted = !isQuoted;
    else if (!isQuoted && pattern[index] === '{') depth++;
    else if (!isQuoted && pattern[index] === '}' && --depth === 0) return index;
  }
  throw illegalArgument(`Unmatched braces in the pattern ${quoted(pattern)}`);
}

function parsePlaceholder(source: string): Placeholder {
  const [index = '', written = '', ...style] = source.split(',');
  if (!/^\d+$/.test(index)) throw illegalArgument(`can't parse argument number: ${quoted(index)}`);
  const type = written.trim().toLowerCase();
  if (!['', 'number', 'date', 'time', 'choice'].includes(type))
    throw illegalArgument(`unknown format type: ${quoted(type)}`);
  return { index: Number(index), type, style: style.join(',') };
}

export class ChoiceFormat extends JavaObject {
  readonly javaClass = 'java.text.ChoiceFormat';
  private readonly choices: { limit: number; isExclusive: boolean; text: string }[];

  constructor(pattern: string) {
    super();
    allowPattern(pattern);
    this.choices = (pattern.match(/(?:'[^']*'|[^|])+/g) ?? []).map((choice) => {
      const at = choice.search(/[#<≤]/);
      if (at < 0) throw illegalArgument(`Malformed choice pattern ${quoted(pattern)}`);
      const text = choice.slice(at + 1).replace(/''?/g, (quotes) => quotes.slice(1));
      return {
        limit: parseDouble(choice.slice(0, at).replace('∞', 'Infinity')),
        isExclusive: choice[at] === '<',
        text,
      };
    });
  }

  format(value: number): string {
    const reached = this.choices.findLast(({ limit, isExclusive }) => (isExclusive ? value > limit : value >= limit));
    return (reached ?? this.choices[0])?.text ?? '';
  }
}
