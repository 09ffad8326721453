import { isWorthRetrying, OutdatedCodeError } from '../persistence/database-errors.js';
import type { Database } from '../persistence/database.js';

export interface Failure {
  readonly cause: unknown;
  /** Fit to be stored. */
  readonly message: string;
}

const MAX_LOST_RACES = 5;
const MAX_MESSAGE_LENGTH = 2000;

/**
 * Runs a handler in the transaction that has claimed its work. If it fails, what it did is undone while the claim
 * holds, so the failure is recorded before any other server can try.
 */
export async function attempt(database: Database, handle: () => unknown): Promise<Failure | undefined> {
  for (let lostRaces = 0; ; lostRaces++) {
    try {
      await database.savepoint(async () => {
        await handle();
        // Left to the commit, a broken deferred constraint would undo the record of the failure too.
        await database.query('SET CONSTRAINTS ALL IMMEDIATE');
      });
      return undefined;
    } catch (cause) {
      // No fault of the handler's: the work stays due, for the new code.
      if (cause instanceof OutdatedCodeError) throw cause;
      if (!isWorthRetrying(cause) || lostRaces === MAX_LOST_RACES) return { cause, message: messageOf(cause) };
    }
  }
}

function messageOf(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  return message.slice(0, MAX_MESSAGE_LENGTH).replaceAll('\0', '');
}
