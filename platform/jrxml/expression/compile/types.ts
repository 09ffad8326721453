import { typeNamed, type JavaClass } from '../../java/classes/class-table.js';
import '../../java/library/index.js';
import type { Value } from '../../java/values.js';

export type Run<Result = Value> = (context: unknown) => Result;

/**
 * A compiled piece of an expression. Where its type is double, float or char it gives a raw number; everywhere else
 * it gives a value that tells its own class.
 */
export interface Code {
  readonly type: JavaClass;
  readonly run: Run;
  /** Where the object comes from, which decides what Java's == says of it. */
  readonly origin?: 'literal' | 'new' | 'data' | { readonly parameter: string } | undefined;
}

export const OBJECT = typeNamed('Object');
export const STRING = typeNamed('String');
export const NULL = typeNamed('null');
export const VOID = typeNamed('void');
export const BOOLEAN = typeNamed('boolean');
export const CHAR = typeNamed('char');
export const INT = typeNamed('int');
export const LONG = typeNamed('long');
export const FLOAT = typeNamed('float');
export const DOUBLE = typeNamed('double');

const BOX_NAMES = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};
const BOXES = new Map(Object.entries(BOX_NAMES).map(([primitive, box]) => [typeNamed(primitive), typeNamed(box)]));
const PRIMITIVES = new Map(Array.from(BOXES, ([primitive, box]) => [box, primitive]));
const WIDTHS = new Map(
  Object.entries({ byte: 0, short: 1, char: 1, int: 2, long: 3, float: 4, double: 5 }).map(([name, width]) => [
    typeNamed(name),
    width,
  ]),
);

export const isPrimitive = (type: JavaClass): boolean => BOXES.has(type);
export const boxOf = (type: JavaClass): JavaClass => BOXES.get(type) ?? type;
export const unboxed = (type: JavaClass): JavaClass => PRIMITIVES.get(type) ?? type;
export const isNumeric = (type: JavaClass): boolean => WIDTHS.has(unboxed(type));

/** The number of widening steps from one primitive type to another, or undefined if it does not widen. */
export function widening(from: JavaClass, to: JavaClass): number | undefined {
  if (from === to) return 0;
  const steps = (WIDTHS.get(to) ?? -Infinity) - (WIDTHS.get(from) ?? Infinity);
  return steps > 0 && to !== CHAR ? steps : undefined;
}

/** The type that Java computes in, given numeric operands. */
export function promoted(...types: JavaClass[]): JavaClass {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.some((type) => unboxed(type) === wide)) ?? INT;
}

export const constant = (type: JavaClass, value: Value): Code => ({ type, run: () => value, origin: 'literal' });
