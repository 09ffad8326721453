import type { RetryPolicy } from './jobs.js';
import type { Registration } from './registration.js';

/** A topic's name, tied to the type of its payload. Make one with `defineTopic`. */
export interface Topic<Payload = unknown> {
  /** Words joined by dots, such as `orders.sales-order.confirmed`. */
  readonly name: string;
  /** A JSON Schema without `$ref`. It holds for every publisher once the topic's owner has declared the topic. */
  readonly schema?: Readonly<Record<string, unknown>>;
  /** Never set: it only carries the type. */
  readonly payloadType?: Payload;
}

/** Describes a topic for its publishers and subscribers to share. Its owner passes it to `EventBus.declare`. */
export function defineTopic<Payload>(name: string, schema?: Topic['schema']): Topic<Payload> {
  return { name, schema };
}

/** Something that happened, as its publisher tells it. */
export interface NewEvent<Payload = unknown> {
  /** The topic, or its name. */
  readonly topic: Topic<Payload> | string;
  /** JSON data of up to 256 kB. A `Date` or a `bigint` in it becomes a string. */
  readonly payload: NoInfer<Payload>;
  /** What it happened to. After-commit subscribers get the events of one aggregate in order. */
  readonly aggregateId?: string;
}

/** An event as subscribers get it. */
export interface DomainEvent<Payload = unknown> {
  /** The same each time that the event is delivered. */
  readonly id: string;
  /** The topic's name. */
  readonly topic: string;
  /** The subscriber's own copy. */
  readonly payload: Payload;
  /** What it happened to, if the publisher said. */
  readonly aggregateId?: string;
  /** In ISO 8601. */
  readonly occurredAt: string;
  /** Who published it: `core:<module>` or `plugin:<id>`. */
  readonly source: string;
  /** For whom it was published, such as `user:admin`. */
  readonly actor: string;
}

/** Is called with each event of a subscription. */
export type EventHandler<Payload = unknown> = (event: DomainEvent<Payload>) => unknown;

/** How an after-commit subscriber is known and retried. By default it gets 10 attempts, 1 second apart at first. */
export interface AfterCommitOptions extends RetryPolicy {
  /** Its waiting events are kept under this name, which is unique to its owner. By default, the topic's. */
  readonly name?: string;
}

/** Publishes events and subscribes to them. A subscription's topic may be `*`, or end in `.*`. */
export interface EventBus {
  /**
   * Records the event and calls its subscribers, in the caller's transaction.
   * @throws ValidationError or PayloadTooLargeError, with nothing written; or what a subscriber throws.
   */
  publish<Payload>(event: NewEvent<Payload>): Promise<void>;
  /** Call it in `start`. A handler that throws rolls the publisher's transaction back, even if the error is caught. */
  subscribe<Payload = unknown>(topic: Topic<Payload> | string, handler: EventHandler<Payload>): Registration;
  /**
   * Call it in `start`. The handler gets each committed event at least once, in a transaction of its own. Events wait
   * for it while its owner is stopped.
   */
  subscribeAfterCommit<Payload = unknown>(
    topic: Topic<Payload> | string,
    handler: EventHandler<Payload>,
    options?: AfterCommitOptions,
  ): Registration;
  /** Call it in `start`. Claims the topic, and has every payload published on it checked against its schema. */
  declare(topic: Topic): Registration;
}

/** This file's part of `PluginContext`. */
export interface EventSeams {
  /** Events. */
  readonly eventBus: EventBus;
}
