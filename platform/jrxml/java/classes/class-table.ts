import { classNameOf, type Value } from '../values.js';
import type { MemberKind, MemberTable } from './signature.js';

export interface ClassDefinition {
  /** The superclass and interfaces, by simple or full name. */
  readonly extends?: readonly string[];
  /** Called when an expression first uses the class. */
  readonly members?: () => readonly MemberTable[];
}

export interface Parameter {
  readonly type: JavaClass;
  readonly isNullable: boolean;
}

export interface Member {
  readonly signature: string;
  readonly parameters: readonly Parameter[];
  /** The last parameter then has the type of one element. */
  readonly isVariadic: boolean;
  /** Undefined where the result has the receiver's class. */
  readonly result: JavaClass | undefined;
  /** Takes the receiver first, if there is one. */
  readonly run: (...values: Value[]) => Value | undefined;
}

export type MemberGroup = MemberKind | 'constant';

const classes = new Map<string, JavaClass>();
const bySimpleName = new Map<string, JavaClass>();

/** A type that expressions can name. Its table of members is all that an expression can reach of a value. */
export class JavaClass {
  readonly simpleName: string;
  private distances: Map<JavaClass, number> | undefined;
  private declared: Map<string, [string, unknown][]> | undefined;
  private readonly found = new Map<string, Member[]>();
  private readonly additions: (() => readonly MemberTable[])[] = [];
  private arrayClass: JavaClass | undefined;

  constructor(
    readonly name: string,
    private readonly definition?: ClassDefinition,
    /** Of an array class. */
    readonly element?: JavaClass,
  ) {
    this.simpleName = name.slice(name.lastIndexOf('.') + 1);
  }

  /** Whether only the value itself can tell what it offers: Object, and the classes of an application. */
  get isOpen(): boolean {
    return this.definition === undefined || this.name === 'java.lang.Object';
  }

  get array(): JavaClass {
    this.arrayClass ??= new JavaClass(`${this.name}[]`, {}, this);
    return this.arrayClass;
  }

  /** This class and all that it extends, nearest first, with the number of steps to each. */
  get ancestry(): ReadonlyMap<JavaClass, number> {
    if (this.distances) return this.distances;
    const distances = new Map<JavaClass, number>([[this, 0]]);
    for (const [known, distance] of distances) {
      for (const parent of known.definition?.extends?.map(typeNamed) ?? []) {
        if (!distances.has(parent)) distances.set(parent, distance + 1);
      }
    }
    const root = typeNamed('java.lang.Object');
    if (!distances.has(root)) distances.set(root, distances.size + 1);
    return (this.distances = distances);
  }

  add(members: () => readonly MemberTable[]): void {
    this.additions.push(members);
  }

  extends(other: JavaClass): boolean {
    if (this.element && other.element) return this.element.extends(other.element);
    return this.ancestry.has(other);
  }

  /** The overloads of a name, with the inherited ones after the class's own. */
  members(group: MemberGroup, name = ''): readonly Member[] {
    const key = `${group} ${name}`;
    let members = this.found.get(key);
    if (members === undefined) {
      const owners = group === 'constructor' ? [this] : [...this.ancestry.keys()];
      members = owners.flatMap((owner) => owner.declarations.get(key) ?? []).map((entry) => parseMember(...entry));
      if (members.length > 0) this.found.set(key, members);
    }
    return members;
  }

  private get declarations(): Map<string, [string, unknown][]> {
    if (this.declared) return this.declared;
    const declared = new Map<string, [string, unknown][]>();
    for (const { kind, implementations } of [this.definition?.members, ...this.additions].flatMap(
      (members) => members?.() ?? [],
    )) {
      for (const entry of Object.entries(implementations)) {
        const [head = '', parameters] = entry[0].split('(');
        const key = `${parameters === undefined ? 'constant' : kind} ${head.slice(head.indexOf(' ') + 1)}`;
        declared.set(key, [...(declared.get(key) ?? []), entry]);
      }
    }
    return (this.declared = declared);
  }
}

export function parameterNames(signature: string): string[] {
  const [, list = ''] = signature.split(/[()]/);
  return list === '' ? [] : list.split(',').map((name) => name.trim());
}

function parseMember(signature: string, run: unknown): Member {
  const [result = ''] = signature.split(/[ (]/);
  const names = parameterNames(signature);
  return {
    signature,
    parameters: names.map((name) => ({
      type: typeNamed(name.replace(/\?|\.\.\./g, '')),
      isNullable: name.includes('?') || name === 'Object' || name.endsWith('...'),
    })),
    isVariadic: signature.endsWith('...)'),
    result: result === '' || result === 'this' ? undefined : typeNamed(result),
    run: run as Member['run'],
  };
}

export function defineClass(name: string, definition: ClassDefinition): JavaClass {
  const defined = new JavaClass(name, definition);
  classes.set(name, defined);
  if (!bySimpleName.has(defined.simpleName)) bySimpleName.set(defined.simpleName, defined);
  return defined;
}

/** Adds members whose results belong to a later family of classes. Call it before any expression is compiled. */
export function extendClass(name: string, members: () => readonly MemberTable[]): void {
  typeNamed(name).add(members);
}

export function findClass(name: string): JavaClass | undefined {
  return classes.get(name);
}

export function definedClasses(): Iterable<JavaClass> {
  return classes.values();
}

/** The type of this simple or full name; an open one if nothing defines it. */
export function typeNamed(name: string): JavaClass {
  if (name.endsWith('[]')) return typeNamed(name.slice(0, -2)).array;
  return classes.get(name) ?? bySimpleName.get(name) ?? new JavaClass(name);
}

export function classOf(value: NonNullable<Value>): JavaClass {
  return typeNamed(classNameOf(value));
}

export function isInstanceOf(value: Value, type: JavaClass): boolean {
  if (value === null) return false;
  if (Array.isArray(value) && type.element) return true;
  return classOf(value).extends(type);
}

export function isInstance(value: Value, className: string): boolean {
  return value !== null && (classNameOf(value) === className || isInstanceOf(value, typeNamed(className)));
}
