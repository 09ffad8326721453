import type { JavaClass } from '../../java/classes/class-table.js';
import type { ExpressionError } from '../expression-error.js';
import type { NodeOf } from '../syntax/tree.js';
import { castTo } from './casts.js';
import type { Compiler } from './compiler.js';
import { asBoolean, asPrimitive, asText, boxed } from './conversions.js';
import { concatenate, dynamicOperation, dynamicUnary } from './dynamic-operations.js';
import { sameObject } from './identity.js';
import { BOOLEAN_OPERATIONS, COMPARISONS, primitiveOperation, type Operation } from './primitive-operations.js';
import {
  BOOLEAN,
  boxOf,
  CHAR,
  INT,
  isNumeric,
  isPrimitive,
  LONG,
  NULL,
  OBJECT,
  promoted,
  STRING,
  unboxed,
  type Code,
  type Run,
} from './types.js';

const SHIFTS = new Set(['<<', '>>', '>>>']);

export function combined(type: JavaClass, operation: Operation, left: Run, right: Run): Code {
  return { type, run: (context) => operation(left(context), right(context)) };
}

export function compileLogical(compiler: Compiler, node: NodeOf<'binary'>): Code {
  const [left, right] = [compiler.condition(node.left), compiler.condition(node.right)];
  if (node.operator === '&&') return { type: BOOLEAN, run: (context) => left(context) && right(context) };
  return { type: BOOLEAN, run: (context) => left(context) || right(context) };
}

export function compileBinary(compiler: Compiler, node: NodeOf<'binary'>): Code {
  const { operator } = node;
  const [left, right] = [compiler.compile(node.left), compiler.compile(node.right)];
  const types = [left.type, right.type];
  if (operator === '+' && types.includes(STRING)) return concatenation(left, right);
  if ((operator === '==' || operator === '!=') && (!types.some(isPrimitive) || types.includes(NULL))) {
    return identityTest(compiler, node, left, right);
  }
  if (types.some((type) => type.isOpen)) {
    return combined(
      COMPARISONS[operator] ? BOOLEAN : OBJECT,
      dynamicOperation(operator),
      boxed(left).run,
      boxed(right).run,
    );
  }
  const logical = BOOLEAN_OPERATIONS[operator] as Operation | undefined;
  if (logical && types.every((type) => unboxed(type) === BOOLEAN))
    return combined(BOOLEAN, logical, asBoolean(left), asBoolean(right));
  const type = SHIFTS.has(operator) ? promoted(left.type) : promoted(...types);
  const operation = types.every(isNumeric) ? primitiveOperation(operator, type) : undefined;
  if (operation === undefined) throw wrongOperands(compiler, node, types);
  return combined(COMPARISONS[operator] ? BOOLEAN : type, operation, asPrimitive(left, type), asPrimitive(right, type));
}

function wrongOperands(
  compiler: Compiler,
  node: NodeOf<'binary'> | NodeOf<'unary'>,
  types: JavaClass[],
): ExpressionError {
  const names = types.map((type) => type.simpleName);
  const advice = names.includes('BigDecimal') ? '; use its methods, such as add() and compareTo()' : '';
  return compiler.fault(`the operator ${node.operator} cannot be applied to ${names.join(' and ')}${advice}`, node);
}

function concatenation(leftCode: Code, rightCode: Code): Code {
  const [left, right] = [asText(leftCode), asText(rightCode)];
  const origin = leftCode.origin === 'literal' && rightCode.origin === 'literal' ? 'literal' : 'data';
  return { type: STRING, run: (context) => concatenate(left(context), right(context)), origin };
}

function identityTest(compiler: Compiler, node: NodeOf<'binary'>, left: Code, right: Code): Code {
  const isEmptyText = [node.left, node.right].some((side) => side.kind === 'literal' && side.value === '');
  if (left.type === STRING && right.type === STRING && !isEmptyText) {
    compiler.warn(`${node.operator} asks whether two strings are one object, not whether they are equal; use equals()`);
  }
  const isSame = sameObject(left, right);
  return { type: BOOLEAN, run: node.operator === '==' ? isSame : (context) => !isSame(context) };
}

export function compileUnary(compiler: Compiler, node: NodeOf<'unary'>): Code {
  const { operator } = node;
  if (operator === '!') {
    const test = compiler.condition(node.operand);
    return { type: BOOLEAN, run: (context) => !test(context) };
  }
  const operand = compiler.compile(node.operand);
  if (compiler.isGroovy || operand.type.isOpen) {
    const { run } = boxed(operand);
    return { type: OBJECT, run: (context) => dynamicUnary(operator, run(context)) };
  }
  const type = promoted(operand.type);
  if (operator === '+' && isNumeric(operand.type)) return castTo(operand, type);
  const operation = isNumeric(operand.type) ? primitiveOperation(operator === '-' ? '*' : '^', type) : undefined;
  if (operation === undefined) throw wrongOperands(compiler, node, [operand.type]);
  const minusOne = type === LONG ? -1n : -1;
  return combined(type, operation, asPrimitive(operand, type), () => minusOne);
}

export function compileConditional(compiler: Compiler, node: NodeOf<'conditional'>): Code {
  const test = compiler.condition(node.test);
  const [first, second] = [compiler.compile(node.whenTrue), compiler.compile(node.whenFalse)];
  const type = compiler.isGroovy ? commonClass(boxOf(first.type), boxOf(second.type)) : conditionalType(first, second);
  const runOf = (branch: Code): Run => (isPrimitive(type) ? castTo(branch, type) : boxed(branch)).run;
  const [whenTrue, whenFalse] = [runOf(first), runOf(second)];
  const origin = first.origin === second.origin && type === STRING ? first.origin : undefined;
  return { type, run: (context) => (test(context) ? whenTrue(context) : whenFalse(context)), origin };
}

function conditionalType(first: Code, second: Code): JavaClass {
  if (first.type === second.type) return first.type;
  if (unboxed(first.type) === unboxed(second.type)) return unboxed(first.type);
  if (!isNumeric(first.type) || !isNumeric(second.type)) return commonClass(boxOf(first.type), boxOf(second.type));
  const isCharAndConstant = (one: Code, other: Code): boolean =>
    unboxed(one.type) === CHAR &&
    other.type === INT &&
    other.origin === 'literal' &&
    Number(other.run(null)) >>> 16 === 0;
  return isCharAndConstant(first, second) || isCharAndConstant(second, first)
    ? CHAR
    : promoted(first.type, second.type);
}

function commonClass(first: JavaClass, second: JavaClass): JavaClass {
  if (first === NULL || (second !== NULL && first.extends(second))) return second;
  return second === NULL || second.extends(first) ? first : OBJECT;
}
