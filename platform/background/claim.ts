import type { Database } from '../persistence/database.js';
import type { Registrant } from './owned-registry.js';

const TRY_LOCK = {
  name: 'background__try_lock',
  text: 'SELECT pg_try_advisory_xact_lock(hashtextextended($1, 0)) AS "isTaken"',
};

const WATCH_CONNECTION = {
  name: 'background__watch_connection',
  text: `SELECT set_config('tcp_keepalives_idle', '10', true), set_config('tcp_keepalives_interval', '5', true),
                set_config('tcp_keepalives_count', '3', true)`,
};

/** Takes the named lock for the rest of the ambient transaction, unless another transaction has it. */
export async function tryLock(database: Database, name: string): Promise<boolean> {
  const [row] = await database.query<{ isTaken: boolean }>(TRY_LOCK, [name]);
  return row?.isTaken ?? false;
}

/**
 * Opens a transaction whose locks are its claims on work, so that they end with the server. A machine that loses power
 * closes no connection: PostgreSQL is told to notice that in 25 seconds, not in the system's two hours.
 */
export function claimingTransaction<Result>(database: Database, work: () => Promise<Result>): Promise<Result> {
  return database.transactionWithoutRetry(async () => {
    await database.query(WATCH_CONNECTION);
    return work();
  });
}

/** Counts `work` against its owner's share of the connections. It waits for its place before it holds anything. */
export async function withinShare<Result>({ connections }: Registrant, work: () => Promise<Result>): Promise<Result> {
  const release = await connections?.reserve();
  return work().finally(release);
}
