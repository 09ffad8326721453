import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type TradeOrder } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';
import { together } from '../../persistence/together.js';
import type { VersionCheck } from '../../records/index.js';
import { invoiceStatusOf } from '../parts/progress.js';
import { TradeSide } from '../trade-side.js';
import type { Order } from './order-shapes.js';
import { lineRow, orderRow, orderStatements, progressRow } from './order-statements.js';
import type { PricedOrderLine } from './price-lines.js';

/** One side's orders. Code works with `TradeOrder`, whose decimals are strings; only an answer has numbers. */
@Injectable()
export class OrderStore {
  private readonly statements: ReturnType<typeof orderStatements>;

  constructor(
    private readonly database: Database,
    private readonly side: TradeSide,
  ) {
    this.statements = orderStatements(side);
  }

  async find(code: string): Promise<TradeOrder | null> {
    const [order] = await this.database.query<TradeOrder>(this.statements.find, [code]);
    return order ?? null;
  }

  /** Actions on one order take turns from here to their commit, so each sees all that the last one did. */
  async lock(id: string, { version }: VersionCheck = {}): Promise<TradeOrder> {
    const [found] = await this.database.query<TradeOrder & { isCurrent: boolean }>(this.statements.lock, [id]);
    if (!found) throw this.notFound(id);
    const { isCurrent, ...order } = found;
    if (!isCurrent) return this.lock(id, { version });
    if (version === undefined || version === order.version) return order;
    const { noun } = this.side.orders;
    throw new ConflictError(message('records.stale', { noun, current: order.version, read: version }));
  }

  /** @throws ConflictError unless the order's status allows the action. */
  async lockFor(action: string, id: string, check: VersionCheck): Promise<TradeOrder> {
    const order = await this.lock(id, check);
    this.side.states.table.require(action, order);
    return order;
  }

  async answer(id: string): Promise<Order> {
    const [order] = await this.database.query<Order>(this.statements.answer, [id]);
    if (!order) throw this.notFound(id);
    return order;
  }

  /** The new order, or nothing if its code is taken. */
  async insert(head: object, lines: readonly PricedOrderLine[]): Promise<Order | undefined> {
    const id = randomUUID();
    const values = [JSON.stringify(orderRow(head)), JSON.stringify(lines.map(lineRow)), id];
    const [, [order]] = await together(
      this.database.query(this.statements.insert, values),
      this.database.query<Order>(this.statements.answer, [id]),
    );
    return order;
  }

  async replaceLines(id: string, lines: readonly PricedOrderLine[]): Promise<void> {
    await this.database.query(this.statements.deleteLines, [id]);
    await this.database.query(this.statements.insertLines, [id, JSON.stringify(lines.map(lineRow))]);
  }

  /** Stores a locked order's new status, and the progress of those lines that are no longer the same objects. */
  async saveProgress(before: TradeOrder, after: TradeOrder): Promise<void> {
    const changed = after.lines.filter((line, index) => line !== before.lines[index]);
    const values = [after.id, after.status, invoiceStatusOf(after), JSON.stringify(changed.map(progressRow))];
    await this.database.query(this.statements.saveProgress, values);
  }

  private notFound(id: string): NotFoundError {
    return new NotFoundError(message('records.not-found', { noun: this.side.orders.noun, id }));
  }
}
