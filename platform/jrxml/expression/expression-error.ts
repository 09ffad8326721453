/** A fault in an expression's text, with its place in that text, counted from 1. */
export class ExpressionError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, source: string, offset: number) {
    super(message);
    this.name = 'ExpressionError';
    const lines = source.slice(0, offset).split(/\r\n|\r|\n/);
    this.line = lines.length;
    this.column = (lines.at(-1)?.length ?? 0) + 1;
  }
}
