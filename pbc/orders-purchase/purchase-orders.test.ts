import { expect, it } from 'vitest';
import { Decimal } from '../../platform/decimal/index.js';
import { openBusiness, statusesAtOnce } from '../../test/harness/business.js';
import { useServer } from '../../test/server.js';

const { admin } = await useServer();
const { post, item, stockOf, confirmed } = await openBusiness(admin);
const MAIN = { locationCode: 'MAIN' };
const part = (quantity) => ({ lines: [{ lineNo: 1, quantity }] });

await post('finance/exchange-rates', {
  currencyCode: 'EUR',
  date: '2020-01-01',
  foreignUnits: 1,
  companyUnits: '1.10',
});
await post('finance/exchange-rates', {
  currencyCode: 'EUR',
  date: '2020-02-01',
  foreignUnits: 1,
  companyUnits: '1.25',
});

async function receivedNotBilled() {
  const rows = (await admin.get('finance/trial-balance')).body;
  const { debit = 0, credit = 0 } = rows.find(({ accountCode }) => accountCode === '2100') ?? {};
  return Decimal.sub(credit, debit).toFixed(2);
}

async function purchase(line, details = {}) {
  const itemCode = await item();
  return { itemCode, ...(await confirmed('purchase', [{ itemCode, ...line }], details)) };
}

it('receives in parts at the net price, and bills what has come', async () => {
  const order = await purchase({ quantity: 3, unitPrice: '3.3333', taxPercent: 19 });
  expect(await order.do('receive', { ...MAIN, ...part(1) })).toMatchObject({
    status: 'PARTLY_RECEIVED',
    delivery: { number: 'GR-000001' },
  });
  expect(await receivedNotBilled()).toBe('3.33');
  expect(await order.try('bill', { reference: 'R-1' })).toMatchObject({
    status: 201,
    body: { kind: 'BILL', total: '3.96' },
  });
  expect((await order.do('receive', MAIN)).status).toBe('RECEIVED');
  expect((await order.do('bill')).total).toBe('7.94');
  expect(await stockOf(order.itemCode)).toBe('3 worth 10.00');
  expect(await receivedNotBilled()).toBe('0.00');
});

it('keeps discounts in the value of stock, and tax and services out of it', async () => {
  const [itemCode, freight] = [await item(), await item({ itemType: 'SERVICE' })];
  const lines = [
    { itemCode, quantity: 10, unitPrice: '11', discountPercent: 10, taxPercent: 10 },
    { itemCode: freight, quantity: 1, unitPrice: '22', taxPercent: 10 },
  ];
  const order = await confirmed('purchase', lines, { pricesIncludeTax: true });
  await order.do('receive', MAIN);
  expect((await order.do('bill')).total).toBe('121.00');
  expect(await stockOf(itemCode)).toBe('10 worth 90.00');
  expect(await receivedNotBilled()).toBe('0.00');
});

it.each([
  [
    'receipt',
    [
      ['receive', MAIN],
      ['bill', {}],
    ],
  ],
  [
    'bill',
    [
      ['bill', {}],
      ['receive', MAIN],
    ],
  ],
] as const)("values foreign goods at the rate of the %s's day if that comes first", async (_first, [one, other]) => {
  const order = await purchase({ quantity: 10, unitPrice: '10' }, { currencyCode: 'EUR' });
  await order.do(one[0], { ...one[1], date: '2020-01-15' });
  await order.do(other[0], { ...other[1], date: '2020-02-15' });
  expect(await stockOf(order.itemCode)).toBe('10 worth 110.00');
  expect(await receivedNotBilled()).toBe('0.00');
});

it("sends goods back at the value at which they came, with the supplier's credit note", async () => {
  const order = await purchase({ quantity: 10, unitPrice: '10' }, { currencyCode: 'EUR' });
  await order.do('receive', { ...MAIN, date: '2020-01-15' });
  await order.do('bill', { date: '2020-02-15', ...part(9) });
  const { creditNote } = await order.do('return', { ...MAIN, ...part(4) });
  expect(creditNote).toMatchObject({ kind: 'SUPPLIER_CREDIT_NOTE', total: '30.00' });
  expect(await stockOf(order.itemCode)).toBe('6 worth 66.00');
  expect(await receivedNotBilled()).toBe('0.00');
});

it('bills anew after a bill is cancelled', async () => {
  const order = await purchase({ quantity: 2, unitPrice: '4' });
  await order.do('receive', MAIN);
  await post(`finance/invoices/${(await order.do('bill')).id}/cancel`);
  expect(await receivedNotBilled()).toBe('8.00');
  await order.do('bill');
  expect(await receivedNotBilled()).toBe('0.00');
});

it('never receives or bills more than is ordered, however many ask at once', async () => {
  const order = await purchase({ quantity: 6, unitPrice: '1' });
  const receipts = await statusesAtOnce(6, () => order.try('receive', { ...MAIN, ...part(2) }));
  expect(receipts).toEqual([200, 200, 200, 409, 409, 409]);
  expect(await statusesAtOnce(3, () => order.try('bill'))).toEqual([201, 409, 409]);
  expect(await stockOf(order.itemCode)).toBe('6 worth 6.00');
});

it('buys only from suppliers', async () => {
  await post('partners/partners', { code: 'BUYER', name: 'Buyer', type: 'CUSTOMER' });
  const lines = [{ itemCode: await item(), quantity: 1, unitPrice: 1 }];
  expect((await admin.post('orders/purchase-orders', { partnerCode: 'BUYER', lines })).status).toBe(400);
});

it("explains a refusal in the caller's language", async () => {
  const { id, code, itemCode } = await purchase({ quantity: 1, unitPrice: '1' });
  const reply = await admin.post(
    `orders/purchase-orders/${id}/receive`,
    { ...MAIN, ...part(1.5) },
    { 'accept-language': 'de' },
  );
  expect(reply.body.message).toBe(`Annehmen von 1,5 ea ${itemCode} ist bei ${code} nicht möglich: 1 offen.`);
});
