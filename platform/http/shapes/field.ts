import { isObject } from 'class-validator';
import { message, type Message } from '../../../api/v1/index.js';

/** A class whose properties carry `@Field` or `@Optional`: a request's body or query, or an answer. */
export type Shape<Instance extends object = object> = new () => Instance;

export type JsonSchema = Readonly<Record<string, unknown>>;

/** One declaration gives a value's check, its error message and its OpenAPI schema, so they cannot drift apart. */
export interface FieldType {
  /** Completes "must be …". */
  readonly expected: string | Message;
  readonly schema: JsonSchema;
  accepts(value: unknown): boolean;
  /** Turns another spelling of a value, such as `"3"`, into the one that handlers get. Runs before `accepts`. */
  convert?(value: unknown): unknown;
  /** The class of an object. */
  readonly shape?: Shape;
  /** The type of a list's items. */
  readonly item?: FieldType;
  readonly nullable?: true;
  /** Marks answers that are not plain JSON. */
  readonly delivery?: 'page' | { readonly mediaType: string };
}

export interface FieldDeclaration {
  readonly type: FieldType;
  readonly presence: 'required' | 'optional';
  readonly description?: string;
}

const declarations = new WeakMap<object, Map<string, FieldDeclaration>>();

/** The fields of a class, with those that it inherits. */
export function fieldsOf(shape: object): ReadonlyMap<string, FieldDeclaration> {
  const parent = Object.getPrototypeOf(shape) as object | null;
  return declarations.get(shape) ?? (parent ? fieldsOf(parent) : new Map());
}

export function isShape(type: unknown): type is Shape {
  return typeof type === 'function' && fieldsOf(type).size > 0;
}

export function typeOf(type: FieldType | Shape): FieldType {
  return typeof type === 'function'
    ? { expected: message('http.expected.object'), schema: {}, accepts: isObject, shape: type }
    : type;
}

export function mustBe({ expected }: Pick<FieldType, 'expected'>): Message {
  return message('http.field.must-be', { expected });
}

function declare(declaration: FieldDeclaration): PropertyDecorator {
  return (prototype, name) => {
    const shape = prototype.constructor;
    declarations.set(shape, new Map([...fieldsOf(shape), [String(name), declaration]]));
  };
}

/** A property that must be present. Further class-validator decorators may stand beside it. */
export const Field = (type: FieldType | Shape, description?: string) =>
  declare({ type: typeOf(type), presence: 'required', description });

/** A property that may be left out. `null` counts as left out, unless the type is `nullable`. */
export const Optional = (type: FieldType | Shape, description?: string) =>
  declare({ type: typeOf(type), presence: 'optional', description });
