import { parseClosure } from './parse-lambda.js';
import type { Parser } from './parse.js';
import type { Access, Node } from './tree.js';

const KEYWORD_VALUES = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const text = (value: string, at: number): Node => ({ kind: 'literal', at, type: 'String', value });

/** A primary expression with the member accesses, calls and indexes that follow it. */
export function parseOperand(parser: Parser): Node {
  let target = primary(parser);
  for (;;) {
    const { text: symbol, at } = parser.peek();
    if (symbol === '.' || symbol === '?.' || symbol === '*.') target = member(parser, target, symbol);
    else if (parser.accept('::')) target = { kind: 'methodReference', at, target, name: parser.word() };
    else if (parser.accept('[')) {
      target = { kind: 'index', at, target, index: parser.expression() };
      parser.expect(']');
    } else return target;
  }
}

function member(parser: Parser, target: Node, access: Access): Node {
  parser.next();
  parser.skipTypeArguments();
  const { at, text: written } = parser.peek();
  const isQuoted = parser.source.isGroovy && /^['"]/.test(written);
  const name = isQuoted ? parser.next().text.slice(1, -1) : parser.word();
  const values = argumentList(parser);
  return values ? { kind: 'call', at, target, name, values, access } : { kind: 'member', at, target, name, access };
}

function argumentList(parser: Parser): Node[] | undefined {
  const values = parser.accept('(') ? parser.separated(')', () => parser.expression()) : undefined;
  return parser.source.isGroovy && parser.sees('{') ? [...(values ?? []), parseClosure(parser)] : values;
}

function primary(parser: Parser): Node {
  const token = parser.peek();
  const { at } = token;
  if (token.kind === 'word') return named(parser);
  if (token.kind === 'value') {
    parser.next();
    return token.node;
  }
  if (token.kind === 'interpolation') {
    parser.next();
    const parts = token.parts.map((part) =>
      typeof part === 'string' ? text(part, at) : (parser.embedded(part) ?? text('null', at)),
    );
    return { kind: 'interpolation', at, parts };
  }
  if (parser.source.isGroovy && parser.sees('{')) return parseClosure(parser);
  if (parser.source.isGroovy && parser.accept('[')) return listOrMap(parser, at);
  if (!parser.accept('(')) throw parser.unexpected('a value');
  const inner = parser.expression();
  parser.expect(')');
  return inner;
}

function named(parser: Parser): Node {
  const { text: name, at } = parser.next();
  const value = KEYWORD_VALUES.get(name);
  if (value !== undefined) return { kind: 'literal', at, type: value === null ? 'null' : 'boolean', value };
  if (name === 'new') return construction(parser);
  if (parser.accept('[', ']')) return { kind: 'name', at, name: `${name}[]` };
  const values = parser.sees('(') ? argumentList(parser) : undefined;
  return values ? { kind: 'call', at, target: undefined, name, values, access: '.' } : { kind: 'name', at, name };
}

function construction(parser: Parser): Node {
  const { at } = parser.peek();
  const type = parser.type();
  if (type.endsWith('[]')) return arrayItems(parser, type);
  if (parser.accept('[')) {
    const length = parser.expression();
    parser.expect(']');
    return { kind: 'emptyArray', at, type: `${type}[]`, length };
  }
  parser.expect('(');
  const values = parser.separated(')', () => parser.expression());
  if (parser.sees('{')) throw parser.source.fault('anonymous classes are not supported', parser.peek().at);
  return { kind: 'construction', at, type, values };
}

function arrayItems(parser: Parser, type: string): Node {
  const { at } = parser.peek();
  parser.expect('{');
  const element = type.slice(0, -2);
  const item = (): Node =>
    element.endsWith('[]') && parser.sees('{')
      ? parser.source.nested(at, () => arrayItems(parser, element))
      : parser.expression();
  return { kind: 'array', at, type, items: parser.separated('}', item) };
}

function listOrMap(parser: Parser, at: number): Node {
  if (parser.accept(':', ']')) return { kind: 'map', at, entries: [] };
  const entries: [Node, Node][] = [];
  const items = parser.separated(']', () => {
    const isBareKey = parser.peek().kind === 'word' && parser.sees(':', 1);
    const item = isBareKey ? text(parser.word(), at) : parser.expression();
    if (parser.accept(':')) entries.push([item, parser.expression()]);
    return item;
  });
  if (entries.length === 0) return { kind: 'list', at, items };
  if (entries.length < items.length) throw parser.source.fault('every entry of a map needs a key', at);
  return { kind: 'map', at, entries };
}
