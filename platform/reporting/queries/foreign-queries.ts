import type { AllowedFunctions } from '../../plugins/sql/allowed-functions.js';
import { fieldAt } from '../../plugins/sql/syntax-tree.js';
import { storedRelations, type QueryOutline, type Relation } from './query-outline.js';
import type { SqlScope } from './sql-scope.js';

export interface ForeignQueryRules {
  readonly scope: SqlScope;
  /** Whether the caller brought the report's rows. */
  readonly hasOwnRows: boolean;
  readonly functions: AllowedFunctions;
  /** How the names of the modules' tables start. */
  readonly tablePrefixes: readonly string[];
}

const SERVERS_SCHEMAS = /^(pg_|plugins?_|information_schema$|reporting)/;
const SERVERS_TABLES = /^(pg_|plugin_\w+__|persistence__)/;

/**
 * A template that was written for another database must still render from the rows that are given, or empty. So its
 * queries are told from those that are meant for this server, which run or are refused with the reason.
 * @param outline Undefined if PostgreSQL cannot parse the query.
 */
export function whyForeign(
  sql: string,
  outline: QueryOutline | undefined,
  rules: ForeignQueryRules,
): string | undefined {
  const { scope, hasOwnRows } = rules;
  const isInScope = ({ schema, name }: Relation) => (schema ? schema === scope.schema : scope.claims(name));
  const relations = outline ? storedRelations(outline) : relationsByWords(sql);
  if (relations.some(isInScope)) return undefined;
  if (outline && !hasOwnRows && isAimedHere(outline, relations, rules)) return undefined;
  const nearMiss = relations.find(({ name }) => scope.has(name));
  const advice = nearMiss ? `; to read ${nearMiss.name} here, write ${scope.schema}.${nearMiss.name}` : '';
  return `it names none of ${scope.contents}${advice}`;
}

/** It reaches for the server's own tables, or needs nothing that only another database would have. */
function isAimedHere(outline: QueryOutline, relations: readonly Relation[], rules: ForeignQueryRules): boolean {
  const isServers = ({ schema = '', name }: Relation) =>
    SERVERS_SCHEMAS.test(schema) ||
    SERVERS_TABLES.test(name) ||
    rules.tablePrefixes.some((start) => name.startsWith(start));
  if (relations.length > 0) return relations.some(isServers);
  const callsProcedure = outline.statements.some((statement) => fieldAt(statement, 'CallStmt'));
  return (
    outline.statements.length > 0 &&
    !callsProcedure &&
    outline.functions.every((name) => rules.functions.isBuiltIn(name))
  );
}

function relationsByWords(sql: string): Relation[] {
  const names = sql.toLowerCase().matchAll(/\b(?:(\w+)\.)?(\w+)/g);
  return Array.from(names, ([, schema, name = '']) => ({ schema, name }));
}
