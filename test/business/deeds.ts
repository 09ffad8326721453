import fc from 'fast-check';
import type { Books } from '../../pbc/finance/fixtures/books.js';
import { Decimal } from '../../platform/decimal/index.js';

export const MATERIALS = ['WIRE', 'SHEET'];
export const GOODS = [...MATERIALS, 'PRODUCT'];
export const PARTNERS = { HOME: null, TOKYO: 'JPY', KUWAIT: 'KWD' };
export const LOCATIONS = ['MAIN', 'SHED'];

const quantity = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0.5, 1.333, 2.75));
const price = fc.integer({ min: 1, max: 99_999 }).map((cents) => (cents / 100).toFixed(2));

/** All that a deed may need by chance. */
export const luck = fc.record({
  pick: fc.nat(999),
  daysBack: fc.constantFrom(0, 0, 0, 1, 3),
  percent: fc.constantFrom(100, 100, 50, 33),
  partnerCode: fc.constantFrom(...Object.keys(PARTNERS)),
  itemCode: fc.constantFrom(...GOODS),
  quantity,
  price,
  pricesIncludeTax: fc.boolean(),
  lines: fc.array(
    fc.record({
      itemCode: fc.constantFrom(...GOODS, 'FREIGHT'),
      quantity,
      unitPrice: price,
      discountPercent: fc.constantFrom(0, 4, 12.5),
      taxPercent: fc.constantFrom(0, 7.7, 19),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

type Luck = (typeof luck extends fc.Arbitrary<infer Value> ? Value : never) & { date: string };
type Deed = (company: Books, luck: Luck) => Promise<unknown>;

/** There was nothing to do the deed to. */
export class NothingSuitable extends Error {}

async function oneOf(company: Books, list: string, { pick }: Luck) {
  const candidates = await company.get(list);
  if (candidates.length === 0) throw new NothingSuitable();
  return candidates[pick % candidates.length];
}

/** Rounded up, at the amount's own places. */
const partOf = (amount: string | number, { percent }: Luck) =>
  Decimal.mul(amount, percent)
    .div(100)
    .toDecimalPlaces(String(amount).split('.')[1]?.length ?? 0, Decimal.ROUND_UP)
    .toFixed();

const order =
  (orders: string): Deed =>
  async (company, { partnerCode, lines, pricesIncludeTax }) => {
    const { id } = await company.post(`orders/${orders}`, { partnerCode, lines, pricesIncludeTax });
    await company.post(`orders/${orders}/${id}/confirm`);
  };

/** For all that it can apply to, or for part of one line. */
const step =
  (orders: string, action: string, statuses: string[], details: object = {}): Deed =>
  async (company, luck) => {
    const filter = statuses.map((status) => `status=${status}`).join('&');
    const { id, lines } = await oneOf(company, `orders/${orders}?sort=code&${filter}`, luck);
    const { lineNo, quantity } = lines[luck.pick % lines.length];
    const part = luck.percent === 100 ? undefined : [{ lineNo, quantity: partOf(quantity, luck) }];
    await company.post(`orders/${orders}/${id}/${action}`, { ...details, date: luck.date, lines: part });
  };

const work =
  (finish: (company: Books, path: string, luck: Luck) => Promise<unknown>): Deed =>
  async (company, luck) => {
    const { id } = await company.post('production/work-orders', { outputItemCode: 'PRODUCT', outputQuantity: 3 });
    await company.post(`production/work-orders/${id}/start`);
    await finish(company, `production/work-orders/${id}`, luck);
  };

const later = (one: string, other: string) => (one > other ? one : other);

const inMain = { locationCode: 'MAIN' };
const RECEIVED = ['PARTLY_RECEIVED', 'RECEIVED'];
const SHIPPED = ['PARTLY_SHIPPED', 'SHIPPED'];

/** What people do in a day. A deed may be refused as impossible, as when stock is short. */
export const DEEDS: Record<string, Deed> = {
  buy: order('purchase-orders'),
  receive: step('purchase-orders', 'receive', ['CONFIRMED', 'PARTLY_RECEIVED'], inMain),
  bill: step('purchase-orders', 'bill', ['CONFIRMED', ...RECEIVED]),
  sendBack: step('purchase-orders', 'return', RECEIVED, inMain),
  sell: order('sales-orders'),
  ship: step('sales-orders', 'ship', ['CONFIRMED', 'PARTLY_SHIPPED'], inMain),
  invoice: step('sales-orders', 'invoice', ['CONFIRMED', ...SHIPPED]),
  takeBack: step('sales-orders', 'return', SHIPPED, inMain),

  make: work((company, path, { date }) => company.post(`${path}/complete`, { ...inMain, date })),
  spoil: work((company, path, { date }) => company.post(`${path}/scrap`, { ...inMain, date, quantity: 1 })),

  find: (company, { itemCode, quantity, price, date }) =>
    company.post('inventory/movements', { ...inMain, reason: 'RECEIPT', itemCode, quantity, unitCost: price, date }),
  lose: (company, { itemCode, quantity, date }) =>
    company.post('inventory/movements', { ...inMain, reason: 'ISSUE', itemCode, quantity, date }),
  async transfer(company, { itemCode, quantity, date }) {
    const route = { fromLocationCode: 'MAIN', toLocationCode: 'SHED' };
    const { id } = await company.post('warehousing/transfers', { ...route, date, lines: [{ itemCode, quantity }] });
    await company.post(`warehousing/transfers/${id}/confirm`);
  },

  charge: (company, { partnerCode, lines, date, pick }) =>
    company.invoice(lines, { partnerCode, date, kind: ['INVOICE', 'BILL', 'CREDIT_NOTE'][pick % 3] }),
  async allow(company, luck) {
    const { id, date } = await oneOf(company, 'finance/invoices?kind=INVOICE&kind=BILL', luck);
    const lines = [{ description: 'Allowance', quantity: 1, unitPrice: luck.price }];
    await company.post(`finance/invoices/${id}/credit`, { date: later(date, luck.date), lines });
  },
  async cancel(company, luck) {
    const { id, date } = await oneOf(company, 'finance/invoices', luck);
    await company.post(`finance/invoices/${id}/cancel`, { date: later(date, luck.date) });
  },
  async pay(company, luck) {
    const invoice = await oneOf(company, 'finance/invoices?status=OPEN&status=PARTLY_PAID', luck);
    await company.pay(invoice, partOf(invoice.openAmount, luck), { date: luck.date });
  },
  async bounce(company, luck) {
    const { id, date } = await oneOf(company, 'finance/payments?status=POSTED', luck);
    await company.post(`finance/payments/${id}/reverse`, { date: later(date, luck.date) });
  },
};
