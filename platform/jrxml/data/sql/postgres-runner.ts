import { LimitError } from '../../faults.js';
import { sqlOf, type QueryRunner, type RowBatch, type Statement } from './query-runner.js';

/** What is used of a connected `Client` of the `pg` package. */
export interface PostgresClient {
  query(config: { text: string }): Promise<unknown>;
}

/** What is used of its `Pool`. */
export interface PostgresPool {
  readonly totalCount: number;
  connect(): Promise<PostgresClient & { release(): void }>;
}

interface Result {
  readonly fields: readonly { readonly name: string; readonly dataTypeID: number }[];
  readonly rows: (string | null)[][];
}

const FIRST_BATCH_ROWS = 100;
const MAX_BATCH_ROWS = 2000;
const BATCH_CHARACTERS = 1024 * 1024;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const NO_TRANSACTION = '25P01';
const UNKNOWN_TYPE = '42P18';
const CANCELLED = '57014';

const AS_TEXT = { rowMode: 'array', types: { getTypeParser: () => (text: string) => text } };

/** Renders that are given the same client take turns, as each needs its transaction. */
const lastTurns = new WeakMap<PostgresClient, Promise<void>>();

const codeOf = (error: unknown) => (error as { code?: string }).code;

/**
 * Runs one render's queries through cursors, in a read-only transaction that it rolls back. If the client is in a
 * transaction already, it sees that one's writes and leaves it as it was.
 */
export class PostgresRunner implements QueryRunner {
  private client: Promise<PostgresClient> | undefined;
  private readonly undo: (() => unknown)[] = [];
  private lastStep: Promise<unknown> = Promise.resolve();
  private fetchesUnderWay = 0;
  private cursorCount = 0;
  private hasEnded = false;

  /** @param timeLimitMs For all the waiting on one query. */
  constructor(
    private readonly database: PostgresClient | PostgresPool,
    private readonly timeLimitMs: number,
  ) {}

  async *run(statement: Statement): AsyncGenerator<RowBatch> {
    const cursor = `report_cursor_${++this.cursorCount}`;
    const fetch = this.timedFetches(cursor, statement);
    try {
      for (let count = FIRST_BATCH_ROWS; ;) {
        const { fields, rows } = await fetch(count);
        yield { columns: fields.map(({ name, dataTypeID }) => ({ name, typeId: dataTypeID })), rows };
        if (rows.length < count) return;
        count = nextCount(rows);
      }
    } finally {
      // This fails only if the query did, or if the transaction has ended and taken the cursor with it.
      await this.inTurn((client) => client.query({ text: `CLOSE ${cursor}` })).catch(() => undefined);
    }
  }

  /** A render that was stopped does not wait for its query: the connection is given back once that has ended. */
  async end(): Promise<void> {
    this.hasEnded = true;
    const ended = this.lastStep.then(async () => {
      for (const step of this.undo.splice(0).reverse()) await Promise.allSettled([step()]);
    });
    if (this.fetchesUnderWay === 0) await ended;
  }

  private timedFetches(cursor: string, statement: Statement): (count: number) => Promise<Result> {
    let remainingMs = Math.min(this.timeLimitMs, LONGEST_TIMEOUT_MS);
    let isDeclared = false;
    const fetch = async (client: PostgresClient, count: number) => {
      const startedAt = performance.now();
      const timeout = `SET LOCAL statement_timeout = ${Math.max(1, Math.ceil(remainingMs))}`;
      if (!isDeclared) await declare(client, cursor, statement, timeout);
      isDeclared = true;
      const results = await client.query({ text: `${timeout}; FETCH ${count} FROM ${cursor}`, ...AS_TEXT });
      remainingMs -= performance.now() - startedAt;
      if (remainingMs < 0) throw queryTookTooLong(this.timeLimitMs);
      return (results as Result[])[1]!;
    };
    return (count) => {
      this.fetchesUnderWay++;
      return this.inTurn((client) => fetch(client, count))
        .catch((error: Error) =>
          Promise.reject(codeOf(error) === CANCELLED ? queryTookTooLong(this.timeLimitMs) : error),
        )
        .finally(() => this.fetchesUnderWay--);
    };
  }

  private inTurn<Answer>(work: (client: PostgresClient) => Promise<Answer>): Promise<Answer> {
    if (this.hasEnded) return Promise.reject(new Error('the render has ended'));
    const step = this.lastStep.then(async () => work(await (this.client ??= this.begin())));
    this.lastStep = step.catch(() => undefined);
    return step;
  }

  private async begin(): Promise<PostgresClient> {
    const client = await this.takeClient();
    const send = (text: string) => client.query({ text });
    try {
      await send('SAVEPOINT report');
      this.undo.push(() => send('ROLLBACK TO report; RELEASE report'));
    } catch (error) {
      if (codeOf(error) !== NO_TRANSACTION) throw error;
      // One snapshot, so that a subreport's rows agree with the totals around it.
      await send('BEGIN ISOLATION LEVEL REPEATABLE READ');
      this.undo.push(() => send('ROLLBACK'));
    }
    await send(`SET TRANSACTION READ ONLY; SET LOCAL DateStyle = ISO; SET LOCAL bytea_output = hex;
      SET LOCAL cursor_tuple_fraction = 1`);
    return client;
  }

  private async takeClient(): Promise<PostgresClient> {
    const { database } = this;
    if ('totalCount' in database) {
      const client = await database.connect();
      this.undo.push(() => client.release());
      return client;
    }
    const earlier = lastTurns.get(database);
    lastTurns.set(database, new Promise((resolve) => this.undo.push(resolve)));
    await earlier;
    return database;
  }
}

function queryTookTooLong(timeLimitMs: number): LimitError {
  return new LimitError(`it took longer than its time limit of ${timeLimitMs / 1000} s`);
}

/** PostgreSQL infers a text's type from its place. Where there is no telling, as in `$1 IS NULL`, it names the value. */
async function declare(client: PostgresClient, cursor: string, statement: Statement, timeout: string): Promise<void> {
  const values = [...statement.values];
  const zone = statement.timeZone.replace(/[^\w/+:-]/g, '');
  await client.query({ text: `${timeout}; SET LOCAL TimeZone = '${zone}'; SAVEPOINT declaring` });
  for (;;) {
    const text = `DECLARE ${cursor} NO SCROLL CURSOR FOR ${sqlOf({ ...statement, values })}`;
    try {
      // The extended protocol takes one statement only, whatever a `$P!{}` has brought in.
      const query = { text, values: values.map((value) => value.text), queryMode: 'extended' };
      await client.query(query);
      return void (await client.query({ text: 'RELEASE declaring' }));
    } catch (error) {
      const index = Number(/\$(\d+)/.exec((error as Error).message)?.[1]) - 1;
      const value = values[index];
      if (codeOf(error) !== UNKNOWN_TYPE || !value || value.type) throw error;
      values[index] = { ...value, type: 'text' };
      await client.query({ text: 'ROLLBACK TO declaring' });
    }
  }
}

/** Wide rows, such as those with images, come fewer at a time. */
function nextCount(rows: Result['rows']): number {
  let characters = 1;
  for (const row of rows) for (const text of row) characters += text?.length ?? 0;
  return Math.min(Math.ceil((rows.length * BATCH_CHARACTERS) / characters), MAX_BATCH_ROWS);
}
