import { quoted } from '../../java/exception.js';
import type { ReferenceKind } from '../scope.js';
import { readNumber } from './read-number.js';
import { matchAt, readString, type Span } from './read-string.js';
import type { Source } from './source.js';
import type { Node } from './tree.js';

export type Token = { readonly text: string; readonly at: number } & (
  | { readonly kind: 'word' | 'symbol' | 'end' }
  | { readonly kind: 'value'; readonly node: Node }
  | { readonly kind: 'interpolation'; readonly parts: (string | Span)[] }
);

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const REFERENCE = /\$([PFVR])\{([^}]*)(\}?)/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_]*/uy;
const JAVA_NUMBER =
  /0x[\da-f][\da-f_]*l?|0b[01][01_]*l?|\d[\d_]*l|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?[fd]?/iy;
const GROOVY_NUMBER =
  /0x[\da-f][\da-f_]*[lgi]?|0b[01][01_]*[lgi]?|\d[\d_]*[li]|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?[fdg]?/iy;
const JAVA_SYMBOL = />>>|<<|>>|->|::|&&|\|\||[-+*/=!<>]=|[-+*/%&|^~!<>=?:;,.()[\]{}]/y;
const GROOVY_SYMBOL = /==~|=~|<=>|\*\*|\.\.<?|\?\.|\?:|\*\./y;

const REFERENCE_KINDS: Readonly<Record<string, ReferenceKind>> = { P: 'parameter', F: 'field', V: 'variable' };

export function tokenize(source: Source, { start, end }: Span): Token[] {
  const tokens: Token[] = [];
  for (let at = start; at < end;) {
    const blank = matchAt(BLANK, source.text, at);
    if (blank) {
      at += blank[0].length;
      continue;
    }
    if (source.text.startsWith('/*', at)) throw source.fault('the comment is not closed', at);
    const token = readToken(source, at, tokens.at(-1));
    tokens.push(token);
    at += token.text.length;
  }
  return [...tokens, { kind: 'end', text: '', at: end }];
}

function readToken(source: Source, at: number, previous: Token | undefined): Token {
  const { text, isGroovy } = source;
  const reference = matchAt(REFERENCE, text, at);
  if (reference) return { kind: 'value', text: reference[0], at, node: referenceNode(reference, at, source) };
  const number = matchAt(isGroovy ? GROOVY_NUMBER : JAVA_NUMBER, text, at)?.[0];
  if (number) return { kind: 'value', text: number, at, node: readNumber(number, at, source) };
  const expectsOperand = previous === undefined || (previous.kind === 'symbol' && !')]}'.includes(previous.text));
  if (text[at] === '"' || text[at] === "'" || (isGroovy && text[at] === '/' && expectsOperand))
    return stringToken(source, at);
  const symbol = (isGroovy ? matchAt(GROOVY_SYMBOL, text, at) : null) ?? matchAt(JAVA_SYMBOL, text, at);
  if (symbol) return { kind: 'symbol', text: symbol[0], at };
  const word = matchAt(WORD, text, at);
  if (word) return { kind: 'word', text: word[0], at };
  throw source.fault(`unexpected character ${quoted(text.charAt(at))}`, at);
}

function referenceNode([, letter = '', name = '', brace]: RegExpExecArray, at: number, source: Source): Node {
  if (brace === '') throw source.fault(`"$${letter}{" is not closed`, at);
  const of = REFERENCE_KINDS[letter];
  return of === undefined ? { kind: 'message', at, key: name } : { kind: 'reference', at, of, name };
}

function stringToken(source: Source, at: number): Token {
  const { parts, end } = readString(source, at);
  const text = source.text.slice(at, end);
  const [value] = parts;
  if (parts.length > 1 || typeof value !== 'string') return { kind: 'interpolation', text, at, parts };
  if (source.isGroovy || text.startsWith('"')) {
    return { kind: 'value', text, at, node: { kind: 'literal', at, type: 'String', value } };
  }
  if (value.length !== 1)
    throw source.fault('a character literal holds one character; put a string in double quotes', at);
  return { kind: 'value', text, at, node: { kind: 'literal', at, type: 'char', value: value.charCodeAt(0) } };
}
