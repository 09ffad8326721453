import type { EventSeams, Topic } from '../../../../api/v1/index.js';
import { callHost, registerCallback } from '../host.js';

const nameOf = (topic: Topic | string) => (typeof topic === 'object' ? topic?.name : topic);

export const eventSeams: EventSeams = {
  eventBus: {
    publish: (event) => callHost('eventBus.publish', { ...event, topic: nameOf(event?.topic) }),
    subscribe: (topic, handler) => registerCallback('eventBus.subscribe', { topic: nameOf(topic) }, handler),
    subscribeAfterCommit: (topic, handler, options) =>
      registerCallback('eventBus.subscribeAfterCommit', { topic: nameOf(topic), options }, handler),
    // The host never calls back: registering is what gives the declaration its `close`.
    declare: (topic) =>
      registerCallback('eventBus.declare', { name: nameOf(topic), schema: topic?.schema }, () => undefined),
  },
};
