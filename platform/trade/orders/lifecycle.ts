import { Injectable } from '@nestjs/common';
import {
  CompanyFacade,
  ConflictError,
  message,
  type EventBus,
  type OrderEvent,
  type Topic,
  type TradeOrder,
} from '../../../api/v1/index.js';
import { Events } from '../../events/events.js';
import { together } from '../../persistence/together.js';
import type { VersionCheck } from '../../records/index.js';
import { remainingOf } from '../parts/allowances.js';
import type { Remaining } from '../parts/part-shapes.js';
import { orderedQuantity, toCredit } from '../parts/progress.js';
import { TradeSide } from '../trade-side.js';
import type { Order } from './order-shapes.js';
import { OrderStore } from './order-store.js';

/** The actions that change only an order's status. */
@Injectable()
export class Lifecycle {
  private readonly bus: EventBus;

  constructor(
    private readonly side: TradeSide,
    private readonly store: OrderStore,
    private readonly company: CompanyFacade,
    events: Events,
  ) {
    this.bus = events.forOwner(`core:${side.module}`);
  }

  async quote(id: string, check: VersionCheck): Promise<Order> {
    await this.moveTo('QUOTED', await this.store.lockFor('quote', id, check));
    return this.store.answer(id);
  }

  async confirm(id: string, check: VersionCheck): Promise<Order> {
    const order = await this.store.lockFor('confirm', id, check);
    const { code, validUntil, deliveryDate } = order;
    if (validUntil && validUntil < (await this.company.dayOf())) {
      throw new ConflictError(message('trade.order.expired', { code, validUntil }));
    }
    const lines = order.lines.map((line) => orderedQuantity(line, line.baseQuantity));
    await together(
      this.moveTo('CONFIRMED', order),
      this.announce(this.side.topics.confirm, order, { deliveryDate, lines }),
    );
    return this.store.answer(id);
  }

  close(id: string, check: VersionCheck): Promise<Order> {
    return this.end('close', 'CLOSED', id, check);
  }

  cancel(id: string, check: VersionCheck): Promise<Order> {
    return this.end('cancel', 'CANCELLED', id, check);
  }

  async remaining(id: string): Promise<Remaining> {
    const { code, actions } = await this.store.answer(id);
    return remainingOf((await this.store.find(code))!, this.side.states, actions);
  }

  announce<Payload extends OrderEvent>(
    topic: Topic<Payload>,
    order: TradeOrder,
    details: Omit<Payload, keyof OrderEvent>,
  ): Promise<void> {
    const { id, code, partnerCode } = order;
    return this.bus.publish({ topic: topic.name, aggregateId: id, payload: { id, code, partnerCode, ...details } });
  }

  private async end(
    action: 'close' | 'cancel',
    status: TradeOrder['status'],
    id: string,
    check: VersionCheck,
  ): Promise<Order> {
    const order = await this.store.lockFor(action, id, check);
    const creditable = toCredit(order);
    const ahead = order.lines.find((line) => creditable(line).gt(0));
    if (ahead) {
      const { itemCode, uomCode } = ahead;
      const quantity = creditable(ahead).toFixed();
      throw new ConflictError(message('trade.order.invoiced-ahead', { code: order.code, itemCode, quantity, uomCode }));
    }
    await this.moveTo(status, order);
    await this.announce(this.side.topics[action], order, {});
    return this.store.answer(id);
  }

  private moveTo(status: TradeOrder['status'], order: TradeOrder): Promise<void> {
    return this.store.saveProgress(order, { ...order, status });
  }
}
