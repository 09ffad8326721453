// Values between the host and the guest. Both sides run this file, and the host trusts nothing that it decodes.
import { describeError, reviveError } from './wire-errors.js';

/** JSON, in which a string that starts with NUL stands for what JSON lacks. Bytes travel beside it, unconverted. */
export interface Wire {
  readonly json: string;
  readonly buffers: readonly ArrayBuffer[];
}

const MARK = '\0';
const MARK_IN_JSON = '"\\u0000';
const MAX_DEPTH = 200;

export function encode(value: unknown): Wire {
  const buffers: ArrayBuffer[] = [];
  return { json: JSON.stringify(pack(value, buffers, 0)) ?? 'null', buffers };
}

/** @param mendError is given each error that is revived. */
export function decode({ json, buffers }: Wire, mendError?: (error: Error) => void): unknown {
  if (!json.includes(MARK_IN_JSON)) return JSON.parse(json);
  return JSON.parse(json, (_key, value: unknown) => {
    if (typeof value !== 'string' || value[0] !== MARK) return value;
    const revived = unpack(value.charAt(1), value.slice(2), buffers);
    if (revived instanceof Error) mendError?.(revived);
    return revived;
  });
}

export function sizeOf({ json, buffers }: Wire): number {
  return buffers.reduce((size, buffer) => size + buffer.byteLength, json.length);
}

function pack(value: unknown, buffers: ArrayBuffer[], depth: number): unknown {
  switch (typeof value) {
    case 'string':
      return value[0] === MARK ? `${MARK}s${value}` : value;
    case 'number':
      return Number.isFinite(value) ? value : `${MARK}f${value}`;
    case 'bigint':
      return `${MARK}n${value < 0 ? '-' : '+'}${(value < 0 ? -value : value).toString(16)}`;
    case 'object':
      return value === null ? null : packObject(value, buffers, depth + 1);
    default:
      return value;
  }
}

function packObject(value: object, buffers: ArrayBuffer[], depth: number): unknown {
  if (depth > MAX_DEPTH) throw new TypeError(`The value contains itself, or is nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(value)) return value.map((item) => pack(item, buffers, depth));
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    if (value instanceof Date) return `${MARK}d${value.getTime()}`;
    if (value instanceof Error) return `${MARK}e${JSON.stringify(describeError(value))}`;
    if (value instanceof ArrayBuffer) return `${MARK}b${buffers.push(value) - 1}`;
    if (ArrayBuffer.isView(value)) return `${MARK}b${buffers.push(bufferOf(value)) - 1}`;
    if (value instanceof Set) return packObject([...value], buffers, depth);
    if (value instanceof Map) return packObject(Object.fromEntries(value), buffers, depth);
    if (value instanceof Promise) throw new TypeError('A promise cannot be passed to the host: await it first.');
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') return pack(value.toJSON(), buffers, depth);

  const packed: Record<string, unknown> = Object.create(null);
  for (const key of Object.keys(value)) packed[key] = pack(Reflect.get(value, key), buffers, depth);
  return packed;
}

function unpack(kind: string, text: string, buffers: readonly ArrayBuffer[]): unknown {
  switch (kind) {
    case 'f':
      return Number(text);
    case 'n':
      return BigInt(`0x${text.slice(1)}`) * (text[0] === '-' ? -1n : 1n);
    case 'd':
      return new Date(Number(text));
    case 'e':
      return reviveError(JSON.parse(text));
    case 'b':
      return new Uint8Array(buffers[Number(text)] ?? new ArrayBuffer(0));
    default:
      return text;
  }
}

/** Exactly the view's bytes: the rest of its buffer may be someone else's. */
export function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): ArrayBuffer {
  if (buffer instanceof ArrayBuffer && byteLength === buffer.byteLength) return buffer;
  return new Uint8Array(buffer, byteOffset, byteLength).slice().buffer;
}
