import { isObject } from 'class-validator';
import { message } from '../../../api/v1/index.js';
import { fieldsOf, type Shape } from './field.js';
import { invalidFields } from './invalid-fields.js';

/** A condition of the change and no part of it, so without one there is only nothing to check. */
const VERSION = 'version';

/** In a change, `null` asks for a field to be cleared. Where that cannot be done, it must not pass for a success. */
export function refuseNulls(shape: Shape, change: unknown): void {
  if (!isObject(change)) return;
  const problems = [...fieldsOf(shape)]
    .filter(([name, { type }]) => Reflect.get(change, name) === null && !type.nullable && name !== VERSION)
    .map(([field]) => ({ field, message: message('http.field.required') }));
  if (problems.length > 0) throw invalidFields(problems);
}
