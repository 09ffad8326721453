import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class EventsModule {}

export const eventsModule: ErpModule = {
  name: 'events',
  nestModule: EventsModule,
  folder: new URL('.', import.meta.url),
};
