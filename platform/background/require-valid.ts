import { invalidFields, type FieldType } from '../http/index.js';

/** Checks an argument of a service as the HTTP layer checks a field. */
export function requireValid(field: string, type: FieldType, value: unknown): void {
  if (!type.accepts(value)) throw invalidFields([{ field, message: `must be ${type.expected}` }]);
}
