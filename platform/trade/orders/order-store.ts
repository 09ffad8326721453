import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type TradeLine, type TradeOrder } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';
import type { VersionCheck } from '../../records/index.js';
import { columnName } from '../../records/lists/list-definition.js';
import { invoiceStatusOf } from '../parts/progress.js';
import { TradeSide } from '../trade-side.js';
import type { Order } from './order-shapes.js';
import { orderStatements } from './order-statements.js';
import type { PricedOrderLine } from './price-lines.js';

type Head = Omit<TradeOrder, 'lines'>;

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
    const [head] = await this.database.query<Head>(this.statements.find, [code]);
    return head ? this.withLines(head) : null;
  }

  /** Actions on one order take turns from here to their commit, so each sees all that the last one did. */
  async lock(id: string, { version }: VersionCheck = {}): Promise<TradeOrder> {
    const [head] = await this.database.query<Head>(this.statements.lock, [id]);
    if (!head) throw this.notFound(id);
    if (version === undefined || version === head.version) return this.withLines(head);
    const { noun } = this.side.orders;
    throw new ConflictError(message('records.stale', { noun, current: head.version, read: version }));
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

  /** The new order's id, or nothing if its code is taken. */
  async insert(head: object, lines: readonly PricedOrderLine[]): Promise<string | undefined> {
    const [order] = await this.database.query<{ id: string }>(this.statements.insert, [JSON.stringify(rowOf(head))]);
    if (order) await this.insertLines(order.id, lines);
    return order?.id;
  }

  async replaceLines(id: string, lines: readonly PricedOrderLine[]): Promise<void> {
    await this.database.query(this.statements.deleteLines, [id]);
    await this.insertLines(id, lines);
  }

  /** Stores a locked order's new status, and the progress of those lines that are no longer the same objects. */
  async saveProgress(before: TradeOrder, after: TradeOrder): Promise<void> {
    const changed = after.lines.filter((line, index) => line !== before.lines[index]);
    const values = [after.id, after.status, invoiceStatusOf(after), JSON.stringify(changed.map(rowOf))];
    await this.database.query(this.statements.saveProgress, values);
  }

  private async insertLines(id: string, lines: readonly PricedOrderLine[]): Promise<void> {
    await this.database.query(this.statements.insertLines, [id, JSON.stringify(lines.map(rowOf))]);
  }

  // A statement of its own: one that had waited for the order's lock would see the lines as they were before.
  private async withLines(head: Head): Promise<TradeOrder> {
    return { ...head, lines: await this.database.query<TradeLine>(this.statements.lines, [head.id]) };
  }

  private notFound(id: string): NotFoundError {
    return new NotFoundError(message('records.not-found', { noun: this.side.orders.noun, id }));
  }
}

function rowOf(values: object): object {
  return Object.fromEntries(Object.entries(values).map(([field, value]) => [columnName(field), value]));
}
