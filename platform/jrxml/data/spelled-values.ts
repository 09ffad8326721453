import type { Field } from '../design/dataset.js';
import {
  arithmeticOf,
  BigDecimal,
  JavaException,
  parseDate,
  parseNumber,
  toText,
  type JavaLocale,
  type TimeZone,
  type Value,
} from '../java/index.js';
import type { DataContext } from './data-source.js';
import { valueConverter } from './plain-rows.js';
import { truthOf } from './table/spellings/booleans.js';
import { dateConventions, numberConventions, type Conventions } from './table/spellings/conventions.js';
import { dateReadings, timeOfDay } from './table/spellings/dates.js';
import { numberReadings } from './table/spellings/numbers.js';

/** How a template says that the numbers and dates of its data are written. */
export interface SourceFormats {
  numberPattern?: string;
  datePattern?: string;
  locale?: JavaLocale;
  timeZone?: TimeZone;
}

/** What the kind of source says about its values. */
export interface Dialect<Row> {
  readonly formats: SourceFormats;
  /**
   * Set for a query, whose numbers are read as JasperReports reads them: a decimal keeps no trailing zeros beyond
   * this scale, a whole-number field drops a fraction, and `1,234` is English unless a locale is stated.
   */
  readonly leastScale?: number;
  /** For a format that may go with either decimal mark: whether this file goes with the point. */
  favoursPoint?(): boolean;
  /** All rows, if they are in memory. Rows that stream must pass through `surveying`. */
  readonly rows?: readonly Row[];
}

type Spelling = 'number' | 'date';

interface Column<Row> {
  readonly spelling: Spelling;
  readonly rawOf: (row: Row) => unknown;
}

const WHOLE_NUMBER_CLASS = /(Integer|Long|Short|Byte)$/;
/** What has one meaning everywhere, and so needs no closer look. */
const PLAIN: Record<Spelling, RegExp> = {
  number: /^[+-]?(\d+(\.(\d\d?|\d{4,}))?|\d+(\.\d+)?[eE][+-]?\d+|NaN|Infinity)$/,
  date: /^\d{4}-\d\d-\d\d(T|$)/,
};
const SHOWN_LENGTH = 60;

export function spellingOf({ className }: Field): Spelling | undefined {
  if (arithmeticOf(className)) return 'number';
  return /(Date|Time|Timestamp|Instant)$/.test(className) ? 'date' : undefined;
}

export function languageTag(locale: JavaLocale | undefined): string | undefined {
  return locale && [locale.language, locale.country].filter(Boolean).join('-');
}

export function unreadable(text: string, reason: string): JavaException {
  const fault = new JavaException('ParseException', '');
  fault.message = `"${text.slice(0, SHOWN_LENGTH)}" ${reason}`;
  return fault;
}

/**
 * Reads the values of one file, in which numbers, dates and truths may be text as people spell them. The first value
 * that can be read in two ways has all rows looked at, so that any of them can settle it.
 */
export class SpelledValues<Row> {
  private readonly columns = new Map<string, Column<Row>>();
  private locale: string | undefined;
  private surveyed: Record<Spelling, Conventions<string>> | undefined;

  constructor(private readonly dialect: Dialect<Row>) {}

  /** Gives a function that reads a row's value in the field's class. */
  reader(field: Field, rawOf: (row: Row) => unknown, context: DataContext): (row: Row) => Value {
    const { formats, leastScale } = this.dialect;
    this.locale = languageTag(formats.locale ?? context.statedLocale);
    const convert = valueConverter(field.className, formats.timeZone ?? context.timeZone);
    const read = this.textReader(field, rawOf, context);
    const plainOf = (row: Row) => {
      const raw = rawOf(row);
      return read && typeof raw === 'string' && raw.trim() !== '' ? read(raw.trim()) : raw;
    };
    if (leastScale === undefined || spellingOf(field) !== 'number') return (row) => convert(plainOf(row));
    const adjust = queriedNumber(field, leastScale, context);
    return (row) => convert(adjust(plainOf(row)));
  }

  /** Passes batches on, and reads them all once more ahead of the first that has a doubtful value. */
  async *surveying(open: () => AsyncIterable<readonly Row[]>): AsyncGenerator<readonly Row[]> {
    for await (const batch of open()) {
      if (!this.surveyed && batch.some((row) => this.hasDoubt(row))) {
        const conventions = this.newConventions();
        for await (const rows of open()) this.observe(rows, conventions);
        this.surveyed = conventions;
      }
      yield batch;
    }
  }

  private textReader(field: Field, rawOf: Column<Row>['rawOf'], context: DataContext) {
    const { formats } = this.dialect;
    const spelling = spellingOf(field);
    if (!spelling) return field.className.endsWith('Boolean') ? (text: string) => truthOf(text) ?? text : undefined;
    if (spelling === 'number' && (formats.numberPattern || formats.locale))
      return (text: string) => numberByPattern(text, formats, context);
    if (spelling === 'date' && formats.datePattern) return (text: string) => dateByPattern(text, formats, context);
    if (!this.columns.has(field.name)) this.surveyed = undefined;
    this.columns.set(field.name, { spelling, rawOf });
    return (text: string) => (PLAIN[spelling].test(text) ? text : this.plain(text, spelling, field));
  }

  private plain(text: string, spelling: Spelling, { name, className }: Field): string {
    const readings = readingsOf(text, spelling);
    const [value, other] = readings.length > 1 ? this.conventions()[spelling].meanings(text, name) : readings;
    if (other !== undefined) {
      const advice = `give the locale that the file was written in, or the template's ${spelling} pattern`;
      throw unreadable(text, `could be ${value} or ${other}; ${advice}`);
    }
    if (value !== undefined) return value;
    if (spelling === 'number') throw unreadable(text, `is not a valid ${className}; write a number like 1234.50`);
    return (/^\d\d?:/.test(text) && timeOfDay(text)) || text;
  }

  private conventions(): Record<Spelling, Conventions<string>> {
    if (!this.surveyed) this.observe(this.dialect.rows ?? [], (this.surveyed = this.newConventions()));
    return this.surveyed;
  }

  private newConventions(): Record<Spelling, Conventions<string>> {
    const { locale } = this;
    const favoursPoint = this.dialect.favoursPoint?.() ?? true;
    const usual = favoursPoint && this.dialect.leastScale !== undefined ? 'en' : undefined;
    return { number: numberConventions({ favoursPoint, locale: locale ?? usual }), date: dateConventions({ locale }) };
  }

  private hasDoubt(row: Row): boolean {
    for (const { spelling, rawOf } of this.columns.values()) {
      const raw = rawOf(row);
      if (typeof raw === 'string' && !PLAIN[spelling].test(raw) && readingsOf(raw.trim(), spelling).length > 1)
        return true;
    }
    return false;
  }

  private observe(rows: readonly Row[], conventions: Record<Spelling, Conventions<string>>): void {
    for (const [name, { spelling, rawOf }] of this.columns) {
      for (const raw of rows.map(rawOf)) if (typeof raw === 'string') conventions[spelling].observe(raw.trim(), name);
    }
  }
}

function readingsOf(text: string, spelling: Spelling): string[] {
  return [...new Set((spelling === 'number' ? numberReadings(text) : dateReadings(text)).values())];
}

function queriedNumber(field: Field, leastScale: number, { faults, timeZone }: DataContext): (raw: unknown) => Value {
  const toDecimal = valueConverter('java.math.BigDecimal', timeZone);
  const isWhole = WHOLE_NUMBER_CLASS.test(field.className);
  return (raw) => {
    const decimal = toDecimal(raw);
    if (!(decimal instanceof BigDecimal)) return null;
    if (!isWhole) return decimal.stripZerosDownTo(leastScale);
    const whole = decimal.setScale(0, 'DOWN');
    if (whole.compareTo(decimal) !== 0)
      faults.warn('data', `the field '${field.name}' drops the fractions in its data`, field);
    return whole;
  };
}

/** Java's patterns are lenient: `#,##0.00` reads `13,75` as 1375. What no person could mean is refused. */
function numberByPattern(text: string, { numberPattern, locale }: SourceFormats, context: DataContext): BigDecimal {
  const number = parseNumber(text, numberPattern, locale ?? context.locale);
  const readings = readingsOf(text, 'number');
  const isMeant = (reading: string) => BigDecimal.parse(reading).abs().compareTo(number.abs()) === 0;
  if (readings.length === 0 || readings.some(isMeant)) return number;
  throw unreadable(
    text,
    `is ${number.toPlainString()} by the template's number pattern and locale; make them and the file agree`,
  );
}

/** `MM/dd/yyyy` reads `25/03/2026` as a day in 2028. */
function dateByPattern(text: string, formats: SourceFormats, context: DataContext): number {
  const { datePattern = '', locale = context.locale, timeZone = context.timeZone } = formats;
  const time = parseDate(text, datePattern, locale, timeZone);
  const year = readingsOf(text, 'date')[0]?.slice(0, 4);
  if (year === undefined || !text.includes(year)) return time;
  const day = toText(valueConverter('java.time.LocalDate', timeZone)(time));
  // Other calendars count their years from elsewhere.
  if (day.startsWith(year) || /^(th|ja)$/.test(locale.language)) return time;
  throw unreadable(text, `is ${day} by the template's date pattern ${datePattern}; make it and the file agree`);
}
