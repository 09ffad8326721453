import type { Message } from 'kafkajs';
import { toDomainEvent, type StoredEvent } from '../outbox.js';

/** A CloudEvent 1.0 in structured mode. Its key keeps an aggregate's events in one partition, and so in order. */
export function toKafkaMessage(event: StoredEvent): Message {
  const { id, topic, payload, aggregateId, occurredAt, source, actor } = toDomainEvent(event);
  const cloudEvent = {
    specversion: '1.0',
    id,
    source: `urn:vibe-erp:${source}`,
    type: topic,
    subject: aggregateId,
    time: occurredAt,
    datacontenttype: 'application/json',
    actor,
    correlationid: event.correlationId,
    data: payload,
  };
  return {
    key: aggregateId ?? id,
    value: JSON.stringify(cloudEvent),
    headers: { 'content-type': 'application/cloudevents+json; charset=UTF-8' },
  };
}
