export interface BoundValue {
  /** As PostgreSQL reads a value. */
  readonly text: string | null;
  /** A SQL type. Text has none, so that it can be compared with a uuid, an enum or a date. */
  readonly type?: string;
}

/** One query, cut at the places of its values: `texts` has one more item than `values`. */
export interface Statement {
  readonly texts: readonly string[];
  readonly values: readonly BoundValue[];
  /** The report's, as PostgreSQL names it. The query must run in it. */
  readonly timeZone: string;
}

export interface Column {
  readonly name: string;
  /** PostgreSQL's OID of its type. */
  readonly typeId: number;
}

/** Values as PostgreSQL writes them, so that no digit is lost on the way. */
export type TextRow = readonly (string | null)[];

export interface RowBatch {
  readonly columns: readonly Column[];
  readonly rows: readonly TextRow[];
}

/** What runs the SQL of a render. */
export interface QueryRunner {
  /** Gives one batch at least. Several queries are open at once, and `return()` ends one early. */
  run(statement: Statement): AsyncIterable<RowBatch>;
  /** Says why a query is not meant for this database, if so. The render then goes on as if it had none. */
  declines?(sql: string): Promise<string | undefined>;
}

/** The statement's SQL, with `$1`, `$2`… unless `write` puts something else for each value. */
export function sqlOf(
  { texts, values }: Pick<Statement, 'texts' | 'values'>,
  write: (value: BoundValue, index: number) => string = (_value, index) => `$${index + 1}`,
): string {
  // The parentheses keep a value apart from whatever is written around it.
  const written = values.map((value, index) => `(${write(value, index)})${value.type ? `::${value.type}` : ''}`);
  return texts.map((text, index) => (index === 0 ? text : `(${written[index - 1]})${text}`)).join('');
}
