import { randomUUID } from 'node:crypto';
import { amount, atLeast, percentile, type Figure } from './figures.js';
import { json, Server } from './server.js';

const CLIENTS = 8;
// V8 goes on compiling the server for about the first thousand orders.
const WARM_UP_MS = 30_000;
const MEASURED_MS = 10_000;
const FLOOR_PER_SECOND = 50;
const LINES = 5;
const ITEMS = 100;
const ORDERS = 'orders/sales-orders';

interface Shop {
  readonly partnerCode: string;
  readonly locationCode: string;
  readonly itemCodes: readonly string[];
}

async function openShop(server: Server): Promise<Shop> {
  const code = randomUUID();
  const itemCodes = Array.from({ length: ITEMS }, (_, index) => `${code}-${index}`);
  await server.send('partners/partners', json({ code, name: 'Acme Inc', type: 'CUSTOMER' }));
  await server.send('inventory/locations', json({ code, name: 'Warehouse' }));
  for (const itemCode of itemCodes) {
    await server.send('catalog/items', json({ code: itemCode, name: 'Book', itemType: 'GOOD', baseUomCode: 'ea' }));
    const receipt = { itemCode, locationCode: code, reason: 'RECEIPT', quantity: 1_000_000, unitCost: '3.17' };
    await server.send('inventory/movements', json(receipt));
  }
  return { partnerCode: code, locationCode: code, itemCodes };
}

async function sell(server: Server, { partnerCode, locationCode, itemCodes }: Shop, number: number): Promise<void> {
  const lines = Array.from({ length: LINES }, (_, index) => ({
    itemCode: itemCodes[(number * LINES + index) % itemCodes.length],
    quantity: index + 1,
    unitPrice: '9.99',
    taxPercent: 19,
  }));
  const { id } = JSON.parse(String(await server.send(ORDERS, json({ partnerCode, lines })))) as { id: string };
  await server.send(`${ORDERS}/${id}/confirm`, json({}));
  await server.send(`${ORDERS}/${id}/ship`, json({ locationCode }));
  const { total } = JSON.parse(String(await server.send(`${ORDERS}/${id}/invoice`, json({})))) as { total: string };
  if (total !== '178.32') throw new Error(`15 at 9.99 and 19% were invoiced at ${total}.`);
}

async function keepSelling(server: Server, shop: Shop, ms: number) {
  const latencies: number[] = [];
  const before = server.usage();
  const start = performance.now();
  let started = 0;
  const client = async () => {
    for (let sent = start; sent < start + ms; sent = performance.now()) {
      await sell(server, shop, started++);
      latencies.push(performance.now() - sent);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const perSecond = (latencies.length * 1000) / (performance.now() - start);
  const after = server.usage();
  const spentIn = (place: keyof typeof after) => (after[place] - before[place]) / latencies.length;
  const node = spentIn('mainThread') + spentIn('otherThreads');
  return { perSecond, p99: percentile(latencies, 99), node, postgres: spentIn('postgres') };
}

/** Five-line orders through create, confirm (which drafts five work orders), ship and invoice. */
export function measureOrders(folder: string): Promise<Figure[]> {
  return Server.during(folder, async (server) => {
    const shop = await openShop(server);
    await keepSelling(server, shop, WARM_UP_MS);
    const spread = await keepSelling(server, shop, MEASURED_MS);
    const contended = await keepSelling(server, { ...shop, itemCodes: shop.itemCodes.slice(0, LINES) }, MEASURED_MS);
    const rate = (measure: string, { perSecond }: typeof spread) => ({
      measure: `orders: ${measure}`,
      ours: amount(perSecond, '/s'),
      floor: atLeast(perSecond, FLOOR_PER_SECOND, '/s'),
    });
    return [
      rate(`${CLIENTS} clients, ${ITEMS} items`, spread),
      rate(`all for the same ${LINES} items`, contended),
      { measure: 'orders: latency of all four requests, p99', ours: amount(spread.p99, ' ms') },
      { measure: 'orders: processor time in the server', ours: amount(spread.node, ' ms') },
      { measure: 'orders: processor time in PostgreSQL', ours: amount(spread.postgres, ' ms') },
    ];
  });
}
