import { defineClass } from '../classes/class-table.js';
import { methods, statics } from '../classes/signature.js';
import { nonNull } from '../exception.js';
import { toDouble, toInt, toLong } from '../number/conversions.js';
import { hashKey } from '../equality.js';
import { toText } from '../text.js';
import { JavaObject, type Value } from '../values.js';
import { present } from './collections.js';

export class Optional extends JavaObject {
  readonly javaClass = 'java.util.Optional';

  constructor(readonly value: Value = null) {
    super();
  }

  get(): Value {
    return present(this.value ?? undefined);
  }

  override identity(): string {
    return String(hashKey([this.value]));
  }

  override toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${toText(this.value)}]`;
  }
}

defineClass('java.util.Optional', {
  members: () => [
    statics({
      'this empty()': () => new Optional(),
      'this of(Object)': (value) => new Optional(nonNull(value)),
      'this ofNullable(Object)': (value) => new Optional(value),
    }),
    methods<Optional>()({
      'boolean isPresent()': (self) => self.value !== null,
      'boolean isEmpty()': (self) => self.value === null,
      'Object get()': (self) => self.get(),
      'Object orElseThrow()': (self) => self.get(),
      'int getAsInt()': (self) => toInt(self.get()),
      'long getAsLong()': (self) => toLong(self.get()),
      'double getAsDouble()': (self) => toDouble(self.get()),
      'Object orElse(Object)': (self, otherwise) => self.value ?? otherwise,
      'Object orElseGet(Function)': (self, supplier) => self.value ?? supplier.call(),
      'this or(Function)': (self, supplier) => (self.value === null ? supplier.call() : self),
      'this map(Function)': (self, mapper) => (self.value === null ? self : new Optional(mapper.call(self.value))),
      'this flatMap(Function)': (self, mapper) => (self.value === null ? self : mapper.call(self.value)),
      'this filter(Function)': (self, test) =>
        self.value !== null && test.call(self.value) === true ? self : new Optional(),
    }),
  ],
});
