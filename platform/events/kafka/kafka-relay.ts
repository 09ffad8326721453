import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Producer } from 'kafkajs';
import { Background } from '../../background/background.js';
import { claimingTransaction, tryLock } from '../../background/claim.js';
import { Database } from '../../persistence/database.js';
import { Settings } from '../../settings/settings.js';
import { KAFKA } from '../deliver/subscriptions.js';
import { EVENT_COLUMNS, Outbox, type StoredEvent } from '../outbox.js';
import { toKafkaMessage } from './cloud-event.js';
import { connectProducer } from './connect-producer.js';

const ALL_REPLICAS = -1;
// With their envelopes, these stay below the 1 MB that a broker takes by default.
const BATCH_EVENTS = 200;
const BATCH_PAYLOAD_BYTES = 512 * 1024;

const IS_WAITING = {
  name: 'events__kafka_waiting',
  text: 'SELECT FROM events__delivery WHERE subscription = $1 LIMIT 1',
};

const NEXT_BATCH = `
  SELECT ${EVENT_COLUMNS} FROM (
    SELECT event.*, sum(octet_length(payload::text)) OVER (ORDER BY position) AS bytes_so_far
    FROM (SELECT position FROM events__delivery WHERE subscription = $1 ORDER BY position LIMIT ${BATCH_EVENTS}) AS next
    JOIN events__outbox event USING (position)
  ) AS event WHERE bytes_so_far <= ${BATCH_PAYLOAD_BYTES} ORDER BY position`;

/** Sends every committed event to Kafka. An event stays in the outbox, however long, until the broker has taken it. */
@Injectable()
export class KafkaRelay implements OnApplicationShutdown {
  private producer: Producer | undefined;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    background: Background,
    outbox: Outbox,
  ) {
    if (settings.kafkaBrokers.length === 0) return;
    const loop = background.add({ actor: 'kafka', lanes: 1, step: () => this.relayWaiting() });
    outbox.onDeliveries(() => loop.wake());
  }

  onApplicationShutdown(): Promise<void> {
    return this.disconnect();
  }

  private async relayWaiting(): Promise<boolean> {
    if ((await this.database.query(IS_WAITING, [KAFKA.key])).length === 0) return false;
    // Before the transaction, so that a broker that is down ties up no database connection.
    const producer = (this.producer ??= await connectProducer(this.settings));
    try {
      return await claimingTransaction(this.database, () => this.relayBatch(producer));
    } catch (error) {
      await this.disconnect();
      throw error;
    }
  }

  private async relayBatch(producer: Producer): Promise<boolean> {
    // One server at a time, or a later batch could overtake an earlier one.
    if (!(await tryLock(this.database, KAFKA.key))) return false;
    const events = await this.database.query<StoredEvent>(NEXT_BATCH, [KAFKA.key]);
    if (events.length === 0) return false;
    await producer.send({ topic: this.settings.kafkaTopic, acks: ALL_REPLICAS, messages: events.map(toKafkaMessage) });
    await this.database.query('DELETE FROM events__delivery WHERE subscription = $1 AND position = ANY($2)', [
      KAFKA.key,
      events.map(({ position }) => position),
    ]);
    return true;
  }

  private async disconnect(): Promise<void> {
    const { producer } = this;
    this.producer = undefined;
    await producer?.disconnect();
  }
}
