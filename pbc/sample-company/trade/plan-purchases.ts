import { Decimal, sum } from '../../../platform/decimal/index.js';
import { salesPriceOf, type Sample, type SampleOrder, type Supplier } from '../sample.js';
import { pay, type Business, type Payable } from './business.js';

const BILLED_AFTER = 2;

interface Line {
  readonly itemCode: string;
  readonly quantity: number;
}

/** The opening stock, and then each delivery, covers the sales orders that are written before the next delivery. */
export function planPurchases(business: Business, supplier: Supplier, orders: readonly SampleOrder[]): void {
  const { sample, agenda } = business;
  const bought = new Map<string, number>();
  const linesUntil = (daysAgo: number): Line[] => {
    const written = orders.filter((order) => order.daysAgo >= daysAgo);
    const lines = Object.entries(supplier.lots).map(([itemCode, lot]) => {
      const withReserve = (needOf(sample, itemCode, written).div(lot).ceil().toNumber() + 1) * lot;
      const quantity = withReserve - (bought.get(itemCode) ?? 0);
      bought.set(itemCode, withReserve);
      return { itemCode, quantity };
    });
    return lines.filter(({ quantity }) => quantity > 0);
  };

  const { every, leadTime } = supplier;
  const firstOrder = agenda.firstDay - leadTime;
  planOpeningStock(business, linesUntil(firstOrder - leadTime));
  for (let daysAgo = firstOrder; daysAgo >= 0; daysAgo -= every) {
    const lines = linesUntil(daysAgo - leadTime - every);
    if (lines.length > 0) planPurchase(business, supplier, daysAgo, lines);
  }
}

/** How much of an item these orders take, as it is or as a component. */
function needOf({ masterData }: Sample, itemCode: string, orders: readonly SampleOrder[]): Decimal {
  const perUnitOf = (product: string) => {
    if (product === itemCode) return 1;
    const bill = masterData['production/bills-of-materials'].find((bill) => bill.itemCode === product);
    return bill?.components.find((component) => component.itemCode === itemCode)?.quantity ?? 0;
  };
  const lines = orders.flatMap(({ lines }) => Object.entries(lines));
  return sum(lines.map(([product, quantity]) => Decimal.mul(perUnitOf(product), quantity)));
}

/** What is resold waits with the finished goods. */
function locationOf(sample: Sample, itemCode: string): string {
  return salesPriceOf(sample, itemCode) ? sample.locations.goods : sample.locations.materials;
}

function planOpeningStock({ sample, routes, agenda }: Business, lines: readonly Line[]): void {
  for (const line of lines) {
    const locationCode = locationOf(sample, line.itemCode);
    agenda.add(agenda.firstDay, (date) =>
      routes.post('inventory/movements', { ...line, locationCode, date, reason: 'OPENING' }),
    );
  }
}

function planPurchase(business: Business, supplier: Supplier, daysAgo: number, lines: readonly Line[]): void {
  const { sample, routes, agenda, dice } = business;
  const arrival = daysAgo - supplier.leadTime;
  const billing = arrival - BILLED_AFTER;
  agenda.add(daysAgo, async (date) => {
    const order = { partnerCode: supplier.code, date, deliveryDate: agenda.dateOf(arrival), lines };
    const path = `orders/purchase-orders/${(await routes.post('orders/purchase-orders', order)).id}`;
    await routes.post(`${path}/confirm`);
    const places = lines.map(({ itemCode }) => ({ itemCode, locationCode: locationOf(sample, itemCode) }));
    agenda.add(arrival, (date) => routes.post(`${path}/receive`, { date, lines: places }));
    agenda.add(billing, async (date) => {
      const bill = await routes.post<Payable>(`${path}/bill`, { date, reference: `R-${dice.between(1000, 9999)}` });
      agenda.add(billing - sample.supplierPaidAfter, (date) => pay(business, bill, date));
    });
  });
}
