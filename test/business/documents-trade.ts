import type { Client } from '../harness/client.js';

export interface Trade {
  /** Starts every code, so that several trades share one server. */
  prefix: string;
  partner: object;
  /** One item, and so one line of each document, for each name. */
  names: string[];
}

export async function post(client: Client, path: string, body?: unknown) {
  const reply = await client.post(path, body);
  if (reply.status >= 300) throw new Error(`${path}: ${reply.text}`);
  return reply.body;
}

/** Buys, makes, inspects, picks, ships, invoices and credits. Resolves to each document's record, by its report. */
export async function runTrade(client: Client, { prefix, partner, names }: Trade) {
  const send = (path: string, body?: unknown) => post(client, path, body);
  const [partnerCode, locationCode, product] = [`${prefix}-1001`, `${prefix}-MAIN`, `${prefix}-SET`];
  const itemCodes = names.map((_name, index) => `${prefix}-${100 + index}`);
  const addItem = (code, name) => send('catalog/items', { code, name, itemType: 'GOOD', baseUomCode: 'ea' });
  await send('partners/partners', { code: partnerCode, type: 'BOTH', ...partner });
  await send('inventory/locations', { code: locationCode, name: 'Main store' });
  await addItem(product, names[0]);
  for (const [index, code] of itemCodes.entries()) await addItem(code, names[index]);

  const bought = itemCodes.map((itemCode, index) => ({
    itemCode,
    quantity: 500,
    unitPrice: `${index + 4}.125`,
    taxPercent: 19,
  }));
  const purchase = await send('orders/purchase-orders', { partnerCode, lines: bought });
  await send(`orders/purchase-orders/${purchase.id}/confirm`);
  await send(`orders/purchase-orders/${purchase.id}/receive`, { locationCode });

  const inputs = itemCodes.map((itemCode) => ({ itemCode, quantity: 2.5 }));
  const work = await send('production/work-orders', {
    outputItemCode: product,
    outputQuantity: 10,
    inputs,
    locationCode,
  });
  const inspection = await send('quality/inspections', { sourceCode: purchase.code, itemCode: itemCodes[0] });
  const checks = names
    .slice(0, 100)
    .map((name) => ({ name, expected: '2.0 to 2.2 mm', measured: '2.1 mm', passed: true }));
  await send(`quality/inspections/${inspection.id}/approve`, { checks });

  const sold = itemCodes.map((itemCode, index) => ({
    itemCode,
    quantity: 120 + (index % 7) / 2,
    unitPrice: `${index + 12}.90`,
    discountPercent: index % 3 === 1 ? 12.5 : 0,
    taxPercent: index % 2 ? 7 : 19,
  }));
  const quote = await send('orders/sales-orders', { partnerCode, lines: sold, validUntil: '2099-01-31' });
  const sale = await send('orders/sales-orders', { partnerCode, lines: sold, reference: 'PO 4711' });
  await send(`orders/sales-orders/${sale.id}/confirm`);
  const picks = await send('warehousing/pick-lists', { salesOrderCode: sale.code });
  const { delivery } = await send(`orders/sales-orders/${sale.id}/ship`, { locationCode });
  const invoice = await send(`orders/sales-orders/${sale.id}/invoice`);
  const credited = itemCodes.map((itemCode) => ({ itemCode, quantity: 1 }));
  const creditNote = await send(`orders/sales-orders/${sale.id}/credit`, { lines: credited });

  const at = (list: string, record) => ({ ...record, url: `${list}/${record.id}` });
  const records = {
    'sales/quote': at('orders/sales-orders', quote),
    'sales/order-confirmation': at('orders/sales-orders', sale),
    'sales/delivery-note': at('orders/shipments', delivery),
    'purchasing/purchase-order': at('orders/purchase-orders', purchase),
    'stock/pick-list': at('warehousing/pick-lists', picks),
    'production/job-card': at('production/work-orders', work),
    'quality/certificate': at('quality/inspections', inspection),
    'finance/invoice': at('finance/invoices', invoice),
    'finance/credit-note': at('finance/invoices', creditNote),
  };
  /** The query with which each of the sixteen is run. */
  const queries = {
    ...Object.fromEntries(Object.entries(records).map(([path, { id }]) => [path, `recordId=${id}`])),
    'finance/customer-statement': `partnerCode=${partnerCode}`,
    'stock/valuation': '',
    'finance/trial-balance': '',
    'finance/ledger': '',
    'finance/profit-and-loss': '',
    'finance/balance-sheet': '',
    'finance/sales-by-month': '',
  };
  return { partnerCode, itemCodes, records, queries };
}
