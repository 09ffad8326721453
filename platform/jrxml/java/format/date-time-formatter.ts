import { JavaException, quoted } from '../exception.js';
import type { JavaLocale } from '../locale/java-locale.js';
import { Memory } from '../memory.js';
import { DAY, lengthOfMonth, NANOS_PER_MILLI } from '../time/civil.js';
import { readIso, temporalOf } from '../time/iso.js';
import { checkedMillis, dateTimeFault, Temporal, type TemporalKind } from '../time/temporal.js';
import { TimeZone } from '../time/time-zone.js';
import { JavaObject } from '../values.js';
import { tokenizeDatePattern, type DateToken } from './date-pattern.js';
import { datePrinter, type DatePrinter } from './print-date.js';
import { clockFields, readDate } from './read-date.js';

const printers = new Memory<DatePrinter>();

const unparseable = (text: string): JavaException =>
  new JavaException('DateTimeParseException', `Text ${quoted(text)} could not be parsed`);

/** The letters that a class has nothing to print for. */
function missingLetters(value: Temporal): string {
  const zone = value.hasZone ? '' : 'VzOXxZ';
  if (value.kind === 'LocalTime') return `${zone}GuyYQqMLwWdDEecF`;
  if (value.kind === 'Instant') return `${zone}GuyYQqMLwWdDEecFahKkHms`;
  return value.hasTime ? zone : `${zone}ahKkHmsSAn${value.kind === 'LocalDate' ? '' : 'wWdDEecF'}`;
}

/** Drops the optional sections that the value cannot fill, and refuses any other field that it lacks. */
function printable(tokens: readonly DateToken[], value: Temporal): DateToken[] {
  const missing = missingLetters(value);
  const lacking = (token: DateToken): boolean => typeof token !== 'string' && missing.includes(token.letter);
  const outer: DateToken[][] = [];
  let section: DateToken[] = [];
  const close = (): void => {
    const kept = section.some(lacking) ? [] : section;
    section = [...(outer.pop() ?? []), ...kept];
  };
  for (const token of tokens) {
    const letter = typeof token === 'string' ? '' : token.letter;
    if (letter === '[') outer.push(section.splice(0));
    else if (letter === ']' && outer.length > 0) close();
    else section.push(token);
  }
  while (outer.length > 0) close();
  const unsupported = section.find(lacking);
  if (typeof unsupported === 'object')
    throw dateTimeFault(`a ${value.kind} has no field for the pattern letter ${unsupported.letter}`);
  return section;
}

export function parseIso(kind: TemporalKind, text: string): Temporal {
  const reading = readIso(text);
  if (reading === undefined) throw unparseable(text);
  const isLocal = kind !== 'Instant' && kind !== 'ZonedDateTime' && kind !== 'OffsetDateTime';
  if (!isLocal && reading.offset === undefined) throw unparseable(text);
  return temporalOf(kind, reading, reading.offset ?? TimeZone.UTC);
}

export class DateTimeFormatter extends JavaObject {
  readonly javaClass = 'java.time.format.DateTimeFormatter';

  constructor(
    /** A localized style has another pattern in each locale. */
    readonly patternFor: (locale: JavaLocale, value?: Temporal) => string,
    readonly locale: JavaLocale,
    readonly zone?: TimeZone,
  ) {
    super();
  }

  format(given: Temporal): string {
    const { locale, zone } = this;
    const isPlaced = given.hasZone || given.kind === 'Instant';
    const value = zone && isPlaced ? Temporal.at('ZonedDateTime', given.time, zone, given.extraNanos) : given;
    const pattern = this.patternFor(locale, value);
    const compile = (): DatePrinter =>
      datePrinter(printable(tokenizeDatePattern(pattern, 'java.time'), value), 'java.time', locale);
    return printers.recall(`${value.kind} ${locale.toString()} ${pattern}`, compile)(value);
  }

  parse(kind: TemporalKind, text: string): Temporal {
    const reading = readDate(
      text,
      tokenizeDatePattern(this.patternFor(this.locale), 'java.time'),
      'java.time',
      this.locale,
    );
    if (reading === undefined || reading.end < text.length) throw unparseable(text);
    const [year, month, day, hour, minute, second] = clockFields(reading);
    // A day past the end of a short month is its last day, as java.time's default resolver has it.
    const dayOfMonth = reading.fields.has('D') ? 1 : day <= 31 ? Math.min(day, lengthOfMonth(year, month)) : day;
    const start =
      checkedMillis(year, month, dayOfMonth, hour, minute, second) + ((reading.fields.get('D') ?? 1) - 1) * DAY;
    const nano = reading.fields.get('n') ?? 0;
    return Temporal.local(
      kind,
      start + Math.floor(nano / NANOS_PER_MILLI),
      reading.zone ?? this.zone,
      nano % NANOS_PER_MILLI,
    );
  }
}
