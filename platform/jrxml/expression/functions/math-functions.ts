import { statics, type MemberTable } from '../../java/classes/signature.js';
import { naturalOrder, type Order } from '../../java/collections.js';
import { spend } from '../../java/environment.js';
import { equals } from '../../java/equality.js';
import { illegalArgument, nonNull } from '../../java/exception.js';
import { leastOf, reversed } from '../../java/library/collections.js';
import { DOUBLE, LONG } from '../../java/number/arithmetic.js';
import { JavaDouble } from '../../java/number/boxes.js';
import { toDouble, toInt } from '../../java/number/conversions.js';
import { classNameOf, type Value } from '../../java/values.js';
import { dynamicUnary } from '../compile/dynamic-operations.js';

const onDouble = (compute: (value: number) => number) => (value: Value) => new JavaDouble(compute(toDouble(value)));

function factorial(number: number): Value {
  if (number < 0) throw illegalArgument('a negative number has no factorial');
  spend(number);
  let product: Value = 1n;
  for (let factor = 2; factor <= number; factor++) product = LONG.multiply(product, factor);
  return product;
}

/** Null unless there are values and none of them is null. */
const ofAll = (compute: (values: Value[]) => Value | undefined) => (values: Value[]) =>
  values.length === 0 || values.includes(null) ? null : (compute(values) ?? null);

/** A result keeps its class only where all arguments share an Integer, a Long or a Float; else it is a Double. */
function inSharedClass(result: Value, values: Value[]): Value {
  const className = classNameOf(nonNull(result));
  const isShared = values.every((value) => value !== null && classNameOf(value) === className);
  return isShared && className.startsWith('java.lang') ? result : DOUBLE.convert(result);
}

const extreme = (order: Order) => ofAll((values) => inSharedClass(leastOf(values, order) ?? null, values));

/** Stops at the first value that settles the answer, or at the first null. */
function settledBy(decisive: boolean) {
  return (values: Value[]): Value => {
    const found = values.find((value) => value === null || value === decisive);
    return found === undefined ? !decisive : found;
  };
}

export const mathFunctions = (): MemberTable =>
  statics({
    'Number ABS(Number)': (value) => inSharedClass(toDouble(value) < 0 ? dynamicUnary('-', value) : value, [value]),
    'Double CEIL(Number)': onDouble(Math.ceil),
    'Double FLOOR(Number)': onDouble(Math.floor),
    'Number SQRT(Number)': onDouble(Math.sqrt),
    'Integer SIGN(Number)': (value) => Math.sign(toDouble(value)) | 0,
    'Long FACT(int)': factorial,
    'Boolean ISEVEN(Number)': (value) => toInt(value) % 2 === 0,
    'Boolean ISODD(Number)': (value) => toInt(value) % 2 !== 0,
    'Number SUM(Number...)': ofAll((values) => values.reduce((total, value) => DOUBLE.add(total, value), DOUBLE.zero)),
    'Number PRODUCT(Number...)': ofAll((values) => values.reduce((total, value) => DOUBLE.multiply(total, value), 1)),
    'Number MIN(Number...)': extreme(naturalOrder),
    'Number MAX(Number...)': extreme(reversed(naturalOrder)),
    'Double RAND()': () => new JavaDouble(Math.random()),
    'Integer RANDBETWEEN(int, int)': (least, most) => least + Math.floor(Math.random() * (most - least + 1)),
  });

export const logicalFunctions = (): MemberTable =>
  statics({
    'Boolean TRUE()': () => true,
    'Boolean FALSE()': () => false,
    'Boolean NOT(Boolean)': (value) => !value,
    'Boolean AND(Boolean...)': settledBy(false),
    'Boolean OR(Boolean...)': settledBy(true),
    'Object IF(Boolean, Object, Object)': (test, whenTrue, whenFalse) => (test ? whenTrue : whenFalse),
    'Boolean EQUALS(Object, Object)': equals,
  });
