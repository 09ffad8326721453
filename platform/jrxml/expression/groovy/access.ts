import { classOf } from '../../java/classes/class-table.js';
import { append, checkIndex, itemsOf, lookUp } from '../../java/collections.js';
import { allowItems, checkDepth } from '../../java/environment.js';
import { JavaException, nonNull } from '../../java/exception.js';
import { toInt } from '../../java/number/conversions.js';
import { Matcher } from '../../java/regex/matcher.js';
import { Calendar } from '../../java/time/calendar.js';
import { JavaDate } from '../../java/time/java-date.js';
import type { Value } from '../../java/values.js';
import { dynamicMethod, type MethodFinder } from '../compile/dynamic-call.js';
import { badOperands } from '../compile/dynamic-operations.js';
import type { Run } from '../compile/types.js';
import type { NodeOf } from '../syntax/tree.js';
import { range } from './arithmetic.js';

type Reach = (target: Value, context: unknown) => Value;

/** Applies a call or a property to its target through `.`, `?.` or `*.`. */
export function groovyAccess(node: NodeOf<'call'> | NodeOf<'member'>, target: Run, reach: Reach): Run {
  const reachOne = node.kind === 'call' ? nullTolerant(node, reach) : reach;
  if (node.access === '.') return (context) => reachOne(target(context), context);
  return (context) => {
    const value = target(context);
    if (value === null) return null;
    if (node.access === '?.') return reach(value, context);
    allowItems(itemsOf(value).length);
    return itemsOf(value).map((item) => (item === null ? null : reach(item, context)));
  };
}

/** In Groovy, null answers toString() and equals(). */
function nullTolerant({ name, values: [other] }: NodeOf<'call'>, reach: Reach): Reach {
  if (name === 'toString') return (target, context) => (target === null ? 'null' : reach(target, context));
  if (name !== 'equals') return reach;
  const isNull = other?.kind === 'literal' && other.value === null;
  return (target, context) => (target === null ? isNull : reach(target, context));
}

/** Reads a map's entry, a getter's result, or that property of each element of a list. */
export function propertyReader(name: string, find: MethodFinder): (target: Value) => Value {
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const getters = [`get${capitalized}`, `is${capitalized}`].map((getter) => ({
    getter,
    call: dynamicMethod(getter, find),
  }));
  const read = (target: Value, depth: number): Value => {
    if (target instanceof Map) return target.get(name) ?? null;
    if (name === 'length' && (Array.isArray(target) || target instanceof Uint8Array)) return target.length;
    const type = classOf(nonNull(target));
    const found = getters.find(({ getter }) => find(type, getter).length > 0);
    if (found) return found.call(target, []);
    if (!Array.isArray(target))
      throw new JavaException('MissingPropertyException', `${type.name} has no property ${name}`);
    checkDepth(depth);
    allowItems(target.length);
    return target.filter((item) => item !== null).map((item) => read(item, depth + 1));
  };
  return (target) => read(target, 0);
}

/** `target[key]`, where a negative index counts from the end and a range takes a slice. */
export function subscript(target: Value, key: Value): Value {
  if (target instanceof Map) return lookUp(target, key);
  if (target instanceof JavaDate) return Calendar.at(target.time).get(toInt(key));
  if (target instanceof Calendar) return target.get(toInt(key));
  const items = target instanceof Matcher ? matchesOf(target) : target;
  if (typeof items !== 'string' && !Array.isArray(items)) throw badOperands('[]', target, key);
  const fromStart = (index: Value): number => (toInt(index) < 0 ? toInt(index) + items.length : toInt(index));
  if (!Array.isArray(key))
    return items[checkIndex(fromStart(key), typeof items === 'string' ? items.length : Infinity)] ?? null;
  const picked = positionsOf(key, fromStart).map((index) => items[checkIndex(index, items.length)] ?? null);
  return typeof items === 'string' ? picked.join('') : picked;
}

/** A range like 1..-1 has been counted down through zero, but means from 1 to the end. */
function positionsOf(indexes: Value[], fromStart: (index: Value) => number): number[] {
  const [first = 0, last = 0] = [indexes[0], indexes.at(-1)];
  const isRange = indexes.length === Math.abs(toInt(last) - toInt(first)) + 1;
  return isRange ? range(fromStart(first), fromStart(last)).map(toInt) : indexes.map(fromStart);
}

export function matchesOf(matcher: Matcher): Value[] {
  const matches: Value[] = [];
  for (let isFound = matcher.find(0); isFound; isFound = matcher.find()) {
    const groups = Array.from({ length: matcher.pattern.groupCount + 1 }, (_, group) => matcher.group(group));
    append(matches, groups.length === 1 ? groups : [groups]);
  }
  return matches;
}
