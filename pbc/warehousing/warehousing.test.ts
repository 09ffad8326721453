import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { done, openStockroom, refusal } from '../../test/stockroom.js';

const { admin } = await useServer();
const stock = await openStockroom(admin);
await stock.location({ code: 'PACK' });
await stock.location({ code: 'HOLD', type: 'QUARANTINE' });

const routesOf = (kind: string) => ({
  create: (body: object) => admin.post(`warehousing/${kind}`, body),
  update: ({ id }, body: object) => admin.patch(`warehousing/${kind}/${id}`, body),
  confirm: ({ id }, body?: object) => admin.post(`warehousing/${kind}/${id}/confirm`, body),
  cancel: ({ id }) => admin.post(`warehousing/${kind}/${id}/cancel`),
});

async function stocked(quantities: Record<string, number>) {
  const itemCode = await stock.item();
  for (const [locationCode, quantity] of Object.entries(quantities))
    await done(stock.receive(itemCode, quantity, 2, { locationCode }));
  return itemCode;
}

describe('a transfer', () => {
  const transfers = routesOf('transfers');
  const toPack = (lines: object[], more = {}) =>
    transfers.create({ fromLocationCode: 'MAIN', toLocationCode: 'PACK', lines, ...more });

  it('moves stock with its share of value when confirmed, once, and back when cancelled', async () => {
    const itemCode = await stocked({ MAIN: 10 });
    const transfer = await done(toPack([{ itemCode, quantity: 4 }]));
    expect(transfer).toMatchObject({
      code: 'TR-000001',
      status: 'DRAFT',
      lines: [{ lineNo: 1, itemCode, quantity: 4, uomCode: 'ea' }],
    });
    expect(await stock.balances(itemCode)).toEqual({ MAIN: [10, '20.00'] });

    const replies = await Promise.all([transfers.confirm(transfer), transfers.confirm(transfer)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await stock.balances(itemCode)).toEqual({ MAIN: [6, '12.00'], PACK: [4, '8.00'] });
    const [movement] = await done(admin.get('inventory/movements?referenceCode=TR-000001'));
    expect(await refusal(admin.post(`inventory/movements/${movement.id}/reverse`))).toMatch(
      /^409 .* belongs to TR-000001/,
    );

    expect((await done(transfers.cancel(transfer))).status).toBe('CANCELLED');
    expect(await stock.balances(itemCode)).toEqual({ MAIN: [10, '20.00'], PACK: [0, '0.00'] });
  });

  it('stays a draft if stock is short, and can then be changed by whoever has its latest version', async () => {
    const itemCode = await stocked({ MAIN: 5 });
    const transfer = await done(
      toPack([
        { itemCode, quantity: 5 },
        { itemCode, quantity: 5 },
      ]),
    );
    expect(await refusal(transfers.confirm(transfer))).toMatch(/^409 Cannot take 10 ea .* 5 on hand/);
    const changed = await done(transfers.update(transfer, { version: 1, lines: [{ itemCode, quantity: 3 }] }));
    expect(changed.lines).toMatchObject([{ quantity: 3 }]);
    expect((await transfers.confirm(transfer, { version: 1 })).status).toBe(409);
    await done(transfers.confirm(transfer, { version: 2 }));
    expect((await transfers.update(transfer, { note: 'Too late' })).status).toBe(409);
  });

  it('cannot take stock out of quarantine', async () => {
    const transfer = await done(
      toPack([{ itemCode: await stocked({ HOLD: 1 }), quantity: 1 }], { fromLocationCode: 'HOLD' }),
    );
    expect(await refusal(transfers.confirm(transfer))).toMatch(/^409 .* is in quarantine/);
  });

  it('needs two known locations, and goods', async () => {
    const lines = [{ itemCode: await stock.item({ itemType: 'SERVICE' }), quantity: 1 }];
    expect(await refusal(toPack(lines, { toLocationCode: 'MAIN' }))).toMatch(/^400 toLocationCode: must differ/);
    expect(await refusal(toPack(lines, { fromLocationCode: 'NONE' }))).toMatch(
      /^400 fromLocationCode: there is no location/,
    );
    expect(await refusal(toPack(lines))).toMatch(/^400 lines\[0\].itemCode: .* is a service/);
  });
});

describe('a count', () => {
  const counts = routesOf('counts');

  it('books what is missing and what is found, and leaves alone what is not counted', async () => {
    const locationCode = await stock.location();
    const [short, skipped] = [await stocked({ [locationCode]: 10 }), await stocked({ [locationCode]: 5 })];
    const found = await stock.item();
    const count = await done(counts.create({ locationCode }));
    expect(count.lines.map(({ expectedQuantity }) => expectedQuantity)).toEqual(expect.arrayContaining([10, 5]));
    expect(await refusal(counts.confirm(count))).toMatch(/^409 .* no counted line/);

    await done(counts.update(count, { lines: [{ itemCode: short, countedQuantity: 0 }] }));
    const { lines } = await done(
      counts.update(count, { lines: [{ itemCode: found, countedQuantity: 2, unitCost: '1.50' }] }),
    );
    expect(lines[2]).toMatchObject({ itemCode: found, expectedQuantity: 0, countedQuantity: 2, unitCost: '1.50' });
    await done(counts.confirm(count));
    const balances = await Promise.all([short, skipped, found].map((item) => stock.balances(item)));
    expect(balances.map((balance) => balance[locationCode])).toEqual([
      [0, '0.00'],
      [5, '10.00'],
      [2, '3.00'],
    ]);
  });

  it('does not undo what moved between the counting and the confirmation', async () => {
    const locationCode = await stock.location();
    const itemCode = await stocked({ [locationCode]: 10 });
    const lines = [{ itemCode, countedQuantity: 9 }];
    const count = await done(counts.create({ locationCode, lines }));
    await done(stock.issue(itemCode, 4, { locationCode }));
    await done(counts.update(count, { lines, note: 'Saved again from a form' }));
    await done(counts.confirm(count));
    expect(await stock.balances(itemCode)).toEqual({ [locationCode]: [5, '10.00'] });
  });

  it('is the only open one of its location, and names each item once', async () => {
    const locationCode = await stock.location();
    const count = await done(counts.create({ locationCode }));
    expect(await refusal(counts.create({ locationCode }))).toContain(
      `409 ${locationCode} is being counted in ${count.code}`,
    );
    const line = { itemCode: await stock.item(), countedQuantity: 1 };
    expect(await refusal(counts.update(count, { lines: [line, line] }))).toMatch(
      /^400 lines\[0\].itemCode: .* on another line/,
    );
    await done(counts.cancel(count));
    await done(counts.create({ locationCode }));
  });
});

describe('a pick list', () => {
  const pickLists = routesOf('pick-lists');
  const stopsOf = ({ lines }) => lines.map(({ locationCode, quantity }) => `${quantity} at ${locationCode}`);

  it('makes few stops, in the order of the aisles, and none in quarantine', async () => {
    for (const code of ['A-1', 'A-2', 'A-10']) await stock.location({ code });
    const itemCode = await stocked({ 'A-1': 1, 'A-2': 4, 'A-10': 5, HOLD: 50 });
    const list = await done(
      pickLists.create({
        lines: [
          { itemCode, quantity: 3 },
          { itemCode, quantity: 4 },
        ],
        toLocationCode: 'PACK',
      }),
    );
    expect(stopsOf(list)).toEqual(['2 at A-2', '5 at A-10']);
    await done(pickLists.confirm(list));
    expect(await stock.balances(itemCode)).toMatchObject({
      'A-2': [2, '4.00'],
      'A-10': [0, '0.00'],
      PACK: [7, '14.00'],
    });
  });

  it('is not promised what another open list will take', async () => {
    const lines = [{ itemCode: await stocked({ MAIN: 5 }), quantity: 3 }];
    const replies = await Promise.all([pickLists.create({ lines }), pickLists.create({ lines })]);
    const [made, refused] = replies.sort((one, other) => one.status - other.status);
    expect([made.status, refused.status]).toEqual([201, 409]);
    expect(refused.body.message).toMatch(/Cannot pick 3 ea .* 2 in storage/);
    await done(pickLists.cancel(made.body));
    await done(pickLists.create({ lines }));
  });

  it('holds what a sales order has still to ship', async () => {
    const itemCode = await stocked({ MAIN: 9 });
    await done(admin.post('partners/partners', { code: 'BUYER', name: 'Buyer', type: 'CUSTOMER' }));
    const lines = [itemCode, await stock.item({ itemType: 'SERVICE' })].map((code) => ({
      itemCode: code,
      quantity: 4,
      unitPrice: 5,
    }));
    const { id, code: salesOrderCode } = await done(admin.post('orders/sales-orders', { partnerCode: 'BUYER', lines }));
    expect(await refusal(pickLists.create({ salesOrderCode }))).toMatch(/^409 .* no goods to ship/);
    expect(await refusal(pickLists.create({ salesOrderCode: 'NONE' }))).toMatch(/^400 salesOrderCode/);

    await done(admin.post(`orders/sales-orders/${id}/confirm`));
    const list = await done(pickLists.create({ salesOrderCode, toLocationCode: 'PACK' }));
    expect(stopsOf(list)).toEqual(['4 at MAIN']);
    expect(await refusal(pickLists.create({ salesOrderCode }))).toContain(`is being picked with ${list.code}`);
    await done(pickLists.confirm(list));
    await done(admin.post(`orders/sales-orders/${id}/ship`, { locationCode: 'PACK' }));
    expect(await stock.balances(itemCode)).toEqual({ MAIN: [5, '10.00'], PACK: [0, '0.00'] });
  });
});
