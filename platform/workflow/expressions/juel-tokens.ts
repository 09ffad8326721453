import { ExpressionError, quote } from './expression.js';

export interface JuelToken {
  readonly kind: 'number' | 'string' | 'name' | 'symbol';
  readonly text: string;
}

const MAX_TOKENS = 1000;

const PATTERNS: readonly (readonly [JuelToken['kind'], RegExp])[] = [
  ['number', /(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/iy],
  ['string', /'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/sy],
  ['name', /(variables|vars|var):\w+(?=\()|[\p{L}_$][\p{L}\p{N}_$]*/uy],
  ['symbol', /[=!<>]=|&&|\|\||[-+*/%<>!?:.,()[\]}]/y],
];

const SYMBOLS_BY_WORD = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    not: '!',
    eq: '==',
    ne: '!=',
    lt: '<',
    gt: '>',
    le: '<=',
    ge: '>=',
    div: '/',
    mod: '%',
    empty: 'empty',
  }),
);

/** Reads the tokens of one `${…}`, up to and with its closing brace. */
export class JuelTokens {
  /** Where the text goes on after the closing brace. */
  readonly end: number;
  private readonly tokens: JuelToken[] = [];
  private index = 0;

  constructor(source: string, start: number) {
    let position = start;
    while (this.tokens.at(-1)?.text !== '}') {
      while (/\s/.test(source.charAt(position))) position++;
      if (this.tokens.length === MAX_TOKENS) throw new ExpressionError(`it has more than ${MAX_TOKENS} parts`);
      const token = tokenAt(source, position);
      position += token.text.length;
      const symbol = this.tokens.at(-1)?.text === '.' ? undefined : SYMBOLS_BY_WORD.get(token.text);
      this.tokens.push(symbol ? { kind: 'symbol', text: symbol } : token);
    }
    this.end = position;
  }

  peek(): JuelToken {
    return this.tokens[this.index] ?? { kind: 'symbol', text: '}' };
  }

  next(): JuelToken {
    const token = this.peek();
    this.index++;
    return token;
  }

  /** Takes the next token if it is this symbol. */
  accept(symbol: string): boolean {
    const matches = this.peek().kind === 'symbol' && this.peek().text === symbol;
    if (matches) this.index++;
    return matches;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw new ExpressionError(`'${symbol}' is expected before '${this.peek().text}'`);
  }
}

function tokenAt(source: string, position: number): JuelToken {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = position;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind, text };
  }
  if (position >= source.length) throw new ExpressionError("the closing '}' is missing");
  throw new ExpressionError(`${quote(source.slice(position))} is not understood`);
}
