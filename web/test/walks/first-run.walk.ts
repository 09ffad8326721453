import fs from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sum } from '../../../platform/decimal/index.js';
import { TestServer } from '../../../test/server.js';
import { choose, eventually, expectAccessible, field, visit } from '../browser.js';

const LOGO = new URL('../../../pbc/sample-company/data/logo.png', import.meta.url);
const REQUEST = { timeZone: 'UTC' };

// The tests follow one installation from its first start, so they depend on their order.
describe('first run', () => {
  let host: TestServer;
  beforeAll(async () => void (await (host = await TestServer.prepare()).start()));
  afterAll(() => host.dispose());

  const get = async (path: string) => (await host.admin.get(path)).body;
  const all = (path: string) => get(`${path}?limit=1000`);
  const valuesOf = async (path: string, name: string) => new Set((await all(path)).map((record) => record[name]));

  it('leaves nothing of a sample company that the caller may not load to its end', async () => {
    const keys: string[] = (await get('_meta/metadata')).permissions.map(({ key }) => key);
    const user = await host.userWith(...keys.filter((key) => key !== 'orders.sales-order.confirm'));
    const { status, body } = await user.post('sample-company', REQUEST);
    expect([status, body.message]).toEqual([403, expect.stringContaining('orders.sales-order.confirm')]);
    expect(await get('company')).toMatchObject({ name: 'My company', currencyCode: 'USD', logoSha256: null });
    expect([await all('catalog/items'), await all('finance/journal-entries')]).toEqual([[], []]);
  });

  it('can be skipped for good, to a home page with nothing in it yet', async () => {
    const page = await visit('/', { host });
    await page.getByRole('button', { name: 'Skip for now' }).click();
    await page.reload();
    await page.getByText('No sales in the last twelve months').waitFor();
    await page.getByText('Nothing is in stock').waitFor();
  });

  it('sets up the company in one tab, and loads the sample one in another', async () => {
    const [own, sample] = [await visit('/', { host }), await visit('/', { host })];
    await sample.getByRole('heading', { name: 'Welcome to vibe-erp' }).waitFor();
    await expectAccessible(sample);

    await own.getByRole('link', { name: 'Set up' }).click();
    await field(own, 'Name').fill('Own Works Ltd');
    await own.keyboard.press('Enter');
    await own.getByText('Currency: must not be empty').waitFor();
    await choose(field(own, 'Currency'), 'GBP');
    const logo = { name: 'logo.png', mimeType: 'image/png', buffer: fs.readFileSync(LOGO) };
    await own.locator('input[type=file]').setInputFiles(logo);
    await expectAccessible(own);
    await own.getByRole('button', { name: 'Save and start' }).click();
    await own.getByRole('link', { name: /^Receivables £0/ }).waitFor();
    expect(await get('company')).toMatchObject({ name: 'Own Works Ltd', logoSha256: expect.any(String) });

    await sample.getByRole('button', { name: 'Load the sample company' }).click();
    await sample.getByRole('button', { name: 'Load it' }).click();
    await sample.getByRole('heading', { name: 'Home' }).waitFor({ timeout: 100_000 });
    const { total } = await get('finance/ageing-summary');
    await sample.getByRole('link', { name: `Receivables €${Math.round(total).toLocaleString('en-US')}` }).waitFor();
    await expectAccessible(sample);
    await sample.getByRole('link', { name: 'Over 90 days' }).click();
    await eventually(() => sample.locator('tbody tr').first().textContent()).toMatch(/^Querhaus.*2,356\.20/);
  });

  it('has loaded books that balance, and agree with the open documents and the stock', async () => {
    const accounts = await get('finance/trial-balance');
    const balanceOf = (code: string) => accounts.find(({ accountCode }) => accountCode === code).balance;
    const totalOf = (rows, name: string) => sum(rows.map((row) => row[name])).toFixed(2);
    expect(totalOf(accounts, 'balance')).toBe('0.00');
    expect(balanceOf('1100')).toBe((await get('finance/ageing-summary')).total);
    expect(balanceOf('2000')).toBe(`-${(await get('finance/ageing-summary?side=PAYABLES')).total}`);
    expect(balanceOf('1200')).toBe((await get('inventory/stock-summary')).value);
    expect(balanceOf('1250')).toBe('0.00');
    // Lines in a foreign currency are rounded by document in the books, and by net amount here.
    expect(Number(totalOf((await get('finance/sales-summary')).months, 'amount'))).toBeCloseTo(-balanceOf('4000'), 0);
    expect(await get('finance/ledger?accountCode=1000&balance.lt=0')).toEqual([]);
  });

  it('has loaded trade in every state, up to today, and refuses to do so again', async () => {
    expect(await valuesOf('orders/sales-orders', 'status')).toEqual(
      new Set(['DRAFT', 'QUOTED', 'CONFIRMED', 'PARTLY_SHIPPED', 'SHIPPED', 'CLOSED', 'CANCELLED']),
    );
    expect(await valuesOf('finance/invoices', 'status')).toEqual(new Set(['OPEN', 'PARTLY_PAID', 'PAID']));
    expect(await valuesOf('finance/payments', 'currencyCode')).toEqual(new Set(['EUR', 'CHF', 'GBP']));
    expect(await valuesOf('quality/inspections', 'status')).toEqual(
      new Set(['APPROVED', 'PARTLY_REJECTED', 'PENDING']),
    );
    const [latest] = await get('finance/journal-entries?limit=1');
    expect(latest.date).toBe(latest.postedAt.slice(0, 10));

    expect((await host.admin.post('sample-company', REQUEST)).body).toMatchObject({ code: 'sample-company.not-empty' });
    expect(await get('sample-company')).toEqual({ available: false });
  });

  it('changes the logo, a number series and the closed periods', async () => {
    const page = await visit('/company', { host });
    await page.getByRole('img', { name: 'Logo' }).waitFor();
    await page.getByRole('button', { name: 'Edit · Invoices' }).click();
    await field(page, 'Prefix').fill('R{year}/');
    await page.keyboard.press('Enter');
    await page.getByRole('cell', { name: /^R\d{4}\/000001$/ }).waitFor();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Remove' }).click();
    await eventually(async () => (await get('company')).logoSha256).toBeNull();

    await page.goto('/finance/periods');
    await page.getByRole('button', { name: 'Reopen' }).click();
    await field(page, 'First day to reopen').fill('2/1/2020');
    await page.keyboard.press('Enter');
    await page.getByText('The books are closed through 01/31/2020').waitFor();
    await page.getByRole('button', { name: 'Close the books' }).click();
    await field(page, 'Last day to close').fill('3/31/2020');
    await page.keyboard.press('Enter');
    await page.getByText('The books are closed through 03/31/2020').waitFor();
  });
});
