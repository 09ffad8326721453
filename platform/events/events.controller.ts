import { Body, Controller, Delete, Get, HttpCode, Query } from '@nestjs/common';
import { Action, Describe, Id, pageOf, Paging, Requires, type PageRequest } from '../http/index.js';
import { DeadLetters } from './deliver/dead-letters.js';
import { Subscriptions } from './deliver/subscriptions.js';
import { DeadLetter, DeadLetterFilter, Replay, Subscription } from './event-shapes.js';

@Controller('events')
export class EventsController {
  constructor(
    private readonly deadLetters: DeadLetters,
    private readonly subscriptions: Subscriptions,
  ) {}

  @Get('subscriptions')
  @Requires('events.delivery.read')
  @Describe('List after-commit subscriptions with their backlogs', pageOf(Subscription))
  listSubscriptions(@Paging() paging: PageRequest) {
    return this.subscriptions.list(paging);
  }

  @Delete('subscriptions/:id')
  @HttpCode(204)
  @Requires('events.delivery.manage')
  @Describe('Delete a subscription that no longer runs, with its backlog')
  deleteSubscription(@Id() id: string) {
    return this.subscriptions.delete(id);
  }

  @Get('dead-letters')
  @Requires('events.delivery.read')
  @Describe('List the deliveries that have used up their attempts', pageOf(DeadLetter))
  listDeadLetters(@Query() filter: DeadLetterFilter, @Paging() paging: PageRequest) {
    return this.deadLetters.list(filter, paging);
  }

  @Action('dead-letters/replay')
  @Requires('events.delivery.manage')
  @Describe("Deliver all dead letters again, or one subscription's", Replay)
  async replayAll(@Body() filter: DeadLetterFilter): Promise<Replay> {
    return { replayed: await this.deadLetters.replayAll(filter) };
  }

  @Action('dead-letters/:id/replay')
  @Requires('events.delivery.manage')
  @Describe('Deliver a dead letter again', Replay)
  async replay(@Id() id: string): Promise<Replay> {
    return { replayed: await this.deadLetters.replay(id) };
  }

  @Delete('dead-letters/:id')
  @HttpCode(204)
  @Requires('events.delivery.manage')
  @Describe('Discard a dead letter, so that the events behind it are delivered')
  discard(@Id() id: string) {
    return this.deadLetters.discard(id);
  }
}
