import { isDeepStrictEqual } from 'node:util';
import { isObject } from 'class-validator';
import {
  message,
  ValidationError,
  type CustomField,
  type Ext,
  type FieldProblemInput,
  type Message,
} from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import { readFieldValue, show } from '../../metadata/custom-field-values.js';

const MAX_UNDECLARED_NAMED = 20;

export interface ExtChange {
  readonly fields: readonly CustomField[];
  readonly given: unknown;
  /** Left out for a new record. */
  readonly stored?: Ext;
}

export interface MergedExt {
  readonly ext: Ext;
  readonly problems: readonly FieldProblemInput[];
  readonly undeclared: readonly string[];
}

/**
 * Only what changes is checked. So a record can be read and sent back whole, even if it holds values whose field has
 * since been removed or narrowed, or lacks one that has since become required.
 */
export function mergeExt({ fields, given, stored }: ExtChange): MergedExt {
  const sent = given ?? {};
  if (!isObject(sent))
    throw invalidFields([
      { field: 'ext', message: message('http.field.must-be', { expected: message('http.expected.object') }) },
    ]);
  const ext = new Map(Object.entries(stored ?? defaultsOf(fields)));
  const problems = new Map<string, Message>();
  const undeclared: string[] = [];

  for (const [key, value] of Object.entries(sent)) {
    if (value === undefined || isDeepStrictEqual(value, ext.get(key))) continue;
    const field = fields.find((candidate) => candidate.key === key);
    if (field && !isEmpty(field, value)) {
      const reading = readFieldValue(field, value);
      if (reading.problem === undefined) ext.set(key, reading.value);
      else problems.set(key, reading.problem);
    } else if (field || (value === null && ext.has(key))) ext.delete(key);
    else undeclared.push(key);
  }
  for (const { key, required } of fields) {
    const mustStay = !stored || Object.hasOwn(stored, key);
    if (required && mustStay && !ext.has(key) && !problems.has(key)) problems.set(key, message('http.field.required'));
  }
  return {
    ext: Object.fromEntries(ext),
    problems: [...problems].map(([key, problem]) => ({ field: `ext.${key}`, message: problem })),
    undeclared,
  };
}

/** @throws ValidationError if there is anything to refuse. */
export function refuseFaults(entity: string, { problems, undeclared }: Omit<MergedExt, 'ext'>): void {
  if (undeclared.length === 0) {
    if (problems.length > 0) throw invalidFields(problems);
    return;
  }
  const keys = undeclared.slice(0, MAX_UNDECLARED_NAMED).map(show);
  const others = invalidFields(problems);
  const unknown = message('entities.ext.undeclared', { entity, keys: keys.join(', ') });
  const both = message('entities.ext.undeclared-and-invalid', { undeclared: unknown, invalid: others.translatable });
  throw new ValidationError(problems.length > 0 ? both : unknown, [
    ...keys.map((key) => ({ field: `ext.${key}`, message: message('entities.field.undeclared', { entity }) })),
    ...others.errors,
  ]);
}

function defaultsOf(fields: readonly CustomField[]): Ext {
  return Object.fromEntries(
    fields.flatMap((field) => (field.default === undefined ? [] : [[field.key, field.default]])),
  );
}

// Blank text cannot stand in for a required value.
function isEmpty({ required }: CustomField, value: unknown): boolean {
  return value === null || (required && typeof value === 'string' && value.trim() === '');
}
