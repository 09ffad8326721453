import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { done, openStockroom, refusal } from '../../test/stockroom.js';

const { admin } = await useServer();
const stock = await openStockroom(admin);
await done(admin.post('partners/partners', { code: 'MILL', name: 'Mill', type: 'BOTH' }));

const open = (body: object) => admin.post('quality/inspections', body);
const act = ({ id }, action: string, body?: object) => admin.post(`quality/inspections/${id}/${action}`, body);
const inspectionsOf = (itemCode: string) => done(admin.get(`quality/inspections?itemCode=${itemCode}`));

/** A pending inspection of ten pieces at 2.00. */
async function pending() {
  return done(open({ movementId: (await done(stock.receive(await stock.item(), 10, 2))).id }));
}

async function confirmedOrder(kind: string, ...itemCodes: string[]) {
  const lines = itemCodes.map((itemCode) => ({ itemCode, quantity: 10, unitPrice: 2 }));
  const { id, code } = await done(admin.post(`orders/${kind}-orders`, { partnerCode: 'MILL', lines }));
  const take = (action: string, body?: object) => admin.post(`orders/${kind}-orders/${id}/${action}`, body);
  await done(take('confirm'));
  return { code, take };
}

describe('a decision', () => {
  it('to approve records who found what, moves nothing, and is final', async () => {
    const inspection = await pending();
    const checks = [{ name: 'Thickness', measured: '2.1 mm', passed: true }];
    expect(await done(act(inspection, 'approve', { checks }))).toMatchObject({
      status: 'APPROVED',
      checks,
      decidedBy: 'user:admin',
    });
    expect((await act(inspection, 'reject')).status).toBe(409);
    expect(await stock.balances(inspection.itemCode)).toEqual({ MAIN: [10, '20.00'] });
  });

  it('to reject a part moves that part to quarantine, once, with its value', async () => {
    const inspection = await pending();
    expect(await refusal(act(inspection, 'reject', { quantity: 11 }))).toBe(
      '400 quantity: must be at most the inspected 10',
    );
    const replies = await Promise.all([1, 2].map(() => act(inspection, 'reject', { quantity: 3 })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await inspectionsOf(inspection.itemCode)).toMatchObject([{ status: 'PARTLY_REJECTED', heldQuantity: 3 }]);
    expect(await stock.balances(inspection.itemCode)).toEqual({ MAIN: [7, '14.00'], QUARANTINE: [3, '6.00'] });
  });

  it('to reject goods that have moved on fails whole, until it says where they are', async () => {
    const inspection = await pending();
    const locationCode = await stock.location();
    await done(stock.issue(inspection.itemCode, 10));
    expect(await refusal(act(inspection, 'reject'))).toMatch(/^409 Cannot take 10 ea/);
    await done(stock.receive(inspection.itemCode, 10, 2, { locationCode }));
    expect(await refusal(act(inspection, 'reject', { locationCode, quarantineLocationCode: 'MAIN' }))).toMatch(
      /^400 quarantineLocationCode/,
    );
    expect((await done(act(inspection, 'reject', { locationCode }))).status).toBe('REJECTED');
  });
});

describe('rejected stock', () => {
  it('is released or scrapped, up to what its own inspection holds', async () => {
    const inspection = await pending();
    await done(act(inspection, 'reject', { quantity: 5 }));
    await done(stock.receive(inspection.itemCode, 4, 2, { locationCode: 'QUARANTINE' }));
    await done(act(inspection, 'release', { quantity: 2 }));
    expect(await refusal(act(inspection, 'release', { quantity: 4 }))).toMatch(/^409 .* holds only 3 ea/);
    expect(await done(act(inspection, 'scrap'))).toMatchObject({
      releasedQuantity: 2,
      scrappedQuantity: 3,
      heldQuantity: 0,
    });
    expect((await act(inspection, 'scrap')).status).toBe(409);
    expect(await stock.balances(inspection.itemCode)).toEqual({ MAIN: [7, '14.00'], QUARANTINE: [4, '8.00'] });
  });

  it('is no longer held once it has left past its inspection, after all that no inspection holds', async () => {
    const inspection = await pending();
    const { itemCode } = inspection;
    const locationCode = 'QUARANTINE';
    await done(act(inspection, 'reject', { quantity: 5 }));
    await done(stock.receive(itemCode, 4, 2, { locationCode }));
    await done(stock.issue(itemCode, 5, { locationCode, reason: 'SCRAP' }));
    await done(admin.post('inventory/releases', { itemCode, locationCode, toLocationCode: 'MAIN', quantity: 3 }));
    expect(await inspectionsOf(itemCode)).toMatchObject([
      { scrappedQuantity: 1, releasedQuantity: 3, heldQuantity: 1 },
    ]);
  });

  it('cannot be shipped', async () => {
    const inspection = await pending();
    await done(act(inspection, 'reject'));
    const { take } = await confirmedOrder('sales', inspection.itemCode);
    expect(await refusal(take('ship', { locationCode: 'QUARANTINE' }))).toMatch(/^409 .* is in quarantine/);
    expect(await refusal(take('ship', { locationCode: 'MAIN' }))).toMatch(/^409 .* 0 on hand/);
  });

  it('is no longer held once it has gone back to its supplier', async () => {
    const itemCode = await stock.item();
    const { code, take } = await confirmedOrder('purchase', itemCode);
    await done(take('receive', { locationCode: 'MAIN' }));
    await done(act(await done(open({ sourceCode: code })), 'reject', { quantity: 4 }));
    await done(take('return', { locationCode: 'QUARANTINE', lines: [{ itemCode, quantity: 3 }] }));
    expect(await inspectionsOf(itemCode)).toMatchObject([{ returnedQuantity: 3, heldQuantity: 1 }]);
  });
});

describe('an inspection', () => {
  it("is opened for an order's deliveries one by one", async () => {
    const [itemCode, other] = [await stock.item(), await stock.item()];
    const { code: sourceCode, take } = await confirmedOrder('purchase', itemCode, other);
    expect(await refusal(open({ sourceCode }))).toMatch(/^400 sourceCode: no such goods/);
    await done(take('receive', { locationCode: 'MAIN', lines: [{ itemCode, quantity: 4 }] }));
    await done(take('receive', { locationCode: 'MAIN' }));
    expect(await refusal(open({ sourceCode }))).toMatch(/^400 itemCode: must name one/);
    expect(await done(open({ sourceCode, itemCode }))).toMatchObject({
      sourceType: 'PurchaseOrder',
      sourceCode,
      quantity: 4,
    });
    const second = await done(open({ sourceCode, itemCode }));
    expect(second.quantity).toBe(6);
    expect(await refusal(open({ sourceCode, itemCode }))).toBe(
      `409 These goods already have inspection ${second.code}.`,
    );
  });

  it("opens by itself for a receipt of an item with a plan, and goes with the receipt's reversal", async () => {
    const itemCode = await stock.item();
    const checks = [{ name: 'Colour', expected: 'White' }];
    const plan = await done(admin.post('quality/plans', { itemCode, checks }));
    const receipt = await done(stock.receive(itemCode, 3, 1));
    expect(await inspectionsOf(itemCode)).toMatchObject([
      { status: 'PENDING', movementId: receipt.id, quantity: 3, checks },
    ]);
    expect((await open({ movementId: receipt.id })).status).toBe(409);

    await done(admin.post(`inventory/movements/${receipt.id}/reverse`));
    await done(admin.patch(`quality/plans/${plan.id}`, { onReceipt: false }));
    await done(stock.receive(itemCode, 3, 1));
    expect(await inspectionsOf(itemCode)).toMatchObject([{ status: 'CANCELLED' }]);
  });

  it("opens by itself for a work order's output, whose rejects no other work order can consume", async () => {
    const [paper, sheet, book] = [await stock.item(), await stock.item(), await stock.item()];
    await done(admin.post('quality/plans', { itemCode: sheet }));
    await done(stock.receive(paper, 4, 5));
    const make = async (outputItemCode: string, itemCode: string, locationCode: string) => {
      const { id } = await done(
        admin.post('production/work-orders', {
          outputItemCode,
          outputQuantity: 2,
          inputs: [{ itemCode, quantity: 2 }],
        }),
      );
      await done(admin.post(`production/work-orders/${id}/start`));
      return admin.post(`production/work-orders/${id}/complete`, { locationCode });
    };
    const { code } = await done(make(sheet, paper, 'MAIN'));
    const [inspection] = await inspectionsOf(sheet);
    expect(inspection).toMatchObject({ sourceType: 'WorkOrder', sourceCode: code, quantity: 2 });
    await done(act(inspection, 'reject'));
    expect(await refusal(make(book, sheet, 'QUARANTINE'))).toMatch(/^409 .* is in quarantine/);
  });

  it('is refused for an issue, and without a source', async () => {
    const { itemCode } = await pending();
    expect(await refusal(open({ movementId: (await done(stock.issue(itemCode, 1))).id }))).toMatch(/^400 movementId/);
    expect(await refusal(open({}))).toMatch(/^400 sourceCode: is required/);
  });
});
