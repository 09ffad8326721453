import { ApiError } from '../../api/v1/index.js';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK = '40P01';
const UNIQUE_VIOLATION = '23505';

/** No connection could be had, or it broke (503). The cause goes to the log, not to the caller. */
export class DatabaseUnavailableError extends ApiError {
  override readonly name = 'DatabaseUnavailableError';
  readonly status = 503;

  constructor(cause: unknown) {
    super('The database is not available. Try again shortly.', { cause });
  }
}

/** The transaction met a schema that is newer than the code which it had begun with. Only a new one can go on. */
export class OutdatedCodeError extends ApiError {
  override readonly name = 'OutdatedCodeError';
  readonly status = 503;
  readonly code = SERIALIZATION_FAILURE;

  /** @param catchUp Loads the newer code. It needs a connection, so call it only outside the transaction. */
  constructor(
    text: string,
    readonly catchUp: () => Promise<void>,
  ) {
    super(text);
  }
}

/** Whether the error, or one that caused it, is a lost race that the same work may win if it runs again. */
export function isWorthRetrying(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code } = error as { code?: unknown };
  return code === SERIALIZATION_FAILURE || code === DEADLOCK || isWorthRetrying(error.cause);
}

export function isUniqueViolation(error: unknown): error is Error & { constraint?: string } {
  return error instanceof Error && (error as { code?: unknown }).code === UNIQUE_VIOLATION;
}
