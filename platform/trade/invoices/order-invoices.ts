import { Inject, Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import {
  ConflictError,
  FinanceFacade,
  INVOICE_CANCELLED,
  message,
  type CancelledInvoice,
  type InvoiceLineRequest,
  type PostedInvoice,
  type TradeLine,
  type TradeOrder,
} from '../../../api/v1/index.js';
import { Decimal, toMoney } from '../../decimal/index.js';
import { Events } from '../../events/events.js';
import { together } from '../../persistence/together.js';
import { OrderStore } from '../orders/order-store.js';
import { allowancesOf } from '../parts/allowances.js';
import { chooseParts } from '../parts/choose-parts.js';
import { advance, mergeByLine, type Part } from '../parts/progress.js';
import { StockValuation } from '../stock-valuation.js';
import { TradeSide } from '../trade-side.js';
import { chargeParts, withCharges, type Charge, type InvoiceStep } from './charge-parts.js';
import type { OrderInvoiceRequest } from './invoice-shapes.js';

const OPPOSITES = { invoice: 'credit', credit: 'invoice' } as const;

/** Has the books post an order's invoices, bills and credit notes, and keeps count of what they are for. */
@Injectable()
export class OrderInvoices implements OnModuleInit {
  @Optional() @Inject(StockValuation) private readonly valuation?: StockValuation;

  constructor(
    private readonly side: TradeSide,
    private readonly store: OrderStore,
    private readonly finance: FinanceFacade,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    const { module, invoiceKinds } = this.side;
    this.events.forOwner(`core:${module}`).subscribe(INVOICE_CANCELLED, async ({ payload }) => {
      if (payload.kind === invoiceKinds.invoice) await this.undo('invoice', payload);
      if (payload.kind === invoiceKinds.credit) await this.undo('credit', payload);
    });
  }

  async invoice(id: string, request: OrderInvoiceRequest): Promise<PostedInvoice> {
    const action = this.side.states.invoice;
    const order = await this.store.lockFor(action, id, request);
    const parts = chooseParts(order, request.lines, allowancesOf(order, this.side.states).invoice);
    return this.post('invoice', order, parts, request);
  }

  /** Moves no stock. What it credits can be invoiced anew. */
  async credit(id: string, request: OrderInvoiceRequest): Promise<PostedInvoice> {
    const order = await this.store.lockFor('credit', id, request);
    const parts = chooseParts(order, request.lines, allowancesOf(order, this.side.states).credit);
    return this.post('credit', order, parts, request);
  }

  /** @throws NotFoundError */
  async of(id: string): Promise<PostedInvoice[]> {
    await this.store.answer(id);
    return this.finance.invoicesOfOrder(id);
  }

  /** For an order that is locked. */
  async post(
    step: InvoiceStep,
    order: TradeOrder,
    chosen: readonly Part[],
    request: OrderInvoiceRequest,
  ): Promise<PostedInvoice> {
    const { date, dueDate, note } = request;
    const { partnerCode, currencyCode, pricesIncludeTax } = order;
    const { parts } = advance(order, step, mergeByLine(chosen));
    const charges = chargeParts(order, step, (await this.valuation?.valueParts(order, step, parts, date)) ?? parts);
    const quoted = this.side.invoicesQuoteReference ? order.reference : null;
    const saved = this.store.saveProgress(order, withCharges(order, step, charges));
    const posted = this.finance.postInvoice({
      kind: this.side.invoiceKinds[step],
      orderId: order.id,
      orderCode: order.code,
      reference: request.reference ?? quoted ?? undefined,
      lines: charges.map((charge) => invoiceLine(charge, currencyCode)),
      partnerCode,
      currencyCode,
      pricesIncludeTax,
      date,
      dueDate,
      note,
    });
    const [, invoice] = await together(saved, posted);
    return invoice;
  }

  private async undo(step: InvoiceStep, cancelled: CancelledInvoice): Promise<void> {
    if (!cancelled.orderId) return;
    const order = await this.store.lock(cancelled.orderId);
    const charges = cancelled.lines.flatMap(({ orderLine, quantity, netAmount, taxAmount, receivedValue }) => {
      const line = order.lines[(orderLine ?? 0) - 1];
      const amounts = { net: new Decimal(netAmount), tax: new Decimal(taxAmount), value: receivedValue ?? undefined };
      return line ? { line, quantity: new Decimal(quantity), ...amounts } : [];
    });
    const after = withCharges(order, OPPOSITES[step], charges);
    const isOutOfRange = ({ invoicedQuantity, quantity }: TradeLine) =>
      Decimal.sign(invoicedQuantity) < 0 || new Decimal(invoicedQuantity).gt(quantity);
    const names = { number: cancelled.number, code: order.code };
    if (after.lines.some(isOutOfRange)) throw new ConflictError(message('trade.invoice.superseded', names));
    if (order.status === 'CANCELLED') throw new ConflictError(message('trade.invoice.order-cancelled', names));
    await this.store.saveProgress(order, after);
    await this.valuation?.undoParts(step, charges);
  }
}

function invoiceLine({ line, quantity, net, tax, value }: Charge, currencyCode: string): InvoiceLineRequest {
  const { itemCode, description, uomCode, unitPrice, discountPercent, taxPercent } = line;
  return {
    itemCode,
    description,
    uomCode,
    unitPrice,
    discountPercent,
    taxPercent,
    quantity: quantity.toFixed(),
    netAmount: toMoney(net, currencyCode),
    taxAmount: toMoney(tax, currencyCode),
    orderLine: line.lineNo,
    receivedValue: value,
  };
}
