import { checkDepth } from './environment.js';
import { BigDecimal } from './number/big-decimal.js';
import { BigInteger, JavaDouble } from './number/boxes.js';
import { isFloating } from './number/conversions.js';
import { JavaDate } from './time/java-date.js';
import { ByteStream, JavaObject, type Value } from './values.js';

/** Turns JavaScript data into Java values by its shape. A number with a fraction becomes a BigDecimal. */
export function fromPlain(raw: unknown, depth = 0): Value {
  if (typeof raw === 'string' || typeof raw === 'boolean') return raw;
  if (typeof raw === 'number') return numberByShape(raw);
  if (typeof raw === 'bigint') return BigInt.asIntN(64, raw) === raw ? raw : new BigInteger(raw);
  if (typeof raw !== 'object' || raw === null) return null;
  if (raw instanceof JavaObject || raw instanceof Uint8Array) return raw;
  if (raw instanceof Date) return Number.isNaN(raw.getTime()) ? null : new JavaDate(raw.getTime());
  checkDepth(depth);
  if (Array.isArray(raw) || raw instanceof Set) return Array.from(raw, (item) => fromPlain(item, depth + 1));
  const entries: [unknown, unknown][] = raw instanceof Map ? [...raw] : Object.entries(raw);
  return new Map(entries.map(([key, item]) => [fromPlain(key, depth + 1), fromPlain(item, depth + 1)]));
}

function numberByShape(raw: number): Value {
  if ((raw | 0) === raw) return raw | 0;
  return Number.isFinite(raw) ? BigDecimal.of(raw) : new JavaDouble(raw);
}

/** Turns a Java value into JavaScript data. A BigDecimal becomes a decimal string, so that no digit is lost. */
export function toPlain(value: Value, depth = 0): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => toPlain(item, depth + 1));
  if (value instanceof Map) {
    return Object.fromEntries(Array.from(value, ([key, item]) => [String(key), toPlain(item, depth + 1)]));
  }
  if (isFloating(value) || value instanceof BigInteger) return value.value;
  if (value instanceof JavaDate) return new Date(value.time);
  if (value instanceof ByteStream) return value.bytes;
  return value instanceof BigDecimal ? value.toPlainString() : value.toString();
}
