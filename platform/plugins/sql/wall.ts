import pg from 'pg';
import { UniqueConstraintViolationError, type SqlRow } from '../../../api/v1/index.js';
import { isUniqueViolation } from '../../persistence/database-errors.js';
import type { Database } from '../../persistence/database.js';
import { quoteText } from './literals.js';
import { RESULT_CURSOR, wallFunctionOf } from './plugin-schema.js';
import { readRows } from './read-rows.js';
import { SqlError } from './sql-error.js';

/** One statement that the gate has let through. */
export interface WalledStatement {
  readonly text: string;
  readonly returnsRows: boolean;
}

export interface StatementResult {
  readonly rows: SqlRow[];
  /** The rows changed or returned. */
  readonly count: number;
}

/** Runs statements as a plug-in's role, in the ambient transaction, which a failed one leaves usable. */
export class Wall {
  constructor(
    private readonly database: Database,
    private readonly schema: string,
    private readonly timeLimitMs: number,
  ) {}

  /** @param first Statements of the host's own, for the same round trip. */
  async run({ text, returnsRows }: WalledStatement, first: readonly string[] = []): Promise<StatementResult> {
    const results = await inOneRoundTrip(
      this.database,
      this.timeLimitMs,
      [
        `SELECT line FROM ${wallFunctionOf(this.schema)}(${quoteText(text)}, ${returnsRows}) AS line`,
        ...(returnsRows ? [`FETCH ${RESULT_CURSOR}`, `CLOSE ${RESULT_CURSOR}`] : []),
      ],
      first,
    );
    const [output, description] = results;
    const lines = output?.rows.map(({ line }) => line) ?? [];
    if (!returnsRows) return { rows: [], count: Number(lines[0]) };
    return { rows: readRows(lines, description?.fields ?? []), count: lines.length };
  }
}

/**
 * Runs statements under a time limit and a savepoint, so that a failure leaves the ambient transaction usable.
 * @param untimed Run first, before the time limit is set.
 */
export async function inOneRoundTrip(
  database: Database,
  timeLimitMs: number,
  statements: readonly string[],
  untimed: readonly string[] = [],
): Promise<pg.QueryResult<{ line: string }>[]> {
  const before = ['SAVEPOINT plugin_statement', ...untimed, `SET LOCAL statement_timeout = ${timeLimitMs}`];
  const after = ['SET LOCAL statement_timeout TO DEFAULT', 'RELEASE plugin_statement'];
  try {
    // Given several statements, pg answers with a result for each.
    const results = await database.execute<{ line: string }>([...before, ...statements, ...after].join('; '));
    return [results].flat().slice(before.length);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    await database.execute('ROLLBACK TO plugin_statement; RELEASE plugin_statement');
    throw explain(error);
  }
}

function explain(error: pg.DatabaseError): Error {
  const { code, constraint, internalPosition } = error;
  const message = [error.message, error.detail, error.hint].filter(Boolean).join('. ').replaceAll('.. ', '. ');
  if (isUniqueViolation(error)) return new UniqueConstraintViolationError(message, constraint);
  return new SqlError(message, code, { constraint, position: Number(internalPosition ?? 1) - 1 });
}
