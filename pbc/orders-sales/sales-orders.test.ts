import { describe, expect, it } from 'vitest';
import { openBusiness, statusesAtOnce } from '../../test/harness/business.js';
import { useServer } from '../../test/server.js';

const { admin } = await useServer();
const { post, item, stocked, stockOf, order, confirmed } = await openBusiness(admin);
const BOOK = await stocked(1000);
const SETUP = await item({ itemType: 'SERVICE' });
const MAIN = { locationCode: 'MAIN' };

const line = (quantity, unitPrice = '10.00', details = {}) => ({ itemCode: BOOK, quantity, unitPrice, ...details });
const part = (quantity, lineNo = 1) => ({ lines: [{ lineNo, quantity }] });
const refusal = ({ status, body }) => `${status} ${body.message}`;

describe('totals', () => {
  it.each([
    [
      'rounds a line once, after its discount',
      [line(16, '348.35', { discountPercent: 4, taxPercent: 22 })],
      false,
      ['5350.66', '1177.15', '6527.81'],
    ],
    [
      'takes tax on the sum per rate',
      Array(3).fill(line(1, 0.99, { taxPercent: 19 })),
      false,
      ['2.97', '0.56', '3.53'],
    ],
    [
      'keeps prices that include tax',
      [line(1, 90, { taxPercent: 5 }), line(1, 55, { taxPercent: 5 })],
      true,
      ['138.10', '6.90', '145.00'],
    ],
    ['allows an order that costs nothing', [line(1, 0)], false, ['0.00', '0.00', '0.00']],
  ])('%s, in the order and its invoice alike', async (_rule, lines, pricesIncludeTax, [netTotal, taxTotal, total]) => {
    const sale = await confirmed('sales', lines, { pricesIncludeTax });
    expect(await sale.read()).toMatchObject({ netTotal, taxTotal, total });
    const invoice = await sale.try('invoice');
    expect(invoice).toMatchObject({ status: 201, body: { netTotal, taxTotal, total, openAmount: total } });
  });

  it('makes part invoices add up to the order', async () => {
    const sale = await confirmed('sales', [line(3, '0.99', { taxPercent: 19 })]);
    for (let count = 0; count < 3; count++) await sale.do('invoice', part(1));
    expect((await sale.read('/invoices')).map(({ taxTotal }) => taxTotal)).toEqual(['0.19', '0.19', '0.18']);
  });

  it("takes the catalog's price and tax, for the line's unit", async () => {
    await post('catalog/tax-rates', { code: 'T10', name: 'Ten', percent: 10 });
    const itemCode = await item({ baseUomCode: 'kg', salesPrice: '20.00', taxRateCode: 'T10' });
    const lines = [{ itemCode, quantity: 500, uomCode: 'g' }];
    expect(await (await order('sales', lines)).read()).toMatchObject({
      total: '11.00',
      lines: [{ unitPrice: '0.02', baseQuantity: 0.5 }],
    });
    expect(await (await order('sales', lines, { pricesIncludeTax: true })).read()).toMatchObject({
      total: '11.00',
      lines: [{ unitPrice: '0.022' }],
    });
  });

  it("uses a foreign currency's own minor units", async () => {
    await post('finance/exchange-rates', { currencyCode: 'JPY', foreignUnits: 150, companyUnits: 1 });
    const sale = await confirmed('sales', [line(3, '33.5', { taxPercent: 10 })], { currencyCode: 'JPY' });
    expect(await sale.do('invoice')).toMatchObject({ currencyCode: 'JPY', netTotal: '101', total: '111' });
  });
});

describe('looking ahead', () => {
  it('previews the prices and totals of an order, and stores nothing', async () => {
    const { partnerCode } = await (await order('sales', [line(1)])).read();
    const itemCode = await item({ salesPrice: '348.35' });
    const count = async () => (await admin.get('orders/sales-orders?limit=1000')).body.length;
    const before = await count();
    const lines = [{ itemCode, quantity: 16, discountPercent: 4, taxPercent: 22 }];
    expect(await admin.post('orders/sales-orders/preview', { partnerCode, lines })).toMatchObject({
      status: 200,
      body: { lines: [{ unitPrice: '348.35', uomCode: 'ea', netAmount: '5350.66' }], total: '6527.81' },
    });
    expect(await count()).toBe(before);
  });

  it('tells what is left for each action that the status allows', async () => {
    const draft = await order('sales', [line(10)]);
    expect(await draft.read('/remaining')).toEqual({ deliver: [], invoice: [], return: [], credit: [] });
    const sale = await confirmed('sales', [line(10)]);
    await sale.do('ship', { ...MAIN, ...part(4) });
    await sale.do('invoice', part('1.5'));
    expect(await sale.read('/remaining')).toEqual({
      deliver: [{ lineNo: 1, usual: '6', most: '6' }],
      invoice: [{ lineNo: 1, usual: '2.5', most: '8.5' }],
      return: [{ lineNo: 1, usual: '4', most: '4' }],
      credit: [{ lineNo: 1, usual: '0', most: '1.5' }],
    });
  });
});

describe('a draft', () => {
  it.each([
    [{ partnerCode: 'NOBODY' }, 'partnerCode'],
    [{ lines: [] }, 'lines'],
    [{ lines: [line(0)] }, 'lines[0].quantity'],
    [{ lines: [line(1, '-1')] }, 'lines[0].unitPrice'],
    [{ lines: [line(1), line(1, '1', { itemCode: 'NOTHING' })] }, 'lines[1].itemCode'],
    [{ lines: [{ itemCode: BOOK, quantity: 1 }] }, 'lines[0].unitPrice'],
    [{ ext: { colour: 'red' } }, 'ext.colour'],
  ])('is refused for %j at %s', async (fault, field) => {
    const reply = await admin.post('orders/sales-orders', { partnerCode: 'ACME', lines: [line(1)], ...fault });
    expect(reply).toMatchObject({ status: 400, body: { errors: [{ field }] } });
  });

  it('is numbered past a code that was given by hand', async () => {
    const next = Number((await order('sales', [line(1)])).code.slice(3)) + 1;
    const numbered = (number) => `SO-${String(number).padStart(6, '0')}`;
    await order('sales', [line(1)], { code: numbered(next) });
    expect((await order('sales', [line(1)])).code).toBe(numbered(next + 1));
    const again = await admin.post('orders/sales-orders', {
      code: numbered(next),
      partnerCode: 'ACME',
      lines: [line(1)],
    });
    expect(again.status).toBe(409);
  });

  it('can change its terms until it is confirmed, and its notes afterwards', async () => {
    const sale = await order('sales', [line(1)]);
    expect((await sale.change({ lines: [line(2, '11', { taxPercent: 10 })], version: 1 })).body).toMatchObject({
      total: '24.20',
      version: 2,
    });
    expect((await sale.change({ pricesIncludeTax: true })).body).toMatchObject({
      total: '22.00',
      lines: [{ netAmount: '20.00' }],
    });
    expect((await sale.change({ currencyCode: 'EUR' })).status).toBe(400);
    expect((await sale.try('confirm', { version: 1 })).status).toBe(409);
    await sale.do('confirm');
    expect((await sale.change({ lines: [line(3)] })).status).toBe(409);
    expect((await sale.change({ note: 'Ring first' })).body).toMatchObject({ note: 'Ring first', total: '22.00' });
  });

  it('is confirmed as a quote only while that is valid', async () => {
    const sale = await order('sales', [line(1)], { validUntil: '2020-01-31' });
    expect(await sale.do('quote')).toMatchObject({ status: 'QUOTED', actions: ['edit', 'confirm', 'cancel'] });
    expect(refusal(await sale.try('confirm'))).toMatch(/^409 .* valid until January 31, 2020/);
    await sale.change({ validUntil: null });
    expect((await sale.do('confirm')).status).toBe('CONFIRMED');
  });

  it('is neither shipped nor invoiced', async () => {
    const sale = await order('sales', [line(1)]);
    expect([(await sale.try('ship', MAIN)).status, (await sale.try('invoice')).status]).toEqual([409, 409]);
  });

  it('is found by search and filter, and exported', async () => {
    const { code } = await order('sales', [line(1)], { reference: 'Spring fair' });
    expect((await admin.get('orders/sales-orders?search=spring&status=DRAFT')).body).toMatchObject([{ code }]);
    expect((await admin.get('orders/sales-orders?search=spring&format=csv')).text).toContain(code);
  });
});

describe('shipping', () => {
  it('refuses a shipment whole if its lines together exceed the stock', async () => {
    const itemCode = await stocked(5);
    const sale = await confirmed('sales', Array(2).fill(line(5, '1', { itemCode })));
    expect(refusal(await sale.try('ship', MAIN))).toMatch(new RegExp(`^409 .*${itemCode} from MAIN.* on hand`));
    expect(await stockOf(itemCode)).toBe('5 worth 5.00');
    expect(await sale.read()).toMatchObject({ status: 'CONFIRMED', lines: Array(2).fill({ deliveredQuantity: 0 }) });
    expect((await admin.get(`orders/shipments?orderId=${sale.id}`)).body).toEqual([]);
  });

  it('goes in numbered parts, each invoiced with the services that are left', async () => {
    const itemCode = await stocked(20);
    const sale = await confirmed('sales', [
      line(4, '10', { itemCode }),
      line(6, '20', { itemCode }),
      line(1, '7', { itemCode: SETUP }),
    ]);
    expect(await sale.do('ship', { ...MAIN, lines: [{ itemCode, quantity: 5 }] })).toMatchObject({
      status: 'PARTLY_SHIPPED',
      delivery: {
        number: expect.stringMatching(/^SH-\d{6}$/),
        lines: [
          { lineNo: 1, quantity: 4 },
          { lineNo: 2, quantity: 1 },
        ],
      },
    });
    expect((await sale.do('invoice')).total).toBe('67.00');
    expect(refusal(await sale.try('invoice'))).toBe(`409 ${sale.code} has nothing left to invoice.`);
    expect(refusal(await sale.try('ship', { ...MAIN, ...part(6, 2) }))).toBe(
      `409 Cannot ship 6 ea of ${itemCode} on ${sale.code}: 5 left.`,
    );
    expect(await sale.do('ship', { ...MAIN, lines: [{ lineNo: 2 }] })).toMatchObject({
      status: 'SHIPPED',
      invoiceStatus: 'PARTLY_INVOICED',
    });
    expect((await sale.do('invoice')).total).toBe('100.00');
    expect((await sale.read()).invoiceStatus).toBe('INVOICED');
    expect(await stockOf(itemCode)).toBe('10 worth 10.00');
    expect((await admin.get(`orders/shipments?orderCode=${sale.code}`)).body).toHaveLength(2);
  });

  it('needs a location for goods, and none for services', async () => {
    const sale = await confirmed('sales', [line(1)]);
    for (const body of [{}, { locationCode: 'NOWHERE' }]) {
      expect(await sale.try('ship', body)).toMatchObject({
        status: 400,
        body: { errors: [{ field: 'locationCode' }] },
      });
    }
    expect((await sale.try('ship', { ...MAIN, lines: [{ itemCode: SETUP }] })).status).toBe(400);
    expect((await (await confirmed('sales', [line(1, '1', { itemCode: SETUP })])).do('ship')).status).toBe('SHIPPED');
  });

  it("takes exactly the line's base quantity, in however many parts", async () => {
    const itemCode = await stocked(1, '3.00', { units: [{ uomCode: 'kg', quantity: 3, baseQuantity: 1 }] });
    const sale = await confirmed('sales', [line(3, '1', { itemCode, uomCode: 'kg' })]);
    await sale.do('ship', { ...MAIN, lines: Array(2).fill({ lineNo: 1, quantity: 1 }) });
    await sale.do('ship', MAIN);
    expect(await stockOf(itemCode)).toBe('none');
  });

  it('confirms, ships and invoices once, however many ask at once', async () => {
    const itemCode = await stocked(100);
    const sale = await order('sales', [line(10, '1', { itemCode })]);
    const refused = Array(7).fill(409);
    expect(await statusesAtOnce(8, () => sale.try('confirm'))).toEqual([200, ...refused]);
    expect(await statusesAtOnce(8, () => sale.try('ship', MAIN))).toEqual([200, ...refused]);
    expect(await statusesAtOnce(8, () => sale.try('invoice'))).toEqual([201, ...refused]);
    expect(await stockOf(itemCode)).toBe('90 worth 90.00');
  });
});

it("has its terms and states in the audit trail, and leaves its lines' progress to the documents", async () => {
  const sale = await confirmed('sales', [line(2, '1.50')]);
  await sale.do('ship', MAIN);
  expect((await admin.get(`audit/entries?recordId=${sale.id}`)).body).toMatchObject([
    { before: { status: 'CONFIRMED' }, after: { status: 'SHIPPED' } },
    { before: { status: 'DRAFT' }, after: { status: 'CONFIRMED' } },
    { part: 'lines', action: 'create', after: { quantity: '2', unitPrice: '1.50' } },
    { part: null, action: 'create', after: { total: '3.00' } },
  ]);
});

describe('undoing', () => {
  it('takes goods back at what they cost, and credits only what was invoiced', async () => {
    const itemCode = await stocked(10, '2.00');
    const sale = await confirmed('sales', [line(10, '5', { itemCode, taxPercent: 10 })]);
    await sale.do('ship', MAIN);
    await sale.do('invoice', part(7));
    expect((await sale.do('return', { locationCode: 'BACK', ...part(2) })).creditNote).toBeNull();
    expect(await sale.do('return', { locationCode: 'BACK', ...part(3) })).toMatchObject({
      invoiceStatus: 'INVOICED',
      delivery: { kind: 'RETURN' },
      creditNote: { kind: 'CREDIT_NOTE', total: '11.00' },
      lines: [{ returnedQuantity: 5, invoicedQuantity: 5 }],
    });
    expect(await stockOf(itemCode, 'BACK')).toBe('5 worth 10.00');
    expect((await sale.read('/invoices'))[0].openAmount).toBe('27.50');
    expect((await sale.try('return', { ...MAIN, ...part(6) })).status).toBe(409);
  });

  it('cancels an invoiced order only once it is credited', async () => {
    const sale = await confirmed('sales', [line(2), line(1, '5', { itemCode: SETUP })]);
    await sale.do('invoice');
    expect(refusal(await sale.try('cancel'))).toMatch(/^409 .* 2 ea of ITEM-1 invoiced and not delivered/);
    expect((await sale.do('credit')).total).toBe('25.00');
    expect((await sale.do('cancel')).status).toBe('CANCELLED');
    expect((await sale.try('confirm')).status).toBe(409);
  });

  it('closes a partly shipped order, which cannot be cancelled', async () => {
    const sale = await confirmed('sales', [line(5)]);
    await sale.do('ship', { ...MAIN, ...part(2) });
    expect((await sale.try('cancel')).status).toBe(409);
    expect((await sale.do('close')).status).toBe('CLOSED');
    expect((await sale.try('ship', MAIN)).status).toBe(409);
    expect((await sale.try('invoice', part(3))).status).toBe(409);
    expect((await sale.do('invoice')).total).toBe('20.00');
    expect((await sale.read()).invoiceStatus).toBe('INVOICED');
  });

  it('invoices anew what a cancelled invoice was for, still adding up to the order', async () => {
    const sale = await confirmed('sales', [line(3, '0.99', { taxPercent: 19 })]);
    const first = await sale.do('invoice', part(1));
    await sale.do('invoice');
    await post(`finance/invoices/${first.id}/cancel`);
    expect((await sale.read()).invoiceStatus).toBe('PARTLY_INVOICED');
    expect((await sale.do('invoice')).total).toBe('1.18');
  });

  it('keeps a credit note on which a later invoice builds', async () => {
    const sale = await confirmed('sales', [line(1)]);
    await sale.do('invoice');
    const creditNote = await sale.do('credit');
    await sale.do('invoice');
    expect(refusal(await admin.post(`finance/invoices/${creditNote.id}/cancel`))).toMatch(/^409 .* a later document/);
  });
});
