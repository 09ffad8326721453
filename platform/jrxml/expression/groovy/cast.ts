import type { JavaClass } from '../../java/classes/class-table.js';
import { itemsOf, JavaSet } from '../../java/collections.js';
import { arithmeticOf } from '../../java/number/arithmetic.js';
import { BigDecimal } from '../../java/number/big-decimal.js';
import { isFloating, isNumber, toDouble, toInt } from '../../java/number/conversions.js';
import { classNameOf, JavaChar } from '../../java/values.js';
import { classCheck, type Conversion } from '../compile/conversions.js';
import { BOOLEAN, boxOf, CHAR, STRING, unboxed } from '../compile/types.js';
import { groovyText, isTruthy } from './semantics.js';

/** Groovy's `as`, and its casts, which convert where Java's only check. */
export function groovyCast(type: JavaClass): Conversion {
  if (type === BOOLEAN) return isTruthy;
  const convert = conversionTo(boxOf(type));
  return (value) => (value === null ? null : convert(value));
}

/** A reference is cast to its declared class, so an Integer variable that was given 7 / 2 reads as 3. */
export function declaredCast(type: JavaClass): Conversion | undefined {
  if (type !== STRING && unboxed(type) !== BOOLEAN && !arithmeticOf(type.name)) return undefined;
  const cast = groovyCast(type);
  const isDecimal = type.name === 'java.math.BigDecimal';
  return (value) => {
    if (value === null || classNameOf(value) === type.name) return value;
    // Unlike `as`, this cast keeps every binary digit of a double.
    return isDecimal && isFloating(value) ? BigDecimal.exactly(toDouble(value)) : cast(value);
  };
}

function conversionTo(type: JavaClass): Conversion {
  if (type.isOpen) return (value) => value;
  if (type === STRING) return (value) => groovyText(value);
  if (unboxed(type) === BOOLEAN) return isTruthy;
  if (unboxed(type) === CHAR)
    return (value) => new JavaChar(typeof value === 'string' ? value.charCodeAt(0) : toInt(value));
  if (type.simpleName === 'Set') return (value) => new JavaSet(itemsOf(value));
  if (type.simpleName === 'List') return itemsOf;
  const arithmetic = type.simpleName === 'Number' ? undefined : arithmeticOf(type.name);
  const check = classCheck(type);
  return (value) =>
    arithmetic && (isNumber(value) || value instanceof JavaChar) ? arithmetic.convert(value) : check(value);
}
