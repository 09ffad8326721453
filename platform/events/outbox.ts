import { Injectable } from '@nestjs/common';
import type { DomainEvent } from '../../api/v1/index.js';
import { currentCall } from '../context/call-context.js';
import { Database } from '../persistence/database.js';
import { Pruner } from '../pruning/pruner.js';
import { Settings } from '../settings/settings.js';
import { patternsMatching } from './topic-names.js';

/** An event that has passed every check. */
export interface CheckedEvent {
  readonly topic: string;
  readonly payloadText: string;
  readonly aggregateId: string | null;
  readonly source: string;
}

export interface StoredEvent extends CheckedEvent {
  readonly position: string;
  readonly id: string;
  readonly occurredAt: Date;
  readonly actor: string;
  readonly locale: string;
  readonly correlationId: string;
}

/** Reads a `StoredEvent` from the outbox under the name `event`. */
export const EVENT_COLUMNS = `event.position, event.id, event.topic, event.payload::text AS "payloadText",
  event.aggregate_id AS "aggregateId", event.source, event.actor, event.locale,
  event.correlation_id AS "correlationId", event.occurred_at AS "occurredAt"`;

// The position is drawn only once the aggregate's row is locked, and the lock lasts until the commit. So within an
// aggregate the order of positions is the order of commits, and no earlier event can turn up after a later one.
const APPEND = {
  name: 'events__append',
  text: `
    WITH turn AS (
      INSERT INTO events__aggregate (id) SELECT $2::text WHERE $2 IS NOT NULL
      ON CONFLICT (id) DO UPDATE SET published_at = now() WHERE events__aggregate.published_at < now()
      RETURNING id
    ), event AS (
      INSERT INTO events__outbox (topic, aggregate_id, payload, source, actor, locale, correlation_id)
      SELECT $1, $2, $3::json, $4, $5, $6, $7 FROM (SELECT count(*) FROM turn) AS awaited
      RETURNING position, id, occurred_at
    ), delivery AS (
      INSERT INTO events__delivery (subscription, position, aggregate_id)
      SELECT key, position, $2 FROM events__subscription, event WHERE topic = ANY($8)
      RETURNING position
    )
    SELECT position, id, occurred_at AS "occurredAt", EXISTS (SELECT FROM delivery) AS "isAwaited" FROM event`,
};

type Appended = Pick<StoredEvent, 'position' | 'id' | 'occurredAt'> & { isAwaited: boolean };

const MAX_DAYS_KEPT = 7;

const pruningAfter = (days: number) => [
  `DELETE FROM events__delivery WHERE subscription NOT IN (SELECT key FROM events__subscription)`,
  `DELETE FROM events__outbox event WHERE occurred_at < now() - interval '${days} days'
   AND NOT EXISTS (SELECT FROM events__delivery WHERE position = event.position)`,
  `DELETE FROM events__aggregate WHERE published_at < now() - interval '1 hour'`,
];

/** The record of events, and of who has yet to get each. */
@Injectable()
export class Outbox {
  private readonly listeners: (() => void)[] = [];

  constructor(
    private readonly database: Database,
    pruner: Pruner,
    { historyDays }: Settings,
  ) {
    for (const statement of pruningAfter(Math.min(historyDays, MAX_DAYS_KEPT))) pruner.add(statement);
  }

  /** `listener` is called when this server has committed something to deliver. */
  onDeliveries(listener: () => void): void {
    this.listeners.push(listener);
  }

  announceDeliveries(): void {
    this.database.afterCommit(() => this.listeners.forEach((listener) => listener()));
  }

  async append(event: CheckedEvent): Promise<StoredEvent> {
    const { topic, aggregateId, payloadText, source } = event;
    const { principal, locale, correlationId } = currentCall();
    const values = [topic, aggregateId, payloadText, source, principal.label, locale, correlationId];
    const [appended] = (await this.database.query<Appended>(APPEND, [...values, patternsMatching(topic)])) as [
      Appended,
    ];
    if (appended.isAwaited) this.announceDeliveries();
    return { ...event, ...appended, actor: principal.label, locale, correlationId };
  }
}

export function toDomainEvent({
  id,
  topic,
  payloadText,
  aggregateId,
  occurredAt,
  source,
  actor,
}: StoredEvent): DomainEvent {
  const payload: unknown = JSON.parse(payloadText);
  return {
    id,
    topic,
    payload,
    aggregateId: aggregateId ?? undefined,
    occurredAt: occurredAt.toISOString(),
    source,
    actor,
  };
}
