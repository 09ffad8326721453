import type { Token } from './token.js';

/** The tokens of one instance. The root is the token of its process, and is never removed. */
export class TokenTree {
  private readonly byId = new Map<number, Token>();
  private readonly byParent = new Map<number | undefined, Set<Token>>();
  private lastId = 0;

  constructor(tokens: readonly Token[]) {
    for (const token of tokens) this.index(token);
  }

  get size(): number {
    return this.byId.size;
  }

  get root(): Token {
    return this.require(0);
  }

  /** Oldest first. */
  all(): Token[] {
    return [...this.byId.values()];
  }

  has(token: Token): boolean {
    return this.byId.get(token.id) === token;
  }

  add(token: Omit<Token, 'id'>): Token {
    return this.index({ ...token, id: this.lastId + 1 });
  }

  /** Returns the token and all that were inside it. */
  remove(token: Token): Token[] {
    const inner = this.childrenOf(token).flatMap((child) => this.remove(child));
    this.byId.delete(token.id);
    this.byParent.delete(token.id);
    this.byParent.get(token.parent)?.delete(token);
    return [token, ...inner];
  }

  parentOf(token: Token): Token {
    return this.require(token.parent);
  }

  childrenOf(token: Token): Token[] {
    return [...(this.byParent.get(token.id) ?? [])];
  }

  findChild(token: Token, matches: (child: Token) => boolean): Token | undefined {
    for (const child of this.byParent.get(token.id) ?? []) if (matches(child)) return child;
    return undefined;
  }

  /** From the token itself out to the root. */
  ancestry(token: Token): Token[] {
    return token.parent === undefined ? [token] : [token, ...this.ancestry(this.parentOf(token))];
  }

  private require(id: number | undefined): Token {
    const token = id === undefined ? undefined : this.byId.get(id);
    if (!token) throw new Error(`The instance has no token ${id}.`);
    return token;
  }

  private index(token: Token): Token {
    this.lastId = Math.max(this.lastId, token.id);
    this.byId.set(token.id, token);
    this.byParent.set(token.parent, (this.byParent.get(token.parent) ?? new Set<Token>()).add(token));
    return token;
  }
}
