import pg from 'pg';
import { findCall, type CallContext } from '../context/call-context.js';
import type { ConnectionPool, Lease } from './connection-pool.js';
import { DatabaseUnavailableError } from './database-errors.js';
import { Request } from './exchange.js';

export type Hook = () => unknown;

/** A statement that waits for its turn, and the call in whose name it runs. */
interface Waiting {
  readonly request: Request;
  readonly call: CallContext | undefined;
}

const BEGIN = { name: 'begin', text: 'BEGIN' };

const ignore = () => undefined;

/** One PostgreSQL transaction. It takes its connection, and begins, only when it is first used. */
export class Transaction {
  /** The connection broke during COMMIT, which may or may not have taken effect. */
  isInDoubt = false;
  private announceEnd!: () => void;
  /** Resolves once it holds no lock any more, whatever its outcome. */
  readonly whenEnded = new Promise<void>((resolve) => (this.announceEnd = resolve));
  private leased: Promise<Lease> | undefined;
  /** If it is rejected, nothing more may be sent: it would commit by itself. */
  private begun: Promise<unknown> | undefined;
  private ended = false;
  private announced: { readonly actor: string; readonly correlationId: string } | undefined;

  constructor(private readonly pool: ConnectionPool) {}

  get holdsConnection(): boolean {
    return this.leased !== undefined && !this.ended;
  }

  get isOpen(): boolean {
    return !this.ended;
  }

  async withConnection<Result>(work: (lease: Lease) => Promise<Result>): Promise<Result> {
    const lease = await this.lease();
    this.requireOpen();
    await (this.begun ??= lease.execute([BEGIN.text, ...this.announce(findCall())].join('; ')));
    // Checked in the same tick as `work` starts: a statement queued behind ROLLBACK would commit by itself.
    this.requireOpen();
    return work(lease);
  }

  /** Sends the statements in one round trip, with BEGIN if they are the first. Resolves once all are answered. */
  async send(statements: readonly Waiting[]): Promise<unknown> {
    const lease = await this.lease();
    await this.begun;
    this.requireOpen();
    const requests = statements.flatMap(({ request, call }) => [
      ...this.announce(call).map((text) => unheeded(new Request({ name: '', text }))),
      request,
    ]);
    if (!this.begun) {
      const begin = unheeded(new Request(BEGIN));
      this.begun = begin.result;
      requests.unshift(begin);
    }
    lease.send(requests);
    return requests.at(-1)?.result;
  }

  /** The actor can change within a transaction, as when a worker takes up a job in its starter's name. */
  async announceActor(lease: Lease): Promise<void> {
    const statements = this.announce(findCall());
    if (statements.length > 0) await lease.execute(statements.join('; '));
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

  private lease(): Promise<Lease> {
    this.requireOpen();
    return (this.leased ??= this.pool.lease());
  }

  /** The statements that tell triggers, such as the audit trail's, who acts: none if they know it already. */
  private announce(call: CallContext | undefined): string[] {
    const actor = call?.principal.label ?? '';
    const correlationId = call?.correlationId ?? '';
    if (actor === this.announced?.actor && correlationId === this.announced.correlationId) return [];
    this.announced = { actor, correlationId };
    return [
      `SET LOCAL vibe_erp.actor = ${pg.escapeLiteral(actor)}`,
      `SET LOCAL vibe_erp.correlation_id = ${pg.escapeLiteral(correlationId)}`,
    ];
  }

  private async end(statement: 'COMMIT' | 'ROLLBACK'): Promise<string | undefined> {
    this.ended = true;
    let lease: Lease | undefined;
    try {
      lease = await this.leased;
      if (!lease || !this.begun) return undefined;
      // Even after a failed start, which may have left an aborted transaction on the connection.
      const { command } = await lease.execute(statement);
      await this.begun;
      return command;
    } catch (error) {
      this.isInDoubt = statement === 'COMMIT' && lease !== undefined && error instanceof DatabaseUnavailableError;
      throw error;
    } finally {
      lease?.release();
      this.announceEnd();
    }
  }
}

/** Its failure is also that of the statement behind it, whose caller hears of it. */
function unheeded(request: Request): Request {
  request.result.catch(ignore);
  return request;
}

/** A transaction's top level, or one savepoint in it. */
export class Scope {
  readonly afterCommit: Hook[] = [];
  readonly afterRollback: Hook[] = [];
  failure?: { readonly error: unknown };
  private lastTurn: Promise<unknown> = Promise.resolve();
  /** The statements of the last turn, for as long as more can join them. */
  private gathering: Waiting[] | undefined;

  constructor(readonly transaction: Transaction) {}

  /**
   * Statements and savepoints take turns. Otherwise, under `Promise.all`, rolling back to one savepoint would silently
   * undo what its neighbours did meanwhile.
   */
  inTurn<Result>(work: (lease: Lease) => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(() => this.transaction.withConnection(work));
    this.lastTurn = turn.catch(ignore);
    this.gathering = undefined;
    return turn;
  }

  /** Requests that are made with no wait for the database between them share a turn and a round trip. */
  enqueue(request: Request): void {
    if (!this.gathering) {
      const statements: Waiting[] = (this.gathering = []);
      this.lastTurn = this.lastTurn.then(() => this.sendGathered(statements));
    }
    this.gathering.push({ request, call: findCall() });
  }

  /** Resolves once all that was started in this scope so far has ended. */
  settled(): Promise<unknown> {
    return this.lastTurn;
  }

  private async sendGathered(statements: readonly Waiting[]): Promise<void> {
    // The next tick comes once every promise that can go on has done so.
    await new Promise((resolve) => process.nextTick(resolve));
    if (this.gathering === statements) this.gathering = undefined;
    try {
      await this.transaction.send(statements);
    } catch (error) {
      for (const { request } of statements) request.reject(error);
    }
  }
}
