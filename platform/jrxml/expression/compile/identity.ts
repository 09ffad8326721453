import { environment } from '../../java/environment.js';
import type { Value } from '../../java/values.js';
import { boxed } from './conversions.js';
import type { Code, Run } from './types.js';

const isCachedBox = (value: number | bigint): boolean => value >= -128 && value <= 127;

/**
 * Java's == on two references, which asks whether they are one object. JavaScript's strings and numbers have no
 * identity, so it is inferred: equal literals are one object and so are small boxes, while a string that was read
 * from data or computed is its own object, however equal.
 */
export function sameObject(leftCode: Code, rightCode: Code): Run<boolean> {
  const [left, right] = [boxed(leftCode).run, boxed(rightCode).run];
  const origins = [leftCode.origin, rightCode.origin];
  const isNew = origins.includes('new');
  const isData = origins.includes('data');
  const parameters = origins.flatMap((origin) => (typeof origin === 'object' ? origin.parameter : []));
  const isShared = (value: Value): boolean => {
    if (typeof value === 'object') return true;
    if (isNew) return false;
    if (typeof value !== 'string') return typeof value === 'boolean' || isCachedBox(value);
    return value === '' || !(isData || parameters.some(isGiven));
  };
  return (context) => {
    const value = left(context);
    return value === right(context) && isShared(value);
  };
}

const isGiven = (parameter: string): boolean => environment().givenParameters?.has(parameter) === true;
