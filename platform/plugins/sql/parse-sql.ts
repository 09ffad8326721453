import type { RawStmt } from 'libpg-query';
import { toError } from '../guest/current-call.js';
import { SqlError, SYNTAX_ERROR } from './sql-error.js';

/** Parses with PostgreSQL's own parser, which is loaded at first use. Its locations count bytes of UTF-8. */
export async function parseSql(sql: string): Promise<RawStmt[]> {
  if (sql.trim() === '') return [];
  const { parse, hasSqlDetails } = await import('libpg-query');
  try {
    return (await parse(sql)).stmts ?? [];
  } catch (error) {
    const position = hasSqlDetails(error) ? error.sqlDetails?.cursorPosition : undefined;
    throw new SqlError(toError(error).message, SYNTAX_ERROR, { position });
  }
}
