import { expect } from 'vitest';
import type { Client, Reply } from './harness/client.js';

/** The body of an answer that must be a success. */
export async function done(request: Promise<Reply>) {
  const reply = await request;
  expect(reply.status, reply.text).toBeLessThan(300);
  return reply.body;
}

/** The status and message of an answer, to compare in one assertion. */
export async function refusal(request: Promise<Reply>) {
  const { status, body } = await request;
  return `${status} ${body.message}`;
}

/** Items, locations and stock over HTTP. Each test makes its own items, so tests can share a server. */
export class Stockroom {
  private made = 0;

  constructor(private readonly client: Client) {}

  async item(values: object = {}): Promise<string> {
    const code = `ITEM-${++this.made}`;
    await done(this.client.post('catalog/items', { code, name: code, itemType: 'GOOD', baseUomCode: 'ea', ...values }));
    return code;
  }

  async location(values: object = {}): Promise<string> {
    const code = `BIN-${++this.made}`;
    return (await done(this.client.post('inventory/locations', { code, name: code, ...values }))).code;
  }

  receive(itemCode: string, quantity: number | string, unitCost?: number | string, more: object = {}) {
    return this.move({ reason: 'RECEIPT', itemCode, quantity, unitCost, ...more });
  }

  issue(itemCode: string, quantity: number | string, more: object = {}) {
    return this.move({ reason: 'ISSUE', itemCode, quantity, ...more });
  }

  /** `[quantity, value]` by location. */
  async balances(itemCode: string) {
    const rows = await done(this.client.get(`inventory/balances?itemCode=${itemCode}`));
    return Object.fromEntries(rows.map(({ locationCode, quantity, value }) => [locationCode, [quantity, value]]));
  }

  async valueOf(movementId: string | null | undefined) {
    return (await done(this.client.get(`inventory/movements/${movementId}`))).value;
  }

  private move(movement: object) {
    return this.client.post('inventory/movements', { locationCode: 'MAIN', ...movement });
  }
}

/** A stockroom with the location MAIN. */
export async function openStockroom(client: Client) {
  const stockroom = new Stockroom(client);
  await stockroom.location({ code: 'MAIN' });
  return stockroom;
}
