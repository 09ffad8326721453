import type { JavaLocale } from '../locale/java-locale.js';
import { TimeZone } from '../time/time-zone.js';
import type { DateDialect, DateField, DateToken } from './date-pattern.js';

/** The fields found in a text, by pattern letter, before any check of their ranges. */
export interface DateReading {
  readonly fields: Map<string, number>;
  zone: TimeZone | undefined;
  end: number;
}

const ZONE = /Z\b|(?:GMT|UTC)?[+-]\d\d?(?::?\d\d)?|[A-Za-z]+(?:\/[\w+-]+)*/y;
const SUMMER_OFFSETS = new Map(
  Object.entries({ CET: '+01', CEST: '+02', EEST: '+03', BST: '+01', EDT: '-04', CDT: '-05', MDT: '-06', PDT: '-07' }),
);
const YEARS_BACK_FOR_TWO_DIGITS = 80;

/** Reads from the start of a text; undefined if it does not follow the pattern. */
export function readDate(
  text: string,
  tokens: readonly DateToken[],
  dialect: DateDialect,
  locale: JavaLocale,
): DateReading | undefined {
  const reader = new DateReader(text, dialect, locale);
  return reader.read(tokens) ? reader : undefined;
}

class DateReader implements DateReading {
  readonly fields = new Map<string, number>();
  zone: TimeZone | undefined;
  end = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: DateDialect,
    private readonly locale: JavaLocale,
  ) {}

  read(tokens: readonly DateToken[]): boolean {
    const optionalStarts: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] ?? '';
      if (typeof token !== 'string' && token.letter === '[') optionalStarts.push(this.end);
      else if (typeof token !== 'string' && token.letter === ']') optionalStarts.pop();
      else if (!this.readToken(token, tokens[index + 1])) {
        const start = optionalStarts.pop();
        if (start === undefined) return false;
        this.end = start;
        index = endOfSection(tokens, index);
      }
    }
    return true;
  }

  private readToken(token: DateToken, next: DateToken | undefined): boolean {
    if (typeof token === 'string') {
      if (!this.text.startsWith(token, this.end)) return false;
      this.end += token.length;
      return true;
    }
    if (this.dialect === 'java.text') this.take(/[ \t]*/y);
    if ('zZXxVO'.includes(token.letter)) return this.readZone();
    const names = this.namesOf(token);
    if (names !== undefined) return this.readName(token.letter === 'L' ? 'M' : token.letter, names);
    const isAdjacent =
      typeof next === 'object' && !'[]zZXxVO'.includes(next.letter) && this.namesOf(next) === undefined;
    return this.readNumber(
      token,
      isAdjacent || (this.dialect === 'java.time' && token.count > 1) ? token.count : undefined,
    );
  }

  private namesOf({ letter, count }: DateField): (readonly string[])[] | undefined {
    const { data } = this.locale;
    if ((letter === 'M' || letter === 'L') && count >= 3) {
      return [data.months, data.shortMonths, data.standaloneMonths, data.shortStandaloneMonths];
    }
    if (letter === 'E') return [data.weekdays, data.shortWeekdays];
    if (letter === 'G') return [data.eras];
    return letter === 'a' ? [data.dayHalves] : undefined;
  }

  private readName(letter: string, lists: (readonly string[])[]): boolean {
    let length = 0;
    for (const [index, name] of lists.flatMap((names) => [...names.entries()])) {
      if (
        name.length <= length ||
        this.text.slice(this.end, this.end + name.length).toLowerCase() !== name.toLowerCase()
      )
        continue;
      length = name.length;
      this.fields.set(letter, letter === 'M' ? index + 1 : index);
    }
    this.end += length;
    return length > 0;
  }

  private readNumber({ letter, count }: DateField, width: number | undefined): boolean {
    const start = this.end;
    const available = this.take(this.dialect === 'java.text' ? /-?\d{1,9}/y : /\d{1,9}/y) ?? '';
    const digits = available.slice(0, width);
    this.end = start + digits.length;
    if (!/\d/.test(digits) || (this.dialect === 'java.time' && digits.length < (width ?? 1))) return false;
    const isYear = letter === 'y' || letter === 'Y' || (letter === 'u' && this.dialect === 'java.time');
    if (isYear)
      this.fields.set('y', count <= 2 && digits.length === 2 ? this.fullYear(Number(digits)) : Number(digits));
    else if (letter === 'S' && this.dialect === 'java.time') this.fields.set('n', Number(digits.padEnd(9, '0')));
    else this.fields.set(letter === 'L' ? 'M' : letter, Number(digits));
    return true;
  }

  private fullYear(twoDigits: number): number {
    const first = this.dialect === 'java.time' ? 2000 : new Date().getUTCFullYear() - YEARS_BACK_FOR_TWO_DIGITS;
    return first + ((twoDigits - (first % 100) + 100) % 100);
  }

  private readZone(): boolean {
    const name = this.take(ZONE);
    this.zone = name === undefined ? undefined : TimeZone.find(SUMMER_OFFSETS.get(name) ?? name);
    if (this.zone?.id === '+00:00') this.zone = TimeZone.ofOffset(0);
    return this.zone !== undefined;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.end;
    const found = pattern.exec(this.text)?.[0];
    this.end += found?.length ?? 0;
    return found;
  }
}

function endOfSection(tokens: readonly DateToken[], from: number): number {
  let depth = 1;
  for (let index = from; index < tokens.length; index++) {
    const token = tokens[index];
    if (typeof token === 'object' && token.letter === '[') depth++;
    if (typeof token === 'object' && token.letter === ']' && --depth === 0) return index;
  }
  return tokens.length;
}

/** Year, month, day, hour, minute and second, with what the text leaves out taken from the start of 1970. */
export function clockFields({ fields }: DateReading): [number, number, number, number, number, number] {
  const clockHour = fields.get('h');
  const hourOfHalf = clockHour === 12 ? 0 : (clockHour ?? fields.get('K') ?? 0);
  const hour =
    fields.get('H') ?? (fields.has('k') ? (fields.get('k') ?? 0) % 24 : hourOfHalf + 12 * (fields.get('a') ?? 0));
  const day = fields.get('d') ?? fields.get('D') ?? 1;
  return [fields.get('y') ?? 1970, fields.get('M') ?? 1, day, hour, fields.get('m') ?? 0, fields.get('s') ?? 0];
}
