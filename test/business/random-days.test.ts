import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { Books, Refusal } from '../../pbc/finance/fixtures/books.js';
import { Decimal, sum } from '../../platform/decimal/index.js';
import { useServer } from '../server.js';
import { DEEDS, GOODS, LOCATIONS, luck, MATERIALS, NothingSuitable, PARTNERS } from './deeds.js';

// For a longer search, set these to other values.
const SEED = Number(process.env.BUSINESS_SEED ?? 6);
const DAYS = Number(process.env.BUSINESS_DAYS ?? 10);
const RUSHES = Math.ceil(DAYS / 6);
const DEEDS_A_DAY = 30;

const deed = fc.tuple(fc.constantFrom(...Object.keys(DEEDS)), luck);
const deedsOfDay = fc.array(deed, { minLength: DEEDS_A_DAY, maxLength: DEEDS_A_DAY });

const company = new Books(await useServer());
const dayNumbered = (number: number) => new Date(Date.UTC(2024, 1, 24 + number)).toISOString().slice(0, 10);
const totalOf = (rows, field: string) => sum(rows.map((row) => row[field])).toFixed(2);

beforeAll(async () => {
  for (const code of [...GOODS, 'FREIGHT']) {
    const itemType = GOODS.includes(code) ? 'GOOD' : 'SERVICE';
    await company.post('catalog/items', { code, name: code, itemType, baseUomCode: 'ea' });
  }
  for (const [code, currencyCode] of Object.entries(PARTNERS)) {
    await company.post('partners/partners', { code, name: code, type: 'BOTH', currencyCode });
  }
  for (const code of LOCATIONS) await company.post('inventory/locations', { code, name: code });
  const components = MATERIALS.map((itemCode) => ({ itemCode, quantity: 0.7 }));
  await company.post('production/bills-of-materials', { itemCode: 'PRODUCT', components });
  for (const itemCode of GOODS) {
    const receipt = { itemCode, locationCode: 'MAIN', reason: 'RECEIPT', quantity: 30, unitCost: '3.3333' };
    await company.post('inventory/movements', { ...receipt, date: dayNumbered(-5) });
  }
  await setRates(-5);
});

async function setRates(day: number) {
  const date = dayNumbered(day);
  await company.post('finance/exchange-rates', { currencyCode: 'JPY', date, foreignUnits: 149 + day, companyUnits: 1 });
  await company.post('finance/exchange-rates', {
    currencyCode: 'KWD',
    date,
    foreignUnits: 97,
    companyUnits: 317 + day,
  });
}

/** @returns Whether it was possible. Any other failure is a fault. */
async function attempt(deed: () => Promise<unknown>) {
  try {
    await deed();
    return true;
  } catch (error) {
    if (error instanceof NothingSuitable || (error instanceof Refusal && error.status === 409)) return false;
    throw error;
  }
}

function attemptOn(day: number, name: string, chance) {
  return attempt(() => DEEDS[name]!(company, { ...chance, date: dayNumbered(day - chance.daysBack) }));
}

async function expectBooksToAgreeOn(date: string) {
  const accounts = await company.get(`finance/trial-balance?to=${date}`);
  const balanceOf = (code: string) => accounts.find(({ accountCode }) => accountCode === code)?.balance ?? '0.00';
  const owed = async (side: string) => totalOf(await company.get(`finance/ageing?side=${side}&date=${date}`), 'total');
  expect(totalOf(accounts, 'debit'), `debits on ${date}`).toBe(totalOf(accounts, 'credit'));
  const stock = await company.get(`inventory/valuation?date=${date}`);
  expect(totalOf(stock, 'value'), `stock on ${date}`).toBe(balanceOf('1200'));
  expect(await owed('RECEIVABLES'), `receivables on ${date}`).toBe(balanceOf('1100'));
  expect(Decimal.add(await owed('PAYABLES'), balanceOf('2000')).toNumber(), `payables on ${date}`).toBe(0);
  expect(balanceOf('1250'), `work in progress on ${date}`).toBe('0.00');
}

async function expectOpenDocumentsToMatchTheirAccounts() {
  const balances = await company.balances();
  const open = async (kind: string) =>
    totalOf(await company.get(`finance/invoices?kind=${kind}&openAmount.gt=0&limit=1000`), 'companyOpenAmount');
  const less = async (one: string, other: string) => Decimal.sub(await open(one), await open(other)).toFixed(2);
  expect(await less('INVOICE', 'CREDIT_NOTE')).toBe(balances[1100] ?? '0.00');
  expect(await less('SUPPLIER_CREDIT_NOTE', 'BILL')).toBe(balances[2000] ?? '0.00');
  expect(totalOf(await company.get('inventory/balances'), 'value')).toBe(balances[1200] ?? '0.00');
}

it('keeps the books in step with stock, invoices and bills through random business days', async () => {
  const done = new Set<string>();
  let day = 0;
  await fc.assert(
    fc.asyncProperty(deedsOfDay, async (deeds) => {
      await setRates(++day);
      for (const [name, chance] of deeds) if (await attemptOn(day, name, chance)) done.add(name);
      await expectOpenDocumentsToMatchTheirAccounts();
      await expectBooksToAgreeOn(dayNumbered(day));
    }),
    // Each day builds on those before it, so a failed one cannot be shrunk.
    { seed: SEED, numRuns: DAYS, unbiased: true, endOnFailure: true },
  );
  expect([...done].sort()).toEqual(Object.keys(DEEDS).sort());
}, 600_000);

it('keeps them in step when a whole day is done at once', async () => {
  for (const deeds of fc.sample(deedsOfDay, { seed: SEED + 1, numRuns: RUSHES, unbiased: true })) {
    const outcomes = await Promise.all(deeds.map(([name, chance]) => attemptOn(DAYS, name, chance)));
    expect(outcomes).toContain(true);
    await expectOpenDocumentsToMatchTheirAccounts();
  }
}, 600_000);

it('agrees for every past day too, after all that was back-dated into it', async () => {
  expect(await company.get('finance/journal-entries?sourceType=StockCorrection')).not.toEqual([]);
  for (let day = -2; day <= DAYS; day++) await expectBooksToAgreeOn(dayNumbered(day));
});

it('has nothing left as received and not invoiced once every purchase is received and billed', async () => {
  for (const { id } of await company.get('orders/purchase-orders?limit=1000')) {
    await attempt(() => company.post(`orders/purchase-orders/${id}/receive`, { locationCode: 'MAIN' }));
    await attempt(() => company.post(`orders/purchase-orders/${id}/bill`));
    await attempt(() => company.post(`orders/purchase-orders/${id}/credit`));
  }
  expect(await company.balances('accountCode=2100')).toEqual({});
}, 600_000);
