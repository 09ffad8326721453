import { Global, Module } from '@nestjs/common';
import { Background } from '../background/background.js';
import type { ErpModule } from '../module/erp-module.js';
import { Courier } from './deliver/courier.js';
import { DeadLetters } from './deliver/dead-letters.js';
import { Subscriptions } from './deliver/subscriptions.js';
import { EventsController } from './events.controller.js';
import { Events } from './events.js';
import { KafkaRelay } from './kafka/kafka-relay.js';
import { CreateOutbox } from './migrations/001-create-outbox.js';
import { Outbox } from './outbox.js';
import { Publisher } from './publish/publisher.js';
import { Topics } from './publish/topics.js';

@Global()
@Module({
  controllers: [EventsController],
  providers: [Background, Courier, DeadLetters, Events, KafkaRelay, Outbox, Publisher, Subscriptions, Topics],
  exports: [Events],
})
class EventsModule {}

export const eventsModule: ErpModule = {
  name: 'events',
  nestModule: EventsModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateOutbox],
};
