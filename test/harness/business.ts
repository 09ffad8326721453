import { expect } from 'vitest';
import type { Client } from './client.js';

/** Shorthand for tests that trade: a partner `ACME` of both kinds, the locations `MAIN` and `BACK`, and fresh items. */
export async function openBusiness(client: Client) {
  let items = 0;

  /** The answer's body, if the request succeeds. */
  async function post(path: string, body?: unknown) {
    const reply = await client.post(path, body);
    expect(reply.status, reply.text).toBeLessThan(300);
    return reply.body;
  }

  async function item(details = {}): Promise<string> {
    const code = `ITEM-${++items}`;
    await post('catalog/items', { code, name: `Item ${items}`, itemType: 'GOOD', baseUomCode: 'ea', ...details });
    return code;
  }

  async function stocked(quantity: number, unitCost = '1.00', details = {}): Promise<string> {
    const itemCode = await item(details);
    await post('inventory/movements', { itemCode, locationCode: 'MAIN', reason: 'RECEIPT', quantity, unitCost });
    return itemCode;
  }

  /** Such as `3 worth 4.50`, or `none`. */
  async function stockOf(itemCode: string, locationCode = 'MAIN'): Promise<string> {
    const [balance] = (await client.get(`inventory/balances?itemCode=${itemCode}&locationCode=${locationCode}`)).body;
    return balance?.quantity ? `${balance.quantity} worth ${balance.value}` : 'none';
  }

  /** An order's id and code, and calls on it that either must succeed (`do`) or may fail (`try`). */
  async function order(kind: 'sales' | 'purchase', lines: object[], details = {}) {
    const created = await post(`orders/${kind}-orders`, { partnerCode: 'ACME', lines, ...details });
    return handle(`orders/${kind}-orders`, created);
  }

  function handle(list: string, record: { id: string; code: string }) {
    const path = `${list}/${record.id}`;
    return {
      id: record.id,
      code: record.code,
      read: async (below = '') => (await client.get(path + below)).body,
      change: (body: object) => client.patch(path, body),
      do: (action: string, body?: object) => post(`${path}/${action}`, body),
      try: (action: string, body?: object) => client.post(`${path}/${action}`, body),
    };
  }

  async function confirmed(...args: Parameters<typeof order>) {
    const draft = await order(...args);
    await draft.do('confirm');
    return draft;
  }

  await post('partners/partners', { code: 'ACME', name: 'Acme Inc', type: 'BOTH' });
  for (const code of ['MAIN', 'BACK']) await post('inventory/locations', { code, name: code });
  return { post, item, stocked, stockOf, order, confirmed, handle };
}

/** The sorted statuses of the same request sent several times at once. */
export async function statusesAtOnce(times: number, send: () => Promise<{ status: number }>) {
  const replies = await Promise.all(Array.from({ length: times }, send));
  return replies.map(({ status }) => status).sort();
}
