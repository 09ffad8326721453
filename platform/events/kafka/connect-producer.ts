import type { Producer } from 'kafkajs';
import type { Settings } from '../../settings/settings.js';

const CONNECT_LIMIT_MS = 3000;
const REQUEST_LIMIT_MS = 10_000;
// The relay tries again by itself, from the outbox. These retries only cover the election for a topic just created.
const RETRY = { retries: 2, initialRetryTime: 100, maxRetryTime: 500 };

export async function connectProducer(settings: Settings): Promise<Producer> {
  const { Kafka, logLevel, Partitioners } = (await import('kafkajs')).default;
  const { kafkaBrokers: brokers, kafkaTls: ssl, kafkaUsername: username, kafkaPassword: password = '' } = settings;
  const kafka = new Kafka({
    clientId: 'vibe-erp',
    brokers,
    ssl,
    sasl: username === undefined ? undefined : { mechanism: 'plain', username, password },
    connectionTimeout: CONNECT_LIMIT_MS,
    requestTimeout: REQUEST_LIMIT_MS,
    retry: RETRY,
    logLevel: logLevel.NOTHING,
  });
  const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner, retry: RETRY });
  await producer.connect();
  return producer;
}
