import { isUtf8 } from 'node:buffer';
import { message, ValidationError, type Message } from '../../../api/v1/index.js';
import { fieldPath, invalidFields } from '../shapes/invalid-fields.js';

const MAX_DEPTH = 64;
const MAX_PATH_SHOWN = 200;
const UNSTORABLE_CHARACTER = /[\0\p{Surrogate}]/u;

type Steps = (string | number)[];

/** Blank is `undefined`. What PostgreSQL could not store, or a recursive function could not walk, is refused here. */
export function parseJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw new ValidationError(message('http.body.not-utf8'));
  // This also drops a byte order mark.
  const text = bytes.toString().trim();
  if (text === '') return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new ValidationError(message('http.body.not-json', { cause: (error as Error).message }));
  }
  inspect(value, []);
  return value;
}

function inspect(value: unknown, steps: Steps): void {
  if (typeof value === 'string' && UNSTORABLE_CHARACTER.test(value)) {
    refuse(steps, message('http.field.unstorable'));
  }
  if (typeof value === 'number' && !Number.isFinite(value)) refuse(steps, message('http.field.number-too-large'));
  if (typeof value !== 'object' || value === null) return;
  if (steps.length >= MAX_DEPTH) throw new ValidationError(message('http.body.too-deep', { max: MAX_DEPTH }));
  for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (step === '__proto__') refuse(steps, message('http.field.reserved-key'));
    inspect(step, steps);
    steps.push(step);
    inspect(Reflect.get(value, step), steps);
    steps.pop();
  }
}

function refuse(steps: Steps, problem: Message): never {
  const field = steps.reduce<string>(fieldPath, '').slice(0, MAX_PATH_SHOWN);
  throw invalidFields([{ field: field || 'body', message: problem }]);
}
