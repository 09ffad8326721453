type Copies = Map<object, unknown>;
type ViewClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => ArrayBufferView;

const ERROR_CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function structuredClone<Value>(value: Value): Value {
  return clone(value, new Map()) as Value;
}

function clone(value: unknown, copies: Copies): unknown {
  if (isUncloneable(value)) {
    throw Object.assign(new Error(`${String(value)} could not be cloned.`), { name: 'DataCloneError' });
  }
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);

  // Recorded before it is filled, so that a value which contains itself is cloned once.
  const copy = emptyCopy(value, copies);
  copies.set(value, copy);
  if (value instanceof Map && copy instanceof Map) {
    for (const [key, item] of value) copy.set(clone(key, copies), clone(item, copies));
  } else if (value instanceof Set && copy instanceof Set) {
    for (const item of value) copy.add(clone(item, copies));
  } else if (!ArrayBuffer.isView(value)) {
    for (const [key, item] of Object.entries(value)) {
      const property = { value: clone(item, copies), writable: true, enumerable: true, configurable: true };
      Object.defineProperty(copy, key, property);
    }
  }
  return copy;
}

function isUncloneable(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return true;
  return value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet;
}

function emptyCopy(value: object, copies: Copies): object {
  if (Array.isArray(value)) return new Array(value.length);
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof RegExp) return new RegExp(value.source, value.flags);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (ArrayBuffer.isView(value)) {
    const length = 'length' in value ? Number(value.length) : value.byteLength;
    return new (value.constructor as ViewClass)(clone(value.buffer, copies) as ArrayBuffer, value.byteOffset, length);
  }
  if (value instanceof Error) {
    const copy = new (ERROR_CLASSES.find((type) => value instanceof type) ?? Error)(value.message);
    return Object.assign(copy, { stack: value.stack });
  }
  return {};
}
