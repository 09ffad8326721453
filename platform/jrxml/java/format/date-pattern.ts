import { allowPattern } from '../environment.js';
import { illegalArgument, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';

/** A run of one pattern letter, or literal text. */
export type DateToken = string | DateField;

export interface DateField {
  readonly letter: string;
  readonly count: number;
}

/** SimpleDateFormat and DateTimeFormatter read many of the same letters differently. */
export type DateDialect = 'java.text' | 'java.time';

const LETTERS: Record<DateDialect, string> = {
  'java.text': 'GyMdkHmsSEDFwWahKzZYuXL',
  'java.time': 'GuyDMLdQqYwWEecFahKkHmsSAnVzOXxZ',
};

export function tokenizeDatePattern(pattern: string, dialect: DateDialect): DateToken[] {
  allowPattern(pattern);
  const tokens: DateToken[] = [];
  for (const [text, letter, literal] of pattern.matchAll(/([a-zA-Z])\1*|''|'((?:[^']|'')*)'|[^]/g)) {
    if (letter !== undefined) {
      if (!LETTERS[dialect].includes(letter)) {
        throw illegalArgument(`Illegal pattern character '${letter}' in ${quoted(pattern)}`);
      }
      tokens.push({ letter, count: text.length });
    } else if (text === "'") throw illegalArgument(`Unterminated quote in ${quoted(pattern)}`);
    else if (dialect === 'java.time' && (text === '[' || text === ']')) tokens.push({ letter: text, count: 1 });
    else tokens.push((literal ?? text).replaceAll("''", "'"));
  }
  return tokens;
}

/** As the constants of java.text.DateFormat number them. */
export const DATE_STYLES = ['full', 'long', 'medium', 'short'];

/** The locale's pattern for a date style, a time style or both. */
export function stylePattern(dateStyle: number | undefined, timeStyle: number | undefined, locale: JavaLocale): string {
  const pick = (patterns: readonly string[], style: number): string => {
    const pattern = patterns[style];
    if (pattern === undefined) throw illegalArgument(`Illegal date style ${style}`);
    return pattern;
  };
  const { datePatterns, timePatterns, dateTimePatterns } = locale.data;
  if (dateStyle === undefined) return timeStyle === undefined ? '' : pick(timePatterns, timeStyle);
  if (timeStyle === undefined) return pick(datePatterns, dateStyle);
  return pick(dateTimePatterns, Math.max(dateStyle, timeStyle))
    .replace('{1}', pick(datePatterns, dateStyle))
    .replace('{0}', pick(timePatterns, timeStyle));
}

const BUDDHIST_YEARS_AHEAD = 543;

/** In Thailand, java.text and java.util.Calendar count years of the Buddhist era. */
export function yearsAhead(locale: JavaLocale): number {
  return locale.language === 'th' && locale.country === 'TH' ? BUDDHIST_YEARS_AHEAD : 0;
}
