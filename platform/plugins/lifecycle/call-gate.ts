import { setTimeout as sleep } from 'node:timers/promises';
import { ConflictError } from '../../../api/v1/index.js';
import type { Database } from '../../persistence/database.js';

type Transaction = NonNullable<Database['currentTransaction']>;

interface Pause {
  readonly ended: Promise<void>;
  /** No other transaction is inside any more. */
  isDrained: boolean;
}

const DRAIN_LIMIT_MS = 30_000;
/** A caller with a connection may hold a lock that a call under way needs, so it cannot wait for that call's end. */
const HOLDERS_WAIT_MS = 500;

/**
 * Decides which version of a plug-in a transaction sees. From its first call to its end, a transaction keeps one
 * version. So a version that is starting is seen by its own transaction alone, and one that is replaced or stopped
 * stays whole for the calls under way.
 */
export class CallGate<Version> {
  /** What a transaction gets at its first call. */
  current: Version | undefined;
  private readonly inside = new Map<Transaction, Version>();
  private pause: Pause | undefined;

  constructor(private readonly database: Database) {}

  get visible(): Version | undefined {
    const transaction = this.database.currentTransaction;
    return (transaction && this.inside.get(transaction)) ?? this.current;
  }

  /** Waits out a pause, and returns the ambient transaction's version. */
  async enter(): Promise<Version | undefined> {
    const transaction = this.requireTransaction();
    while (this.pause && !this.inside.has(transaction)) {
      const { pause } = this;
      const mayWait = pause.isDrained || !this.database.holdsConnection;
      await (mayWait ? pause.ended : Promise.race([pause.ended, sleep(HOLDERS_WAIT_MS)]));
      if (!mayWait && !this.pause?.isDrained) break;
    }
    if (this.current && !this.inside.has(transaction)) this.pin(this.current);
    return this.inside.get(transaction);
  }

  pin(version: Version): void {
    const transaction = this.requireTransaction();
    this.inside.set(transaction, version);
    void transaction.whenEnded.then(() => this.inside.delete(transaction));
  }

  /**
   * Makes new callers wait, and resolves once the ambient transaction is alone inside. It must have its connection
   * already, since those who wait may take all the others.
   * @param ended Lets them in again.
   */
  async pauseUntil(ended: Promise<void>): Promise<void> {
    const own = this.requireTransaction();
    const pause = { isDrained: false, ended: ended.then(() => void (this.pause = undefined)) };
    this.pause = pause;
    const limit = sleep(DRAIN_LIMIT_MS, 'expired', { ref: false });
    const findOther = () => [...this.inside.keys()].find((transaction) => transaction !== own);
    for (let other = findOther(); other; other = findOther()) {
      if ((await Promise.race([other.whenEnded, limit])) === 'expired') {
        throw new ConflictError(`Calls under way did not end in ${DRAIN_LIMIT_MS / 1000} s, so nothing was migrated.`);
      }
    }
    pause.isDrained = true;
  }

  /** For a version that is no longer current: resolves once its last transaction has ended. */
  async whenVacated(version: Version): Promise<void> {
    const users = [...this.inside].filter(([, used]) => used === version);
    await Promise.all(users.map(([transaction]) => transaction.whenEnded));
  }

  private requireTransaction(): Transaction {
    const transaction = this.database.currentTransaction;
    if (!transaction) throw new Error('A plug-in must be called inside Database.transaction().');
    return transaction;
  }
}
