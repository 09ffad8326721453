import { methods, type MemberTable } from '../../java/classes/signature.js';
import {
  append,
  distinct,
  entriesOf,
  groupBy,
  isCollection,
  itemsOf,
  JavaSet,
  MapEntry,
  put,
  putAll,
  sorted,
  type Order,
} from '../../java/collections.js';
import { checkDepth, spend } from '../../java/environment.js';
import { JavaException } from '../../java/exception.js';
import { toInt } from '../../java/number/conversions.js';
import { joinTexts } from '../../java/text.js';
import type { Lambda, Value, ValueMap } from '../../java/values.js';
import { plus } from './arithmetic.js';
import { groovyCompare, groovyEquals, groovyText, isTruthy } from './semantics.js';

/** A closure of two parameters takes a map's entry as its key and value. */
function apply(closure: Lambda, item: Value): Value {
  return closure.arity === 2 && item instanceof MapEntry ? closure.call(item.key, item.value) : closure.call(item);
}

const passing = (closure: Lambda) => (item: Value) => isTruthy(apply(closure, item));
const elementsOf = (self: Value): Value[] => (self instanceof Map ? entriesOf(self) : append([], itemsOf(self)));
const collect = (self: Value, closure: Lambda): Value[] => elementsOf(self).map((item) => apply(closure, item));
const sum = (items: Value[]): Value => (items.length === 0 ? null : items.reduce((total, item) => plus(total, item)));
const mapOf = (entries: Value[]): ValueMap => entries.reduce(addEntry, new Map<Value, Value>());
const likeSelf = (self: Value, elements: Value[]): Value => (self instanceof Map ? mapOf(elements) : elements);

function addEntry(map: ValueMap, entry: Value): ValueMap {
  if (entry instanceof Map) return putAll(map, entry);
  const [key = null, value = null] = entry instanceof MapEntry ? [entry.key, entry.value] : itemsOf(entry);
  put(map, key, value);
  return map;
}

function ordering(closure: Lambda): Order {
  if (closure.arity === 2) return (left, right) => toInt(closure.call(left, right));
  return (left, right) => groovyCompare(closure.call(left), closure.call(right));
}

function least(self: Value, order: Order): Value {
  const present = elementsOf(self).filter((item) => item !== null);
  return present.reduce<Value>((best, item) => (order(item, best) < 0 ? item : best), present[0] ?? null);
}

function flatten(items: Value[], into: Value[], depth: number): Value[] {
  checkDepth(depth);
  spend(items.length);
  for (const item of items) {
    if (isCollection(item)) flatten(itemsOf(item), into, depth + 1);
    else append(into, [item]);
  }
  return into;
}

function end(self: Value, index: number): Value {
  const item = itemsOf(self).at(index);
  if (item === undefined) throw new JavaException('NoSuchElementException', 'the list is empty');
  return item;
}

/** For collections and maps alike. */
export const iterationMethods = (): MemberTable =>
  methods<Value>()({
    'String toString()': (self) => groovyText(self),
    'int size()': (self) => (self instanceof Map ? self.size : itemsOf(self).length),
    'List collect(Function)': collect,
    'List collectMany(Function)': (self, closure) =>
      collect(self, closure).reduce<Value[]>((all, part) => append(all, itemsOf(part)), []),
    'Map collectEntries(Function)': (self, closure) => mapOf(collect(self, closure)),
    'Object each(Function)': (self, closure) => {
      collect(self, closure);
      return self;
    },
    'Object find(Function)': (self, closure) => elementsOf(self).find(passing(closure)) ?? null,
    'Object findAll(Function)': (self, closure) => likeSelf(self, elementsOf(self).filter(passing(closure))),
    'boolean any(Function)': (self, closure) => elementsOf(self).some(passing(closure)),
    'boolean every(Function)': (self, closure) => elementsOf(self).every(passing(closure)),
    'int count(Function)': (self, closure) => elementsOf(self).filter(passing(closure)).length,
    'Object min(Function)': (self, closure) => least(self, ordering(closure)),
    'Object max(Function)': (self, closure) => least(self, (left, right) => ordering(closure)(right, left)),
    'Object sort(Function)': (self, closure) => likeSelf(self, sorted(elementsOf(self), ordering(closure))),
  });

export const collectionMethods = (): MemberTable =>
  methods<Value>()({
    'String join()': (self) => joinTexts(itemsOf(self), '', (item) => groovyText(item)),
    'String join(String)': (self, separator) => joinTexts(itemsOf(self), separator, (item) => groovyText(item)),
    'Object sum()': (self) => sum(elementsOf(self)),
    'Object sum(Function)': (self, closure) => sum(collect(self, closure)),
    'Object sum(Object)': (self, start) => sum([start, ...elementsOf(self)]),
    'Object min()': (self) => least(self, groovyCompare),
    'Object max()': (self) => least(self, (left, right) => groovyCompare(right, left)),
    'Object inject(Object, Function)': (self, start, closure) =>
      itemsOf(self).reduce((total, item) => closure.call(total, item), start),
    'Object inject(Function)': (self, closure) =>
      itemsOf(self)
        .slice(1)
        .reduce((total, item) => closure.call(total, item), end(self, 0)),
    'List findAll()': (self) => elementsOf(self).filter(isTruthy),
    'int count(Object)': (self, wanted) => elementsOf(self).filter((item) => groovyEquals(item, wanted)).length,
    'Map groupBy(Function)': (self, closure) => groupBy(itemsOf(self), closure.call),
    'List sort()': (self) => sorted(itemsOf(self), groovyCompare),
    'List unique()': (self) => distinct(itemsOf(self)),
    'List flatten()': (self) => flatten(itemsOf(self), [], 0),
    'List toList()': elementsOf,
    'Set toSet()': (self) => new JavaSet(itemsOf(self)),
    'Object first()': (self) => end(self, 0),
    'Object head()': (self) => end(self, 0),
    'Object last()': (self) => end(self, -1),
    'List tail()': (self) => elementsOf(self).slice(1),
    'List take(int)': (self, count) => elementsOf(self).slice(0, Math.max(0, count)),
    'List drop(int)': (self, count) => elementsOf(self).slice(Math.max(0, count)),
    'List reverse()': (self) => elementsOf(self).reverse(),
  });
