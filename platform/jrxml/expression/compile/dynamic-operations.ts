import { allowText } from '../../java/environment.js';
import { JavaException, nonNull } from '../../java/exception.js';
import { widerArithmetic } from '../../java/number/arithmetic.js';
import {
  compareNumbers,
  isFloating,
  isNumber,
  toDouble,
  toLong,
  type JavaNumber,
} from '../../java/number/conversions.js';
import { toText } from '../../java/text.js';
import { classNameOf, JavaChar, type Value } from '../../java/values.js';
import { BOOLEAN_OPERATIONS, COMPARISONS, primitiveOperation, type Operation } from './primitive-operations.js';
import { INT, LONG } from './types.js';

const ARITHMETIC: Readonly<Record<string, 'add' | 'subtract' | 'multiply' | 'divide' | 'remainder'>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

export function concatenate(left: string, right: string): string {
  allowText(left.length + right.length);
  return left + right;
}

export function badOperands(operator: string, ...values: Value[]): JavaException {
  const classes = values.map((value) => classNameOf(nonNull(value)));
  return new JavaException(
    'UnsupportedOperationException',
    `${operator} cannot be applied to ${classes.join(' and ')}`,
  );
}

const numberOf = (value: Value): Value => (value instanceof JavaChar ? value.code : value);

/** Java's operator where an operand's class is known only from its value, as in a lambda. */
export function dynamicOperation(operator: string): Operation {
  return (first, second) => {
    if (operator === '+' && (typeof first === 'string' || typeof second === 'string')) {
      return concatenate(toText(first), toText(second));
    }
    const [left, right] = [numberOf(first), numberOf(second)];
    const logical =
      typeof left === 'boolean' && typeof right === 'boolean' ? BOOLEAN_OPERATIONS[operator]?.(left, right) : undefined;
    const result = isNumber(left) && isNumber(right) ? onNumbers(operator, left, right) : logical;
    if (result === undefined) throw badOperands(operator, first, second);
    return result;
  };
}

function onNumbers(operator: string, left: JavaNumber, right: JavaNumber): Value | undefined {
  const arithmetic = ARITHMETIC[operator];
  if (arithmetic) return widerArithmetic(left, right)[arithmetic](left, right);
  if (typeof left === 'number' && typeof right === 'number') return primitiveOperation(operator, INT)?.(left, right);
  if (typeof left !== 'object' && typeof right !== 'object')
    return primitiveOperation(operator, LONG)?.(toLong(left), toLong(right));
  if (isFloating(left) || isFloating(right)) return COMPARISONS[operator]?.(toDouble(left), toDouble(right));
  return COMPARISONS[operator]?.(compareNumbers(left, right), 0);
}

export function dynamicUnary(operator: string, operand: Value): Value {
  const value = numberOf(operand);
  if (!isNumber(value)) throw badOperands(operator, operand);
  if (operator === '+') return value;
  const arithmetic = widerArithmetic(value, value);
  return operator === '~' ? arithmetic.subtract(-1, value) : arithmetic.multiply(value, -1);
}
