import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PoolClient, QueryResult } from 'pg';
import { DataSource, type EntityTarget, type ObjectLiteral, type QueryRunner, type Repository } from 'typeorm';
import type { Logger } from '../../api/v1/index.js';
import type { ErpModule } from '../module/erp-module.js';
import { AmbientQueryRunner } from './ambient-query-runner.js';
import { ConnectionPool, isNamed, type Statement } from './connection-pool.js';
import { isWorthRetrying, OutdatedCodeError } from './database-errors.js';
import { Request } from './exchange.js';
import { Scope, Transaction, type Hook } from './transaction.js';

export interface DatabaseOptions {
  readonly url: string;
  readonly poolSize: number;
  readonly modules: readonly ErpModule[];
  readonly log: Logger;
}

type Work<Result> = () => Result | Promise<Result>;

interface Ambient {
  readonly pool: ConnectionPool;
  readonly scope?: Scope;
}

const MAX_ATTEMPTS = 8;
const FIRST_RETRY_DELAY_MS = 10;
const RESERVE_POOL_SIZE = 2;

/**
 * The one way to PostgreSQL. Every method acts on the ambient transaction; where there is none, each statement commits
 * by itself. Modules inject this class.
 */
export class Database {
  /** TypeORM's view of the ambient transaction, for migrations. */
  readonly queryRunner: QueryRunner;
  private readonly storage = new AsyncLocalStorage<Ambient>();
  private readonly mainPool: ConnectionPool;
  private readonly reservePool: ConnectionPool;
  private readonly log: Logger;

  private constructor(
    private readonly dataSource: DataSource,
    { url, poolSize, log }: DatabaseOptions,
  ) {
    this.queryRunner = new AmbientQueryRunner(dataSource, (sql, params) => this.execute(sql, params));
    this.mainPool = new ConnectionPool(url, poolSize, log);
    this.reservePool = new ConnectionPool(url, RESERVE_POOL_SIZE, log);
    this.log = log;
  }

  static async connect(options: DatabaseOptions): Promise<Database> {
    const entities = options.modules.flatMap((module) => module.entities ?? []);
    // TypeORM uses its own connection only to learn the server's version and schema.
    const dataSource = new DataSource({
      type: 'postgres',
      url: options.url,
      entities,
      poolSize: 1,
      installExtensions: false,
    });
    return new Database(await dataSource.initialize(), options);
  }

  get inTransaction(): boolean {
    return this.ambient.scope?.transaction.isOpen ?? false;
  }

  get load() {
    return { main: this.mainPool.load, reserve: this.reservePool.load };
  }

  /** The ambient transaction while it is open: the same object in all of its savepoints. */
  get currentTransaction(): Pick<Transaction, 'whenEnded'> | undefined {
    const transaction = this.ambient.scope?.transaction;
    return transaction?.isOpen ? transaction : undefined;
  }

  /** Whether the ambient transaction has taken its connection. */
  get holdsConnection(): boolean {
    return this.ambient.scope?.transaction.holdsConnection ?? false;
  }

  /**
   * Joins the ambient transaction, or opens one and commits it when `work` ends. After a deadlock or a serialization
   * failure, the call that opened it runs `work` again from the start.
   */
  async transaction<Result>(work: Work<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.transactionWithoutRetry(work);
      } catch (error) {
        if (this.inTransaction || attempt === MAX_ATTEMPTS || !isWorthRetrying(error)) throw error;
        this.log.debug('Running a transaction again after a conflict', { attempt });
        if (error instanceof OutdatedCodeError) await error.catchUp();
        else await sleep(Math.random() * FIRST_RETRY_DELAY_MS * 2 ** attempt);
      }
    }
  }

  /** As `transaction`, for work that cannot run twice, such as reading a streamed body. */
  async transactionWithoutRetry<Result>(work: Work<Result>): Promise<Result> {
    if (this.ambient.scope) return work();
    const scope = new Scope(new Transaction(this.ambient.pool));
    let result: Result;
    try {
      result = await this.runIn(scope, work);
      await scope.transaction.commit();
    } catch (error) {
      await scope.transaction.rollBack();
      if (!scope.transaction.isInDoubt) await this.runHooks(scope.afterRollback);
      throw error;
    }
    await this.runHooks(scope.afterCommit);
    return result;
  }

  /** If `work` throws, what it did is undone and the transaction can go on. Opens a transaction if there is none. */
  savepoint<Result>(work: Work<Result>): Promise<Result> {
    const outer = this.ambient.scope;
    if (!outer) return this.transaction(work);
    return outer.inTurn(async (lease) => {
      const inner = new Scope(outer.transaction);
      await lease.execute('SAVEPOINT unit');
      try {
        const result = await this.runIn(inner, work);
        await inner.inTurn(() => lease.execute('RELEASE unit'));
        outer.afterCommit.push(...inner.afterCommit);
        outer.afterRollback.push(...inner.afterRollback);
        return result;
      } catch (error) {
        await inner
          .inTurn(() => lease.execute('ROLLBACK TO unit; RELEASE unit'))
          .finally(() => {
            outer.transaction.forgetActor();
            return this.runHooks(inner.afterRollback);
          });
        throw error;
      }
    });
  }

  /** Runs one statement with `$1` parameters and returns its rows. `numeric`, `bigint` and `date` come as strings. */
  async query<Row extends object = Record<string, unknown>>(
    statement: Statement,
    params?: readonly unknown[],
  ): Promise<Row[]> {
    return (await this.execute<Row>(statement, params)).rows;
  }

  /**
   * As `query`, with pg's whole result. A statement given as `{ name, text }` is planned once per connection, and in a
   * transaction shares its round trip with others that are started `together`.
   */
  async execute<Row extends object = Record<string, unknown>>(
    statement: Statement,
    params?: readonly unknown[],
  ): Promise<QueryResult<Row>> {
    const { scope, pool } = this.ambient;
    if (!scope) return pool.execute<Row>(statement, params);
    if (isNamed(statement)) {
      const request = new Request(statement, params);
      scope.enqueue(request);
      return request.result as Promise<QueryResult<Row>>;
    }
    return scope.inTurn(async (lease) => {
      await scope.transaction.announceActor(lease);
      return lease.execute<Row>(statement, params);
    });
  }

  /** The repository may be kept: it looks for the ambient transaction at each statement. */
  repository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return this.queryRunner.manager.getRepository(entity);
  }

  /** Takes the ambient transaction's connection now, and returns it. Do not keep it past the transaction's end. */
  async client(): Promise<PoolClient> {
    return this.requireScope().inTurn((lease) => Promise.resolve(lease.client));
  }

  /** Runs `hook` once the work is committed, outside the transaction. A hook that throws is logged. */
  afterCommit(hook: Hook): void {
    this.requireScope().afterCommit.push(hook);
  }

  /**
   * Runs `hook` once the work is undone, with its savepoint or its transaction. If the connection broke during the
   * commit, the outcome is unknown and neither kind of hook runs.
   */
  afterRollback(hook: Hook): void {
    this.requireScope().afterRollback.push(hook);
  }

  /** The ambient savepoint or transaction fails with `error` when its work ends, even if that work catches it. */
  rollBackOnly(error: unknown): void {
    this.requireScope().failure ??= { error };
  }

  /** Runs `work` with no ambient transaction, so that what it writes stays even if the caller rolls back. */
  outsideTransaction<Result>(work: () => Result): Result {
    // Calls that each hold a connection and wait for a second one from the same pool would wait for ever.
    return this.storage.run({ pool: this.holdsConnection ? this.reservePool : this.ambient.pool }, work);
  }

  async close(): Promise<void> {
    await Promise.all([this.mainPool.close(), this.reservePool.close(), this.dataSource.destroy()]);
  }

  private get ambient(): Ambient {
    return this.storage.getStore() ?? { pool: this.mainPool };
  }

  private requireScope(): Scope {
    const { scope } = this.ambient;
    if (!scope) throw new Error('This code must run inside Database.transaction().');
    scope.transaction.requireOpen();
    return scope;
  }

  private async runIn<Result>(scope: Scope, work: Work<Result>): Promise<Result> {
    const result = await this.storage.run({ pool: this.ambient.pool, scope }, work);
    await scope.settled();
    if (scope.failure) throw scope.failure.error;
    return result;
  }

  private async runHooks(hooks: readonly Hook[]): Promise<void> {
    for (const hook of hooks) {
      try {
        await this.outsideTransaction(hook);
      } catch (error) {
        this.log.error('A hook failed after its transaction had ended', error);
      }
    }
  }
}
