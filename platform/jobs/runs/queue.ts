import { Injectable } from '@nestjs/common';
import type PgBoss from 'pg-boss';
import type { EnqueueOptions } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';

export interface Claim {
  readonly id: string;
  /** Counts from 1. */
  readonly attempt: number;
  readonly isLastAttempt: boolean;
}

const SCHEMA = 'jobs__queue';

// Asked directly, so that an idle server makes one query for all handlers and never loads pg-boss.
const FIND_DUE = {
  name: 'jobs__find_due',
  text: `SELECT key FROM unnest($1::text[]) AS key, LATERAL (
           SELECT FROM ${SCHEMA}.job WHERE name = key AND state < 'active' AND start_after < now() LIMIT 1
         ) AS due ORDER BY random()`,
};

/**
 * pg-boss, with a queue for each handler, acting in the ambient transaction. It is never started: a claim is a row lock
 * that ends with its transaction, so there is nothing for its supervisor to expire.
 */
@Injectable()
export class Queue {
  private loading: Promise<PgBoss> | undefined;

  constructor(private readonly database: Database) {}

  /** Makes the queues that do not exist yet. */
  async open(handlerKeys: readonly string[]): Promise<void> {
    if (handlerKeys.length === 0) return;
    const missing = await this.database.query<{ key: string }>(
      `SELECT key FROM unnest($1::text[]) AS key WHERE key NOT IN (SELECT name FROM ${SCHEMA}.queue)`,
      [handlerKeys],
    );
    if (missing.length === 0) return;
    await this.database.transaction(async () => {
      // Two transactions that each add a queue would deadlock on the list of queues.
      await this.database.query(`SELECT pg_advisory_xact_lock(hashtextextended('${SCHEMA}', 0))`);
      await this.database.query(
        `SELECT ${SCHEMA}.create_queue(key, '{"policy":"standard"}') FROM unnest($1::text[]) AS key`,
        [missing.map(({ key }) => key)],
      );
    });
  }

  async add(handlerKey: string, id: string, options: Required<EnqueueOptions>): Promise<void> {
    const boss = await this.boss();
    const { maxAttempts, retryDelaySeconds: retryDelay, delaySeconds: startAfter } = options;
    const send = () =>
      boss.send(handlerKey, {}, { id, startAfter, retryLimit: maxAttempts - 1, retryDelay, retryBackoff: true });
    if (await send()) return;
    // pg-boss drops a job for a queue that it lacks, as it does while a new handler's plug-in is still starting.
    await this.open([handlerKey]);
    if (!(await send())) throw new Error(`The run ${id} of '${handlerKey}' could not be queued.`);
  }

  async findDue(handlerKeys: readonly string[]): Promise<string[]> {
    return (await this.database.query<{ key: string }>(FIND_DUE, [handlerKeys])).map(({ key }) => key);
  }

  async claim(handlerKey: string): Promise<Claim | undefined> {
    const [job] = await (await this.boss()).fetch(handlerKey, { includeMetadata: true });
    return job && { id: job.id, attempt: job.retryCount + 1, isLastAttempt: job.retryCount >= job.retryLimit };
  }

  async retryLater(handlerKey: string, id: string): Promise<void> {
    await (await this.boss()).fail(handlerKey, id);
  }

  /** As `retryLater`, but the attempt does not count: pg-boss counts one only for a job that it finds started. */
  async putOff(handlerKey: string, id: string, seconds: number): Promise<void> {
    await this.database.query(
      `UPDATE ${SCHEMA}.job SET state = 'retry', started_on = NULL, start_after = clock_timestamp() + make_interval(secs => $3)
       WHERE name = $1 AND id = $2`,
      [handlerKey, id, seconds],
    );
  }

  async remove(handlerKey: string, id: string): Promise<void> {
    await (await this.boss()).deleteJob(handlerKey, id);
  }

  private boss(): Promise<PgBoss> {
    const db = { executeSql: (text: string, values: unknown[]) => this.database.execute(text, values) };
    return (this.loading ??= import('pg-boss').then(({ default: Boss }) => new Boss({ db, schema: SCHEMA })));
  }
}
