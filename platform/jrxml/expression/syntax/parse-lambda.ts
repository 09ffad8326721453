import type { Parser } from './parse.js';
import type { LambdaParameter, Node } from './tree.js';

const UNSUPPORTED_STATEMENTS = new Set(['for', 'while', 'do', 'switch', 'try', 'throw']);
const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=']);
const INFERRED = new Set(['var', 'def']);

/** A Java lambda, if one starts here. Groovy has closures instead. */
export function parseLambda(parser: Parser): Node | undefined {
  const { at, kind } = parser.peek();
  const parameters = parser.attempt(() => {
    const names = kind === 'word' ? [{ name: parser.word() }] : parser.accept('(') && parameterList(parser, ')');
    return names && parser.accept('->') ? names : undefined;
  });
  if (parameters === undefined) return undefined;
  return { kind: 'lambda', at, parameters, body: parser.accept('{') ? block(parser, at) : parser.expression() };
}

export function parseClosure(parser: Parser): Node {
  const { at } = parser.next();
  const parameters = parser.attempt(() => parameterList(parser, '->')) ?? [{ name: 'it' }];
  return { kind: 'lambda', at, parameters, body: block(parser, at) };
}

function parameterList(parser: Parser, close: string): LambdaParameter[] | undefined {
  const parameters: LambdaParameter[] = [];
  if (parser.accept(close)) return parameters;
  do {
    const first = parser.tryType();
    if (first === undefined) return undefined;
    const isTyped = parser.peek().kind === 'word';
    parameters.push(isTyped ? { name: parser.word(), type: INFERRED.has(first) ? undefined : first } : { name: first });
  } while (parser.accept(','));
  return parser.accept(close) ? parameters : undefined;
}

function block(parser: Parser, at: number): Node {
  const statements: Node[] = [];
  while (!parser.accept('}')) {
    if (!parser.accept(';')) statements.push(statement(parser));
  }
  return { kind: 'block', at, statements };
}

function statement(parser: Parser): Node {
  const { text, at } = parser.peek();
  if (UNSUPPORTED_STATEMENTS.has(text)) throw parser.source.fault(`"${text}" statements are not supported`, at);
  const node = parser.source.nested(at, (): Node => {
    if (parser.accept('{')) return block(parser, at);
    if (parser.accept('if')) return branch(parser, at);
    if (parser.accept('return')) return { kind: 'return', at, value: parser.expression() };
    return declaration(parser, at) ?? assignment(parser, at) ?? parser.expression();
  });
  parser.accept(';');
  return node;
}

function branch(parser: Parser, at: number): Node {
  parser.expect('(');
  const test = parser.expression();
  parser.expect(')');
  return {
    kind: 'branch',
    at,
    test,
    whenTrue: statement(parser),
    whenFalse: parser.accept('else') ? statement(parser) : undefined,
  };
}

function declaration(parser: Parser, at: number): Node | undefined {
  parser.accept('final');
  const type = parser.attempt(() => {
    const name = parser.tryType();
    return parser.peek().kind === 'word' && parser.sees('=', 1) ? name : undefined;
  });
  if (type === undefined) return undefined;
  const name = parser.word();
  parser.expect('=');
  return { kind: 'declaration', at, name, type: INFERRED.has(type) ? undefined : type, value: parser.expression() };
}

function assignment(parser: Parser, at: number): Node | undefined {
  if (parser.peek().kind !== 'word' || !ASSIGNMENTS.has(parser.peek(1).text)) return undefined;
  const name = parser.word();
  const operator = parser.next().text.slice(0, -1);
  const right = parser.expression();
  const value: Node =
    operator === '' ? right : { kind: 'binary', at, operator, left: { kind: 'name', at, name }, right };
  return { kind: 'assignment', at, name, value };
}
