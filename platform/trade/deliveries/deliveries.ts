import { Inject, Injectable, Optional } from '@nestjs/common';
import { CompanyFacade, InventoryFacade, message, type PostedInvoice, type TradeOrder } from '../../../api/v1/index.js';
import { Decimal, QUANTITY_PLACES } from '../../decimal/index.js';
import { shareBetween } from '../../decimal/share-between.js';
import { invalidFields } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { together } from '../../persistence/together.js';
import { answerColumns, sourceOf } from '../../records/lists/list-definition.js';
import { OrderInvoices } from '../invoices/order-invoices.js';
import { Lifecycle } from '../orders/lifecycle.js';
import type { Order } from '../orders/order-shapes.js';
import { OrderStore } from '../orders/order-store.js';
import { allowancesOf } from '../parts/allowances.js';
import { chooseParts } from '../parts/choose-parts.js';
import {
  advance,
  isDelivered,
  isGood,
  mergeByLine,
  notYetInvoiced,
  orderedQuantity,
  STEPS,
  type Part,
} from '../parts/progress.js';
import { StockValuation } from '../stock-valuation.js';
import { TradeSide } from '../trade-side.js';
import type { Delivery, DeliveryRequest } from './delivery-shapes.js';

type Direction = 'deliver' | 'return';
type NumberedRequest = DeliveryRequest & Pick<Delivery, 'date' | 'number'>;

const KINDS = { deliver: 'DELIVERY', return: 'RETURN' } as const;

/** Ships or receives parts of an order, and takes or sends them back. */
@Injectable()
export class Deliveries {
  @Optional() @Inject(StockValuation) private readonly valuation?: StockValuation;
  private readonly insert: { readonly name: string; readonly text: string };

  constructor(
    private readonly side: TradeSide,
    private readonly database: Database,
    private readonly store: OrderStore,
    private readonly lifecycle: Lifecycle,
    private readonly invoices: OrderInvoices,
    private readonly company: CompanyFacade,
    private readonly inventory: InventoryFacade,
  ) {
    const { module, deliveries } = side;
    this.insert = {
      name: `${module}-insert-delivery`,
      text: `WITH created AS (
               INSERT INTO ${deliveries.table} (number, kind, order_id, date, reference, note, lines)
               VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING *)
             SELECT ${answerColumns(deliveries)} FROM ${sourceOf({ ...deliveries, table: 'created' })}`,
    };
  }

  async deliver(id: string, request: DeliveryRequest): Promise<Order & { delivery: Delivery }> {
    const { deliver: action, delivered, partlyDelivered } = this.side.states;
    const order = await this.store.lockFor(action, id, request);
    const chosen = chooseParts(order, request.lines, allowancesOf(order, this.side.states).deliver);
    const { after, parts } = advance(order, 'deliver', chosen);
    const [, delivery] = await together(
      this.store.saveProgress(order, { ...after, status: isDelivered(after) ? delivered : partlyDelivered }),
      this.move('deliver', order, parts, request),
    );
    return { ...(await this.store.answer(id)), delivery };
  }

  /** What comes back is not delivered again. It is credited as far as it had been invoiced. */
  async takeBack(
    id: string,
    request: DeliveryRequest,
  ): Promise<Order & { delivery: Delivery; creditNote: PostedInvoice | null }> {
    const order = await this.store.lockFor('return', id, request);
    const chosen = chooseParts(order, request.lines, allowancesOf(order, this.side.states).return);
    const { after, parts } = advance(order, 'return', chosen);
    await this.store.saveProgress(order, after);
    const delivery = await this.move('return', order, parts, request);
    const credited = mergeByLine(chosen)
      .map(({ line, quantity }) => ({ line, quantity: quantity.minus(notYetInvoiced(line)) }))
      .filter(({ quantity }) => quantity.gt(0));
    const details = { date: delivery.date, note: request.note };
    const creditNote = credited.length > 0 ? await this.invoices.post('credit', after, credited, details) : null;
    return { ...(await this.store.answer(id)), delivery, creditNote };
  }

  // The stock comes late, as other orders for the same items wait from then on.
  private async move(
    direction: Direction,
    order: TradeOrder,
    chosen: readonly Part[],
    given: DeliveryRequest,
  ): Promise<Delivery> {
    const date = await this.company.dayOf(given.date);
    const located = chosen.map((part) => locate(part, given));
    const parts = (await this.valuation?.valueParts(order, direction, located, date)) ?? located;
    const request = { ...given, date, number: await this.company.nextNumber(this.side.series[direction].code, date) };
    const [delivery] = await together(
      this.record(direction, order, parts, request),
      this.moveStock(direction, order, parts, request),
    );
    const lines = parts.map((part) => orderedQuantity(part.line, baseQuantityOf(part, direction)));
    const details = { deliveryNumber: delivery.number, date: delivery.date, lines };
    await this.lifecycle.announce(this.side.topics[direction], order, details);
    return delivery;
  }

  private async record(
    direction: Direction,
    order: TradeOrder,
    parts: readonly Part[],
    request: NumberedRequest,
  ): Promise<Delivery> {
    const { number, date, reference, note } = request;
    const lines = parts.map(({ line: { lineNo, itemCode, description, uomCode }, quantity, locationCode = null }) => ({
      lineNo,
      itemCode,
      description,
      quantity: quantity.toFixed(),
      uomCode,
      locationCode,
    }));
    const values = [number, KINDS[direction], order.id, date, reference, note, JSON.stringify(lines)];
    const [delivery] = await this.database.query<Delivery>(this.insert, values);
    return delivery!;
  }

  private async moveStock(
    direction: Direction,
    order: TradeOrder,
    parts: readonly Part[],
    { date, number }: NumberedRequest,
  ): Promise<void> {
    const lines = parts
      .filter(({ line }) => isGood(line))
      .map((part) => ({
        reason: this.side.stockReasons[direction],
        itemCode: part.line.itemCode,
        locationCode: part.locationCode,
        quantity: baseQuantityOf(part, direction),
        value: part.value,
        lineId: part.line.id,
        path: part.path ?? '',
      }));
    const reference = { type: this.side.orders.entity, code: order.code };
    if (lines.length > 0) await this.inventory.post({ date, reference, note: number, lines });
  }
}

function locate(part: Part, request: DeliveryRequest): Part {
  const { line, locationCode = request.locationCode } = part;
  if (!isGood(line)) return { ...part, locationCode: undefined };
  if (locationCode) return { ...part, locationCode };
  throw invalidFields([
    { field: 'locationCode', message: message('trade.part.no-location', { itemCode: line.itemCode }) },
  ]);
}

/** By the line's own ratio, so that its parts add up to it even if the item's units have changed since. */
function baseQuantityOf({ line, quantity }: Part, direction: Direction): string {
  const from = line[STEPS[direction].counter];
  const stretch = { from, to: Decimal.add(from, quantity), of: line.quantity };
  return shareBetween(line.baseQuantity, stretch, QUANTITY_PLACES).toFixed();
}
