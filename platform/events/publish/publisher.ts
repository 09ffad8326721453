import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import type { EventHandler, Registration } from '../../../api/v1/index.js';
import { OwnedRegistry, type Registrant } from '../../background/owned-registry.js';
import { requireValid } from '../../background/require-valid.js';
import { Database } from '../../persistence/database.js';
import { Outbox, toDomainEvent, type CheckedEvent } from '../outbox.js';
import { patternsMatching, topicPattern } from '../topic-names.js';

const MAX_DEPTH = 16;

/** The topics whose subscribers the present work was called through, outermost first. */
const openTopics = new AsyncLocalStorage<readonly string[]>();

/** Records an event and calls the subscribers that share its transaction. */
@Injectable()
export class Publisher {
  private readonly subscribers = new OwnedRegistry<{ pattern: string; handler: EventHandler }>('subscriber');

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  subscribe(registrant: Registrant, pattern: string, handler: EventHandler): Registration {
    requireValid('topic', topicPattern, pattern);
    return this.subscribers.add(registrant, Symbol(pattern), { pattern, handler });
  }

  async publish(event: CheckedEvent): Promise<void> {
    const topics = [...(openTopics.getStore() ?? []), event.topic];
    if (topics.length > MAX_DEPTH) {
      throw new Error(`Events are published over ${MAX_DEPTH} deep, through ${[...new Set(topics)].join(', ')}.`);
    }
    await this.database.transaction(() => openTopics.run(topics, () => this.recordAndCall(event)));
  }

  private async recordAndCall(event: CheckedEvent): Promise<void> {
    const stored = await this.outbox.append(event);
    const patterns = patternsMatching(event.topic);
    const subscribers = this.subscribers.list().filter(({ pattern }) => patterns.includes(pattern));
    try {
      for (const { handler } of subscribers) await handler(toDomainEvent(stored));
    } catch (error) {
      // A publisher that caught the error would otherwise commit an event that only some subscribers have acted on.
      this.database.rollBackOnly(error);
      throw error;
    }
  }
}
