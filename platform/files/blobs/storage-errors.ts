import { ApiError } from '../../../api/v1/errors.js';

export class StorageFullError extends ApiError {
  override readonly name = 'StorageFullError';
  readonly status = 507;
}

/** The same call may succeed later. The cause goes to the log, not to the caller. */
export class StorageUnavailableError extends ApiError {
  override readonly name = 'StorageUnavailableError';
  readonly status = 503;

  constructor(cause: unknown) {
    super('The file store is not available. Try again shortly.', { cause });
  }
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}
