import { PayloadTooLargeError } from '../../api/v1/index.js';
import { fieldPath, invalidFields } from '../http/shapes/invalid-fields.js';

const MAX_BYTES = 256 * 1024;
const MAX_DEPTH = 64;

/** Writes an event's payload or a job's data. It refuses, by field, what `JSON.stringify` would silently change. */
export function toJsonText(field: string, value: unknown): string {
  const places = new Map<unknown, { path: string; depth: number }>();
  const text = JSON.stringify(value ?? null, function (this: unknown, key, member: unknown) {
    const parent = places.get(this);
    const path = parent ? fieldPath(parent.path, Array.isArray(this) ? Number(key) : key) : field;
    const depth = (parent?.depth ?? 0) + 1;
    const message =
      depth > MAX_DEPTH ? `is nested more than ${MAX_DEPTH} deep` : findFault(Reflect.get(Object(this), key), member);
    if (message) throw invalidFields([{ field: path, message }]);
    if (typeof member === 'bigint') return String(member);
    if (typeof member !== 'object' || member === null) return member;
    // A copy, so that a value that contains itself meets the depth limit and its message.
    const copy = Array.isArray(member) ? [...(member as unknown[])] : { ...member };
    places.set(copy, { path, depth });
    return copy;
  });
  const bytes = Buffer.byteLength(text);
  if (bytes <= MAX_BYTES) return text;
  throw new PayloadTooLargeError(
    `${field}: is ${bytes} bytes as JSON, and the limit is ${MAX_BYTES}. Pass a file's key instead.`,
  );
}

/** @param written What `toJSON` made of the value. */
function findFault(value: unknown, written: unknown): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return `must be JSON, not ${value}`;
  if (typeof value === 'function' || typeof value === 'symbol') return `must be JSON, not a ${typeof value}`;
  if (value instanceof Date && written === null) return 'must be JSON, not an invalid date';
  const isOpaque =
    [Map, Set, Promise, Error, ArrayBuffer].some((type) => value instanceof type) || ArrayBuffer.isView(value);
  return isOpaque ? `must be JSON, not an instance of ${Object(value).constructor.name}` : undefined;
}
