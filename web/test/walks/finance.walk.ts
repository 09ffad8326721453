import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { cellsOf, choose, createUser, eventually, expectAccessible, field, server, visit } from '../browser.js';

async function post(path: string, body: object) {
  const reply = await server.admin.post(path, body);
  expect(reply.status, reply.text).toBe(201);
  return reply.body;
}

const invoiceOver = (unitPrice: string, details = {}) =>
  post('finance/invoices', {
    partnerCode: 'FIN',
    lines: [{ description: 'Advice', quantity: 1, unitPrice }],
    ...details,
  });

const spend = (accountCode: string, amount: string) =>
  post('finance/journal-entries', {
    lines: [
      { accountCode, debit: amount },
      { accountCode: '1010', credit: amount },
    ],
  });

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { level: 1, name }).waitFor();
const factOf = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).textContent();

describe('finance', () => {
  beforeAll(async () => {
    await post('partners/partners', { code: 'FIN', name: 'Finchley Works', type: 'BOTH' });
    for (const [code, name] of Object.entries({ 6776: 'Postage', 6777: 'Window cleaning', 6778: 'Flowers' })) {
      await post('finance/accounts', { code, name, type: 'EXPENSE' });
    }
  });

  it('posts an invoice, takes a part payment but no more than is open, and reverses it', async () => {
    const page = await visit('/finance/invoices/new');
    await choose(field(page, 'Partner'), 'Finchley Works');
    await field(page, 'Description').fill('Advice');
    await field(page, 'Unit price').fill('1,000');
    await field(page, 'Tax %').fill('20');
    await page.keyboard.press('Enter');
    await heading(page, /^INV-\d+ · Finchley Works$/);

    await button(page, 'Record payment').click();
    await field(page, 'Amount').fill('1,200.01');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').getByRole('alert').waitFor();
    await expectAccessible(page);
    await field(page, 'Amount').fill('450');
    await page.keyboard.press('Enter');
    await eventually(() => factOf(page, 'Open amount')).toBe('$750.00');
    await page.getByText('Partly paid').first().waitFor();
    await expectAccessible(page);

    await page.getByRole('link', { name: /^PAY-/ }).click();
    await button(page, 'Reverse').click();
    await field(page, 'Reason').fill('The cheque bounced');
    await page.getByRole('dialog').getByRole('button', { name: 'Reverse' }).click();
    await page.getByText('Reversed on').first().waitFor();
    await page.getByRole('link', { name: /^INV-/ }).click();
    await eventually(() => factOf(page, 'Open amount')).toBe('$1,200.00');

    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: 'Credit an amount' }).click();
    await field(page, 'Unit price').fill('100');
    await page.keyboard.press('Enter');
    await heading(page, /^CN-/);
    await page.getByRole('link', { name: /^INV-/ }).click();
    await eventually(() => factOf(page, 'Open amount')).toBe('$1,080.00');
  });

  it("takes a foreign payment at the bank's own rate, in German on a tablet", async () => {
    const { id } = await invoiceOver('1900', {
      currencyCode: 'MXN',
      exchangeRate: { foreignUnits: 19, companyUnits: 1 },
    });
    const page = await visit(`/finance/invoices/${id}`, { locale: 'de-DE', viewport: { width: 820, height: 1100 } });
    await button(page, 'Zahlung erfassen').click();
    await field(page, 'Betrag in Hauswährung').fill('98,50');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: /^PAY-/ }).click();
    await eventually(() => factOf(page, 'Kursgewinn oder -verlust')).toBe('-1,50');
  });

  it('sets a credit note against an invoice, and cancels it', async () => {
    const [invoice, credit] = [await invoiceOver('80'), await invoiceOver('30', { kind: 'CREDIT_NOTE' })];
    const openAmount = async () => (await server.admin.get(`finance/invoices/${invoice.id}`)).body.openAmount;
    const page = await visit(`/finance/invoices/${credit.id}`);
    await button(page, 'Set off').click();
    await choose(field(page, 'Against'), invoice.number);
    await page.getByRole('dialog').getByRole('button', { name: 'Set off' }).click();
    await page.getByText('Settled').waitFor();
    expect(await openAmount()).toBe('50.00');

    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: 'Cancel document' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel document' }).click();
    await eventually(openAmount).toBe('80.00');
  });

  it('posts an entry by keyboard, once it balances', async () => {
    const page = await visit('/finance/journal-entries/new');
    const { keyboard } = page;
    async function typeAccount(code: string) {
      await keyboard.type(code);
      await eventually(() => page.getByRole('option').allTextContents()).toEqual([expect.stringContaining(code)]);
      await keyboard.press('Enter');
    }
    await field(page, 'Account, line 1').focus();
    await typeAccount('6776');
    await keyboard.type('0.30\n');
    await typeAccount('1010');
    await keyboard.type('\n0.10');
    await page.getByText('0.20 more to credit').waitFor();
    await button(page, 'Post').click();
    await page.getByRole('main').getByRole('alert').waitFor();
    await expectAccessible(page);
    await field(page, 'Credit, line 2').fill('0.30');
    await page.getByText('Balanced', { exact: true }).waitFor();
    await keyboard.press('Control+S');
    await heading(page, /^Journal entry/);
    await eventually(() => cellsOf(page.getByRole('table'))).toEqual([
      ['6776 · Postage', '0.30', '–'],
      ['1010 · Cash', '–', '0.30'],
    ]);
  });

  it('drills down from the trial balance to an entry, and reverses it', async () => {
    await spend('6777', '0.30');
    const page = await visit('/finance/trial-balance');
    await eventually(() => page.locator('tfoot td').last().textContent()).toBe('0.00');
    await expectAccessible(page);
    await page.getByRole('link', { name: '6777' }).click();
    await heading(page, 'Ledger');
    await eventually(async () => (await cellsOf(page.getByRole('table'))).map((row) => row.slice(3))).toEqual([
      ['0.30', '–', '0.30'],
    ]);

    await page.getByRole('table').getByRole('link').click();
    await button(page, 'Reverse').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Reverse' }).click();
    await page.getByRole('link', { name: 'The entry that it reverses' }).waitFor();
    expect((await server.admin.get('finance/trial-balance?accountCode=6777')).body).toMatchObject([
      { balance: '0.00' },
    ]);
  });

  it('exports and prints a statement', async () => {
    await spend('6778', '12');
    const page = await visit('/finance/profit-and-loss');
    await button(page, 'Export').click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: 'CSV' }).click(),
    ]);
    expect(fs.readFileSync(await file.path(), 'utf8')).toContain('expenses,6778,Flowers,12.00');
    const [printed] = await Promise.all([page.waitForResponse('**/reports/run'), button(page, 'Print').click()]);
    expect([printed.status(), printed.headers()['content-type']]).toEqual([200, 'application/pdf']);
  });

  it('leads from ageing to an overdue invoice, and offers a reader nothing to change', async () => {
    await post('partners/partners', { code: 'FIN-LATE', name: 'Latecomer Ltd', type: 'CUSTOMER' });
    const { number } = await invoiceOver('77', { partnerCode: 'FIN-LATE', date: '2020-01-15' });
    const page = await visit('/finance/ageing', { user: await createUser('finance-reader', ['finance.invoice.read']) });
    const row = page.getByRole('row', { name: 'Latecomer Ltd' });
    await eventually(() => row.textContent()).toBe('Latecomer Ltd––––77.0077.00');
    await expectAccessible(page);
    await row.getByRole('link').click();
    await page.getByRole('link', { name: number }).click();
    await heading(page, `${number} · Latecomer Ltd`);
    await page.getByText('Overdue', { exact: true }).waitFor();
    expect(await page.getByRole('button', { name: /^(Record payment|More)$/ }).count()).toBe(0);
  });
});
