import { LIMITS } from '../limits.js';
import { ExpressionError, type ExpressionScope } from './expression.js';
import { EXECUTION_MEMBERS, lookUpMethod, VALUE_METHODS, VARIABLE_FUNCTIONS } from './juel-methods.js';
import { BINARY_OPERATORS, entryOf, isEmpty, subtract, toBoolean, toText } from './juel-operators.js';
import { JuelTokens } from './juel-tokens.js';

export type Compiled = (scope: ExpressionScope) => unknown;

const MAX_DEPTH = 50;
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));

class UnknownVariableError extends ExpressionError {}

const constant = (value: unknown) => () => value;
const unquote = (literal: string) => literal.slice(1, -1).replace(/\\(.)/gs, '$1');

/** A lone `${…}` gives its value as it is; with text around it, the result is text. There is no loop and no call out. */
export function compileJuel(source: string): Compiled {
  const parts: Compiled[] = [];
  const opening = /[$#]\{/g;
  let position = 0;
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    if (match.index > position) parts.push(constant(source.slice(position, match.index)));
    const tokens = new JuelTokens(source, opening.lastIndex);
    parts.push(new Parser(tokens).choice());
    tokens.expect('}');
    position = opening.lastIndex = tokens.end;
  }
  if (position < source.length) parts.push(constant(source.slice(position)));
  return parts.length === 1 && parts[0] ? parts[0] : (scope) => concatenate(parts, scope);
}

function concatenate(parts: readonly Compiled[], scope: ExpressionScope): string {
  let text = '';
  for (const part of parts) {
    text += toText(part(scope));
    if (text.length > LIMITS.variableBytes) throw new ExpressionError('the text is too long for a variable');
  }
  return text;
}

function variable(name: string): Compiled {
  return ({ variables }) => {
    if (!Object.hasOwn(variables, name)) throw new UnknownVariableError(`there is no variable '${name}'`);
    return variables[name];
  };
}

function emptiness(operand: Compiled): Compiled {
  return (scope) => {
    try {
      return isEmpty(operand(scope));
    } catch (error) {
      if (error instanceof UnknownVariableError) return true;
      throw error;
    }
  };
}

class Parser {
  private depth = 0;

  constructor(private readonly tokens: JuelTokens) {}

  choice(): Compiled {
    if (++this.depth > MAX_DEPTH) throw new ExpressionError(`it is nested more than ${MAX_DEPTH} deep`);
    const condition = this.either();
    const result = this.tokens.accept('?') ? this.branches(condition) : condition;
    this.depth--;
    return result;
  }

  private branches(condition: Compiled): Compiled {
    const then = this.choice();
    this.tokens.expect(':');
    const otherwise = this.choice();
    return (scope) => (toBoolean(condition(scope)) ? then(scope) : otherwise(scope));
  }

  private either(): Compiled {
    const left = this.both();
    if (!this.tokens.accept('||')) return left;
    const right = this.either();
    return (scope) => toBoolean(left(scope)) || toBoolean(right(scope));
  }

  private both(): Compiled {
    const left = this.binary(0);
    if (!this.tokens.accept('&&')) return left;
    const right = this.both();
    return (scope) => toBoolean(left(scope)) && toBoolean(right(scope));
  }

  private binary(level: number): Compiled {
    const operators = BINARY_OPERATORS[level];
    if (!operators) return this.unary();
    let result = this.binary(level + 1);
    for (;;) {
      const operate = Object.entries(operators).find(([symbol]) => this.tokens.accept(symbol))?.[1];
      if (!operate) return result;
      const left = result;
      const right = this.binary(level + 1);
      result = (scope) => operate(left(scope), right(scope));
    }
  }

  private unary(): Compiled {
    if (this.tokens.accept('empty')) return emptiness(this.unary());
    const sign = ['!', '-'].find((symbol) => this.tokens.accept(symbol));
    if (!sign) return this.members(this.operand());
    const operand = this.unary();
    return sign === '!' ? (scope) => !toBoolean(operand(scope)) : (scope) => subtract(0, operand(scope));
  }

  private members(holder: Compiled): Compiled {
    if (this.tokens.accept('[')) {
      const key = this.choice();
      this.tokens.expect(']');
      return this.members((scope) => entryOf(holder(scope), key(scope)));
    }
    if (!this.tokens.accept('.')) return holder;
    const name = this.name();
    if (!this.tokens.accept('(')) return this.members((scope) => entryOf(holder(scope), name));
    return this.members(this.call(lookUpMethod(VALUE_METHODS, name), holder));
  }

  private operand(): Compiled {
    if (this.tokens.accept('(')) {
      const inner = this.choice();
      this.tokens.expect(')');
      return inner;
    }
    const { kind, text } = this.tokens.next();
    if (kind === 'symbol') throw new ExpressionError(`a value is expected before '${text}'`);
    if (kind !== 'name') return constant(kind === 'number' ? Number(text) : unquote(text));
    if (CONSTANTS.has(text)) return constant(CONSTANTS.get(text));
    if (text === 'execution' && this.tokens.accept('.')) return this.executionMember();
    return text.includes(':') ? this.variableFunction(text.slice(text.indexOf(':') + 1)) : variable(text);
  }

  private executionMember(): Compiled {
    const member = lookUpMethod(EXECUTION_MEMBERS, this.name());
    return this.tokens.accept('(') ? this.call(member, (scope) => scope) : (scope) => member(scope, null);
  }

  private variableFunction(functionName: string): Compiled {
    this.tokens.expect('(');
    const name = this.tokens.peek().kind === 'string' ? unquote(this.tokens.next().text) : this.name();
    this.tokens.accept(',');
    return this.call(lookUpMethod(VARIABLE_FUNCTIONS, functionName), ({ variables }) => entryOf(variables, name));
  }

  /** Reads the argument, if any, and the closing parenthesis. */
  private call<Target>(
    method: (target: Target, argument: unknown) => unknown,
    target: (scope: ExpressionScope) => Target,
  ): Compiled {
    const argument = this.tokens.peek().text === ')' ? constant(null) : this.choice();
    this.tokens.expect(')');
    return (scope) => method(target(scope), argument(scope));
  }

  private name(): string {
    const { kind, text } = this.tokens.next();
    if (kind !== 'name') throw new ExpressionError(`a name is expected before '${text}'`);
    return text;
  }
}
