import type { Value } from '../../java/values.js';
import type { ReferenceKind } from '../scope.js';

export interface LambdaParameter {
  readonly name: string;
  readonly type?: string | undefined;
}

/** `?.` gives null for a null target; `*.` applies to each element. */
export type Access = '.' | '?.' | '*.';

interface Shapes {
  literal: { value: Value; type: string };
  reference: { of: ReferenceKind; name: string };
  message: { key: string };
  name: { name: string };
  member: { target: Node; name: string; access: Access };
  call: { target: Node | undefined; name: string; values: Node[]; access: Access };
  construction: { type: string; values: Node[] };
  emptyArray: { type: string; length: Node };
  array: { type: string; items: Node[] };
  index: { target: Node; index: Node };
  unary: { operator: string; operand: Node };
  binary: { operator: string; left: Node; right: Node };
  conditional: { test: Node; whenTrue: Node; whenFalse: Node };
  cast: { type: string; operand: Node };
  instanceTest: { type: string; operand: Node };
  lambda: { parameters: LambdaParameter[]; body: Node };
  methodReference: { target: Node; name: string };
  block: { statements: Node[] };
  declaration: { name: string; type: string | undefined; value: Node };
  assignment: { name: string; value: Node };
  branch: { test: Node; whenTrue: Node; whenFalse: Node | undefined };
  return: { value: Node };
  list: { items: Node[] };
  map: { entries: [Node, Node][] };
  interpolation: { parts: Node[] };
}

/** `at` is the offset in the expression's text that a fault is reported at. */
export type NodeOf<Kind extends keyof Shapes> = { readonly kind: Kind; readonly at: number } & Readonly<Shapes[Kind]>;

export type Node = { [Kind in keyof Shapes]: NodeOf<Kind> }[keyof Shapes];

const MOST_NAMES = 32;

/** `a.b.c`, if the node is nothing but dotted names. */
export function dottedName(node: Node): string | undefined {
  const names: string[] = [];
  let part = node;
  for (; part.kind === 'member' && part.access === '.' && names.length < MOST_NAMES; part = part.target)
    names.push(part.name);
  return part.kind === 'name' ? [part.name, ...names.reverse()].join('.') : undefined;
}
