import { AsyncLocalStorage } from 'node:async_hooks';

/**
 * Runs the host calls of one scope one after another, in the async context in which the queue was made. That context
 * holds the caller's principal and its transaction or savepoint.
 */
export class RequestQueue {
  readonly runInContext = AsyncLocalStorage.snapshot();
  private last: Promise<void> = Promise.resolve();

  /** @param task must not reject. */
  add(task: () => Promise<void>): void {
    this.last = this.last.then(() => this.runInContext(task));
  }

  /** Resolves once all that was added so far has run. */
  drained(): Promise<void> {
    return this.last;
  }
}
