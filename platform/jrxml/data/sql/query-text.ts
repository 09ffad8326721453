import { FillError } from '../../faults.js';

/** Plain SQL, a `$P{name}`, or the words of a `$X{…}`. */
export type QueryPiece = string | { readonly parameter: string } | { readonly clause: readonly string[] };

export const SQL_LANGUAGES: ReadonlySet<string | undefined> = new Set(['sql', 'plsql']);

const MAX_QUERY_LENGTH = 1024 * 1024;
const MAX_SUBSTITUTIONS = 10_000;

// A doubled dollar sign makes a reference plain text.
const SUBSTITUTION = /(?<!\$)\$P!\{([^{}]*)\}/g;
const REFERENCE = /(?<!\$)\$[PX]\{[^{}]*\}/;
const ESCAPED_REFERENCE = /\$(\$(?:P!?|X)\{)/g;

const TOKEN = new RegExp(
  [
    String.raw`(?<!\$)\$(?<sign>[PX])\{(?<content>[^{}]*)\}`,
    String.raw`(?<quoted>(?<!\w)[eE]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*")`,
    String.raw`(?<comment>--[^\n\r]*|/\*)`,
    String.raw`(?<![\w$])(?<dollarQuote>\$(?:[A-Za-z_]\w*)?\$)(?!(?:P!?|X)\{)`,
    String.raw`\?\?|;`,
  ].join('|'),
  'g',
);

/** Puts each `$P!{name}`'s text in its place, wherever it stands. That text may hold further references. */
export function substitute(query: string, textOf: (name: string) => string): string {
  let length = query.length;
  let count = 0;
  const expand = (text: string, within: readonly string[]): string =>
    text.replace(SUBSTITUTION, (_reference, name: string) => {
      if (within.includes(name)) throw new FillError(`$P!{${name}} contains itself`);
      const inserted = textOf(name);
      length += inserted.length;
      if (length <= MAX_QUERY_LENGTH && ++count <= MAX_SUBSTITUTIONS) return expand(inserted, [...within, name]);
      throw new FillError(`a query may have ${MAX_QUERY_LENGTH} characters and ${MAX_SUBSTITUTIONS} substitutions`);
    });
  return expand(query, []);
}

/** Cuts a query at its `$P{}` and `$X{}`, and drops its comments and its closing semicolon. */
export function splitQuery(query: string): QueryPiece[] {
  const pieces: QueryPiece[] = [];
  const tokens = new RegExp(TOKEN);
  let position = 0;
  let hasEnded = false;
  const add = (piece: QueryPiece) => {
    if (hasEnded && (typeof piece !== 'string' || piece.trim()))
      throw new FillError('a query must be one statement, but this one goes on after a semicolon');
    pieces.push(typeof piece === 'string' ? piece.replace(ESCAPED_REFERENCE, '$1') : piece);
  };

  for (let token = tokens.exec(query); token; token = tokens.exec(query)) {
    const { sign, content = '', quoted, comment, dollarQuote } = token.groups ?? {};
    add(query.slice(position, token.index));
    if (comment === '/*') tokens.lastIndex = endOfComment(query, token.index);
    if (dollarQuote) tokens.lastIndex = endOfQuote(query, dollarQuote, tokens.lastIndex);
    position = tokens.lastIndex;

    if (sign) add(sign === 'P' ? { parameter: content } : { clause: clauseWords(content) });
    else if (quoted ?? dollarQuote) add(withoutReferences(query.slice(token.index, position)));
    else if (comment) add(' ');
    else if (token[0] === ';') hasEnded = true;
    // JDBC takes a single question mark for a value, so templates double the one of PostgreSQL's JSON operators.
    else add('?');
  }
  add(query.slice(position));
  return pieces;
}

/** Whichever separator comes first parts the words, so that a column may be `coalesce(a, b)`. */
export function clauseWords(content: string): string[] {
  return content.split(/[,;|]/.exec(content)?.[0] ?? ',').map((word) => word.trim());
}

function withoutReferences(quoted: string): string {
  const reference = REFERENCE.exec(quoted)?.[0];
  if (!reference) return quoted;
  throw new FillError(`${reference} stands in quotes, where no value can be bound; write '%' || $P{name} || '%'`);
}

function endOfQuote(query: string, mark: string, start: number): number {
  const end = query.indexOf(mark, start);
  return end < 0 ? query.length : end + mark.length;
}

function endOfComment(query: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of query.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return start + index + mark.length;
  }
  throw new FillError('a comment of the query is never closed');
}
