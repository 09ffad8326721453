import pg from 'pg';
import { PostgresRunner } from '../../jrxml/data/sql/postgres-runner.js';
import type { RowBatch, Statement } from '../../jrxml/index.js';
import { SqlError } from '../../plugins/sql/sql-error.js';
import type { OutsideDatabase } from '../../reports/data-access.js';
import type { SqlSession } from './sql-scope.js';

const CONNECT_LIMIT_MS = 10_000;
const HANG_UP_CHECK_MS = 250;
/** How much longer than the time limit a server may stay silent. */
const SILENCE_GRACE_MS = 2000;

const TLS = { disable: false, require: { rejectUnauthorized: false }, 'verify-full': { rejectUnauthorized: true } };

/** Runs queries read-only on another PostgreSQL, through a connection that lasts for one render. */
export class OutsideSession implements SqlSession {
  private client: pg.Client | undefined;
  private runner: Promise<PostgresRunner> | undefined;
  private isStopped = false;

  constructor(
    private readonly target: OutsideDatabase,
    private readonly timeLimitMs: number,
  ) {}

  async *run(statement: Statement): AsyncGenerator<RowBatch> {
    try {
      if (this.isStopped) throw new Error('the render has ended');
      yield* (await (this.runner ??= this.connect())).run(statement);
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      throw new SqlError(message || String(code), undefined);
    }
  }

  /** Closing the connection ends its query and rolls its transaction back. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.client?.end();
  }

  private async connect(): Promise<PostgresRunner> {
    const { host, port, database, user, password = '', ssl = 'disable' } = this.target;
    // Whatever is left out here, pg takes from this server's own PG* variables and .pgpass.
    const client = new pg.Client({
      host,
      port,
      database,
      user,
      password: () => password,
      ssl: TLS[ssl],
      options: '-c default_transaction_read_only=on',
      application_name: 'vibe-erp',
      connectionTimeoutMillis: CONNECT_LIMIT_MS,
      query_timeout: this.timeLimitMs + SILENCE_GRACE_MS,
    });
    // A broken connection fails the query that is running, or the next one.
    this.client = client.on('error', () => undefined);
    await client.connect().catch(({ message, code }: NodeJS.ErrnoException) => {
      throw new Error(`cannot connect to the database: ${message || code}`);
    });
    // Or a query would run on after its connection is closed. Servers before 14, and on Windows, refuse the setting.
    await client.query(`SET client_connection_check_interval = ${HANG_UP_CHECK_MS}`).catch(() => undefined);
    return new PostgresRunner(client, this.timeLimitMs);
  }
}
