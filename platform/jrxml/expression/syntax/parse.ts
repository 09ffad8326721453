import { parseLambda } from './parse-lambda.js';
import { parseOperand } from './parse-operand.js';
import type { Span } from './read-string.js';
import type { Source } from './source.js';
import { TokenReader } from './token-reader.js';
import { tokenize } from './tokenize.js';
import type { Node } from './tree.js';

/** From the loosest to the tightest. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['=~', '==~'],
  ['==', '!=', '<=>'],
  ['<', '>', '<=', '>=', 'instanceof', 'in', 'as'],
  ['<<', '>>', '>>>', '..', '..<'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);
const POWER = LEVELS.length - 1;
const PRIMITIVES = new Set(['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double']);

/** Undefined for a text with nothing but blanks and comments. */
export function parse(source: Source): Node | undefined {
  return new Parser(source, { start: 0, end: source.text.length }).whole();
}

export class Parser extends TokenReader {
  constructor(source: Source, span: Span) {
    super(source, tokenize(source, span));
  }

  whole(): Node | undefined {
    if (this.peek().kind === 'end') return undefined;
    const node = this.expression();
    this.accept(';');
    if (this.peek().kind !== 'end') throw this.unexpected('an operator');
    return node;
  }

  embedded(span: Span): Node | undefined {
    return new Parser(this.source, span).whole();
  }

  expression(): Node {
    return this.source.nested(this.peek().at, () => parseLambda(this) ?? this.conditional());
  }

  private conditional(): Node {
    const test = this.binary(0);
    const { at } = this.peek();
    if (this.accept('?:')) return { kind: 'binary', at, operator: '?:', left: test, right: this.expression() };
    if (!this.accept('?')) return test;
    const whenTrue = this.expression();
    this.expect(':');
    return { kind: 'conditional', at, test, whenTrue, whenFalse: this.expression() };
  }

  private binary(loosest: number): Node {
    let left = this.unary();
    for (;;) {
      const { text: operator, at } = this.peek();
      const level = PRECEDENCE.get(operator) ?? -1;
      if (level < loosest || (!this.source.isGroovy && (operator === 'in' || operator === 'as'))) return left;
      this.next();
      if (operator === 'instanceof') left = { kind: 'instanceTest', at, type: this.type(), operand: left };
      else if (operator === 'as') left = { kind: 'cast', at, type: this.type(), operand: left };
      else left = { kind: 'binary', at, operator, left, right: this.source.nested(at, () => this.binary(level + 1)) };
    }
  }

  private unary(): Node {
    const { kind, text: operator, at } = this.peek();
    if (kind === 'symbol' && ['-', '+', '!', '~'].includes(operator)) {
      this.next();
      const operand = this.source.nested(at, () => (operator === '-' ? this.binary(POWER) : this.unary()));
      return { kind: 'unary', at, operator, operand };
    }
    const type = this.attempt(() => this.castType());
    if (type === undefined) return parseOperand(this);
    return { kind: 'cast', at, type, operand: this.source.nested(at, () => parseLambda(this) ?? this.unary()) };
  }

  /** `(a) - b` is a subtraction, while `(int) - b` and `(A) b` are casts. */
  private castType(): string | undefined {
    const type = this.accept('(') ? this.tryType() : undefined;
    if (type === undefined || !this.accept(')')) return undefined;
    const { kind, text } = this.peek();
    if (PRIMITIVES.has(type)) return type;
    if (kind === 'symbol') return ['(', '!', '~'].includes(text) ? type : undefined;
    return kind === 'end' || PRECEDENCE.has(text) ? undefined : type;
  }
}
