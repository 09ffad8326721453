import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from '../../api/v1/index.js';
import { DatabaseUnavailableError } from './database-errors.js';
import { Exchange, Request, type NamedStatement } from './exchange.js';

const WAIT_LIMIT_MS = 30_000;
const CLOSE_WAIT_MS = 2000;
const KEEP_ALIVE_MS = 30_000;
const IDLE_LIMIT_MS = 300_000;
const LEASES_PER_PLAN = 400;
/** SQLSTATE classes of a lost connection, and of a server that is shutting down. */
const CONNECTION_ENDED = /^(08|57P)/;

export type Statement = string | pg.QueryConfig;

/** With no option of pg's beside its name and text. */
export function isNamed(statement: Statement): statement is NamedStatement {
  return typeof statement === 'object' && Boolean(statement.name) && Object.keys(statement).length === 2;
}

/** One connection, from the moment it is taken out of the pool until it is given back. */
export class Lease {
  private failure: Error | undefined;
  private readonly noteFailure = (error: Error) => (this.failure = error);

  constructor(readonly client: pg.PoolClient) {
    // Without a listener, a connection that breaks between two statements would end the process.
    client.on('error', this.noteFailure);
  }

  async execute<Row extends object>(statement: Statement, params?: readonly unknown[]): Promise<pg.QueryResult<Row>> {
    if (isNamed(statement)) {
      const request = new Request(statement, params);
      this.send([request]);
      return request.result as Promise<pg.QueryResult<Row>>;
    }
    try {
      return await this.client.query<Row>(statement, params as unknown[]);
    } catch (error) {
      throw this.explain(error as Error);
    }
  }

  /** In one round trip. Each request gets its own result. */
  send(requests: readonly Request[]): void {
    this.client.query(new Exchange(this.client, requests, (error) => this.explain(error)));
  }

  release(): void {
    this.client.release(this.failure);
    this.client.off('error', this.noteFailure);
  }

  private explain(error: Error): Error {
    if (error instanceof pg.DatabaseError && CONNECTION_ENDED.test(error.code ?? '')) this.failure = error;
    return this.failure ? new DatabaseUnavailableError(this.failure) : error;
  }
}

export class ConnectionPool {
  private readonly pool: pg.Pool;
  private readonly inUse = new Set<pg.PoolClient>();
  private readonly timesLeased = new WeakMap<pg.PoolClient, number>();

  constructor(
    url: string,
    private readonly size: number,
    log: Logger,
  ) {
    const types = new pg.TypeOverrides();
    // A calendar day is not an instant: as a Date it would shift with the machine's time zone.
    types.setTypeParser(pg.types.builtins.DATE, (text) => text);
    this.pool = new pg.Pool({
      connectionString: url,
      max: size,
      connectionTimeoutMillis: WAIT_LIMIT_MS,
      idleTimeoutMillis: IDLE_LIMIT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
      application_name: 'vibe-erp',
      options: '-c TimeZone=UTC -c DateStyle=ISO',
      types,
    });
    this.pool.on('acquire', (client) => this.inUse.add(client));
    this.pool.on('release', (_error, client) => this.inUse.delete(client));
    this.pool.on('error', (error) => log.warn(`An idle database connection was lost: ${error.message}`));
  }

  get load() {
    const { totalCount, idleCount, waitingCount } = this.pool;
    return { size: this.size, open: totalCount, busy: totalCount - idleCount, waiting: waitingCount };
  }

  async lease(): Promise<Lease> {
    let lease: Lease | undefined;
    try {
      lease = new Lease(await this.pool.connect());
      await this.renewOldPlans(lease);
      return lease;
    } catch (error) {
      lease?.release();
      throw new DatabaseUnavailableError(error);
    }
  }

  /** Runs one statement, which commits by itself. */
  async execute<Row extends object>(statement: Statement, params?: readonly unknown[]): Promise<pg.QueryResult<Row>> {
    const lease = await this.lease();
    try {
      return await lease.execute<Row>(statement, params);
    } finally {
      lease.release();
    }
  }

  /** Connections that are still in use after a moment are cut, which rolls their transactions back. */
  async close(): Promise<void> {
    const closed = this.pool.end();
    await Promise.race([closed, sleep(CLOSE_WAIT_MS, undefined, { ref: false })]);
    await Promise.all([...this.inUse].map((client) => client.end()));
  }

  /**
   * A plan that was made for a small table reads all of it, and PostgreSQL would keep that plan until autovacuum next
   * comes by, however the table grows meanwhile. A new plan goes by the table's present size.
   */
  private async renewOldPlans(lease: Lease): Promise<void> {
    const times = (this.timesLeased.get(lease.client) ?? 0) + 1;
    this.timesLeased.set(lease.client, times);
    if (times % LEASES_PER_PLAN === 0) await lease.execute('DISCARD PLANS');
  }
}
