/** A statement cut at its `:name` parameters: `texts` has one more item than `names`. */
export interface SplitStatement {
  readonly texts: readonly string[];
  readonly names: readonly string[];
}

const WORD = String.raw`[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*`;

// Everything in which a colon is not a parameter, then the parameter itself.
const TOKEN = new RegExp(
  [
    String.raw`[eE]'(?:[^'\\]|\\[^]|'')*'`,
    `'[^']*'`,
    `"[^"]*"`,
    String.raw`--[^\n\r]*`,
    String.raw`(?<comment>/\*)`,
    String.raw`(?<dollarQuote>\$(?:${WORD})?\$)`,
    String.raw`${WORD}[\w$\u0080-\uffff]*`,
    '::',
    // Straight after a value, a colon makes a slice, as in `sizes[1:n]`.
    String.raw`(?<![\w\])'"]):(?<name>${WORD})`,
  ].join('|'),
  'g',
);

/** The gate checks this split against PostgreSQL's own parser, so a mistake here cannot put a value in a string. */
export function splitAtParameters(sql: string): SplitStatement {
  const texts: string[] = [];
  const names: string[] = [];
  const tokens = new RegExp(TOKEN);
  let textStart = 0;

  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    const { comment, dollarQuote, name } = token.groups ?? {};
    if (comment) {
      tokens.lastIndex = endOfComment(sql, token.index);
    } else if (dollarQuote) {
      const end = sql.indexOf(dollarQuote, tokens.lastIndex);
      tokens.lastIndex = end < 0 ? sql.length : end + dollarQuote.length;
    } else if (name) {
      texts.push(sql.slice(textStart, token.index));
      names.push(name);
      textStart = tokens.lastIndex;
    }
  }
  return { texts: [...texts, sql.slice(textStart)], names };
}

export function joinAtParameters(
  { texts, names }: SplitStatement,
  fill: (name: string, index: number) => string,
): string {
  return texts[0] + names.map((name, index) => fill(name, index) + texts[index + 1]).join('');
}

// PostgreSQL's block comments nest.
function endOfComment(sql: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return sql.length;
}
