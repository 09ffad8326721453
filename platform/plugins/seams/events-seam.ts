import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ForbiddenError } from '../../../api/v1/index.js';
import { Events, type StartingBus } from '../../events/events.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const RESERVED_PREFIX = 'vibeerp.';

export const retryOptions = z.strictObject({
  maxAttempts: z.number().optional(),
  retryDelaySeconds: z.number().optional(),
});

const subscription = z.object({ topic: z.string() });
const afterCommit = subscription.extend({ options: retryOptions.extend({ name: z.string().optional() }).optional() });
const declaration = z.object({ name: z.string(), schema: z.record(z.string(), z.unknown()).optional() });
const newEvent = subscription.extend({
  payload: z.unknown().optional(),
  aggregateId: z.union([z.string(), z.int().transform(String)], 'must be a string').nullish(),
});

@Injectable()
export class EventsSeam implements Seam {
  private readonly buses = new WeakMap<SeamPlugin, StartingBus>();

  constructor(private readonly events: Events) {}

  open(plugin: SeamPlugin): HostCalls {
    const starting = this.events.forPlugin(plugin);
    this.buses.set(plugin, starting);
    const { bus } = starting;
    return {
      'eventBus.publish': databaseCall(newEvent, ({ topic, payload, aggregateId }) =>
        bus.publish({ topic: allowed(plugin, 'publish', topic), payload, aggregateId: aggregateId ?? undefined }),
      ),
      'eventBus.subscribe': plugin.registrationCall(subscription, ({ topic }, handler) =>
        bus.subscribe(allowed(plugin, 'subscribe', topic), handler),
      ),
      'eventBus.subscribeAfterCommit': plugin.registrationCall(afterCommit, ({ topic, options }, handler) =>
        bus.subscribeAfterCommit(allowed(plugin, 'subscribe', topic), handler, options),
      ),
      'eventBus.declare': plugin.registrationCall(declaration, ({ name, schema }) =>
        bus.declare({ name: allowed(plugin, 'declare', name), schema }),
      ),
    };
  }

  async afterStart(plugin: SeamPlugin): Promise<void> {
    await this.buses.get(plugin)?.finishStart();
  }
}

/** Every use that a plug-in makes of a topic passes here. */
function allowed({ owner }: SeamPlugin, use: 'publish' | 'subscribe' | 'declare', topic: string): string {
  if (use === 'subscribe' || !topic.startsWith(RESERVED_PREFIX)) return topic;
  throw new ForbiddenError(
    `${owner} may not ${use} '${topic}': topics under ${RESERVED_PREFIX}* are the server's own.`,
  );
}
