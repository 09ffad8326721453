import { Field, Optional } from '../http/index.js';
import { fieldsOf, type Shape } from '../http/shapes/field.js';

type Combined<Parts extends readonly object[]> = Parts extends [infer First, ...infer Rest extends object[]]
  ? First & Combined<Rest>
  : object;

/** A base class with the fields of several shapes, in their order: `class Item extends combine(StoredRecord, NewItem)`. */
export function combine<Parts extends object[]>(
  ...shapes: { [Index in keyof Parts]: Shape<Parts[Index]> }
): Shape<Combined<Parts>> {
  class Combination {}
  for (const [name, { type, presence, description }] of shapes.flatMap((shape) => [...fieldsOf(shape)])) {
    (presence === 'required' ? Field : Optional)(type, description)(Combination.prototype, name);
  }
  return Combination as Shape<Combined<Parts>>;
}

/** A base class with a shape's fields, all optional, as a change needs them. */
export function partial<Instance extends object>(shape: Shape<Instance>): Shape<Partial<Instance>> {
  class Partial {}
  for (const [name, { type, description }] of fieldsOf(shape)) Optional(type, description)(Partial.prototype, name);
  return Partial;
}
