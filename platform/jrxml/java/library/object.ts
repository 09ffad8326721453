import { classOf, defineClass, typeNamed, type JavaClass } from '../classes/class-table.js';
import { constants, methods, statics, type MemberTable } from '../classes/signature.js';
import { environment } from '../environment.js';
import { compare, equals } from '../equality.js';
import { illegalArgument, nonNull, quoted } from '../exception.js';
import { longToInt } from '../number/conversions.js';
import { toText } from '../text.js';
import { JavaObject, ResourceName, type JavaEnum, type Value } from '../values.js';

/** What getClass() gives: a name, and no way to reflect. */
export class ClassName extends JavaObject {
  readonly javaClass = 'java.lang.Class';

  constructor(readonly type: JavaClass) {
    super();
  }

  override identity(): string {
    return this.type.name;
  }

  override toString(): string {
    return `class ${this.type.name}`;
  }
}

function hashCode(value: Value): number {
  if (value === null || typeof value === 'number') return value ?? 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return longToInt(value ^ (BigInt.asUintN(64, value) >> 32n));
  const text = toText(value);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function defineEnum(values: readonly JavaEnum[], members: () => MemberTable[] = () => []): void {
  const name = values[0]?.javaClass ?? '';
  const valueOf = (text: string): JavaEnum => {
    const found = values.find((value) => value.name === text);
    if (found === undefined) throw illegalArgument(`No enum constant ${quoted(text)} in ${name}`);
    return found;
  };
  defineClass(name, {
    extends: ['Enum'],
    members: () => [
      constants(
        name,
        values.map((value) => [value.name, value]),
      ),
      statics({ 'this valueOf(String)': valueOf, 'Object[] values()': () => [...values] }),
      ...members(),
    ],
  });
}

for (const primitive of ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double', 'void', 'null']) {
  defineClass(primitive, {});
}

defineClass('java.lang.Object', {
  members: () => [
    methods<NonNullable<Value>>()({
      'String toString()': (self) => toText(self),
      'boolean equals(Object)': equals,
      'int hashCode()': hashCode,
      'Class getClass()': (self) => new ClassName(classOf(self)),
    }),
  ],
});

defineClass('java.io.Serializable', {});

defineClass('java.lang.Comparable', {
  extends: ['Serializable'],
  members: () => [
    methods<NonNullable<Value>>()({ 'int compareTo(Object)': (self, other) => compare(self, nonNull(other)) }),
  ],
});

defineClass('java.lang.Enum', {
  extends: ['Comparable'],
  members: () => [
    methods<JavaEnum>()({ 'String name()': (self) => self.name, 'int ordinal()': (self) => self.ordinal }),
  ],
});

// A resource on the class path is, for us, a name among the template's own resources.
const nameIfPresent = (name: string): string | null => (environment().files?.expect(name) === false ? null : name);
const resourceNamed = (name: string): Value =>
  nameIfPresent(name) === null ? null : new ResourceName('java.net.URL', name);
export const CLASS_LOADER = new ClassName(typeNamed('Object'));

defineClass('java.lang.ClassLoader', {
  members: () => [
    statics({
      'ClassLoader getSystemClassLoader()': () => CLASS_LOADER,
      'URL getSystemResource(String)': resourceNamed,
      'Object getSystemResourceAsStream(String)': nameIfPresent,
    }),
    methods<Value>()({
      'ClassLoader getContextClassLoader()': () => CLASS_LOADER,
      'URL getResource(String)': (_self, name) => resourceNamed(name),
      'Object getResourceAsStream(String)': (_self, name) => nameIfPresent(name),
    }),
  ],
});

defineClass('java.lang.Thread', { members: () => [statics({ 'ClassLoader currentThread()': () => CLASS_LOADER })] });

defineClass('java.lang.Class', {
  extends: ['ClassLoader'],
  members: () => [
    methods<ClassName>()({
      'String getName()': (self) => self.type.name,
      'String getCanonicalName()': (self) => self.type.name,
      'String getSimpleName()': (self) => self.type.simpleName,
      'ClassLoader getClassLoader()': (self) => self,
    }),
  ],
});

defineClass('java.util.Objects', {
  members: () => [
    statics({
      'boolean equals(Object, Object)': equals,
      'boolean isNull(Object)': (value) => value === null,
      'boolean nonNull(Object)': (value) => value !== null,
      'int hashCode(Object)': hashCode,
      'String toString(Object)': (value) => toText(value),
      'String toString(Object, String?)': (value, otherwise) => (value === null ? otherwise : toText(value)),
      'Object requireNonNull(Object)': nonNull,
      'Object requireNonNullElse(Object, Object)': (value, otherwise) => nonNull(value ?? otherwise),
      'Object requireNonNullElseGet(Object, Function)': (value, supplier) => nonNull(value ?? supplier.call()),
    }),
  ],
});

defineClass('java.lang.System', {
  members: () => [
    statics({
      'long currentTimeMillis()': () => BigInt(Date.now()),
      'String lineSeparator()': () => '\n',
      // The host's properties are none of a template's business: it sees only the separators.
      'String getProperty(String)': (name) => SEPARATORS.get(name) ?? null,
      'String getProperty(String, String?)': (name, otherwise) => SEPARATORS.get(name) ?? otherwise,
    }),
  ],
});

defineClass('java.util.UUID', { members: () => [statics({ 'String randomUUID()': () => crypto.randomUUID() })] });

const SEPARATORS = new Map([
  ['line.separator', '\n'],
  ['file.separator', '/'],
]);
