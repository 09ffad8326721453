import { expect, it } from 'vitest';
import { Books } from '../../pbc/finance/fixtures/books.js';
import { useServer } from '../server.js';

// A workshop's first trade, in a new installation. Each step builds on the last, and each expected figure is worked
// out in the comment above it.
const company = new Books(await useServer());
const inMain = { locationCode: 'MAIN' };
let purchase, bill, sale, invoice;

async function confirmed(orders: string, order: object) {
  const { id } = await company.post(`orders/${orders}`, order);
  return { ...(await company.post(`orders/${orders}/${id}/confirm`)), path: `orders/${orders}/${id}` };
}

it('sets up with 10,000 in the bank', async () => {
  for (const [code, baseUomCode] of Object.entries({ STEEL: 'kg', BOLT: 'ea', BRACKET: 'ea' })) {
    await company.post('catalog/items', { code, name: code, itemType: 'GOOD', baseUomCode });
  }
  await company.post('catalog/items', { code: 'FREIGHT', name: 'Freight', itemType: 'SERVICE', baseUomCode: 'ea' });
  await company.post('partners/partners', { code: 'MILL', name: 'Steel mill', type: 'SUPPLIER' });
  await company.post('partners/partners', { code: 'SHOP', name: 'Hardware shop', type: 'CUSTOMER' });
  await company.post('inventory/locations', { code: 'MAIN', name: 'Workshop' });
  const components = [
    { itemCode: 'STEEL', quantity: 1.5 },
    { itemCode: 'BOLT', quantity: 4 },
  ];
  await company.post('production/bills-of-materials', { itemCode: 'BRACKET', components });
  const lines = [
    { accountCode: '1000', debit: '10000' },
    { accountCode: '3000', credit: '10000' },
  ];
  await company.post('finance/journal-entries', { description: 'Capital paid in', lines });
  expect(await company.balances()).toEqual({ 1000: '10000.00', 3000: '-10000.00' });
});

it('buys material', async () => {
  purchase = await confirmed('purchase-orders', {
    partnerCode: 'MILL',
    lines: [
      { itemCode: 'STEEL', quantity: 100, unitPrice: '4.20', taxPercent: 10 },
      { itemCode: 'BOLT', quantity: 500, unitPrice: '0.12', discountPercent: 5, taxPercent: 10 },
    ],
  });
  await company.post(`${purchase.path}/receive`, inMain);
  // Steel 100 × 4.20 = 420.00; bolts 500 × 0.12 × 0.95 = 57.00; together 477.00.
  expect(await company.balances()).toMatchObject({ 1200: '477.00', 2100: '-477.00' });

  bill = await company.post(`${purchase.path}/bill`);
  // 477.00 + 47.70 tax.
  expect(bill).toMatchObject({ number: 'BILL-000001', total: '524.70', openAmount: '524.70' });
});

it('inspects it, sends back what failed, and pays for the rest', async () => {
  const inspect = (itemCode: string) => company.post('quality/inspections', { sourceCode: purchase.code, itemCode });
  await company.post(`quality/inspections/${(await inspect('BOLT')).id}/approve`);
  await company.post(`quality/inspections/${(await inspect('STEEL')).id}/reject`, { quantity: 10 });
  expect(await company.get('inventory/balances?itemCode=STEEL')).toMatchObject([
    { locationCode: 'MAIN', quantity: 90, value: '378.00' },
    { locationCode: 'QUARANTINE', quantity: 10, value: '42.00' },
  ]);

  const lines = [{ itemCode: 'STEEL', quantity: 10 }];
  await company.post(`${purchase.path}/return`, { locationCode: 'QUARANTINE', lines });
  // The mill credits 10 × 4.20 + 4.20 tax = 46.20, which leaves 524.70 − 46.20.
  expect((await company.reread(bill)).openAmount).toBe('478.50');
  await company.pay(bill, '478.50');
  expect((await company.reread(bill)).status).toBe('PAID');
});

it('tops up with dearer steel, whose bill has not come', async () => {
  const lines = [{ itemCode: 'STEEL', quantity: 30, unitPrice: '4.70' }];
  const topUp = await confirmed('purchase-orders', { partnerCode: 'MILL', lines });
  await company.post(`${topUp.path}/receive`, inMain);
  // 378.00 + 30 × 4.70 = 519.00 for 120 kg, or 4.325 a kilogram.
  expect(await company.get('inventory/balances?itemCode=STEEL&locationCode=MAIN')).toMatchObject([
    { quantity: 120, value: '519.00' },
  ]);
});

it('makes 40 brackets to order', async () => {
  sale = await confirmed('sales-orders', {
    partnerCode: 'SHOP',
    lines: [
      { itemCode: 'BRACKET', quantity: 40, unitPrice: '24.90', discountPercent: 3, taxPercent: 19 },
      { itemCode: 'FREIGHT', quantity: 1, unitPrice: '35', taxPercent: 19 },
    ],
  });
  const [work] = await company.get(`production/work-orders?sourceSalesOrderCode=${sale.code}`);
  await company.post(`production/work-orders/${work.id}/start`);
  await company.post(`production/work-orders/${work.id}/complete`, inMain);
  // Steel 60 kg × 4.325 = 259.50; bolts 160 × 0.114 = 18.24.
  expect(await company.get('inventory/balances?itemCode=BRACKET')).toMatchObject([{ quantity: 40, value: '277.74' }]);
});

it('ships and invoices them', async () => {
  await company.post(`${sale.path}/ship`, inMain);
  invoice = await company.post(`${sale.path}/invoice`);
  // 40 × 24.90 × 0.97 = 966.12, and 1001.12 with the freight; 19% of that is 190.2128.
  const totals = { netTotal: '1001.12', taxTotal: '190.21', total: '1191.33' };
  expect(sale).toMatchObject(totals);
  expect(invoice).toMatchObject({ ...totals, number: 'INV-000001', openAmount: '1191.33' });
});

it('gets paid in two parts', async () => {
  await company.pay(invoice, '1000.00');
  expect(await company.get('finance/ageing')).toMatchObject([{ partnerCode: 'SHOP', total: '191.33' }]);
  await company.pay(invoice, '191.33');
  expect(await company.get('finance/ageing')).toEqual([]);
});

it('closes with the figures worked out here', async () => {
  expect(await company.balances()).toEqual({
    1000: '10712.83', // Bank: 10,000.00 − 478.50 + 1,191.33
    1200: '298.26', // Stock: 60 kg × 4.325 = 259.50, and 340 bolts × 0.114 = 38.76
    1300: '43.50', // Input tax: 47.70 − 4.20
    2100: '-141.00', // The steel that is not billed yet
    2200: '-190.21',
    3000: '-10000.00',
    4000: '-1001.12',
    5000: '277.74',
  });
  // 1,001.12 − 277.74.
  expect((await company.get('finance/profit-and-loss')).profit).toBe('723.38');
  // 10,712.83 + 298.26 + 43.50 against 141.00 + 190.21 + 10,000.00 + 723.38.
  expect(await company.get('finance/balance-sheet')).toMatchObject({
    assets: { total: '11054.59' },
    liabilities: { total: '331.21' },
    liabilitiesAndEquity: '11054.59',
  });
});

it('later grants allowances on the price, which move no stock and leave the orders alone', async () => {
  await expect(company.post(`finance/invoices/${invoice.id}/credit`)).rejects.toThrow(/409.*belongs to order/);
  const allow = ({ id }, itemCode: string, unitPrice: string) =>
    company.post(`finance/invoices/${id}/credit`, { lines: [{ itemCode, quantity: 10, unitPrice }] });
  const [given, got] = [await allow(invoice, 'BRACKET', '2'), await allow(bill, 'STEEL', '0.50')];
  // 20.00 at the invoice's 19%, and 5.00 at the bill's 10%.
  expect(await company.booked(`sourceCode=${given.number}`)).toEqual({ 1100: '-23.80', 2200: '3.80', 4000: '20.00' });
  expect(await company.booked(`sourceCode=${got.number}`)).toEqual({ 1300: '-0.50', 2000: '5.50', 5100: '-5.00' });
});
