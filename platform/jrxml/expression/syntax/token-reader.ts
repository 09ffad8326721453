import { quoted } from '../../java/exception.js';
import type { ExpressionError } from '../expression-error.js';
import type { Source } from './source.js';
import type { Token } from './tokenize.js';

const MOST_TOKENS_IN_TYPE = 100;

export class TokenReader {
  private position = 0;

  constructor(
    readonly source: Source,
    private readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  /** Steps over these tokens, if they all stand next. */
  accept(...texts: string[]): boolean {
    const areThere = texts.every((text, ahead) => this.sees(text, ahead));
    if (areThere) this.position += texts.length;
    return areThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  word(): string {
    if (this.peek().kind !== 'word') throw this.unexpected('a name');
    return this.next().text;
  }

  unexpected(wanted: string): ExpressionError {
    const { kind, text, at } = this.peek();
    return this.source.fault(
      `expected ${wanted} but found ${kind === 'end' ? 'the end of the expression' : quoted(text)}`,
      at,
    );
  }

  /** Reads ahead, and steps back if that gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.position;
    const result = read();
    if (result === undefined) this.position = start;
    return result;
  }

  /** Items up to a closing symbol, which may follow a last comma. */
  separated<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(read());
      if (!this.accept(',') && !this.sees(close)) throw this.unexpected(`"," or "${close}"`);
    }
    return items;
  }

  /** A type without its type arguments, which Java erases; undefined if none stands here. */
  tryType(): string | undefined {
    if (this.peek().kind !== 'word') return undefined;
    let name = this.next().text;
    while (this.peek(1).kind === 'word' && this.accept('.')) name += `.${this.next().text}`;
    this.skipTypeArguments();
    for (let rank = 0; rank < MOST_TOKENS_IN_TYPE && this.accept('[', ']'); rank++) name += '[]';
    return name;
  }

  type(): string {
    const name = this.tryType();
    if (name === undefined) throw this.unexpected('a class name');
    return name;
  }

  skipTypeArguments(): void {
    let depth = 0;
    for (let ahead = 0; this.sees('<') && ahead < MOST_TOKENS_IN_TYPE; ahead++) {
      const { kind, text } = this.peek(ahead);
      if (text === '<') depth++;
      else if (/^>+$/.test(text)) depth -= text.length;
      else if (kind !== 'word' && !['.', ',', '?', '[', ']'].includes(text)) return;
      if (depth > 0) continue;
      this.position += ahead + 1;
      return;
    }
  }
}
