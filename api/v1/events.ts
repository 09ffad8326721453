import type { Registration } from './registration.js';

/** Something that happened, as its publisher tells it. */
export interface NewEvent<Payload = unknown> {
  /** Words joined by dots, such as `orders.sales-order.confirmed`. */
  readonly topic: string;
  /** JSON data. */
  readonly payload: Payload;
  /** What it happened to. After-commit subscribers get the events of one aggregate in order. */
  readonly aggregateId?: string;
}

/** An event as subscribers get it. */
export interface DomainEvent<Payload = unknown> extends NewEvent<Payload> {
  /** The same each time that the event is delivered. */
  readonly id: string;
  /** In ISO 8601. */
  readonly occurredAt: string;
}

/** Publishes events and subscribes to them. */
export interface EventBus {
  /** Records the event and calls its subscribers, in the caller's transaction. */
  publish(event: NewEvent): Promise<void>;
  /** Call it in `start`. A handler that throws rolls the publisher's transaction back. */
  subscribe<Payload = unknown>(topic: string, handler: (event: DomainEvent<Payload>) => unknown): Registration;
}

/** This file's part of `PluginContext`. */
export interface EventSeams {
  /** Events. */
  readonly eventBus: EventBus;
}
