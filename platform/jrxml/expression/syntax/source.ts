import { ExpressionError } from '../expression-error.js';

export const SYNTAX_LIMITS = { length: 200_000, nesting: 400, treeDepth: 1000 } as const;

export class Source {
  private nesting = 0;

  constructor(
    readonly text: string,
    readonly language: 'java' | 'groovy',
  ) {
    if (text.length > SYNTAX_LIMITS.length) {
      throw this.fault(`the expression is longer than ${SYNTAX_LIMITS.length} characters`, 0);
    }
  }

  get isGroovy(): boolean {
    return this.language === 'groovy';
  }

  fault(message: string, at: number): ExpressionError {
    return new ExpressionError(message, this.text, at);
  }

  /** Parses one level further in, within the limit that keeps the parser off the end of the stack. */
  nested<T>(at: number, parse: () => T): T {
    if (++this.nesting > SYNTAX_LIMITS.nesting) {
      throw this.fault(`the expression is nested more than ${SYNTAX_LIMITS.nesting} levels deep`, at);
    }
    const result = parse();
    this.nesting--;
    return result;
  }
}
