import { typeNamed, type JavaClass, type Member, type Parameter } from '../../java/classes/class-table.js';
import { itemsOf } from '../../java/collections.js';
import { nonNull } from '../../java/exception.js';
import { toText } from '../../java/text.js';
import { boxing, classCheck, primitiveConversion, type Conversion } from './conversions.js';
import { boxOf, CHAR, isPrimitive, NULL, OBJECT, STRING, unboxed, widening } from './types.js';

/** A member chosen for some argument types. */
export interface Overload {
  readonly member: Member;
  /** Whether the trailing arguments are gathered into an array. */
  readonly gathers: boolean;
}

/** Infinity where an argument of one type cannot be passed for the other. */
export type Cost = (from: JavaClass, to: JavaClass) => number;

// Java tries plain subtyping first, then boxing, then variable arity. Each costs more than any number of the former.
const BOXING = 100;
const GATHERING = 10_000;
const COERCION = 1_000_000;

const NUMBER = typeNamed('Number');
const LIST = typeNamed('ArrayList');
const COERCION_ORDER = [
  'BigDecimal',
  'double',
  'Double',
  'float',
  'long',
  'Long',
  'int',
  'Integer',
  'BigInteger',
  'short',
  'byte',
];

export const strictCost: Cost = (from, to) => {
  if (from === NULL) return isPrimitive(to) ? Infinity : Number(to === OBJECT);
  if (isPrimitive(to)) return (widening(unboxed(from), to) ?? Infinity) + (isPrimitive(from) ? 0 : BOXING);
  if (isPrimitive(from)) return strictCost(boxOf(from), to) + BOXING;
  if (from.element && to.element && from !== to)
    return from.name === 'byte[]' || to.name === 'byte[]' ? Infinity : strictCost(boxOf(from.element), to.element);
  return to.isOpen ? BOXING / 2 : (from.ancestry.get(to) ?? Infinity);
};

/** For values whose classes were never declared: any number may stand for another, and a string for a date. */
export const lenientCost: Cost = (from, to) => {
  const strict = strictCost(unboxed(from), to);
  if (strict < Infinity) return strict;
  if (from === LIST && to.element && to.name !== 'byte[]' && to.element !== CHAR) return BOXING / 4;
  if (from === STRING && to === CHAR) return COERCION;
  const rank = COERCION_ORDER.indexOf(to.simpleName);
  if (from.extends(NUMBER) && rank >= 0) return COERCION + rank;
  return from === STRING && /^(BigDecimal|Date|LocalDate|LocalDateTime)$/.test(to.simpleName) ? 2 * COERCION : Infinity;
};

export const takesCount = ({ parameters, isVariadic }: Member, count: number): boolean =>
  isVariadic ? count >= parameters.length - 1 : count === parameters.length;

export function chooseOverload(
  members: readonly Member[],
  types: readonly JavaClass[],
  costOf: Cost,
): Overload | undefined {
  let best: Overload | undefined;
  let lowest = Infinity;
  for (const member of members.filter((candidate) => takesCount(candidate, types.length))) {
    const mayPassArray = types.length === member.parameters.length && types.at(-1) !== NULL;
    const forms = member.isVariadic ? [...(mayPassArray ? [false] : []), true] : [false];
    for (const overload of forms.map((gathers) => ({ member, gathers }))) {
      const costs = types.map((type, index) => costOf(type, parameterAt(overload, index).type));
      const total = costs.reduce((sum, cost) => sum + cost, overload.gathers ? GATHERING : 0);
      if (total < lowest) [best, lowest] = [overload, total];
    }
  }
  return best;
}

function parameterAt({ member, gathers }: Overload, index: number): Parameter {
  const last = member.parameters.length - 1;
  const parameter = member.parameters[Math.min(index, last)] as Parameter;
  return member.isVariadic && !gathers && index === last
    ? { type: parameter.type.array, isNullable: false }
    : parameter;
}

const REPRESENTATIONS = new Map<string, Conversion>([
  ['CharSequence', (value) => toText(value)],
  ['Collection', itemsOf],
]);

/** Turns an argument of a type into what the implementation of the overload expects at that place. */
export function argumentConversion(overload: Overload, index: number, from: JavaClass): Conversion | undefined {
  const { type, isNullable } = parameterAt(overload, index);
  if (isPrimitive(type)) return primitiveConversion(from, type);
  const box = boxing(from);
  if (box) return box;
  if (type.isOpen) return isNullable ? undefined : nonNull;
  const check = classCheck(type);
  const represent = REPRESENTATIONS.get(type.simpleName);
  return (value) => {
    const checked = check(value);
    if (checked === null) return isNullable ? null : nonNull(checked);
    return represent ? represent(checked) : checked;
  };
}

export const describeTypes = (types: readonly JavaClass[]): string =>
  `(${types.map((type) => type.simpleName).join(', ')})`;
