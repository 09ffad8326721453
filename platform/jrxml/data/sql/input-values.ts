import { isCollection, itemsOf } from '../../java/collections.js';
import { isNumber, JavaDate, Temporal, toPlain, type TimeZone, type Value } from '../../java/index.js';
import { checkDepth } from '../../java/environment.js';
import { isoDate, isoTime } from '../../java/time/civil.js';

/** A value as a render input would spell it. What JSON cannot hold, such as a stream or an image, is undefined. */
export function toInputValue(value: Value, zone: TimeZone, depth = 0): unknown {
  checkDepth(depth);
  if (value instanceof JavaDate) return dateText(value, zone);
  if (value instanceof Temporal) return value.toString();
  if (isCollection(value)) return itemsOf(value).map((item) => toInputValue(item, zone, depth + 1) ?? null);
  if (value instanceof Map)
    return Object.fromEntries(Array.from(value, ([key, item]) => [String(key), toInputValue(item, zone, depth + 1)]));
  if (typeof value === 'object' && value !== null && !isNumber(value)) return undefined;
  const plain = toPlain(value);
  return typeof plain === 'bigint' ? String(plain) : plain;
}

function dateText({ time, javaClass }: JavaDate, zone: TimeZone): string {
  const civil = zone.civilAt(time);
  if (javaClass === 'java.sql.Time') return isoTime(civil);
  const isMidnight = isoTime(civil) === '00:00:00' && civil.millisecond === 0;
  const isDay = javaClass === 'java.sql.Date' || (javaClass === 'java.util.Date' && isMidnight);
  return isDay ? isoDate(civil) : new Date(time).toISOString();
}
