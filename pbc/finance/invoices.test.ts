import { describe, expect, it } from 'vitest';
import { pluginWith } from '../../platform/plugins/fixtures/test-plugins.js';
import { useServer } from '../../test/server.js';
import { Books, line, rate } from './fixtures/books.js';

// It fails an invoice as late as can be: after its number is drawn and its entry is written.
const creditCheck = pluginWith(
  'credit-check',
  `context.eventBus.subscribe('finance.invoice.posted', ({ payload }) => {
     if (payload.total === '666.00') throw new api.ConflictError('Over the credit limit.');
   });`,
);
creditCheck['plugin.yml'] += 'capabilities: { events: { subscribe: [finance.invoice.posted] } }\n';

const server = await useServer({ plugins: { 'credit-check': creditCheck } });
const { admin } = server;
const books = new Books(server);

const NO_SUCH_ID = '00000000-0000-4000-8000-000000000000';

const times = <Result>(count: number, call: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)));
const countOf = (replies, status: number) => replies.filter((reply) => reply.status === status).length;

describe('numbers', () => {
  it('run from 1 to 90 when 100 invoices are posted at once and 10 fail late', async () => {
    const partnerCode = await books.newPartner();
    const replies = await times(100, (index) =>
      admin.post('finance/invoices', { partnerCode, lines: [line(index % 10 === 3 ? '666' : '1')] }),
    );
    expect([countOf(replies, 201), countOf(replies, 409)]).toEqual([90, 10]);
    const numbers = (await books.get('finance/invoices?sort=number')).map(({ number }) => number);
    expect(numbers).toEqual(Array.from({ length: 90 }, (_, index) => `INV-${String(index + 1).padStart(6, '0')}`));
    expect(await books.balances()).toEqual({ 1100: '90.00', 4000: '-90.00' });
  });
});

describe('an invoice', () => {
  it('rounds a line once, after its discount', async () => {
    const invoice = await books.invoice([{ ...line('348.35', 22, 16), discountPercent: 4 }]);
    expect(invoice).toMatchObject({
      netTotal: '5350.66',
      taxTotal: '1177.15',
      total: '6527.81',
      openAmount: '6527.81',
    });
    expect(await books.reread(invoice)).toEqual(invoice);
  });

  it('takes tax on the sum per rate, in the journal too', async () => {
    const invoice = await books.invoice([line('0.99', 19), line('0.99', 19), line('0.99', 19)]);
    expect(invoice.taxes).toEqual([{ taxPercent: 19, netAmount: '2.97', taxAmount: '0.56', grossAmount: '3.53' }]);
    expect(await books.bookedFor(invoice)).toEqual({ 1100: '3.53', 2200: '-0.56', 4000: '-2.97' });
  });

  it('keeps prices that include tax, and its lines add up', async () => {
    const invoice = await books.invoice([line('90', 5), line('55', 5)], { pricesIncludeTax: true });
    expect(invoice).toMatchObject({ netTotal: '138.10', taxTotal: '6.90', total: '145.00' });
    expect(invoice.lines.map(({ netAmount }) => netAmount)).toEqual(['85.72', '52.38']);
  });

  it("falls due by its partner's terms, and takes its line's wording from the item", async () => {
    await books.post('catalog/items', { code: 'SETUP', name: 'Set-up', itemType: 'SERVICE', baseUomCode: 'ea' });
    const partnerCode = await books.newPartner({ paymentTermsCode: 'NET30' });
    const lines = [{ itemCode: 'SETUP', quantity: 2, unitPrice: 5 }];
    expect(await books.invoice(lines, { partnerCode, date: '2024-02-01' })).toMatchObject({
      dueDate: '2024-03-02',
      lines: [{ description: 'Set-up', uomCode: 'ea', quantity: 2, unitPrice: '5.00' }],
    });
  });

  it('is paid at once if it is for nothing', async () => {
    expect(await books.invoice([line('0')])).toMatchObject({ status: 'PAID', total: '0.00', journalEntryId: null });
  });

  it.each([
    [{ partnerCode: 'NOBODY' }, /partnerCode/],
    [{ lines: [{ quantity: 1, unitPrice: 1 }] }, /lines\[0\]: needs an itemCode or a description/],
    [{ lines: [line('1'), { ...line('1'), itemCode: 'NOTHING' }] }, /lines\[1\]\.itemCode/],
    [{ lines: [{ ...line('1'), accountCode: '1200' }] }, /'1200' is the control account for INVENTORY/],
    [{ lines: [{ ...line('1'), receivedValue: '1' }] }, /lines\[0\]\.receivedValue/],
    [{ date: '2024-02-01', dueDate: '2024-01-31' }, /dueDate: must not be before 2024-02-01/],
    [{ exchangeRate: rate('2') }, /USD is the company's own currency/],
  ])('is refused with %j', async (fault, problem) => {
    const reply = await admin.post('finance/invoices', { partnerCode: 'P1', lines: [line('1')], ...fault });
    expect([reply.status, reply.body.message]).toEqual([400, expect.stringMatching(problem)]);
  });

  it('is cancelled by reversal, once, and only while nothing is paid', async () => {
    const invoice = await books.invoice([line('100', 10)]);
    const cancel = () => admin.post(`finance/invoices/${invoice.id}/cancel`, { reason: 'Wrong customer' });
    const payment = await books.pay(invoice, '10');
    expect((await cancel()).body.message).toMatch(/Reverse its payments/);
    await books.post(`finance/payments/${payment.id}/reverse`);
    expect((await cancel()).body).toMatchObject({ status: 'CANCELLED', openAmount: '0.00', total: '110.00' });
    expect((await cancel()).status).toBe(409);
    expect(await books.get(`finance/journal-entries?sourceCode=${invoice.number}`)).toMatchObject([
      { reversalOf: invoice.journalEntryId, description: 'Wrong customer' },
      { id: invoice.journalEntryId, reversedBy: expect.any(String) },
    ]);
    expect(await books.bookedFor(invoice)).toEqual({});
  });

  it.each([
    `UPDATE finance__invoice SET due_date = due_date + 1`,
    `DELETE FROM finance__invoice`,
    `UPDATE finance__invoice_line SET description = ''`,
    `UPDATE finance__payment SET amount = 1`,
  ])('is beyond the reach of %s', async (statement) => {
    await expect(server.sql(statement)).rejects.toThrow(/never changes/);
  });
});

describe('a payment', () => {
  it('may be a part, and never more than is open', async () => {
    const bill = await books.invoice([{ ...line('100', 20), accountCode: '6200' }], { kind: 'BILL' });
    expect(await books.pay(bill, '50', { accountCode: '1010' })).toMatchObject({ direction: 'OUT', amount: '50.00' });
    expect(await books.reread(bill)).toMatchObject({ status: 'PARTLY_PAID', openAmount: '70.00' });
    const tooMuch = { invoiceId: bill.id, amount: '70.01' };
    expect((await admin.post('finance/payments', tooMuch)).body).toMatchObject({
      status: 409,
      message: 'Cannot settle 70.01 USD of BILL-000001: 70.00 is open.',
    });
    const inGerman = await admin.post('finance/payments', tooMuch, { 'accept-language': 'de' });
    expect(inGerman.body.message).toContain('70,00 sind offen');
    await books.pay(bill, '70');
    expect(await books.reread(bill)).toMatchObject({ status: 'PAID', openAmount: '0.00' });
    expect(await books.bookedFor(bill)).toEqual({ 1000: '-70.00', 1010: '-50.00', 1300: '20.00', 6200: '100.00' });
  });

  it.each([{ amount: 0 }, { amount: '-1' }, { amount: '0.001' }, { invoiceId: NO_SUCH_ID }, { accountCode: '1100' }])(
    'is refused with %j',
    async (fault) => {
      const invoice = await books.invoice([line('10')]);
      const { status, body } = await admin.post('finance/payments', { invoiceId: invoice.id, amount: 1, ...fault });
      expect([status, body.errors[0].field]).toEqual([400, Object.keys(fault)[0]]);
    },
  );

  it('cannot overpay by racing others, nor be reversed twice', async () => {
    const invoice = await books.invoice([line('100')]);
    const replies = await times(10, () => admin.post('finance/payments', { invoiceId: invoice.id, amount: 30 }));
    expect([countOf(replies, 201), countOf(replies, 409)]).toEqual([3, 7]);
    const { id } = replies.find(({ status }) => status === 201)!.body;
    const reversals = await times(4, () => admin.post(`finance/payments/${id}/reverse`));
    expect([countOf(reversals, 200), countOf(reversals, 409)]).toEqual([1, 3]);
    expect(await books.bookedFor(invoice)).toEqual({ 1000: '60.00', 1100: '40.00', 4000: '-100.00' });
    expect((await books.reread(invoice)).openAmount).toBe('40.00');
  });

  it('is booked once for one Idempotency-Key, sent ten times at once and again after a restart', async () => {
    const invoice = await books.invoice([line('100')]);
    const send = (amount: string) =>
      admin.post('finance/payments', { invoiceId: invoice.id, amount }, { 'idempotency-key': 'statement-7' });
    const replies = await times(10, () => send('5.00'));
    await server.restart();
    replies.push(await send('5.00'));
    expect((await send('6.00')).status).toBe(409);
    const payments = await books.get(`finance/payments?invoiceId=${invoice.id}`);
    expect(payments).toHaveLength(1);
    expect(replies.map(({ status, body }) => [status, body.id])).toEqual(Array(11).fill([201, payments[0].id]));
    expect((await books.reread(invoice)).openAmount).toBe('95.00');
  });
});

describe('a credit note', () => {
  it('settles what is open of its invoice, and leaves the rest to refund', async () => {
    const invoice = await books.invoice([line('100', 10)]);
    await books.pay(invoice, '30');
    const credit = await books.post(`finance/invoices/${invoice.id}/credit`);
    expect(credit).toMatchObject({ kind: 'CREDIT_NOTE', number: 'CN-000001', total: '110.00', openAmount: '30.00' });
    expect((await books.reread(invoice)).openAmount).toBe('0.00');
    expect(await books.pay(credit, '30')).toMatchObject({ direction: 'OUT' });
    expect(await books.bookedFor(invoice)).toEqual({});
  });

  it('cannot take back more than was invoiced, and opens its invoice again when cancelled', async () => {
    const invoice = await books.invoice([line('100')]);
    const credit = (price: string) => admin.post(`finance/invoices/${invoice.id}/credit`, { lines: [line(price)] });
    const { body: first } = await credit('60');
    expect((await credit('41')).body.message).toMatch(/40.00 is not yet credited/);
    await books.post(`finance/invoices/${first.id}/cancel`);
    expect(await books.reread(invoice)).toMatchObject({ status: 'OPEN', openAmount: '100.00' });
    expect((await credit('100')).status).toBe(201);
  });

  it('takes the tax and the account of what it credits, unless told otherwise', async () => {
    const bill = await books.invoice([{ ...line('100', 20), accountCode: '6200' }], { kind: 'BILL' });
    const lines = [{ description: 'Rebate', quantity: 1, unitPrice: 10 }];
    await books.post(`finance/invoices/${bill.id}/credit`, { lines });
    expect(await books.bookedFor(bill)).toEqual({ 1300: '18.00', 2000: '-108.00', 6200: '90.00' });
  });

  it("can be set against its partner's invoice only, with the difference in rates booked", async () => {
    const euros = (foreignUnits: string) => ({ currencyCode: 'EUR', exchangeRate: rate(foreignUnits) });
    const invoice = await books.invoice([line('100')], euros('0.8'));
    const { partnerCode } = invoice;
    const credit = await books.invoice([line('40')], { kind: 'CREDIT_NOTE', partnerCode, ...euros('1') });
    const apply = ({ id }) => admin.post(`finance/invoices/${credit.id}/apply`, { invoiceId: id });
    expect((await apply(await books.invoice([line('100')], euros('1')))).status).toBe(400);
    expect((await apply(invoice)).body.status).toBe('PAID');
    expect(await books.reread(invoice)).toMatchObject({ openAmount: '60.00', companyOpenAmount: '75.00' });
    expect(await books.bookedFor(invoice)).toEqual({ 1100: '75.00', 4000: '-85.00', 6900: '10.00' });
    await books.post(`finance/invoices/${credit.id}/cancel`);
    expect(await books.bookedFor(invoice)).toEqual({ 1100: '125.00', 4000: '-125.00' });
  });
});

describe('a foreign currency', () => {
  it('books 500 + 25 tax at 19 as 27.63, and leaves nothing open once paid', async () => {
    const invoice = await books.invoice([line('500', 5)], { currencyCode: 'MXN', exchangeRate: rate('19') });
    expect(invoice).toMatchObject({ total: '525.00', companyTotal: '27.63' });
    expect(await books.bookedFor(invoice)).toEqual({ 1100: '27.63', 2200: '-1.32', 4000: '-26.31' });
    await books.pay(invoice, '525');
    expect(await books.reread(invoice)).toMatchObject({ openAmount: '0.00', companyOpenAmount: '0.00' });
    expect(await books.bookedFor(invoice)).toEqual({ 1000: '27.63', 2200: '-1.32', 4000: '-26.31' });
  });

  it('leaves no cent on the receivable after parts that each round up', async () => {
    const invoice = await books.invoice([line('6')], { currencyCode: 'MXN', exchangeRate: rate('3') });
    for (let part = 0; part < 3; part++) await books.pay(invoice, '2');
    expect(await books.bookedFor(invoice)).toEqual({ 1000: '2.01', 4000: '-2.00', 4900: '-0.01' });
  });

  it("takes each day's rate from the table, and realises the difference on payment", async () => {
    const bill = { kind: 'BILL', partnerCode: await books.newPartner({ currencyCode: 'GBP' }), date: '2024-03-05' };
    const refused = await admin.post('finance/invoices', { ...bill, lines: [line('200')] });
    expect(refused.body).toMatchObject({ status: 409, message: expect.stringMatching(/no exchange rate for GBP/) });
    await books.post('finance/exchange-rates', { currencyCode: 'GBP', date: '2024-03-01', ...rate('1', '1.25') });
    await books.post('finance/exchange-rates', { currencyCode: 'GBP', date: '2024-04-01', ...rate('1', '1.30') });
    const posted = await books.invoice([line('200')], bill);
    const late = await books.pay(posted, '150', { date: '2024-04-10' });
    expect(late).toMatchObject({ companyAmount: '195.00', bookedAmount: '187.50' });
    await books.pay(posted, '50', { exchangeRate: rate('50', '61.11') });
    expect(await books.bookedFor(bill)).toEqual({ 1000: '-256.11', 4900: '-1.39', 6000: '250.00', 6900: '7.50' });
    await books.post(`finance/payments/${late.id}/reverse`);
    expect(await books.bookedFor(bill)).toEqual({ 1000: '-61.11', 2000: '-187.50', 4900: '-1.39', 6000: '250.00' });
  });

  it.each([
    ['JPY', '1099', '0.5'],
    ['KWD', '1099.450', '0.0005'],
  ])('has its own minor units: %s', async (currencyCode, total, tooFine) => {
    const price = currencyCode === 'JPY' ? '999.4' : '999.5';
    const invoice = await books.invoice([line(price, 10)], { currencyCode, exchangeRate: rate('150') });
    expect(invoice).toMatchObject({ total, openAmount: total, companyTotal: '7.33' });
    expect((await admin.post('finance/payments', { invoiceId: invoice.id, amount: tooFine })).status).toBe(400);
  });

  it("cannot become the company's own once amounts are booked", async () => {
    expect((await admin.patch('company', { currencyCode: 'EUR' })).status).toBe(409);
  });
});

describe('ageing', () => {
  it('sorts what was open on a day by how long it was overdue, whatever happened later', async () => {
    const partnerCode = await books.newPartner();
    const dueOn = (date: string, price: string, kind = 'INVOICE') =>
      books.invoice([line(price)], { partnerCode, date, kind });
    await dueOn('2024-06-30', '1');
    await dueOn('2024-05-31', '20');
    await books.post(`finance/invoices/${(await dueOn('2024-05-30', '300')).id}/cancel`, { date: '2024-07-01' });
    const paidInParts = await dueOn('2024-04-01', '4500');
    await books.pay(paidInParts, '500', { date: '2024-06-30' });
    await books.pay(paidInParts, '4000', { date: '2024-07-01' });
    await dueOn('2024-03-31', '50000');
    await dueOn('2024-06-29', '5', 'CREDIT_NOTE');
    await dueOn('2024-07-01', '600000');
    await dueOn('2024-06-30', '7', 'BILL');

    const ageing = (query: string) => books.get(`finance/ageing?partnerCode=${partnerCode}&${query}`);
    expect(await ageing('date=2024-06-30')).toMatchObject([
      { notDue: '1.00', upTo30: '15.00', upTo60: '300.00', upTo90: '4000.00', over90: '50000.00', total: '54316.00' },
    ]);
    expect(await ageing('')).toMatchObject([{ notDue: '0.00', over90: '650016.00', total: '650016.00' }]);
    expect(await ageing('side=PAYABLES')).toMatchObject([{ total: '7.00' }]);
    expect(await ageing('date=2024-03-30')).toEqual([]);
  });
});

describe('summaries', () => {
  // Each test has years before those of all earlier ones, so that it sees only its own documents.
  const post = (date: string, price: string, details = {}) => books.invoice([line(price, 20)], { date, ...details });

  it('total twelve months of sales before tax, less credit notes, in the currency of the books', async () => {
    await post('2012-03-31', '90000');
    await post('2012-04-01', '100');
    await post('2012-04-30', '1900', { currencyCode: 'MXN', exchangeRate: rate('19') });
    await post('2013-02-28', '30', { kind: 'CREDIT_NOTE' });
    await post('2013-03-01', '8000', { kind: 'BILL' });
    await books.post(`finance/invoices/${(await post('2013-03-01', '700')).id}/cancel`);
    await post('2013-03-15', '5');
    await post('2013-03-16', '60000');

    const { months } = await books.get('finance/sales-summary?date=2013-03-15');
    expect(months.map(({ amount }) => amount)).toEqual(['200.00', ...Array(9).fill('0.00'), '-30.00', '5.00']);
    expect([months[0].month, months[11].month]).toEqual(['2012-04-01', '2013-03-01']);
  });

  it('total what all partners owed on a day', async () => {
    await post('2010-01-01', '100');
    await post('2010-06-01', '10');
    await post('2010-06-30', '1');
    const summary = (query: string) => books.get(`finance/ageing-summary?date=2010-06-30&${query}`);
    expect(await summary('')).toMatchObject({
      notDue: '1.20',
      upTo30: '12.00',
      upTo60: '0.00',
      over90: '120.00',
      overdue: '132.00',
      total: '133.20',
    });
    expect(await summary('side=PAYABLES')).toMatchObject({ overdue: '0.00', total: '0.00' });
  });
});

it('exports the profit and loss statement and the balance sheet with their results', async () => {
  await books.invoice([line('50', 20)], { date: '2008-05-05' });
  const rowsOf = async (path: string) =>
    (await admin.get(`finance/${path}&format=csv`)).text.trim().split(/\r?\n/).slice(1);
  expect(await rowsOf('profit-and-loss?to=2008-12-31')).toEqual(['income,4000,Sales,50.00', 'profit,,,50.00']);
  expect(await rowsOf('balance-sheet?date=2008-12-31')).toEqual([
    'assets,1100,Accounts receivable,60.00',
    'liabilities,2200,Output tax,10.00',
    'earnings,,,50.00',
  ]);
});
