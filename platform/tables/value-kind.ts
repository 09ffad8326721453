import type { CustomField } from '../../api/v1/index.js';
import type { FieldType } from '../http/index.js';

/** What a column holds, as far as a spreadsheet cares. `json` is a list or an object. */
export type ValueKind = 'text' | 'number' | 'boolean' | 'date' | 'instant' | 'json';

const KINDS_BY_FORMAT: Readonly<Record<string, ValueKind>> = {
  date: 'date',
  'date-time': 'instant',
  decimal: 'number',
};
const KINDS_BY_TYPE: Readonly<Record<string, ValueKind>> = {
  string: 'text',
  'string,number': 'number',
  number: 'number',
  integer: 'number',
  decimal: 'number',
  boolean: 'boolean',
  date: 'date',
  enum: 'text',
  reference: 'text',
};

export function valueKindOf({ schema }: FieldType): ValueKind {
  const isDayOrInstant = schema.type === 'string' && schema.anyOf !== undefined;
  if (isDayOrInstant) return 'date';
  return KINDS_BY_FORMAT[String(schema.format)] ?? KINDS_BY_TYPE[String(schema.type)] ?? 'json';
}

export function customValueKindOf({ type }: CustomField): ValueKind {
  return KINDS_BY_TYPE[type] ?? 'text';
}
