import { illegalArgument, JavaException, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { isNumber, toDouble } from '../number/conversions.js';
import { Civil, localMillisOf } from '../time/civil.js';
import { instantOf, readIso } from '../time/iso.js';
import { JavaDate } from '../time/java-date.js';
import type { TimeZone } from '../time/time-zone.js';
import { JavaObject, type Value } from '../values.js';
import { tokenizeDatePattern, yearsAhead, type DateToken } from './date-pattern.js';
import { datePrinter, type DatePrinter } from './print-date.js';
import { clockFields, readDate } from './read-date.js';

interface CompiledPattern {
  readonly source: string;
  readonly tokens: readonly DateToken[];
  readonly print: DatePrinter;
}

const compiled = new Memory<CompiledPattern>();

function compile(source: string, locale: JavaLocale): CompiledPattern {
  return compiled.recall(`${locale.language} ${locale.country} ${source}`, () => {
    const tokens = tokenizeDatePattern(source, 'java.text');
    return { source, tokens, print: datePrinter(tokens, 'java.text', locale) };
  });
}

export class SimpleDateFormat extends JavaObject {
  readonly javaClass = 'java.text.SimpleDateFormat';
  isLenient = true;
  private compiled: CompiledPattern;

  constructor(
    pattern: string,
    private readonly locale: JavaLocale,
    public zone: TimeZone,
  ) {
    super();
    this.compiled = compile(pattern, locale);
  }

  get pattern(): string {
    return this.compiled.source;
  }

  set pattern(pattern: string) {
    this.compiled = compile(pattern, this.locale);
  }

  format(value: Value): string {
    if (value instanceof JavaDate) return this.formatInstant(value.time);
    if (isNumber(value)) return this.formatInstant(Math.trunc(toDouble(value)));
    // A date inside a map or a bean from JSON is still its ISO 8601 text.
    const reading = typeof value === 'string' ? readIso(value) : undefined;
    if (reading?.hasDate) return this.formatInstant(instantOf(reading, this.zone));
    throw illegalArgument('Cannot format given Object as a Date');
  }

  formatInstant(time: number): string {
    return this.compiled.print({ civil: this.zone.civilAt(time), time, zone: this.zone, extraNanos: 0 });
  }

  parse(text: string): number {
    const time = this.tryParse(text);
    if (time === undefined) throw new JavaException('ParseException', `Unparseable date: ${quoted(text)}`);
    return time;
  }

  tryParse(text: string): number | undefined {
    const reading = readDate(text, this.compiled.tokens, 'java.text', this.locale);
    if (reading === undefined) return undefined;
    const [year, month, day, hour, minute, second] = clockFields(reading);
    const ahead = reading.fields.has('y') ? yearsAhead(this.locale) : 0;
    const civil = new Civil(localMillisOf(year - ahead, month, day, hour, minute, second));
    const isExact = civil.month === month && civil.day === day && civil.hour === hour && civil.minute === minute;
    if (!this.isLenient && !isExact) return undefined;
    return (reading.zone ?? this.zone).toInstant(civil.localMillis + (reading.fields.get('S') ?? 0));
  }
}

/** The instant by the first pattern that the text fits exactly. */
export function parseByAny(
  text: string,
  patterns: readonly string[],
  locale: JavaLocale,
  zone: TimeZone,
): number | undefined {
  const formats = patterns.map((pattern) =>
    Object.assign(new SimpleDateFormat(pattern, locale, zone), { isLenient: false }),
  );
  return formats.map((format) => format.tryParse(text)).find((time) => time !== undefined);
}

export function parseDate(text: string, pattern: string, locale: JavaLocale, zone: TimeZone): number {
  return new SimpleDateFormat(pattern, locale, zone).parse(text);
}
