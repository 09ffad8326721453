import { parseSql } from '../../plugins/sql/parse-sql.js';
import { MAX_SQL_LENGTH } from '../../plugins/sql/query-gate.js';
import { REFUSED, SqlError } from '../../plugins/sql/sql-error.js';
import { namesIn, walk } from '../../plugins/sql/syntax-tree.js';

export interface Relation {
  readonly schema?: string;
  readonly name: string;
}

/** What PostgreSQL's own parser finds in a query. */
export interface QueryOutline {
  readonly statements: readonly unknown[];
  readonly relations: readonly Relation[];
  /** The names that its WITH clauses define. */
  readonly ownNames: ReadonlySet<unknown>;
  readonly functions: readonly string[];
  /** Where each `$n` stands, in bytes. */
  readonly parameterOffsets: ReadonlySet<unknown>;
}

export async function outlineOf(sql: string): Promise<QueryOutline> {
  if (sql.length > MAX_SQL_LENGTH) throw new SqlError(`A query may be at most ${MAX_SQL_LENGTH / 1024} kB.`, REFUSED);
  const statements = (await parseSql(sql)).map(({ stmt }) => stmt);
  const relations: Relation[] = [];
  const functions: string[] = [];
  const parameterOffsets = new Set<unknown>();
  const ownNames = new Set<unknown>();
  for (const [key, { relname, schemaname, ctename, funcname, location }] of walk(statements)) {
    if (typeof relname === 'string') relations.push({ schema: schemaname as string | undefined, name: relname });
    if (key === 'CommonTableExpr') ownNames.add(ctename);
    if (key === 'ParamRef') parameterOffsets.add(location);
    if (funcname) functions.push(...namesIn(funcname).slice(-1));
  }
  return { statements, relations, ownNames, functions, parameterOffsets };
}

/** The tables and views that it reads, apart from its own WITH queries. */
export function storedRelations({ relations, ownNames }: QueryOutline): Relation[] {
  return relations.filter(({ schema, name }) => schema !== undefined || !ownNames.has(name));
}

export function nameOf({ schema, name }: Relation): string {
  return schema === undefined ? name : `${schema}.${name}`;
}
