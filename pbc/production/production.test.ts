import { describe, expect, it, onTestFinished } from 'vitest';
import { openBusiness, statusesAtOnce } from '../../test/harness/business.js';
import { useServer } from '../../test/server.js';

const asker = {
  'plugin.yml':
    'id: asker\nversion: 1.0.0\napi: "^1"\ncapabilities: { events: { publish: [production.work-order.requested] } }\n',
  'index.js': `export default { start({ endpoints, eventBus }) {
    endpoints.register('POST', '/ask', async ({ body }) => {
      await eventBus.publish({ topic: 'production.work-order.requested', payload: body });
      return { status: 200, body: {} };
    });
  } };`,
};
const { admin } = await useServer({ plugins: { asker } });
const { post, item, stocked, stockOf, confirmed, handle } = await openBusiness(admin);

const [WORK_ORDERS, BILLS] = ['production/work-orders', 'production/bills-of-materials'];
const MAIN = { locationCode: 'MAIN' };
const listed = async (query) => (await admin.get(`${WORK_ORDERS}?sort=code&${query}`)).body;
const madeOf = (itemCode, component) => ({ itemCode, components: [{ itemCode: component, quantity: 1 }] });
const sell = (...items) =>
  confirmed(
    'sales',
    items.map((itemCode) => ({ itemCode, quantity: 5, unitPrice: 1 })),
  );
const draft = async (order) => handle(WORK_ORDERS, await post(WORK_ORDERS, order));

/** Ten books, each of 0.25 kg of paper at 2.00 and a cover at 0.30. */
async function startBooks() {
  const [book, paper, cover] = [
    await item(),
    await stocked(10, '2.00', { baseUomCode: 'kg' }),
    await stocked(10, '0.30'),
  ];
  const components = [
    { itemCode: paper, quantity: 1000, uomCode: 'g' },
    { itemCode: cover, quantity: 4 },
  ];
  await post(BILLS, { itemCode: book, quantity: 4, components });
  const work = await draft({ outputItemCode: book, outputQuantity: 10 });
  await work.do('start');
  return { book, paper, cover, work };
}

describe('a bill of materials', () => {
  it('cannot lead back to its item, by creating, changing or restoring', async () => {
    const [first, second, third] = [await item(), await item(), await item()];
    await post(BILLS, madeOf(first, second));
    const middle = await post(BILLS, madeOf(second, third));
    expect(await admin.post(BILLS, madeOf(third, first))).toMatchObject({
      status: 409,
      body: { message: `${third} would be made of itself: ${third} → ${first} → ${second} → ${third}.` },
    });
    const { components } = madeOf(second, second);
    expect((await admin.patch(`${BILLS}/${middle.id}`, { components })).status).toBe(409);
    await post(`${BILLS}/${middle.id}/archive`);
    await post(BILLS, madeOf(third, first));
    expect((await admin.post(`${BILLS}/${middle.id}/restore`)).status).toBe(409);
  });

  it('cannot close a cycle with another that is written at the same time', async () => {
    const [one, other] = [await item(), await item()];
    const bills = [madeOf(one, other), madeOf(other, one)];
    expect(await statusesAtOnce(2, () => admin.post(BILLS, bills.pop()))).toEqual([201, 409]);
  });

  it('is the only one of its item, and holds only goods', async () => {
    const bill = madeOf(await item(), await item());
    await post(BILLS, bill);
    expect((await admin.post(BILLS, bill)).status).toBe(409);
    const reply = await admin.post(BILLS, madeOf(await item(), await item({ itemType: 'SERVICE' })));
    expect(reply.body.errors).toMatchObject([{ field: 'components[0].itemCode' }]);
  });

  it("gives a work order its inputs and its routing's times, which follow its quantity", async () => {
    const operations = [{ name: 'Print', setupMinutes: 15, minutesPerUnit: 0.5 }, { name: 'Dry' }];
    await post('production/routings', { code: 'PRINT', name: 'Printing', operations });
    const { itemCode } = await post(BILLS, { ...madeOf(await item(), await item()), routingCode: 'PRINT' });
    const work = await draft({ outputItemCode: itemCode, outputQuantity: 10, ext: { production_priority: 'high' } });
    expect(await work.read()).toMatchObject({
      inputs: [{ quantity: 10 }],
      operations: [{ plannedMinutes: 20 }, { plannedMinutes: 0 }],
    });
    expect((await work.change({ outputQuantity: 30 })).body).toMatchObject({
      inputs: [{ quantity: 30 }],
      operations: [{ plannedMinutes: 30 }, { plannedMinutes: 0 }],
      ext: { production_priority: 'high' },
    });
    await work.do('start');
    expect((await work.change({ outputQuantity: 1 })).status).toBe(409);
  });
});

describe('a work order', () => {
  it('consumes its inputs once, and adds its output at their cost', async () => {
    const { book, paper, cover, work } = await startBooks();
    expect(await statusesAtOnce(3, () => work.try('complete', MAIN))).toEqual([200, 409, 409]);
    expect(await Promise.all([book, paper, cover].map((code) => stockOf(code)))).toEqual([
      '10 worth 8.00',
      '7.5 worth 15.00',
      'none',
    ]);
    expect(await work.read()).toMatchObject({ status: 'COMPLETED', completedQuantity: 10, actions: ['scrap'] });
  });

  it('moves nothing if one input is short', async () => {
    const { paper, cover, work } = await startBooks();
    const reply = await work.try('complete', { ...MAIN, quantity: 11 });
    expect(reply).toMatchObject({ status: 409, body: { message: expect.stringContaining(`${cover} from MAIN`) } });
    expect([await stockOf(paper), (await work.read()).status]).toEqual(['10 worth 20.00', 'IN_PROGRESS']);
  });

  it('takes what was really used in place of the plan', async () => {
    const { book, paper, work } = await startBooks();
    await work.do('complete', {
      locationCode: 'BACK',
      inputLocationCode: 'MAIN',
      quantity: 9,
      inputs: [{ itemCode: paper, quantity: 3 }],
    });
    expect(await stockOf(book, 'BACK')).toBe('9 worth 6.00');
  });

  it("writes off spoiled work's materials, and then finished output", async () => {
    const { book, cover, work } = await startBooks();
    await work.do('scrap', { ...MAIN, quantity: 2 });
    expect(await stockOf(cover)).toBe('8 worth 2.40');
    await work.do('complete', MAIN);
    expect(await work.do('scrap', { quantity: 3 })).toMatchObject({
      spoiledQuantity: 2,
      completedQuantity: 8,
      scrappedQuantity: 3,
    });
    expect(await stockOf(book)).toBe('5 worth 4.00');
    expect((await work.try('scrap', { quantity: 6 })).body.message).toBe(
      `Cannot scrap 6 of ${book} on ${work.code}: 5 left.`,
    );
  });

  it('ends when all of it is spoiled', async () => {
    const { work } = await startBooks();
    expect(await work.do('scrap', { ...MAIN, quantity: 10 })).toMatchObject({ status: 'SCRAPPED', actions: [] });
  });

  it('completes only once started, and at no cost if it has no inputs', async () => {
    const outputItemCode = await item();
    const work = await draft({ outputItemCode, outputQuantity: 2, ...MAIN });
    expect((await work.try('complete')).status).toBe(409);
    await work.do('start');
    await work.do('complete');
    expect(await stockOf(outputItemCode)).toBe('2 worth 0.00');
    expect((await work.try('cancel')).status).toBe(409);
  });
});

describe('a confirmed sales order', () => {
  it('gets a draft for each good, and cancels those that have not started', async () => {
    const [made, plain, material] = [await item(), await item(), await item()];
    await post(BILLS, madeOf(made, material));
    const sale = await sell(made, await item({ itemType: 'SERVICE' }), plain);
    const drafts = await listed(`sourceSalesOrderCode=${sale.code}`);
    expect(drafts).toMatchObject([
      { outputItemCode: made, outputQuantity: 5, status: 'DRAFT', inputs: [{ itemCode: material, quantity: 5 }] },
      { code: `WO-FROM-${sale.code}-L3`, outputItemCode: plain, inputs: [] },
    ]);
    await post(`${WORK_ORDERS}/${drafts[0].id}/start`);
    await sale.do('cancel');
    expect(await listed(`sourceSalesOrderCode=${sale.code}`)).toMatchObject([
      { status: 'IN_PROGRESS' },
      { status: 'CANCELLED' },
    ]);
  });

  it('gets drafts only for the goods that the settings choose', async () => {
    onTestFinished(async () => void (await admin.patch('production/settings', { workOrdersFor: 'EVERY_GOOD' })));
    const [made, plain, bought] = [await item({ purchasePrice: 1 }), await item(), await item({ purchasePrice: 1 })];
    await post(BILLS, madeOf(made, bought));
    const expected = {
      EVERY_GOOD: [made, plain, bought],
      UNLESS_BOUGHT: [made, plain],
      WITH_BILL: [made],
      NOTHING: [],
    };
    for (const [workOrdersFor, items] of Object.entries(expected)) {
      await admin.patch('production/settings', { workOrdersFor });
      const drafts = await listed(`sourceSalesOrderCode=${(await sell(made, plain, bought)).code}`);
      expect(drafts.map(({ outputItemCode }) => outputItemCode)).toEqual(items);
    }
  });

  it('is not stopped by a required field of work orders', async () => {
    await post('metadata/custom-fields', { entity: 'WorkOrder', key: 'shift', type: 'string', required: true });
    onTestFinished(async () => void (await admin.delete('metadata/custom-fields/WorkOrder/shift')));
    expect(await listed(`sourceSalesOrderCode=${(await sell(await item())).code}`)).toHaveLength(1);
  });
});

describe('a requested work order', () => {
  it('is drafted once for its code, however many ask at once', async () => {
    const request = {
      code: 'W'.repeat(100),
      outputItemCode: await item(),
      outputQuantity: '2.5',
      sourceReference: 'quote:7',
    };
    expect(await statusesAtOnce(6, () => admin.post('plugins/asker/ask', request))).toEqual(Array(6).fill(200));
    await post('plugins/asker/ask', { ...request, outputQuantity: 9 });
    expect(await listed(`code=${request.code}`)).toMatchObject([
      { outputQuantity: 2.5, status: 'DRAFT', sourceReference: 'quote:7' },
    ]);
  });

  it('is refused to its publisher if its item is unknown', async () => {
    const reply = await admin.post('plugins/asker/ask', { code: 'W-1', outputItemCode: 'NOTHING', outputQuantity: 1 });
    expect(reply).toMatchObject({ status: 400, body: { message: "outputItemCode: there is no item 'NOTHING'" } });
  });
});
