import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Events, type StartingBus } from '../../events/events.js';
import { requireTopic, type TopicUse } from '../capabilities/topics.js';
import { HandlerGoneError } from '../lifecycle/handler-gone-error.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { GuestCallback, Seam, SeamPlugin } from './seam.js';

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
    const allowed = (use: TopicUse, topic: string) => {
      requireTopic(plugin.manifest, plugin.installedIds(), use, topic);
      return topic;
    };
    return {
      'eventBus.publish': databaseCall(newEvent, ({ topic, payload, aggregateId }) =>
        bus.publish({ topic: allowed('publish', topic), payload, aggregateId: aggregateId ?? undefined }),
      ),
      'eventBus.subscribe': plugin.registrationCall(
        subscription,
        ({ topic }, handler) => bus.subscribe(allowed('subscribe', topic), unlessGone(handler)),
        ({ topic }) => `subscriber ${topic}`,
      ),
      'eventBus.subscribeAfterCommit': plugin.registrationCall(
        afterCommit,
        ({ topic, options }, handler) => bus.subscribeAfterCommit(allowed('subscribe', topic), handler, options),
        ({ topic, options }) => `after-commit subscriber ${options?.name ?? topic}`,
      ),
      'eventBus.declare': plugin.registrationCall(
        declaration,
        ({ name, schema }) => bus.declare({ name: allowed('declare', name), schema }),
        ({ name }) => `topic ${name}`,
      ),
    };
  }

  async afterStart(plugin: SeamPlugin): Promise<void> {
    await this.buses.get(plugin)?.finishStart();
  }
}

/** A publisher must not fail because a subscriber stopped at that very moment. */
function unlessGone(handler: GuestCallback): GuestCallback {
  return (event) =>
    handler(event).catch((error: unknown) => {
      if (!(error instanceof HandlerGoneError)) throw error;
    });
}
