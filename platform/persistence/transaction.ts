import pg from 'pg';
import { findCall } from '../context/call-context.js';
import type { ConnectionPool, Lease } from './connection-pool.js';
import { DatabaseUnavailableError } from './database-errors.js';

export type Hook = () => unknown;

/** The statement that tells triggers, such as the audit trail's, who acts. */
function announcement(): string {
  const call = findCall();
  const actor = pg.escapeLiteral(call?.principal.label ?? '');
  const correlationId = pg.escapeLiteral(call?.correlationId ?? '');
  return `SET LOCAL vibe_erp.actor = ${actor}; SET LOCAL vibe_erp.correlation_id = ${correlationId}`;
}

/** One PostgreSQL transaction. It takes its connection, and begins, only when it is first used. */
export class Transaction {
  /** The connection broke during COMMIT, which may or may not have taken effect. */
  isInDoubt = false;
  private announceEnd!: () => void;
  /** Resolves once it holds no lock any more, whatever its outcome. */
  readonly whenEnded = new Promise<void>((resolve) => (this.announceEnd = resolve));
  private begun: Promise<Lease> | undefined;
  private ended = false;
  private announced: string | undefined;

  constructor(private readonly pool: ConnectionPool) {}

  get holdsConnection(): boolean {
    return this.begun !== undefined && !this.ended;
  }

  get isOpen(): boolean {
    return !this.ended;
  }

  async withConnection<Result>(work: (lease: Lease) => Promise<Result>): Promise<Result> {
    this.requireOpen();
    const lease = await (this.begun ??= this.begin());
    // Checked in the same tick as `work` starts: a statement queued behind ROLLBACK would commit by itself.
    this.requireOpen();
    return work(lease);
  }

  /** The actor can change within a transaction, as when a worker takes up a job in its starter's name. */
  async announceActor(lease: Lease): Promise<void> {
    const current = announcement();
    if (current !== this.announced) await lease.execute(current);
    this.announced = current;
    this.requireOpen();
  }

  /** Rolling back to a savepoint also undoes what was announced since. */
  forgetActor(): void {
    this.announced = undefined;
  }

  requireOpen(): void {
    // The connection may by now serve another call's transaction.
    if (this.ended) throw new Error('The transaction has ended: some of its work was started but not awaited.');
  }

  async commit(): Promise<void> {
    const outcome = await this.end('COMMIT');
    // PostgreSQL answers COMMIT with ROLLBACK, not with an error, if a statement failed earlier.
    if (outcome === 'ROLLBACK') {
      throw new Error(
        'The transaction was rolled back: a statement failed outside a savepoint, and its error was ignored.',
      );
    }
  }

  async rollBack(): Promise<void> {
    // It fails only with the connection, and then the server rolls back by itself.
    if (!this.ended) await this.end('ROLLBACK').catch(() => undefined);
  }

  private async begin(): Promise<Lease> {
    const lease = await this.pool.lease();
    try {
      this.announced = announcement();
      await lease.execute(`BEGIN; ${this.announced}`);
      return lease;
    } catch (error) {
      lease.release();
      throw error;
    }
  }

  private async end(statement: 'COMMIT' | 'ROLLBACK'): Promise<string | undefined> {
    this.ended = true;
    let lease: Lease | undefined;
    try {
      lease = await this.begun;
      return (await lease?.execute(statement))?.command;
    } catch (error) {
      this.isInDoubt = statement === 'COMMIT' && lease !== undefined && error instanceof DatabaseUnavailableError;
      throw error;
    } finally {
      lease?.release();
      this.announceEnd();
    }
  }
}

/** A transaction's top level, or one savepoint in it. */
export class Scope {
  readonly afterCommit: Hook[] = [];
  readonly afterRollback: Hook[] = [];
  failure?: { readonly error: unknown };
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(readonly transaction: Transaction) {}

  /**
   * Statements and savepoints take turns. Otherwise, under `Promise.all`, rolling back to one savepoint would silently
   * undo what its neighbours did meanwhile.
   */
  inTurn<Result>(work: (lease: Lease) => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(() => this.transaction.withConnection(work));
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Resolves once all that was started in this scope so far has ended. */
  settled(): Promise<unknown> {
    return this.lastTurn;
  }
}
