import { Injectable } from '@nestjs/common';
import { attempt, type Failure } from '../../background/attempt.js';
import { Background } from '../../background/background.js';
import { claimingTransaction, withinShare } from '../../background/claim.js';
import type { WorkLoop } from '../../background/work-loop.js';
import { currentCall, runInCall } from '../../context/call-context.js';
import { Log } from '../../logging/log.js';
import { Database } from '../../persistence/database.js';
import { EVENT_COLUMNS, Outbox, toDomainEvent, type StoredEvent } from '../outbox.js';
import { Subscriptions, type Subscriber } from './subscriptions.js';

type Delivery = StoredEvent & { readonly attempts: number };

const LANES = 2;
const MAX_DELAY_SECONDS = 3600;
/** How long one subscriber's backlog may keep a lane from the others. */
const TURN_MS = 200;

const FIND_DUE = {
  name: 'events__find_due',
  text: `SELECT key FROM unnest($1::text[]) AS key, LATERAL (
           SELECT FROM events__delivery WHERE subscription = key AND due_at <= now() ORDER BY due_at LIMIT 1
         ) AS due ORDER BY random()`,
};

const CLAIM = `SELECT ${EVENT_COLUMNS}, attempts FROM events__claim_delivery($1) JOIN events__outbox event USING (position)`;

const SETTLE = {
  name: 'events__settle',
  text: 'DELETE FROM events__delivery WHERE subscription = $1 AND position = $2',
};

// With no delay, the delivery is dead. Those in line behind it are put off too, so that claims need not step over them.
const POSTPONE = `
  WITH failed AS (
    UPDATE events__delivery SET attempts = attempts + 1, error = $3,
      due_at = coalesce(clock_timestamp() + $4::integer * interval '1 second', 'infinity'),
      dead_at = CASE WHEN $4 IS NULL THEN clock_timestamp() END
    WHERE subscription = $1 AND position = $2 RETURNING aggregate_id, due_at
  )
  UPDATE events__delivery later SET due_at = failed.due_at FROM failed
  WHERE subscription = $1 AND later.aggregate_id = failed.aggregate_id AND position > $2`;

/** Hands committed events to after-commit subscribers. A handler's effects commit with the end of its delivery. */
@Injectable()
export class Courier {
  private readonly loop: WorkLoop;
  /** A subscriber gets one lane at most, so that a slow one leaves the others a lane. */
  private readonly beingServed = new Set<string>();

  constructor(
    private readonly database: Database,
    private readonly log: Log,
    private readonly subscriptions: Subscriptions,
    background: Background,
    outbox: Outbox,
  ) {
    this.loop = background.add({ actor: 'events', lanes: LANES, step: () => this.deliverDue() });
    outbox.onDeliveries(() => this.loop.wake());
  }

  private async deliverDue(): Promise<boolean> {
    const keys = this.subscriptions.running().map(({ key }) => key);
    if (keys.length === 0) return false;
    let foundWork = false;
    for (const { key } of await this.database.query<{ key: string }>(FIND_DUE, [keys])) {
      const subscriber = this.subscriptions.find(key);
      if (!subscriber || this.beingServed.has(key)) continue;
      this.beingServed.add(key);
      const turn = withinShare(subscriber.registrant, () => this.giveTurn(key));
      if (await turn.finally(() => this.beingServed.delete(key))) foundWork = true;
    }
    return foundWork;
  }

  private async giveTurn(key: string): Promise<boolean> {
    const turnEnd = performance.now() + TURN_MS;
    let foundWork = false;
    while (this.loop.isRunning && performance.now() < turnEnd && (await this.deliverNext(key))) foundWork = true;
    return foundWork;
  }

  private deliverNext(key: string): Promise<boolean> {
    return claimingTransaction(this.database, async () => {
      const [delivery] = await this.database.query<Delivery>(CLAIM, [key]);
      const subscriber = this.subscriptions.find(key);
      if (!delivery || !subscriber) return false;
      const { locale, correlationId } = delivery;
      await runInCall({ ...currentCall(), locale, correlationId }, () => this.deliver(subscriber, delivery));
      return true;
    });
  }

  private async deliver(subscriber: Subscriber, delivery: Delivery): Promise<void> {
    const failure = await attempt(this.database, () => subscriber.handler(toDomainEvent(delivery)));
    if (failure) await this.postpone(subscriber, delivery, failure);
    else await this.database.query(SETTLE, [subscriber.key, delivery.position]);
  }

  private async postpone(subscriber: Subscriber, delivery: Delivery, failure: Failure): Promise<void> {
    const { key, maxAttempts, retryDelaySeconds } = subscriber;
    const isDead = delivery.attempts + 1 >= maxAttempts;
    const delaySeconds = isDead ? null : Math.min(retryDelaySeconds * 2 ** delivery.attempts, MAX_DELAY_SECONDS);
    await this.database.query(POSTPONE, [key, delivery.position, failure.message, delaySeconds]);
    const outcome = isDead ? 'it is now a dead letter' : `it is tried again in ${delaySeconds} s`;
    this.log[isDead ? 'error' : 'warn'](`${key} failed on the event ${delivery.id}: ${outcome}`, failure.cause);
  }
}
