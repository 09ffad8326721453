import { isUUID } from 'class-validator';
import { message, type CustomField, type CustomFieldType, type Ext, type Message } from '../../api/v1/index.js';
import { boolean, date, decimal, integer, text, type FieldType } from '../http/index.js';

const DEFAULT_MAX_LENGTH = 2000;
export const DEFAULT_SCALE = 6;
const DEFAULT_WHOLE_DIGITS = 15;
const MAX_VALUE_SHOWN = 100;
const UNSTORABLE_CHARACTER = /[\0\p{Surrogate}]/u;

interface Rule {
  typeFor(field: CustomField): FieldType;
  /** What to say of a refused value, where "not a valid …" would not tell enough. */
  explain?(field: CustomField, given: unknown): Message | undefined;
}

const numberAsText = (value: unknown) => (typeof value === 'number' ? String(value) : value);

const RULES: Readonly<Record<CustomFieldType, Rule>> = {
  string: {
    typeFor: ({ maxLength = DEFAULT_MAX_LENGTH }) => text({ min: 0, max: maxLength }),
    explain: ({ maxLength = DEFAULT_MAX_LENGTH }, given) =>
      typeof given === 'string'
        ? message('metadata.value.too-long', { length: String([...given].length), maxLength: String(maxLength) })
        : undefined,
  },
  integer: { typeFor: () => integer({ min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }) },
  decimal: {
    typeFor: decimalType,
    explain: (field, given) => message('metadata.value.invalid-decimal', { value: show(given), ...digitsOf(field) }),
  },
  boolean: { typeFor: boolean },
  date: { typeFor: date, explain: (_field, given) => message('metadata.value.invalid-date', { value: show(given) }) },
  enum: {
    typeFor: ({ allowedValues = [] }) => ({
      expected: 'an allowed value',
      schema: { type: 'string', enum: allowedValues },
      convert: numberAsText,
      accepts: (value) => allowedValues.includes(value as string),
    }),
    explain: ({ allowedValues = [] }, given) =>
      message('metadata.value.not-allowed', { value: show(given), allowed: allowedValues.join(', ') }),
  },
  reference: {
    typeFor: () => ({
      ...text(),
      convert: (value) => (isUUID(value, 'loose') ? String(value).toLowerCase() : numberAsText(value)),
    }),
  },
};

export const CUSTOM_FIELD_TYPES = Object.keys(RULES) as CustomFieldType[];

export type Reading = { readonly value: Ext[string]; readonly problem?: undefined } | { readonly problem: Message };

/** The value in the one spelling in which it is stored, or what is wrong with it. */
export function readFieldValue(field: CustomField, given: unknown): Reading {
  if (typeof given === 'string' && UNSTORABLE_CHARACTER.test(given)) {
    return { problem: message('http.field.unstorable') };
  }
  const rule = RULES[field.type];
  const type = rule.typeFor(field);
  const value = type.convert ? type.convert(given) : given;
  if (type.accepts(value)) return { value: value as Ext[string] };
  return {
    problem:
      rule.explain?.(field, given) ?? message('metadata.value.invalid', { type: field.type, value: show(given) }),
  };
}

/** The JSON Schema of an `ext` with these fields, titled in the language nearest to `locale`. */
export function extSchema(fields: readonly CustomField[], locale: string) {
  const schemaOf = (field: CustomField) => ({
    ...RULES[field.type].typeFor(field).schema,
    title: field.labels[locale] ?? field.labels[locale.replace(/-.*/, '')] ?? field.labels.en ?? field.key,
    description: field.description,
    default: field.default,
    'x-references': field.references,
  });
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.key, schemaOf(field)])),
    required: fields.filter((field) => field.required && field.default === undefined).map(({ key }) => key),
  };
}

/** A refused value or key, short enough for a message. */
export function show(value: unknown): string {
  const spelled = value instanceof Object ? JSON.stringify(value, bigintAsText) : String(value);
  return spelled.length > MAX_VALUE_SHOWN ? `${spelled.slice(0, MAX_VALUE_SHOWN)}…` : spelled;
}

function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

function digitsOf({ precision, scale = DEFAULT_SCALE }: CustomField) {
  return { digits: precision === undefined ? DEFAULT_WHOLE_DIGITS : Math.max(1, precision - scale), places: scale };
}

function decimalType(field: CustomField): FieldType {
  const { digits, places } = digitsOf(field);
  if (places > 0) return decimal({ digits, places });
  const pattern = new RegExp(`^-?\\d{1,${digits}}(\\.0+)?$`);
  const base = decimal({ digits });
  return {
    ...base,
    expected: `a whole number of at most ${digits} digits`,
    schema: { ...base.schema, pattern: pattern.source, examples: ['12'] },
    accepts: (value) => typeof value === 'string' && pattern.test(value),
  };
}
