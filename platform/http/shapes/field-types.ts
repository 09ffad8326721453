import { isBoolean, isInt, isISO8601, isObject, isRFC3339, isString, isUUID } from 'class-validator';
import { message, type Message } from '../../../api/v1/index.js';
import { canonicalLocale } from '../../i18n/locales.js';
import { typeOf, type FieldType, type Shape } from './field.js';

const MAX_INTEGER = 2 ** 31 - 1;
const MAX_LOCALE_LENGTH = 35;
const DIGITS_EXACT_IN_A_NUMBER = 15;
const PLAIN_DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 21 });

/** Not blank, unless `min` is 0. */
export function text({ min = 1, max = 200 } = {}): FieldType {
  return {
    expected: min === 0 ? message('http.expected.short-text', { max }) : message('http.expected.text', { min, max }),
    schema: { type: 'string', minLength: min, maxLength: max },
    accepts(value) {
      if (!isString(value) || value.length > 2 * max) return false;
      const { length } = [...value];
      return length >= min && length <= max && (min === 0 || value.trim() !== '');
    },
  };
}

/** @param expected Says in words what the pattern allows. */
export function matching(pattern: RegExp, expected: string | Message): FieldType {
  return {
    expected,
    schema: { type: 'string', pattern: pattern.source },
    accepts: (value) => isString(value) && pattern.test(value),
  };
}

export function oneOf(values: readonly string[]): FieldType {
  return {
    expected: message('http.expected.one-of', { values }),
    schema: { type: 'string', enum: values },
    accepts: (value) => isString(value) && values.includes(value),
  };
}

/** By default, whatever fits PostgreSQL's `integer`. */
export function integer({ min = -MAX_INTEGER, max = MAX_INTEGER } = {}): FieldType {
  return {
    expected: message('http.expected.integer', { min, max }),
    schema: { type: 'integer', minimum: min, maximum: max },
    convert: (value) => (isString(value) && /^-?\d+$/.test(value) ? Number(value) : value),
    accepts: (value) => isInt(value) && Number(value) >= min && Number(value) <= max,
  };
}

/** Money or a quantity, sent as a number or a string. The handler always gets a decimal string. */
export function decimal({ digits = 15, places = 6 } = {}): FieldType {
  const pattern = new RegExp(`^-?\\d{1,${digits}}(\\.\\d{1,${places}}0*)?$`);
  // A number with more digits may already have been rounded by the JSON parser.
  const isExact = (value: number) => Number(value.toPrecision(DIGITS_EXACT_IN_A_NUMBER)) === value;
  return {
    expected: message('http.expected.decimal', { digits, places, exact: DIGITS_EXACT_IN_A_NUMBER }),
    schema: { type: ['string', 'number'], pattern: pattern.source, examples: ['12.30'] },
    convert: (value) => (typeof value === 'number' && isExact(value) ? PLAIN_DIGITS.format(value) : value),
    accepts: (value) => isString(value) && pattern.test(value),
  };
}

export function boolean(): FieldType {
  return {
    expected: message('http.expected.boolean'),
    schema: { type: 'boolean' },
    convert: (value) => (value === 'true' || value === 'false' ? value === 'true' : value),
    accepts: isBoolean,
  };
}

export function uuid(): FieldType {
  return {
    expected: message('http.expected.uuid'),
    schema: { type: 'string', format: 'uuid' },
    accepts: (value) => isUUID(value, 'loose'),
  };
}

/** A day of the calendar. The handler gets the string. */
export function date(): FieldType {
  return {
    expected: message('http.expected.date'),
    schema: { type: 'string', format: 'date' },
    accepts: (value) => isString(value) && /^[1-9]\d{3}-\d\d-\d\d$/.test(value) && isISO8601(value, { strict: true }),
  };
}

/** A moment with its offset from UTC. The handler gets a `Date`. */
export function instant(): FieldType {
  const day = date();
  return {
    expected: message('http.expected.instant'),
    schema: { type: 'string', format: 'date-time' },
    convert: (value) =>
      isString(value) && isRFC3339(value) && day.accepts(value.slice(0, 10)) ? new Date(value) : value,
    accepts: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  };
}

/** A BCP 47 tag. The handler gets its canonical spelling. */
export function locale(): FieldType {
  return {
    expected: message('http.expected.locale'),
    schema: { type: 'string', maxLength: MAX_LOCALE_LENGTH, examples: ['en'] },
    convert: (value) => (isString(value) ? (canonicalLocale(value) ?? value) : value),
    accepts: (value) => isString(value) && value.length <= MAX_LOCALE_LENGTH && canonicalLocale(value) === value,
  };
}

/** An object with any keys, which the handler checks itself. */
export function anyObject(): FieldType {
  return { expected: message('http.expected.object'), schema: { type: 'object' }, accepts: isObject };
}

export function listOf(item: FieldType | Shape, { min = 0, max = 1000 } = {}): FieldType {
  return {
    expected: message('http.expected.list', { min, max }),
    schema: { type: 'array', minItems: min, maxItems: max },
    accepts: (value) => Array.isArray(value) && value.length >= min && value.length <= max,
    item: typeOf(item),
  };
}

/** `null` reaches the handler, so that an update can clear the value. */
export function nullable(type: FieldType | Shape): FieldType {
  return { ...typeOf(type), nullable: true };
}

/** The answer of a handler that returns a `Page`. */
export function pageOf(item: FieldType | Shape): FieldType {
  return { ...listOf(item), delivery: 'page' };
}

/** The answer of a handler that sends a file. */
export function bytes(mediaType = 'application/octet-stream'): FieldType {
  return {
    expected: 'bytes',
    schema: { type: 'string', format: 'binary' },
    accepts: (value) => value instanceof Uint8Array,
    delivery: { mediaType },
  };
}
