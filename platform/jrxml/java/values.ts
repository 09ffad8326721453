import { JavaException } from './exception.js';

/**
 * A Java value that tells its own class. An Integer (and a Short or Byte) is a number, a Long is a bigint, a List or
 * an array is an array, a Map or a bean is a Map, and a byte[] is a Uint8Array. All else is a JavaObject.
 */
export type Value = null | string | boolean | number | bigint | Uint8Array | Value[] | ValueMap | JavaObject;

export type ValueMap = Map<Value, Value>;

export abstract class JavaObject {
  abstract readonly javaClass: string;

  /** What equal objects of this class share, or undefined where an object equals only itself. */
  identity(): string | number | bigint | undefined {
    return undefined;
  }

  compareTo(_other: this): number {
    throw new JavaException('ClassCastException', `${this.javaClass} is not Comparable`);
  }

  toString(): string {
    return this.javaClass;
  }
}

export class JavaChar extends JavaObject {
  readonly javaClass = 'java.lang.Character';

  constructor(readonly code: number) {
    super();
  }

  override identity(): number {
    return this.code;
  }

  override compareTo(other: JavaChar): number {
    return this.code - other.code;
  }

  override toString(): string {
    return String.fromCharCode(this.code);
  }
}

export class JavaEnum extends JavaObject {
  constructor(
    readonly javaClass: string,
    readonly name: string,
    readonly ordinal: number,
  ) {
    super();
  }

  override compareTo(other: JavaEnum): number {
    return this.ordinal - other.ordinal;
  }

  override toString(): string {
    return this.name;
  }
}

export function enumeration(javaClass: string, names: readonly string[]): JavaEnum[] {
  return names.map((name, ordinal) => new JavaEnum(javaClass, name, ordinal));
}

/** A lambda, a method reference or a Groovy closure. */
export class Lambda extends JavaObject {
  readonly javaClass = 'java.util.function.Function';

  constructor(
    readonly call: (...values: Value[]) => Value,
    readonly arity = 1,
  ) {
    super();
  }
}

export class ByteStream extends JavaObject {
  readonly javaClass = 'java.io.ByteArrayInputStream';

  constructor(readonly bytes: Uint8Array) {
    super();
  }
}

export class Color extends JavaObject {
  readonly javaClass = 'java.awt.Color';

  constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    readonly alpha = 255,
  ) {
    super();
  }

  override identity(): number {
    return (this.alpha << 24) | (this.red << 16) | (this.green << 8) | this.blue;
  }

  override toString(): string {
    return `java.awt.Color[r=${this.red},g=${this.green},b=${this.blue}]`;
  }
}

export class ResourceBundle extends JavaObject {
  readonly javaClass = 'java.util.ResourceBundle';

  constructor(readonly messages: ReadonlyMap<string, string>) {
    super();
  }
}

/** A File or a URL: only a name, which an image or a subreport looks up among the template's own resources. */
export class ResourceName extends JavaObject {
  constructor(
    readonly javaClass: 'java.io.File' | 'java.net.URL',
    readonly name: string,
  ) {
    super();
  }

  override identity(): string {
    return this.name;
  }

  override toString(): string {
    return this.name;
  }
}

export function classNameOf(value: NonNullable<Value>): string {
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'number') return 'java.lang.Integer';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (typeof value === 'bigint') return 'java.lang.Long';
  if (value instanceof JavaObject) return value.javaClass;
  if (Array.isArray(value)) return 'java.util.ArrayList';
  return value instanceof Map ? 'java.util.LinkedHashMap' : 'byte[]';
}
