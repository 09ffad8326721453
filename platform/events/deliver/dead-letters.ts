import { Injectable } from '@nestjs/common';
import { NotFoundError } from '../../../api/v1/index.js';
import { selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import type { DeadLetter, DeadLetterFilter } from '../event-shapes.js';
import { Outbox } from '../outbox.js';

const LIST = `
  SELECT dead.id, subscription, attempts, error, dead_at AS "failedAt",
    json_build_object('id', event.id, 'topic', topic, 'aggregateId', event.aggregate_id, 'payload', payload,
      'source', source, 'actor', actor, 'occurredAt', occurred_at) AS event,
    (SELECT count(*)::integer FROM events__delivery
     WHERE subscription = dead.subscription AND aggregate_id = dead.aggregate_id AND position > dead.position) AS "heldBack"
  FROM events__delivery dead JOIN events__outbox event USING (position)
  WHERE dead_at IS NOT NULL AND ($1::text IS NULL OR subscription = $1) ORDER BY position, subscription`;

const REVIVE = `UPDATE events__delivery SET dead_at = NULL, attempts = 0, due_at = now() WHERE dead_at IS NOT NULL`;

/** Deliveries that have used up their attempts. Each holds back the later events of its aggregate. */
@Injectable()
export class DeadLetters {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  list({ subscription }: DeadLetterFilter, paging: PageRequest): Promise<Page<DeadLetter>> {
    return selectPage(this.database, paging, LIST, [subscription]);
  }

  replay(id: string): Promise<number> {
    return this.releaseOne(`${REVIVE} AND id = $1`, id);
  }

  replayAll({ subscription }: DeadLetterFilter): Promise<number> {
    return this.release(`${REVIVE} AND ($1::text IS NULL OR subscription = $1)`, subscription);
  }

  async discard(id: string): Promise<void> {
    await this.releaseOne('DELETE FROM events__delivery WHERE dead_at IS NOT NULL AND id = $1', id);
  }

  private async releaseOne(statement: string, id: string): Promise<number> {
    const count = await this.release(statement, id);
    if (count === 0) throw new NotFoundError(`There is no dead letter ${id}.`);
    return count;
  }

  /** Runs a statement on dead letters, lets go of the events behind them, and returns how many dead letters it met. */
  private async release(statement: string, parameter: string | undefined): Promise<number> {
    const released = await this.database.query(
      `WITH released AS (${statement} RETURNING subscription, aggregate_id, position), behind AS (
         UPDATE events__delivery later SET due_at = now() FROM released
         WHERE (later.subscription, later.aggregate_id) = (released.subscription, released.aggregate_id)
           AND later.position > released.position
       ) SELECT FROM released`,
      [parameter],
    );
    this.outbox.announceDeliveries();
    return released.length;
  }
}
