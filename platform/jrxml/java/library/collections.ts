import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import {
  append,
  checkIndex,
  checkRange,
  indexOf,
  itemsOf,
  JavaSet,
  naturalOrder,
  sorted,
  type Order,
} from '../collections.js';
import { allowItems } from '../environment.js';
import { equals } from '../equality.js';
import { JavaException } from '../exception.js';
import { toInt } from '../number/conversions.js';
import { splitAtAny, toText } from '../text.js';
import { JavaObject, type Lambda, type Value } from '../values.js';

type Collection = Value[] | JavaSet;

class JavaIterator extends JavaObject {
  position = 0;

  constructor(
    readonly items: Value[],
    readonly javaClass = 'java.util.Iterator',
  ) {
    super();
  }
}

export function present(item: Value | undefined): Value {
  if (item === undefined) throw new JavaException('NoSuchElementException', 'No value present');
  return item;
}

export const orderOf = (comparator: Lambda | null): Order =>
  comparator ? (left, right) => toInt(comparator.call(left, right)) : naturalOrder;
export const copyOf = (items: readonly Value[]): Value[] => append([], items);

/** The first of the least items, or undefined if there are none. */
export function leastOf(items: readonly Value[], order: Order): Value | undefined {
  allowItems(items.length);
  return items.length === 0 ? undefined : items.reduce((best, item) => (order(best, item) <= 0 ? best : item));
}

export const reversed =
  (order: Order): Order =>
  (left, right) =>
    order(right, left);

const sizeOf = (self: Collection): number => (self instanceof JavaSet ? self.size : self.length);
const contains = (self: Collection, item: Value): boolean =>
  self instanceof JavaSet ? self.has(item) : indexOf(self, item) >= 0;

export function addAll(self: Collection, items: Value[]): boolean {
  const before = sizeOf(self);
  if (self instanceof JavaSet) for (const item of items) self.add(item);
  else append(self, items);
  return sizeOf(self) > before;
}

function remove(self: Collection, item: Value): boolean {
  if (self instanceof JavaSet) return self.remove(item);
  const index = indexOf(self, item);
  return index >= 0 && self.splice(index, 1).length > 0;
}

function sortInPlace(list: Value[], comparator: Lambda | null = null): void {
  sorted(list, orderOf(comparator)).forEach((item, index) => (list[index] = item));
}

function slice(list: Value[], start: number, end: number): Value[] {
  checkRange(start, end, list.length);
  return copyOf(list.slice(start, end));
}

defineClass('java.util.Iterator', {
  members: () => [
    methods<JavaIterator>()({
      'boolean hasNext()': (self) => self.position < self.items.length,
      'Object next()': (self) => present(self.items[self.position++]),
    }),
  ],
});

const tokenizer = (text: string, separators = ' \t\n\r\f'): JavaIterator =>
  new JavaIterator(splitAtAny(text, separators), 'java.util.StringTokenizer');

defineClass('java.util.StringTokenizer', {
  members: () => [
    constructors({ '(String)': tokenizer, '(String, String)': tokenizer }),
    methods<JavaIterator>()({
      'int countTokens()': (self) => Math.max(0, self.items.length - self.position),
      'String nextToken()': (self) => present(self.items[self.position++]),
    }),
  ],
});

defineClass('java.lang.Iterable', {
  members: () => [
    methods<Collection>()({
      'Iterator iterator()': (self) => new JavaIterator(itemsOf(self)),
      'void forEach(Function)': (self, action) => copyOf(itemsOf(self)).forEach((item) => action.call(item)),
    }),
  ],
});

defineClass('java.util.Collection', {
  extends: ['Iterable', 'Serializable'],
  members: () => [
    methods<Collection>()({
      'int size()': sizeOf,
      'boolean isEmpty()': (self) => sizeOf(self) === 0,
      'boolean contains(Object)': contains,
      'boolean containsAll(Collection)': (self, items) => items.every((item) => contains(self, item)),
      'boolean add(Object)': (self, item) => addAll(self, [item]),
      'boolean addAll(Collection)': addAll,
      'boolean remove(Object)': remove,
      'void clear()': (self) =>
        self instanceof JavaSet ? self.items.forEach((item) => self.remove(item)) : self.splice(0),
      'Object[] toArray()': (self) => copyOf(itemsOf(self)),
      'Object[] toArray(Object)': (self) => copyOf(itemsOf(self)),
    }),
  ],
});

defineClass('java.util.List', {
  extends: ['Collection'],
  members: () => [
    statics({ 'List of(Object...)': copyOf, 'List copyOf(Collection)': copyOf }),
    methods<Value[]>()({
      'Object get(int)': (list, index) => list[checkIndex(index, list.length)] ?? null,
      'Object getFirst()': (list) => present(list[0]),
      'Object getLast()': (list) => present(list.at(-1)),
      'Object set(int, Object)': (list, index, item) => list.splice(checkIndex(index, list.length), 1, item)[0] ?? null,
      'void add(int, Object)': (list, index, item) =>
        append(list, list.splice(checkIndex(index, list.length + 1), Infinity, item)),
      'Object remove(int)': (list, index) => list.splice(checkIndex(index, list.length), 1)[0] ?? null,
      'int indexOf(Object)': indexOf,
      'int lastIndexOf(Object)': (list, wanted) => list.findLastIndex((item) => equals(item, wanted)),
      'List subList(int, int)': slice,
      'void sort(Function?)': sortInPlace,
    }),
  ],
});

const listConstructors = () => [constructors({ '()': () => [], '(int)': () => [], '(Collection)': copyOf })];

// Every list is one JavaScript array, so the class that an array reports must pass for the other kinds too.
defineClass('java.util.LinkedList', { extends: ['List'], members: listConstructors });
defineClass('java.util.Vector', { extends: ['List'], members: listConstructors });
defineClass('java.util.ArrayList', { extends: ['List', 'LinkedList', 'Vector'], members: listConstructors });

defineClass('java.util.Set', {
  extends: ['Collection'],
  members: () => [statics({ 'Set of(Object...)': (items) => new JavaSet(items) })],
});

const setConstructors = (name?: JavaSet['javaClass']) => () => [
  constructors({
    '()': () => new JavaSet([], name),
    '(int)': () => new JavaSet([], name),
    '(Collection)': (items) => new JavaSet(items, name),
  }),
];

defineClass('java.util.HashSet', { extends: ['Set'], members: setConstructors() });
defineClass('java.util.LinkedHashSet', { extends: ['HashSet'], members: setConstructors() });
defineClass('java.util.TreeSet', { extends: ['Set'], members: setConstructors('java.util.TreeSet') });

defineClass('java.util.Collections', {
  members: () => [
    statics({
      'List EMPTY_LIST': () => [],
      'Map EMPTY_MAP': () => new Map(),
      'List emptyList()': () => [],
      'Set emptySet()': () => new JavaSet(),
      'Map emptyMap()': () => new Map(),
      'List singletonList(Object)': (item) => [item],
      'Set singleton(Object)': (item) => new JavaSet([item]),
      'Map singletonMap(Object, Object)': (key, value) => new Map([[key, value]]),
      'List unmodifiableList(List)': copyOf,
      'List nCopies(int, Object)': (count, item) => {
        allowItems(checkIndex(count, Infinity));
        return new Array<Value>(count).fill(item);
      },
      'Object min(Collection)': (items) => present(leastOf(items, naturalOrder)),
      'Object max(Collection)': (items) => present(leastOf(items, reversed(naturalOrder))),
      'Object min(Collection, Function)': (items, comparator) => present(leastOf(items, orderOf(comparator))),
      'Object max(Collection, Function)': (items, comparator) => present(leastOf(items, reversed(orderOf(comparator)))),
      'int frequency(Collection, Object)': (items, wanted) =>
        copyOf(items).filter((item) => equals(item, wanted)).length,
      'void sort(List)': sortInPlace,
      'void sort(List, Function?)': sortInPlace,
      'void reverse(List)': (list) => list.reverse(),
    }),
  ],
});

defineClass('java.util.Arrays', {
  members: () => [
    statics({
      'List asList(Object...)': copyOf,
      'String toString(Object[]?)': (items) => toText(items),
      'Object[] copyOfRange(Object[], int, int)': slice,
      'boolean equals(Object[]?, Object[]?)': equals,
    }),
  ],
});
