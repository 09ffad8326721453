import { isEmail, isISO31661Alpha2, isString } from 'class-validator';
import { message } from '../../api/v1/index.js';
import { Decimal, isCurrency } from '../decimal/index.js';
import { date, decimal, instant, text, type FieldType } from '../http/index.js';

const MAX_CODE_LENGTH = 64;
const MAX_EMAIL_LENGTH = 254;

const upperCase = (value: unknown) => (isString(value) ? value.toUpperCase() : value);

/** The name by which other records refer to one. */
export function code({ max = MAX_CODE_LENGTH } = {}): FieldType {
  const base = text({ max });
  return {
    ...base,
    expected: message('records.expected.code', { max }),
    accepts: (value) => base.accepts(value) && !/^\s|\s$|\p{Cc}/u.test(value as string),
  };
}

/** In a request: a decimal above zero. The handler gets a string. */
export function positive(size: Parameters<typeof decimal>[0] = {}): FieldType {
  return narrowed(decimal(size), 'records.expected.positive', (value) => value.gt(0));
}

/** In a request: a decimal of zero or more, such as a price. The handler gets a string. */
export function notNegative(size: Parameters<typeof decimal>[0] = {}): FieldType {
  return narrowed(decimal(size), 'records.expected.not-negative', (value) => value.gte(0));
}

/** In a request: 0 to 100. The handler gets a string. */
export function percent(): FieldType {
  const type = decimal({ digits: 3, places: 4 });
  return narrowed(type, 'records.expected.percent', (value) => value.gte(0) && value.lte(100));
}

/** In an answer: a quantity or a percentage, which is sent as a JSON number. */
export function number(): FieldType {
  return { ...decimal(), schema: { type: 'number' } };
}

/** In an answer: a decimal string. Store it in a bare `numeric` column, which keeps the places that `toMoney` wrote. */
export function money(): FieldType {
  const base = decimal({ digits: 30 });
  return { ...base, schema: { ...base.schema, type: 'string', format: 'decimal' } };
}

export function currencyCode(): FieldType {
  return {
    expected: message('records.expected.currency'),
    schema: { type: 'string', pattern: '^[A-Z]{3}$', examples: ['EUR'] },
    convert: upperCase,
    accepts: (value) => isString(value) && isCurrency(value),
  };
}

export function countryCode(): FieldType {
  return {
    expected: message('records.expected.country'),
    schema: { type: 'string', pattern: '^[A-Z]{2}$', examples: ['DE'] },
    convert: upperCase,
    // Kosovo has no code in the standard, and this one by custom.
    accepts: (value) => isISO31661Alpha2(value) || value === 'XK',
  };
}

export function email(): FieldType {
  return {
    expected: message('records.expected.email'),
    schema: { type: 'string', format: 'email', maxLength: MAX_EMAIL_LENGTH },
    accepts: (value) => isString(value) && value.length <= MAX_EMAIL_LENGTH && isEmail(value),
  };
}

/** The handler gets the string, to pass to `CompanyFacade.dayOf`. */
export function dayOrInstant(): FieldType {
  const [day, moment] = [date(), instant()];
  return {
    expected: message('records.expected.either', { one: day.expected, other: moment.expected }),
    schema: { type: 'string', anyOf: [{ format: 'date' }, { format: 'date-time' }] },
    accepts: (value) => day.accepts(value) || moment.accepts(moment.convert?.(value)),
  };
}

function narrowed(type: FieldType, key: string, isAllowed: (value: Decimal) => boolean): FieldType {
  return {
    ...type,
    expected: message(key, { number: type.expected }),
    accepts: (value) => type.accepts(value) && isAllowed(new Decimal(value as string)),
  };
}
