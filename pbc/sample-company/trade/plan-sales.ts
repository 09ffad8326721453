import { Decimal } from '../../../platform/decimal/index.js';
import type { Stored } from '../own-routes.js';
import { entryOf, salesPriceOf, type SampleOrder, type Verb } from '../sample.js';
import { pay, type Business, type Payable } from './business.js';

const DELIVERY_DAYS = 8;

/** The everyday orders, spread over all days and growing a little, and the notable ones. Oldest first. */
export function drawOrders({ sample, dice }: Business): SampleOrder[] {
  const { everydayOrders: count, days } = sample;
  const everyday = Array.from({ length: count }, (_order, index) => {
    const multiple = dice.between(index < count / 2 ? 1 : 2, sample.largestMultiple);
    const lines = Object.entries(dice.pick(sample.baskets)).map(([item, units]) => [item, units * multiple] as const);
    const daysAgo = days - Math.floor((index * days) / count);
    const customer = dice.pick(Object.keys(sample.customers));
    return { daysAgo, customer, course: 'usual', lines: Object.fromEntries(lines) };
  });
  return [...everyday, ...sample.notableOrders].sort((first, second) => second.daysAgo - first.daysAgo);
}

export function planSale(business: Business, order: SampleOrder): void {
  const { sample, agenda } = business;
  const sale = new Sale(business, order);
  agenda.add(order.daysAgo, (date) => sale.write(date));
  for (const [verb, after] of Object.entries(entryOf(sample.courses, order.course)) as [Verb, number][]) {
    const delay = verb === 'pay' ? entryOf(sample.customers, order.customer).paysAfter : 0;
    agenda.add(order.daysAgo - after - delay, (date) => sale.steps[verb](date));
  }
}

/** One sales order on its way. */
class Sale {
  private stored!: Stored;
  private invoice!: Payable;
  private workOrders: Stored[] = [];

  readonly steps: Record<Verb, (date: string) => Promise<unknown>> = {
    quote: () => this.act('quote'),
    confirm: () => this.act('confirm'),
    cancel: () => this.act('cancel'),
    close: () => this.act('close'),
    start: async (date) => {
      const path = `production/work-orders?sourceSalesOrderCode=${encodeURIComponent(this.stored.code)}&sort=code`;
      this.workOrders = await this.business.routes.get(path);
      await this.work('start', { date });
    },
    complete: (date) => {
      const { materials, goods } = this.business.sample.locations;
      return this.work('complete', { date, inputLocationCode: materials, locationCode: goods });
    },
    ship: (date) => this.move('ship', date),
    shipHalf: (date) => {
      const halves = Object.entries(this.order.lines).map(([itemCode, units]) => ({ itemCode, quantity: units / 2 }));
      return this.move('ship', date, halves);
    },
    invoice: async (date) => (this.invoice = await this.act<Payable>('invoice', { date })),
    returnOne: async (date) => {
      await this.move('return', date, [{ lineNo: 1, quantity: 1 }]);
      this.invoice = await this.business.routes.get(`finance/invoices/${this.invoice.id}`);
    },
    pay: (date) => pay(this.business, this.invoice, date),
    payHalf: (date) => pay(this.business, this.invoice, date, '0.5'),
  };

  constructor(
    private readonly business: Business,
    private readonly order: SampleOrder,
  ) {}

  async write(date: string): Promise<void> {
    const { sample, routes, agenda, dice } = this.business;
    const { discountPercent, taxPercent, priceFactor } = entryOf(sample.customers, this.order.customer);
    const lines = Object.entries(this.order.lines).map(([itemCode, quantity]) => {
      const unitPrice = priceFactor && Decimal.mul(salesPriceOf(sample, itemCode) ?? 0, priceFactor).toFixed(0);
      return { itemCode, quantity, unitPrice, discountPercent, taxPercent };
    });
    this.stored = await routes.post('orders/sales-orders', {
      partnerCode: this.order.customer,
      date,
      deliveryDate: agenda.dateOf(this.order.daysAgo - DELIVERY_DAYS),
      reference: `B-${dice.between(10_000, 99_999)}`,
      lines,
    });
  }

  private act<Body>(action: string, body?: object): Promise<Body> {
    return this.business.routes.post(`orders/sales-orders/${this.stored.id}/${action}`, body);
  }

  private move(action: string, date: string, lines?: object[]): Promise<unknown> {
    return this.act(action, { date, lines, locationCode: this.business.sample.locations.goods });
  }

  private async work(action: string, body: object): Promise<void> {
    for (const { id } of this.workOrders)
      await this.business.routes.post(`production/work-orders/${id}/${action}`, body);
  }
}
