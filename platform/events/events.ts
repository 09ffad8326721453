import { Injectable } from '@nestjs/common';
import type { EventBus, EventHandler } from '../../api/v1/index.js';
import { moduleRegistrant, type Registrant } from '../background/owned-registry.js';
import { Database } from '../persistence/database.js';
import { Subscriptions } from './deliver/subscriptions.js';
import type { CheckedEvent } from './outbox.js';
import { Publisher } from './publish/publisher.js';
import { Topics } from './publish/topics.js';
import { nameOf } from './topic-names.js';

/** The event bus of one start of a plug-in. */
export interface StartingBus {
  readonly bus: EventBus;
  /** Puts its registrations into effect and publishes what `start` has published, in the transaction of `start`. */
  finishStart(): Promise<void>;
}

/** Modules inject this class, and take their bus from `forOwner('core:<module>')`. */
@Injectable()
export class Events {
  constructor(
    private readonly database: Database,
    private readonly publisher: Publisher,
    private readonly subscriptions: Subscriptions,
    private readonly topics: Topics,
  ) {}

  forOwner(owner: string): EventBus {
    return this.busOf(moduleRegistrant(owner), (event) => this.publisher.publish(event));
  }

  forPlugin({ owner, connections, isVisible }: Omit<Registrant, 'isStarted'>): StartingBus {
    const registrant = { owner, connections, isVisible, isStarted: false };
    // A plug-in cannot be called while it starts, and its own subscribers must not miss what it publishes then.
    const heldBack = new Set<CheckedEvent>();
    const publish = async (event: CheckedEvent) => {
      if (registrant.isStarted) return this.publisher.publish(event);
      heldBack.add(event);
      this.database.afterRollback(() => heldBack.delete(event));
    };
    const finishStart = async () => {
      await this.topics.compileAllOf(registrant);
      await this.subscriptions.storeAllOf(registrant);
      registrant.isStarted = true;
      for (const { payloadText, aggregateId, topic } of heldBack) {
        // Checked again, now against the plug-in's own schemas too.
        await bus.publish({ topic, payload: JSON.parse(payloadText), aggregateId: aggregateId ?? undefined });
      }
      heldBack.clear();
    };
    const bus = this.busOf(registrant, publish);
    return { bus, finishStart };
  }

  private busOf(registrant: Registrant, publish: (event: CheckedEvent) => Promise<void>): EventBus {
    return {
      publish: async (event) => publish(await this.topics.check(registrant.owner, event)),
      subscribe: (topic, handler) => this.publisher.subscribe(registrant, nameOf(topic), handler as EventHandler),
      subscribeAfterCommit: (topic, handler, options) =>
        this.subscriptions.add(registrant, nameOf(topic), handler as EventHandler, options),
      declare: (topic) => this.topics.declare(registrant, topic),
    };
  }
}
