import { defineClass, extendClass } from '../classes/class-table.js';
import { methods, statics } from '../classes/signature.js';
import {
  entriesOf,
  groupBy,
  itemsOf,
  JavaSet,
  lookUp,
  MapEntry,
  naturalOrder,
  put,
  putAll,
  type Order,
} from '../collections.js';
import { cannotCast, JavaException, nonNull } from '../exception.js';
import { DOUBLE, INT, LONG, type Arithmetic } from '../number/arithmetic.js';
import { joinValues, toText } from '../text.js';
import { classNameOf, Lambda, type Value, type ValueMap } from '../values.js';
import { addAll, leastOf, orderOf, reversed } from './collections.js';
import { merge } from './maps.js';
import { Optional } from './optional.js';
import { averageOf, sumOf } from './streams.js';

/** A collector is a function from the list of a stream's items to the result. */
const collector = (collect: (items: Value[]) => Value): Lambda => new Lambda((items = null) => collect(itemsOf(items)));
const mapped = (items: Value[], mapper: Lambda): Value[] => items.map((item) => mapper.call(item));

const TO_LIST = collector((items) => items);

const joining = (separator = '', prefix = '', suffix = ''): Lambda =>
  collector((items) => prefix + joinValues(items, separator) + suffix);
const summing = (numbers: Arithmetic) => (mapper: Lambda) =>
  collector((items) => sumOf(mapped(items, mapper), numbers));
const averaging = (mapper: Lambda): Lambda => collector((items) => averageOf(mapped(items, mapper)) ?? DOUBLE.zero);

function newMap(supplier?: Lambda): ValueMap {
  const map = supplier?.call() ?? new Map<Value, Value>();
  if (map instanceof Map) return map;
  throw cannotCast(classNameOf(map), 'java.util.Map');
}

function finishGroups(groups: ValueMap, downstream: Lambda, into: ValueMap): ValueMap {
  for (const { key, value } of entriesOf(groups)) put(into, key, downstream.call(value));
  return into;
}

const groupingBy = (classifier: Lambda, downstream = TO_LIST, supplier?: Lambda): Lambda =>
  collector((items) =>
    finishGroups(
      groupBy(items, (item) => nonNull(classifier.call(item))),
      downstream,
      newMap(supplier),
    ),
  );

const partitioningBy = (test: Lambda, downstream = TO_LIST): Lambda =>
  collector((items) => {
    const halves: ValueMap = new Map([false, true].map((key) => [key, []]));
    return finishGroups(
      putAll(
        halves,
        groupBy(items, (item) => test.call(item)),
      ),
      downstream,
      newMap(),
    );
  });

const toMap = (keyOf: Lambda, valueOf: Lambda, combine?: Lambda, supplier?: Lambda): Lambda =>
  collector((items) => {
    const map = newMap(supplier);
    for (const item of items) {
      const key = keyOf.call(item);
      if (!combine && lookUp(map, key) !== null)
        throw new JavaException('IllegalStateException', `Duplicate key ${toText(key)}`);
      merge(map, key, nonNull(valueOf.call(item)), combine ?? valueOf);
    }
    return map;
  });

const reducing = (start: Value, mapper: Lambda | undefined, combine: Lambda): Lambda =>
  collector((items) =>
    (mapper ? mapped(items, mapper) : items).reduce((total, item) => combine.call(total, item), start),
  );

defineClass('java.util.stream.Collectors', {
  members: () => [
    statics({
      'Function toList()': () => TO_LIST,
      'Function toUnmodifiableList()': () => TO_LIST,
      'Function toSet()': () => collector((items) => new JavaSet(items)),
      'Function toCollection(Function)': (supplier) =>
        collector((items) => {
          const made = supplier.call();
          addAll(made instanceof JavaSet ? made : itemsOf(made), items);
          return made;
        }),
      'Function joining()': joining,
      'Function joining(CharSequence)': joining,
      'Function joining(CharSequence, CharSequence, CharSequence)': joining,
      'Function counting()': () => collector((items) => BigInt(items.length)),
      'Function summingInt(Function)': summing(INT),
      'Function summingLong(Function)': summing(LONG),
      'Function summingDouble(Function)': summing(DOUBLE),
      'Function averagingInt(Function)': averaging,
      'Function averagingLong(Function)': averaging,
      'Function averagingDouble(Function)': averaging,
      'Function minBy(Function)': (comparator) =>
        collector((items) => new Optional(leastOf(items, orderOf(comparator)))),
      'Function maxBy(Function)': (comparator) =>
        collector((items) => new Optional(leastOf(items, reversed(orderOf(comparator))))),
      'Function mapping(Function, Function)': (mapper, downstream) =>
        collector((items) => downstream.call(mapped(items, mapper))),
      'Function collectingAndThen(Function, Function)': (first, finish) =>
        collector((items) => finish.call(first.call(items))),
      'Function reducing(Object, Function)': (start, combine) => reducing(start, undefined, combine),
      'Function reducing(Object, Function, Function)': reducing,
      'Function groupingBy(Function)': groupingBy,
      'Function groupingBy(Function, Function)': groupingBy,
      'Function groupingBy(Function, Function, Function)': (classifier, supplier, downstream) =>
        groupingBy(classifier, downstream, supplier),
      'Function partitioningBy(Function)': partitioningBy,
      'Function partitioningBy(Function, Function)': partitioningBy,
      'Function toMap(Function, Function)': toMap,
      'Function toMap(Function, Function, Function)': toMap,
      'Function toMap(Function, Function, Function, Function)': toMap,
    }),
  ],
});

const comparator = (order: Order): Lambda => new Lambda((left = null, right = null) => order(left, right), 2);

const comparing = (keyOf: Lambda, keyOrder: Lambda | null = null): Lambda =>
  comparator((left, right) => orderOf(keyOrder)(keyOf.call(left), keyOf.call(right)));

const nullsAt = (end: number) => (others: Lambda | null) =>
  comparator((left, right) =>
    left === null || right === null
      ? end * (Number(left === null) - Number(right === null))
      : orderOf(others)(left, right),
  );

function thenComparing(first: Lambda, next: Lambda, keyOrder: Lambda | null = null): Lambda {
  const second = orderOf(next.arity === 2 ? next : comparing(next, keyOrder));
  return comparator((left, right) => orderOf(first)(left, right) || second(left, right));
}

const entryPart = (part: 'key' | 'value'): Lambda =>
  new Lambda((entry = null) => (entry instanceof MapEntry ? entry[part] : entry));

defineClass('java.util.Comparator', {
  members: () => [
    statics({
      'Function naturalOrder()': () => comparator(naturalOrder),
      'Function reverseOrder()': () => comparator(reversed(naturalOrder)),
      'Function comparing(Function)': comparing,
      'Function comparing(Function, Function)': comparing,
      'Function comparingInt(Function)': comparing,
      'Function comparingLong(Function)': comparing,
      'Function comparingDouble(Function)': comparing,
      'Function nullsFirst(Function?)': nullsAt(-1),
      'Function nullsLast(Function?)': nullsAt(1),
    }),
  ],
});

extendClass('java.util.Collections', () => [
  statics({ 'Function reverseOrder()': () => comparator(reversed(naturalOrder)) }),
]);

extendClass('java.util.Map.Entry', () => [
  statics({
    'Function comparingByKey()': () => comparing(entryPart('key')),
    'Function comparingByValue()': () => comparing(entryPart('value')),
  }),
]);

// One class stands for every functional interface.
defineClass('java.util.function.Function', {
  members: () => [
    statics({ 'Function identity()': () => new Lambda((value = null) => value) }),
    methods<Lambda>()({
      'Object get()': (self) => self.call(),
      'Object apply(Object)': (self, value) => self.call(value),
      'Object apply(Object, Object)': (self, first, second) => self.call(first, second),
      'Object call(Object)': (self, value) => self.call(value),
      'boolean test(Object)': (self, value) => self.call(value) === true,
      'Function reversed()': (self) => comparator(reversed(orderOf(self))),
      'Function thenComparing(Function)': thenComparing,
      'Function thenComparing(Function, Function)': thenComparing,
    }),
  ],
});
