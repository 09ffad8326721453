import type { Database } from '../../persistence/database.js';

const LOCK = `hashtextextended('files__keep_blobs', 0)`;

/**
 * From now until this session ends, no server removes a blob that a row has named since. Call it before taking the
 * snapshot whose files are to be read. A second caller waits for the first.
 */
export async function keepBlobs(session: { query(text: string): Promise<unknown> }): Promise<void> {
  await session.query(`SELECT pg_advisory_lock(${LOCK})`);
}

/**
 * Ask once the rows are gone, outside any transaction. The lock need not outlast the question: a snapshot that is
 * taken later no longer has those rows.
 */
export async function mayRemoveBlobs(database: Database): Promise<boolean> {
  const [row] = await database.query<{ isFree: boolean }>(
    `SELECT pg_try_advisory_xact_lock_shared(${LOCK}) AS "isFree"`,
  );
  return row?.isFree ?? false;
}
