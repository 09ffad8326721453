import { allowItems, checkSize, spend } from './environment.js';
import { compare, equals, hashKey } from './equality.js';
import { cannotCast, JavaException, nonNull } from './exception.js';
import { toText } from './text.js';
import { classNameOf, JavaObject, type Value, type ValueMap } from './values.js';

export type Order = (left: Value, right: Value) => number;

export const naturalOrder: Order = (left, right) => compare(nonNull(left), nonNull(right));

/** Keeps its items in the order of their arrival, or in their natural order if it is a TreeSet. */
export class JavaSet extends JavaObject {
  private readonly byKey = new Map<unknown, Value>();

  constructor(
    items: readonly Value[] = [],
    readonly javaClass: 'java.util.LinkedHashSet' | 'java.util.TreeSet' = 'java.util.LinkedHashSet',
  ) {
    super();
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.byKey.size;
  }

  get items(): Value[] {
    allowItems(this.size);
    const items = [...this.byKey.values()];
    return this.javaClass === 'java.util.TreeSet' ? sorted(items, naturalOrder) : items;
  }

  has(item: Value): boolean {
    return this.byKey.has(hashKey(item));
  }

  add(item: Value): boolean {
    spend(1);
    if (this.has(item)) return false;
    checkSize(this.size + 1);
    this.byKey.set(hashKey(item), item);
    return true;
  }

  remove(item: Value): boolean {
    return this.byKey.delete(hashKey(item));
  }

  override identity(): string {
    return String(hashKey(new Map(this.items.map((item) => [item, null]))));
  }

  override toString(): string {
    return toText(this.items);
  }
}

/** A TreeMap, which put() keeps in the order of its keys. */
export class SortedMap extends Map<Value, Value> {}

export class MapEntry extends JavaObject {
  readonly javaClass = 'java.util.Map.Entry';

  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  override identity(): string {
    return String(hashKey([this.key, this.value]));
  }

  override toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}

export const isCollection = (value: Value): value is Value[] | JavaSet =>
  Array.isArray(value) || value instanceof JavaSet;

export function itemsOf(collection: Value): Value[] {
  if (Array.isArray(collection)) return collection;
  if (collection instanceof JavaSet) return collection.items;
  throw cannotCast(classNameOf(nonNull(collection)), 'java.util.Collection');
}

export function checkIndex(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw new JavaException('IndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}

export function checkRange(start: number, end: number, length: number): void {
  if (start >= 0 && start <= end && end <= length) return;
  throw new JavaException('IndexOutOfBoundsException', `begin ${start}, end ${end}, length ${length}`);
}

export function append(list: Value[], items: readonly Value[]): Value[] {
  const { length } = items;
  checkSize(list.length + length);
  spend(length);
  for (let index = 0; index < length; index++) list.push(items[index] ?? null);
  return list;
}

export function indexOf(items: readonly Value[], wanted: Value): number {
  spend(items.length / 8);
  return items.findIndex((item) => equals(item, wanted));
}

export function sorted(items: readonly Value[], order: Order): Value[] {
  allowItems(items.length);
  return items.toSorted(order);
}

export const distinct = (items: readonly Value[]): Value[] => new JavaSet(items).items;

// A JavaScript Map tells objects apart by identity, so each map remembers which object stands for equal keys.
const objectKeys = new WeakMap<ValueMap, Map<unknown, Value>>();

function keysOf(map: ValueMap): Map<unknown, Value> {
  const known = objectKeys.get(map) ?? new Map(Array.from(map.keys(), (key) => [hashKey(key), key]));
  objectKeys.set(map, known);
  return known;
}

export function ownKey(map: ValueMap, key: Value): Value {
  return typeof key === 'object' && key !== null ? (keysOf(map).get(hashKey(key)) ?? key) : key;
}

export const lookUp = (map: ValueMap, key: Value): Value => map.get(ownKey(map, key)) ?? null;

/** Gives the value that the key had before. */
export function put(map: ValueMap, key: Value, value: Value): Value {
  const own = ownKey(map, key);
  const previous = map.get(own);
  spend(1);
  checkSize(map.size + 1);
  map.set(own, value);
  if (typeof own === 'object') keysOf(map).set(hashKey(own), own);
  if (previous === undefined && map instanceof SortedMap) moveLaterKeysBehind(map, own);
  return previous ?? null;
}

function moveLaterKeysBehind(map: ValueMap, key: Value): void {
  spend(map.size);
  for (const [later, value] of [...map].filter(([other]) => naturalOrder(other, key) > 0)) {
    map.delete(later);
    map.set(later, value);
  }
}

export function putAll(map: ValueMap, entries: ValueMap): ValueMap {
  for (const [key, value] of [...entries]) put(map, key, value);
  return map;
}

export function mapOfPairs(keysAndValues: readonly Value[]): ValueMap {
  const map: ValueMap = new Map();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    put(map, keysAndValues[index] ?? null, keysAndValues[index + 1] ?? null);
  }
  return map;
}

export function entriesOf(map: ValueMap): MapEntry[] {
  allowItems(map.size);
  return Array.from(map, ([key, value]) => new MapEntry(key, value));
}

export function groupBy(items: readonly Value[], keyOf: (item: Value) => Value): ValueMap {
  const groups: ValueMap = new Map();
  for (const item of items) {
    const key = keyOf(item);
    put(groups, key, append(itemsOf(lookUp(groups, key) ?? []), [item]));
  }
  return groups;
}
