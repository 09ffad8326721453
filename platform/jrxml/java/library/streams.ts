import { defineClass, extendClass } from '../classes/class-table.js';
import { methods, statics } from '../classes/signature.js';
import { append, distinct, itemsOf, naturalOrder, sorted } from '../collections.js';
import { allowItems } from '../environment.js';
import { cannotCast, nonNull } from '../exception.js';
import { DOUBLE, INT, LONG, type Arithmetic } from '../number/arithmetic.js';
import { JavaDouble } from '../number/boxes.js';
import { toDouble } from '../number/conversions.js';
import { Pattern } from '../regex/pattern.js';
import { classNameOf, JavaObject, type Lambda, type Value } from '../values.js';
import { copyOf, leastOf, orderOf, reversed } from './collections.js';
import { Optional } from './optional.js';

/** Every stream is finite here, so each stage is computed at once. IntStream and its kin know their arithmetic. */
class Stream extends JavaObject {
  readonly javaClass = 'java.util.stream.Stream';

  constructor(
    readonly items: readonly Value[],
    readonly numbers?: Arithmetic,
  ) {
    super();
    allowItems(items.length);
  }

  with(items: readonly Value[]): Stream {
    return new Stream(items, this.numbers);
  }

  map(mapper: Lambda, numbers?: Arithmetic): Stream {
    const mapped = this.items.map((item) => mapper.call(item));
    return new Stream(numbers ? mapped.map((item) => numbers.convert(item)) : mapped, numbers);
  }
}

/** Adds doubles as Java's streams do, carrying the error of each addition into the next. */
export function sumOf(items: readonly Value[], numbers: Arithmetic): Value {
  if (numbers !== DOUBLE) return items.reduce<Value>((total, item) => numbers.add(total, item), numbers.zero);
  let total = 0;
  let error = 0;
  for (const item of items) {
    const corrected = toDouble(item) - error;
    const next = total + corrected;
    [error, total] = [Number.isFinite(next) ? next - total - corrected : 0, next];
  }
  return new JavaDouble(total - error);
}

export const averageOf = (items: readonly Value[]): Value =>
  items.length === 0 ? null : DOUBLE.divide(sumOf(items, DOUBLE), items.length);

const passing = (test: Lambda) => (item: Value) => test.call(item) === true;
const folded = (items: readonly Value[], start: Value, combine: Lambda): Value =>
  items.reduce((total, item) => combine.call(total, item), start);
const streamOf = (items: Value[]): Stream => new Stream(copyOf(items));

function itemsOfStream(value: Value): readonly Value[] {
  if (value instanceof Stream) return value.items;
  throw cannotCast(classNameOf(nonNull(value)), 'java.util.stream.Stream');
}

function range(start: number, end: number): Stream {
  allowItems(end - start);
  return new Stream(
    Array.from({ length: end - start }, (_, index) => start + index),
    INT,
  );
}

function leading({ items }: Stream, test: Lambda): number {
  const index = items.findIndex((item) => !passing(test)(item));
  return index < 0 ? items.length : index;
}

defineClass('java.util.stream.Stream', {
  members: () => [
    statics({
      'Stream of(Object...)': streamOf,
      'Stream empty()': () => new Stream([]),
      'Stream ofNullable(Object)': (value) => new Stream(value === null ? [] : [value]),
      'Stream concat(Stream, Stream)': (first, second) =>
        new Stream([...itemsOfStream(first), ...itemsOfStream(second)]),
    }),
    methods<Stream>()({
      'Stream filter(Function)': (self, test) => self.with(self.items.filter(passing(test))),
      'Stream map(Function)': (self, mapper) => self.map(mapper, self.numbers),
      'Stream mapToObj(Function)': (self, mapper) => self.map(mapper),
      'Stream mapToInt(Function)': (self, mapper) => self.map(mapper, INT),
      'Stream mapToLong(Function)': (self, mapper) => self.map(mapper, LONG),
      'Stream mapToDouble(Function)': (self, mapper) => self.map(mapper, DOUBLE),
      'Stream flatMap(Function)': (self, mapper) =>
        self.with(self.items.reduce<Value[]>((all, item) => append(all, itemsOfStream(mapper.call(item))), [])),
      'Stream boxed()': (self) => new Stream(self.items),
      'Stream distinct()': (self) => self.with(distinct(self.items)),
      'Stream sorted()': (self) => self.with(sorted(self.items, naturalOrder)),
      'Stream sorted(Function)': (self, comparator) => self.with(sorted(self.items, orderOf(comparator))),
      'Stream limit(long)': (self, count) => self.with(self.items.slice(0, Number(count))),
      'Stream skip(long)': (self, count) => self.with(self.items.slice(Number(count))),
      'Stream takeWhile(Function)': (self, test) => self.with(self.items.slice(0, leading(self, test))),
      'Stream dropWhile(Function)': (self, test) => self.with(self.items.slice(leading(self, test))),
      'long count()': (self) => BigInt(self.items.length),
      'boolean anyMatch(Function)': (self, test) => self.items.some(passing(test)),
      'boolean allMatch(Function)': (self, test) => self.items.every(passing(test)),
      'boolean noneMatch(Function)': (self, test) => !self.items.some(passing(test)),
      'Optional findFirst()': (self) => new Optional(self.items[0]),
      'Optional findAny()': (self) => new Optional(self.items[0]),
      'Optional min()': (self) => new Optional(leastOf(self.items, naturalOrder)),
      'Optional max()': (self) => new Optional(leastOf(self.items, reversed(naturalOrder))),
      'Optional min(Function)': (self, comparator) => new Optional(leastOf(self.items, orderOf(comparator))),
      'Optional max(Function)': (self, comparator) => new Optional(leastOf(self.items, reversed(orderOf(comparator)))),
      'Optional average()': (self) => new Optional(averageOf(self.items)),
      'Object sum()': (self) => sumOf(self.items, self.numbers ?? INT),
      'Object reduce(Object, Function)': (self, start, combine) =>
        folded(self.items, self.numbers?.convert(start) ?? start, combine),
      'Object reduce(Object, Function, Function)': (self, start, combine) => folded(self.items, start, combine),
      'Optional reduce(Function)': ({ items: [first = null, ...rest] }, combine) =>
        new Optional(folded(rest, first, combine)),
      'Object collect(Function)': (self, collector) => collector.call(copyOf(self.items)),
      'List toList()': (self) => copyOf(self.items),
      'Object[] toArray()': (self) => copyOf(self.items),
      'Object[] toArray(Function)': (self) => copyOf(self.items),
      'void forEach(Function)': (self, action) => self.map(action),
    }),
  ],
});

defineClass('java.util.stream.IntStream', {
  members: () => [
    statics({
      'Stream of(Object...)': (items) => new Stream(items, INT),
      'Stream range(int, int)': range,
      'Stream rangeClosed(int, int)': (start, last) => range(start, last + 1),
    }),
  ],
});

extendClass('java.util.Collection', () => [
  methods<Value>()({
    'Stream stream()': (self) => streamOf(itemsOf(self)),
    'Stream parallelStream()': (self) => streamOf(itemsOf(self)),
  }),
]);

extendClass('java.util.Arrays', () => [statics({ 'Stream stream(Object[])': streamOf })]);

extendClass('java.lang.String', () => [
  methods<string>()({
    'Stream chars()': (text) =>
      new Stream(
        range(0, text.length).items.map((_, index) => text.charCodeAt(index)),
        INT,
      ),
    'Stream lines()': (text) =>
      streamOf(text === '' ? [] : Pattern.of('\\r\\n?|\\n').split(text.replace(/(\r\n?|\n)$/, ''), -1)),
  }),
]);
