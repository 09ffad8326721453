import { isInstanceOf, type JavaClass } from '../../java/classes/class-table.js';
import { convertInput } from '../../java/convert-input.js';
import { countUse, defaultZone } from '../../java/environment.js';
import { cannotCast, NULL_POINTER } from '../../java/exception.js';
import { doubleToText, floatToText, JavaDouble, JavaFloat } from '../../java/number/boxes.js';
import { doubleToInt, doubleToLong, isNumber, toDouble, toInt, toLong } from '../../java/number/conversions.js';
import { toText } from '../../java/text.js';
import { classNameOf, JavaChar, type Value } from '../../java/values.js';
import { BOOLEAN, boxOf, CHAR, DOUBLE, FLOAT, isNumeric, isPrimitive, LONG, type Code, type Run } from './types.js';

export type Conversion = (value: Value) => Value;

function toBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw value === null ? NULL_POINTER : cannotCast(classNameOf(value), 'java.lang.Boolean');
}

const UNBOXING = new Map<string, Conversion>([
  ['boolean', toBoolean],
  ['byte', (value) => (toInt(value) << 24) >> 24],
  ['short', (value) => (toInt(value) << 16) >> 16],
  ['char', (value) => (typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : toInt(value) & 0xffff)],
  ['int', toInt],
  ['long', toLong],
  ['float', (value) => Math.fround(toDouble(value))],
  ['double', toDouble],
]);

/** Undefined where the primitive and its box are the same value. */
export function boxing(type: JavaClass): Conversion | undefined {
  if (type === DOUBLE) return (value) => new JavaDouble(value as number);
  if (type === FLOAT) return (value) => new JavaFloat(value as number);
  return type === CHAR ? (value) => new JavaChar(value as number) : undefined;
}

/** To a primitive type, from any primitive or reference type. */
export function primitiveConversion(from: JavaClass, to: JavaClass): Conversion | undefined {
  if (from === to) return undefined;
  const unbox = UNBOXING.get(to.name) ?? toInt;
  if ((from !== DOUBLE && from !== FLOAT) || to === DOUBLE || to === FLOAT) return unbox;
  return to === LONG ? (value) => doubleToLong(value as number) : (value) => unbox(doubleToInt(value as number));
}

/**
 * Checks that a value is of a class. JSON cannot say that "2026-03-09" is a Date or 5 a BigDecimal, so a string or a
 * number from a map or a bean is converted here, where the template first says what it is.
 */
export function classCheck(type: JavaClass): Conversion {
  let accepted = type.name;
  return (value) => {
    countUse(value);
    if (value === null || classNameOf(value) === accepted) return value;
    if (isInstanceOf(value, type)) {
      accepted = classNameOf(value);
      return value;
    }
    const isConvertible = typeof value === 'string' || isNumber(value);
    const result = isConvertible ? convertInput(value, type.name, defaultZone()) : value;
    if (result === value && !(isConvertible && isNumeric(type))) throw cannotCast(classNameOf(value), type.name);
    return result;
  };
}

export function converted(run: Run, convert: Conversion | undefined): Run {
  return convert ? (context) => convert(run(context)) : run;
}

export function boxed(code: Code): Code {
  if (!isPrimitive(code.type)) return code;
  return { type: boxOf(code.type), run: converted(code.run, boxing(code.type)) };
}

export function valuesOf(values: readonly Code[]): Run<Value[]> {
  const runs = values.map((value) => boxed(value).run);
  return (context) => runs.map((run) => run(context));
}

export function asPrimitive<Result extends Value = number>(code: Code, type: JavaClass): Run<Result> {
  return converted(code.run, primitiveConversion(code.type, type)) as Run<Result>;
}

export const asBoolean = (code: Code): Run<boolean> => asPrimitive<boolean>(code, BOOLEAN);

export function asText({ type, run }: Code): Run<string> {
  if (type === DOUBLE) return (context) => doubleToText(run(context) as number);
  if (type === FLOAT) return (context) => floatToText(run(context) as number);
  if (type === CHAR) return (context) => String.fromCharCode(run(context) as number);
  return (context) => toText(run(context));
}
