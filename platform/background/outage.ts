/** How long work that an outage has stopped waits for its next try. */
export const OUTAGE_DELAY_SECONDS = 5;

// By name, since that is all that is left of a class once an error has passed through a plug-in.
const OUTAGES = ['DatabaseUnavailableError', 'StorageUnavailableError'];

/** Whether the work failed for want of the database or the file store, and not by a fault of its own. */
export function isOutage(error: unknown): boolean {
  return error instanceof Error && (OUTAGES.includes(error.name) || isOutage(error.cause));
}
