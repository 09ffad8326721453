import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { useMailbox } from '../../pbc/reports/fixtures/mailbox.js';
import { readPdf } from '../pdf-text.js';
import { useServer } from '../server.js';
import { post, runTrade } from './documents-trade.js';

const mailbox = await useMailbox();
const server = await useServer({
  settings: { VIBE_ERP_SMTP_URL: mailbox.url, VIBE_ERP_MAIL_FROM: 'books@example.com' },
});
const { admin } = server;

const LOGO = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const YEARS = 'from=2020-01-01&to=2099-12-31';

const read = async (path: string) => (await admin.get(path)).body;
const flowed = async (pdf: Uint8Array) => (await readPdf(pdf)).map(({ text }) => text.replace(/\s+/g, ' ')).join(' ');
/** An amount of the API as an English page shows it. */
const shown = (amount: string) => amount.replace(/\d(?=(\d{3})+\.)/g, '$&,');

async function download(path: string, headers = {}, client = admin) {
  const reply = await client.get(path, headers);
  expect([reply.status, reply.headers.get('x-report-warnings')], `${path}: ${reply.body?.detail}`).toEqual([200, null]);
  return reply.bytes;
}

const textOf = async (path: string, headers = {}) => flowed(await download(path, headers));
const run = (report: string, query = '') => textOf(`reports/run/${report}.pdf?${query}`);

async function customer(code: string, details = {}) {
  return post(admin, 'partners/partners', { code, name: `${code} Ltd`, type: 'CUSTOMER', ...details });
}

async function invoiceTo(partnerCode: string, details = {}) {
  const lines = [{ description: 'Advice', quantity: 1, unitPrice: '1000', taxPercent: 19 }];
  const invoice = await post(admin, 'finance/invoices', { partnerCode, lines, ...details });
  return { ...invoice, document: `finance/invoices/${invoice.id}/document` };
}

async function editFile(path: string, name: string, change: (text: string) => string) {
  const { text } = await read(`reports/library/text?path=${path}&name=${name}`);
  expect((await admin.put('reports/library/text', { path, name, text: change(text) })).status).toBe(200);
}

it('prints the reports of an empty installation', async () => {
  for (const report of ['stock/valuation', 'finance/trial-balance', 'finance/ledger', 'finance/sales-by-month'])
    expect(await run(report)).toMatch(/^My company .* There is nothing to show\. .*Page 1 of 1/);
  expect(await run('finance/profit-and-loss')).toContain('Profit 0.00');
  expect(await run('finance/balance-sheet')).toContain('Total liabilities and equity 0.00');
});

describe('a company that trades', () => {
  let trade: Awaited<ReturnType<typeof runTrade>>;

  beforeAll(async () => {
    await admin.patch('company', {
      name: 'Nordlicht GmbH',
      city: 'Hamburg',
      countryCode: 'DE',
      currencyCode: 'EUR',
      bankDetails: 'IBAN DE02 1203',
    });
    await post(admin, 'partners/payment-terms', { code: 'N30', name: '30 days net', days: 30 });
    const partner = { name: 'Harbour Inc.', email: 'harbour@example.com', paymentTermsCode: 'N30' };
    trade = await runTrade(admin, {
      prefix: 'A',
      partner,
      names: ['Compass', '航海日志', 'Sextant '.repeat(20).trim()],
    });
  });

  it.each([
    ['en', /Page 1 of \d/],
    ['de', /Seite 1 von \d/],
    ['zh-CN', /第\s?1\s?页，共\s?\d\s?页/],
  ])('has sixteen documents in %s, with no warning and no missing word', async (language, footer) => {
    expect((await read('reports/library?kind=report')).map(({ path }) => path).sort()).toEqual(
      Object.keys(trade.queries).sort(),
    );
    for (const [report, query] of Object.entries(trade.queries)) {
      const text = await run(report, `${query}&language=${language}`);
      expect(text, report).toMatch(footer);
      expect(text, report).not.toMatch(/null|\{\d|[a-z]\.[a-zA-Z]{4}/);
    }
  });

  it.each([
    ['sales/quote', 'Quote', 'orders.sales-order'],
    ['sales/order-confirmation', 'Order confirmation', 'orders.sales-order'],
    ['sales/delivery-note', 'Delivery note', 'orders.sales-order'],
    ['purchasing/purchase-order', 'Purchase order', 'orders.purchase-order'],
    ['stock/pick-list', 'Pick list', 'warehousing.pick-list'],
    ['production/job-card', 'Job card', 'production.work-order'],
    ['quality/certificate', 'Quality certificate', 'quality.inspection'],
    ['finance/invoice', 'Invoice', 'finance.invoice'],
    ['finance/credit-note', 'Credit note', 'finance.invoice'],
  ])("serves %s to whoever may read its record, with the record's figures", async (report, title, permissions) => {
    const { url } = trade.records[report];
    const record = await read(url);
    const text = await flowed(await download(`${url}/document`, {}, await server.userWith(`${permissions}.read`)));
    expect(text).toContain(`${title} ${record.code ?? record.number}`);
    for (const { itemCode, quantity } of record.lines ?? record.inputs ?? [record]) {
      expect(text).toContain(itemCode);
      expect(text).toContain(` ${quantity} `);
    }
    if (record.total === undefined) return;
    expect(text).toContain(`Net total ${shown(record.netTotal)}`);
    expect(text).toContain(`Total EUR ${shown(record.total)}`);
    const taxes = [...text.matchAll(/Tax \d+% on \S+ (\S+)/g)].map(([, tax]) => BigInt(tax!.replace(/\D/g, '')));
    expect(taxes.reduce((one, other) => one + other)).toBe(BigInt(record.taxTotal.replace('.', '')));
  });

  it("names on an order's credit note the invoice that it corrects", async () => {
    const { 'finance/invoice': invoice, 'finance/credit-note': creditNote } = trade.records;
    expect(await textOf(`${creditNote.url}/document`)).toContain(`For invoice ${invoice.number}`);
  });

  it('takes 0.56 on three lines of 0.99 at 19%, in the order, the invoice, the journal and both PDFs', async () => {
    const lines = trade.itemCodes.map((itemCode) => ({ itemCode, quantity: 1, unitPrice: '0.99', taxPercent: 19 }));
    const order = await post(admin, 'orders/sales-orders', { partnerCode: trade.partnerCode, lines });
    await post(admin, `orders/sales-orders/${order.id}/confirm`);
    const invoice = await read(`finance/invoices/${(await post(admin, `orders/sales-orders/${order.id}/invoice`)).id}`);
    const entry = await read(`finance/journal-entries/${invoice.journalEntryId}`);
    const booked = entry.lines.find(({ accountCode }) => accountCode === '2200').credit;
    expect([order.taxTotal, invoice.taxTotal, booked]).toEqual(['0.56', '0.56', '0.56']);
    for (const url of [`orders/sales-orders/${order.id}`, `finance/invoices/${invoice.id}`])
      expect(await textOf(`${url}/document`)).toContain('Net total 2.97 Tax 19% on 2.97 0.56 Total EUR 3.53');
  });

  it.each([
    ['JPY', '2.125 1,100.5 10% 10% 2,105', 'Net total 1,914 Tax 10% on 1,914 191 Total JPY 2,105'],
    [
      'KWD',
      '2.125 1,100.500 10% 10% 2,104.706',
      'Net total 1,913.369 Tax 10% on 1,913.369 191.337 Total KWD 2,104.706',
    ],
  ])('shows %s with its own places, after a discount on a price with tax', async (currencyCode, line, totals) => {
    const lines = [{ description: 'Tea', quantity: '2.125', unitPrice: '1100.5', discountPercent: 10, taxPercent: 10 }];
    const exchangeRate = { foreignUnits: 3, companyUnits: 1 };
    const { document } = await invoiceTo(trade.partnerCode, {
      currencyCode,
      exchangeRate,
      pricesIncludeTax: true,
      lines,
    });
    expect(await textOf(document)).toContain(`Tea ${line} Prices include tax. ${totals}`);
  });

  it("speaks the partner's language, else the caller's, unless it is told another", async () => {
    await customer('BERLIN', { locale: 'de' });
    const lines = [{ itemCode: trade.itemCodes[0], quantity: 1, unitPrice: '1234.5' }];
    const { id } = await post(admin, 'orders/sales-orders', { partnerCode: 'BERLIN', lines, date: '2026-03-09' });
    const [document, chinese] = [`orders/sales-orders/${id}/document`, { 'accept-language': 'zh-CN' }];
    expect(await textOf(document, chinese)).toMatch(/09\.03\.2026 .*Angebot .*1\.234,50/);
    expect(await textOf(`${document}?language=en`, chinese)).toMatch(/Mar 9, 2026 .*Quote .*1,234\.50/);
    expect(await textOf(`${trade.records['sales/quote'].url}/document`, chinese)).toContain('报价单');
  });

  it("takes the country's paper, the company's or the one asked for, also for a user's copy", async () => {
    await editFile('sales/quote', 'quote.jrxml', (text) => text.replace('$R{quote.closing}', '"Ahoy"'));
    const widthOf = async (query = '') => {
      const [page] = await readPdf(await download(`${trade.records['sales/quote'].url}/document${query}`));
      expect(page!.text).toContain('Ahoy');
      return page!.width;
    };
    expect([await widthOf(), await widthOf('?paper=LETTER')]).toEqual([595, 612]);
    await admin.patch('company', { countryCode: 'US' });
    expect([await widthOf(), await widthOf('?paper=A4')]).toEqual([612, 595]);
    await admin.patch('company', { paperSize: 'A4' });
    expect(await widthOf()).toBe(595);
  });

  it("gives a user's own report the company's letterhead", async () => {
    const form = new FormData();
    form.set('path', 'memo');
    form.set('definition', JSON.stringify({ uses: ['company/house-style'] }));
    const memo = `<jasperReport name="memo"><title><band height="99"><subreport><reportElement x="0" y="0" width="499" height="99"/>
      <subreportExpression>"letterhead.jasper"</subreportExpression></subreport></band></title></jasperReport>`;
    form.set('file', new Blob([memo]), 'memo.jrxml');
    await post(admin, 'reports/library', form);
    expect(await run('memo')).toBe('Nordlicht GmbH Hamburg');
  });

  it.each([
    ['reports/run/finance/customer-statement.pdf?partnerCode=NOBODY', 400, "no partner 'NOBODY'"],
    ['reports/run/finance/ledger.pdf?accountCode=0', 400, 'accountCode'],
    ['reports/run/finance/ledger.pdf?from=2026-02-01&to=2026-01-01', 400, '2026-02-01'],
    [`finance/invoices/${crypto.randomUUID()}/document?format=gif`, 400, 'format'],
    [`orders/sales-orders/${crypto.randomUUID()}/document`, 404, 'Sales order'],
  ])('refuses %#, and names the cause', async (path, status, cause) => {
    expect(await read(path)).toMatchObject({ status, detail: expect.stringContaining(cause) });
  });

  describe('in its statements', () => {
    it("has the API's trial balance, profit and balance sheet", async () => {
      const trial = await run('finance/trial-balance', YEARS);
      for (const { accountCode, name, openingBalance, debit, credit, balance } of await read(
        `finance/trial-balance?${YEARS}`,
      ))
        expect(trial).toContain([accountCode, name, ...[openingBalance, debit, credit, balance].map(shown)].join(' '));
      expect(trial).toMatch(/Total 0\.00 ([1-9]\S+) \1 0\.00/);

      const { income, expenses, profit } = await read(`finance/profit-and-loss?${YEARS}`);
      const result = await run('finance/profit-and-loss', YEARS);
      expect(result).toContain(`Total income ${shown(income.total)}`);
      expect(result).toContain(`Total expenses ${shown(expenses.total)} Profit ${shown(profit)}`);

      const { assets, liabilities, earnings, liabilitiesAndEquity } = await read('finance/balance-sheet');
      const sheet = await run('finance/balance-sheet');
      expect(sheet).toContain(`Total assets ${shown(assets.total)}`);
      expect(sheet).toContain(`Total liabilities ${shown(liabilities.total)}`);
      expect(sheet).toContain(`${shown(earnings)} Total liabilities and equity ${shown(liabilitiesAndEquity)}`);
    });

    it("has the API's ledger, stock value and sales", async () => {
      const accounts = await read(`finance/trial-balance?${YEARS}`);
      const account = (code: string) => accounts.find(({ accountCode }) => accountCode === code);
      const ledger = await run('finance/ledger', YEARS);
      for (const { debit, credit, balance } of accounts)
        expect(ledger).toContain(`Total ${[debit, credit, balance].map(shown).join(' ')}`);

      const valuation = await run('stock/valuation');
      for (const { quantity, unitCost, value } of await read('inventory/valuation'))
        expect(valuation).toContain(`${quantity} ea ${unitCost} ${shown(value)}`);
      expect(valuation).toContain(`Total ${shown(account('1200').balance)}`);

      const sales = shown(account('4000').balance.slice(1));
      expect(await run('finance/sales-by-month', YEARS)).toContain(`Total ${sales} ${sales}`);
    });

    it("shows a customer what was open on a day, with the API's ageing", async () => {
      await customer('SLOW', { email: 'slow@example.com', locale: 'de' });
      const old = await invoiceTo('SLOW', { date: '2025-01-10' });
      const recent = await invoiceTo('SLOW', { date: '2025-05-20' });
      await invoiceTo('SLOW', { date: '2025-07-01' });
      await post(admin, 'finance/payments', { invoiceId: old.id, amount: '190', date: '2025-02-01' });
      await post(admin, 'finance/payments', { invoiceId: recent.id, amount: '1190', date: '2025-06-15' });

      const text = await run('finance/customer-statement', 'partnerCode=SLOW&date=2025-05-31&language=en');
      expect(text.match(/INV-\d+/g)).toEqual([old.number, recent.number]);
      expect(text).toContain('141 EUR 1,190.00 1,000.00');
      const [{ notDue, upTo30, upTo60, upTo90, over90, total }] = await read(
        'finance/ageing?date=2025-05-31&partnerCode=SLOW',
      );
      expect(total).toBe('2190.00');
      expect(text).toContain([notDue, upTo30, upTo60, upTo90, over90, total].map(shown).join(' '));
      expect(await run('finance/customer-statement', 'partnerCode=BERLIN')).toContain('keine Posten offen');
    });

    it('writes amounts as numbers in a spreadsheet', async () => {
      const workbook = unzipSync(
        await download('reports/run/finance/customer-statement.xlsx?partnerCode=SLOW&date=2025-05-31'),
      );
      const sheet = strFromU8(workbook['xl/worksheets/sheet1.xml']!);
      const numbers = [...sheet.matchAll(/<c (?![^>]*\bt="[^n])[^>]*><v>(.*?)<\/v>/g)].map(([, value]) =>
        Number(value),
      );
      expect(numbers).toEqual(expect.arrayContaining([141, 1190, 1000, 2190]));
    });

    it('mails each customer their own statement, in their language', async () => {
      const plan = {
        path: 'finance/customer-statement',
        cronExpression: '0 0 1 1 *',
        burst: {},
        mail: { subject: 'Statement' },
      };
      const { id } = await post(admin, 'reports/schedules', plan);
      expect(await post(admin, `reports/schedules/${id}/run`)).toEqual({ count: 2 });
      const letters = () => ['harbour', 'slow'].flatMap((name) => mailbox.lettersTo(`${name}@example.com`));
      await expect.poll(letters, { timeout: 40_000 }).toHaveLength(2);
      const [harbour, slow] = await Promise.all(letters().map(({ attachment }) => flowed(attachment)));
      expect(harbour).toMatch(/Harbour Inc\. .*Statement of account/);
      expect(slow).toMatch(/SLOW Ltd .*Kontoauszug/);
    });
  });

  describe("a posted invoice's PDF", () => {
    it('says what was so at posting, however late it is first asked for', async () => {
      const partner = await customer('MOVER', { city: 'Kiel', locale: 'de', paymentTermsCode: 'N30' });
      const { document } = await invoiceTo('MOVER');
      await admin.patch(`partners/partners/${partner.id}`, {
        name: 'Moved',
        city: 'Rome',
        locale: 'en',
        paymentTermsCode: null,
      });
      await admin.patch('company', { name: 'Renamed AG', city: 'Bonn', bankDetails: 'Another bank' });
      const text = await textOf(document);
      expect(text).toMatch(/Nordlicht GmbH Hamburg .*MOVER Ltd Kiel .*Rechnung .*30 days net .*IBAN DE02 1203/);
      expect(text).not.toMatch(/Moved|Rome|Renamed|Bonn|Another bank|Kopie/);
    });

    it('is one and the same for ten first requests at once', async () => {
      const { document } = await invoiceTo(trade.partnerCode);
      const asked = Array.from({ length: 10 }, (_, index) =>
        download(document, { 'accept-language': index % 2 ? 'de' : 'en' }),
      );
      const pdfs = [...(await Promise.all(asked)), await download(document)];
      expect(new Set(pdfs.map((pdf) => pdf.toString('base64'))).size).toBe(1);
    });

    it('never changes, and every other rendering is marked as a copy', async () => {
      const { id, document } = await invoiceTo(trade.partnerCode);
      const original = await download(document);
      const logo = new FormData();
      logo.set('file', new Blob([Buffer.from(LOGO, 'base64')]), 'logo.png');
      expect((await admin.put('company/logo', logo)).status).toBe(200);
      await editFile('company/house-style', 'documents.properties', (text) => text.replace('Net total', 'Subtotal'));
      for (const key of [`invoices/${id}.pdf`, `\u{10ffff}invoices/${id}.pdf`])
        expect((await admin.get(`files/download?key=${encodeURIComponent(key)}`)).status).toBeOneOf([400, 404]);
      expect(await read('files')).toEqual([]);

      expect(await run('finance/invoice', `recordId=${id}`)).toMatch(/Copy .*Subtotal/);
      expect((await admin.get(`reports/run/finance/invoice.pdf?recordId=${id}&IS_ORIGINAL=true`)).status).toBe(400);
      expect(await textOf(`${document}?language=de`)).toContain('Kopie');
      expect(String(await download(`${document}?format=html`))).toContain('Copy');
      await post(admin, `finance/invoices/${id}/cancel`, {});
      expect(await textOf(`${document}?paper=A4`)).toContain('Copy · Cancelled');
      expect((await download(`${document}?format=PDF`, { 'accept-language': 'de' })).equals(original)).toBe(true);
    });
  });

  it('neither lists nor runs a statement for a user without its role', async () => {
    const clerk = await server.userWith('reports.report.run', 'finance.statement.read');
    const paths = async () => (await clerk.get('reports/library?folder=finance')).body.map(({ path }) => path);
    expect(await paths()).toEqual(['finance/balance-sheet', 'finance/profit-and-loss', 'finance/trial-balance']);
    await post(admin, 'identity/roles', { code: 'board', permissions: [] });
    await admin.put('reports/library/roles', { path: 'finance/profit-and-loss', roles: ['board'] });
    expect(await paths()).toEqual(['finance/balance-sheet', 'finance/trial-balance']);
    expect((await clerk.get('reports/run/finance/profit-and-loss.pdf')).status).toBe(404);
  });
});
