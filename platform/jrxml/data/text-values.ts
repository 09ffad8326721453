import type { Field } from '../design/dataset.js';
import {
  arithmeticOf,
  BigDecimal,
  parseDate,
  parseNumber,
  type JavaLocale,
  type TimeZone,
  type Value,
} from '../java/index.js';
import type { DataContext } from './data-source.js';
import { valueConverter } from './plain-rows.js';
import type { Spellings } from './spellings.js';

/** How a template says that the numbers and dates of its data are written. */
export interface SourceFormats {
  numberPattern?: string;
  datePattern?: string;
  locale?: JavaLocale;
  timeZone?: TimeZone;
}

const WHOLE_NUMBER_CLASS = /(Integer|Long|Short|Byte)$/;

export function spellingOf({ className }: Field): 'number' | 'date' | undefined {
  if (arithmeticOf(className)) return 'number';
  return /(Date|Time|Timestamp|Instant)$/.test(className) ? 'date' : undefined;
}

/** Converts a value of a data file, in which numbers and dates may be text, to its field's class. */
export function textConverter(
  field: Field,
  formats: SourceFormats,
  spellings: Spellings,
  context: DataContext,
): (raw: unknown) => Value {
  const { numberPattern, datePattern, locale = context.locale, timeZone = context.timeZone } = formats;
  const convert = valueConverter(field.className, timeZone);
  const readers = {
    number: (text: string) =>
      numberPattern || formats.locale ? parseNumber(text, numberPattern, locale) : spellings.number(text),
    date: (text: string) => (datePattern ? parseDate(text, datePattern, locale, timeZone) : spellings.date(text)),
  };
  const spelling = spellingOf(field);
  if (!spelling) return convert;
  const read = readers[spelling];
  return (raw) => convert(typeof raw === 'string' && raw.trim() !== '' ? read(raw.trim()) : raw);
}

/**
 * The same for a field of a `json`, `xPath` or `csv` query, as JasperReports reads it: a decimal keeps no trailing
 * zeros beyond `leastScale`, and a whole-number field drops a fraction.
 */
export function queryConverter(
  field: Field,
  formats: SourceFormats,
  spellings: Spellings,
  context: DataContext,
  leastScale = 0,
): (raw: unknown) => Value {
  const convert = textConverter(field, formats, spellings, context);
  if (spellingOf(field) !== 'number') return convert;
  const toDecimal = textConverter({ ...field, className: 'java.math.BigDecimal' }, formats, spellings, context);
  const isWhole = WHOLE_NUMBER_CLASS.test(field.className);
  return (raw) => {
    const decimal = toDecimal(raw);
    if (!(decimal instanceof BigDecimal)) return null;
    if (!isWhole) return convert(decimal.stripZerosDownTo(leastScale));
    const whole = decimal.setScale(0, 'DOWN');
    if (whole.compareTo(decimal) !== 0)
      context.faults.warn('data', `the field '${field.name}' drops the fractions in its data`, field);
    return convert(whole);
  };
}
