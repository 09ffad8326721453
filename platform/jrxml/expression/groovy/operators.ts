import { typeNamed } from '../../java/classes/class-table.js';
import { append, isCollection, itemsOf, lookUp, mapOfPairs } from '../../java/collections.js';
import { spend } from '../../java/environment.js';
import { Matcher } from '../../java/regex/matcher.js';
import { Pattern } from '../../java/regex/pattern.js';
import { joinTexts } from '../../java/text.js';
import type { Value } from '../../java/values.js';
import type { Compiler } from '../compile/compiler.js';
import { boxed, valuesOf } from '../compile/conversions.js';
import { dynamicOperation } from '../compile/dynamic-operations.js';
import { combined } from '../compile/operators.js';
import type { Operation } from '../compile/primitive-operations.js';
import { BOOLEAN, OBJECT, STRING, type Code } from '../compile/types.js';
import type { NodeOf } from '../syntax/tree.js';
import { divide, minus, multiply, plus, power, range, remainder } from './arithmetic.js';
import { groovyCompare, groovyEquals, groovyText, isTruthy } from './semantics.js';

function isIn(item: Value, container: Value): boolean {
  if (container instanceof Map) return isTruthy(lookUp(container, item));
  const items = isCollection(container) ? itemsOf(container) : [container];
  spend(items.length);
  return items.some((other) => groovyEquals(item, other));
}

const matcher = (text: Value, pattern: Value): Matcher =>
  new Matcher(Pattern.of(groovyText(pattern)), groovyText(text));

const TESTS: Readonly<Record<string, Operation>> = {
  '==': (left, right) => groovyEquals(left, right),
  '!=': (left, right) => !groovyEquals(left, right),
  '<': (left, right) => groovyCompare(left, right) < 0,
  '>': (left, right) => groovyCompare(left, right) > 0,
  '<=': (left, right) => groovyCompare(left, right) <= 0,
  '>=': (left, right) => groovyCompare(left, right) >= 0,
  in: isIn,
  '==~': (left, right) => left !== null && matcher(left, right).matches(),
};

const shiftLeft = dynamicOperation('<<');

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': plus,
  '-': minus,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': power,
  '<=>': groovyCompare,
  '..': range,
  '..<': (from, to) => range(from, to).slice(0, -1),
  '=~': matcher,
  '<<': (left, right) => {
    if (Array.isArray(left)) return append(left, [right]);
    return typeof left === 'string' ? plus(left, right) : shiftLeft(left, right);
  },
};

export function compileGroovyBinary(compiler: Compiler, node: NodeOf<'binary'>): Code {
  const { operator } = node;
  const { run: left, type } = boxed(compiler.compile(node.left));
  const { run: right } = boxed(compiler.compile(node.right));
  const test = TESTS[operator];
  if (test) return combined(BOOLEAN, test, left, right);
  if (operator !== '?:') {
    const result = operator === '+' && type === STRING ? STRING : OBJECT;
    return combined(result, OPERATIONS[operator] ?? dynamicOperation(operator), left, right);
  }
  return {
    type: OBJECT,
    run: (context) => {
      const value = left(context);
      return isTruthy(value) ? value : right(context);
    },
  };
}

export function compileList(compiler: Compiler, node: NodeOf<'list'>): Code {
  return { type: typeNamed('List'), run: valuesOf(compiler.compileAll(node.items)) };
}

export function compileMap(compiler: Compiler, node: NodeOf<'map'>): Code {
  const keysAndValues = valuesOf(compiler.compileAll(node.entries.flat()));
  return { type: typeNamed('Map'), run: (context) => mapOfPairs(keysAndValues(context)) };
}

export function compileInterpolation(compiler: Compiler, node: NodeOf<'interpolation'>): Code {
  const parts = valuesOf(compiler.compileAll(node.parts));
  return { type: STRING, run: (context) => joinTexts(parts(context), '', (part) => groovyText(part)) };
}
