import 'reflect-metadata';
import { describe, expect, it } from 'vitest';
import { CatalogFacade, CompanyFacade, dueDateOf, PartnersFacade } from '../api/v1/index.js';
import { catalogModule } from '../pbc/catalog/catalog.module.js';
import { companyModule } from '../pbc/company/company.module.js';
import { partnersModule } from '../pbc/partners/partners.module.js';
import { auditModule } from '../platform/audit/audit.module.js';
import { entitiesModule } from '../platform/entities/entities.module.js';
import { BASE_MODULES, useApp } from '../platform/http/fixtures/open-app.js';
import { recordsModule } from '../platform/records/records.module.js';
import { tablesModule } from '../platform/tables/tables.module.js';

// In this process, since the facades have no routes of their own.
const services = [auditModule, entitiesModule, recordsModule, tablesModule];
const { app, admin, database } = await useApp([
  ...BASE_MODULES,
  ...services,
  companyModule,
  catalogModule,
  partnersModule,
]);
const [company, catalog, partners] = [app.get(CompanyFacade), app.get(CatalogFacade), app.get(PartnersFacade)];

async function create(list, body) {
  const reply = await admin.post(list, body);
  expect(reply.status, reply.text).toBe(201);
  return reply.body;
}

describe('the company', () => {
  it('dates an instant by its own time zone', async () => {
    expect(await company.dayOf('2030-02-01T02:00:00Z')).toBe('2030-02-01');
    await admin.patch('company', { timeZone: 'America/Bogota' });
    const moments = ['2030-02-01T02:00:00Z', '2030-02-01T05:00:00Z', '2030-02-01T12:00:00+08:00', '2030-02-01'];
    expect(await Promise.all(moments.map((moment) => company.dayOf(moment)))).toEqual([
      '2030-01-31',
      '2030-02-01',
      '2030-01-31',
      '2030-02-01',
    ]);
    await expect(company.dayOf('2030-02-01T02:00:00')).rejects.toMatchObject({ status: 400 });
  });

  it.each([{ timeZone: 'Mars/Olympus' }, { timeZone: 'BST' }, { currencyCode: 'ABC' }, { countryCode: 'XX' }])(
    'refuses %j',
    async (change) => {
      expect((await admin.patch('company', change)).status).toBe(400);
    },
  );

  it('keeps its currency while amounts are booked in it', async () => {
    const guard = company.guardCurrency(async () => true);
    expect((await admin.patch('company', { currencyCode: 'EUR' })).status).toBe(409);
    expect((await admin.patch('company', { currencyCode: 'USD', name: 'Beams Ltd' })).status).toBe(200);
    guard.close();
    await admin.patch('company', { currencyCode: 'EUR' });
    expect(await company.profile()).toMatchObject({ name: 'Beams Ltd', currencyCode: 'EUR' });
  });

  it('keeps its currency if the first amount is being booked at that moment', async () => {
    let isBooked = false;
    const guard = company.guardCurrency(async () => isBooked);
    const waiting = `SELECT FROM pg_locks WHERE relation = 'company__profile'::regclass AND NOT granted`;
    let change;
    await database.transaction(async () => {
      await company.profile();
      change = admin.patch('company', { currencyCode: 'CHF' });
      await expect.poll(() => database.query(waiting), { timeout: 4000 }).toHaveLength(1);
      isBooked = true;
    });
    expect((await change).status).toBe(409);
    guard.close();
  });

  it('takes only a whole image for its logo', async () => {
    const png = Buffer.from(
      'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==',
      'base64',
    );
    const put = async (content) => {
      const form = new FormData();
      form.set('file', new Blob([content], { type: 'image/png' }), 'logo.png');
      return (await admin.put('company/logo', form)).status;
    };
    expect([await put(png), await put('<svg/>'), await put(png.subarray(0, 40))]).toEqual([200, 400, 400]);
    expect((await admin.get('company/logo')).bytes).toEqual(png);
    await admin.delete('company/logo');
    expect(await company.logo()).toBeNull();
  });
});

describe('a number series', () => {
  const change = async (code, body) => {
    const [{ id }] = (await admin.get(`company/number-series?code=${code}`)).body;
    return (await admin.patch(`company/number-series/${id}`, body)).status;
  };

  it('that is gapless numbers 1 to 90 when 10 of 100 fail late', async () => {
    await company.defineSeries({ code: 'bill', prefix: 'B-', gapless: true });
    const draw = (_none, index) =>
      database.transaction(async () => {
        const number = await company.nextNumber('bill');
        if (index % 10 === 3) throw new Error('late');
        return number;
      });
    const outcomes = await Promise.allSettled(Array.from({ length: 100 }, draw));
    const numbers = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : [])).sort();
    expect(numbers).toEqual(Array.from({ length: 90 }, (_none, index) => `B-${String(index + 1).padStart(6, '0')}`));
    expect(await change('bill', { nextNumber: 500 })).toBe(409);
    expect(await change('bill', { prefix: 'C-', nextNumber: 500 })).toBe(200);
    expect(await company.nextNumber('bill')).toBe('C-000500');
  });

  it('that is gapless counts each year by itself', async () => {
    await company.defineSeries({ code: 'yearly', prefix: '{year}/', gapless: true });
    const numbers = [];
    for (const day of ['2030-12-31', '2031-01-01', '2030-12-30']) numbers.push(await company.nextNumber('yearly', day));
    expect(numbers).toEqual(['2030/000001', '2031/000001', '2030/000002']);
  });

  it("that is ordinary keeps users' changes at the next start, and never goes back", async () => {
    const series = { code: 'job-card', prefix: 'J-', gapless: false };
    await company.defineSeries(series);
    expect(await company.nextNumber('job-card')).toBe('J-000001');
    expect(await change('job-card', { nextNumber: 1 })).toBe(409);
    await change('job-card', { prefix: 'JOB', digits: 2, nextNumber: 700 });
    await company.defineSeries(series);
    expect(await company.nextNumber('job-card')).toBe('JOB700');
  });
});

describe('the catalog', async () => {
  await create('catalog/tax-rates', { code: 'FULL', name: 'Full', percent: 19 });
  await create('catalog/uoms', { code: 'dozen', name: 'Dozen', factor: 12 });
  await create('partners/partners', { code: 'VIP', name: 'Vip', type: 'CUSTOMER' });
  const beam = await create('catalog/items', {
    code: 'BEAM',
    name: 'Beam',
    itemType: 'GOOD',
    baseUomCode: 'ea',
    salesPrice: 84,
    taxRateCode: 'FULL',
    units: [{ uomCode: 'kg', quantity: 105, baseQuantity: 5 }],
  });
  const order = { kind: 'SALES', currencyCode: 'EUR', date: '2030-06-15' };
  const price = (line, more = {}) =>
    catalog.priceLines({ ...order, ...more, lines: [{ itemCode: 'BEAM', quantity: '1', ...line }] });

  it.each([
    ['105', 'kg', '5'],
    ['105000000000', 'kg', '5000000000'],
    ['0.105', 't', '5'],
    ['1', 'kg', '0.047619'],
    ['2', 'dozen', '24'],
    ['3', undefined, '3'],
  ])('converts %s %s to exactly %s', async (quantity, uomCode, baseQuantity) => {
    const [line] = await catalog.measureLines([{ itemCode: 'BEAM', quantity, uomCode }]);
    expect(line).toMatchObject({ baseQuantity, uomCode: uomCode ?? 'ea', item: { taxPercent: '19' } });
  });

  it('names every line that it cannot measure', async () => {
    const wrong = [
      { itemCode: 'NONE' },
      { uomCode: 'pack' },
      { uomCode: 'm' },
      { uomCode: 'g', quantity: '0.001', path: '' },
    ];
    const { errors } = await catalog
      .measureLines(wrong.map((line) => ({ itemCode: 'BEAM', quantity: '1', ...line })))
      .catch((error) => error);
    expect(errors.map(({ field }) => field)).toEqual([
      'lines[0].itemCode',
      'lines[1].uomCode',
      'lines[2].uomCode',
      'quantity',
    ]);
  });

  it('finds the price for the partner, quantity, day, currency and unit', async () => {
    const offers = [
      { unitPrice: 80, minQuantity: 12 },
      { unitPrice: 75, partnerCode: 'VIP' },
      { unitPrice: 70, validFrom: '2030-07-01', validTo: '2030-07-31' },
      { unitPrice: 13000, currencyCode: 'JPY' },
    ];
    for (const offer of offers) await create('catalog/prices', { itemCode: 'BEAM', ...offer });
    const cases = [
      [{}, {}, '84.00'],
      [{ uomCode: 'kg' }, {}, '4.00'],
      [{ uomCode: 'dozen' }, {}, '960.00'],
      [{ quantity: '12' }, { partnerCode: 'VIP' }, '75.00'],
      [{}, { date: '2030-07-31' }, '70.00'],
      [{}, { date: '2030-08-01' }, '84.00'],
      [{}, { currencyCode: 'JPY' }, '13000'],
      [{}, { currencyCode: 'GBP' }, null],
      [{}, { kind: 'PURCHASE' }, null],
    ];
    for (const [line, more, expected] of cases) expect((await price(line, more))[0].unitPrice).toBe(expected);
    expect((await admin.post('catalog/prices', { itemCode: 'BEAM', unitPrice: 1, minQuantity: '12.0' })).status).toBe(
      409,
    );
  });

  it('measures an archived item, but prices it for no new order', async () => {
    await admin.post(`catalog/items/${beam.id}/archive`);
    await expect(price({})).rejects.toThrow("lines[0].itemCode: the item 'BEAM' is archived");
    expect(await catalog.measureLines([{ itemCode: 'BEAM', quantity: '1' }])).toMatchObject([
      { item: { archived: true } },
    ]);
  });
});

describe('a partner', async () => {
  const { id } = await create('partners/partners', {
    code: 'ACME',
    name: 'Acme',
    type: 'CUSTOMER',
    city: 'Cali',
    paymentTermsCode: 'NET30',
    addresses: [{ kind: 'SHIPPING', city: 'Pasto' }],
    ext: { partners_industry: 'Mining' },
  });

  it('is billed at its main address unless it has another for that', async () => {
    expect(await partners.requirePartner('ACME', 'CUSTOMER')).toMatchObject({
      billingAddress: { city: 'Cali' },
      shippingAddress: { city: 'Pasto', street: null },
      paymentTerms: { days: 30 },
    });
  });

  it('gets a new document only in its role, and not once it is archived', async () => {
    await expect(partners.requirePartner('ACME', 'SUPPLIER')).rejects.toThrow("'ACME' is not a supplier");
    await expect(partners.requirePartner('NOBODY', 'CUSTOMER')).rejects.toThrow("there is no partner 'NOBODY'");
    await admin.post(`partners/partners/${id}/archive`);
    await expect(partners.requirePartner('ACME', 'CUSTOMER')).rejects.toThrow('is archived');
  });

  it.each([
    [null, '2032-01-31'],
    [{ days: 30, endOfMonth: false }, '2032-03-01'],
    [{ days: 10, endOfMonth: true }, '2032-02-10'],
  ])('with the terms %j owes an invoice of 31 January 2032 on %s', (terms, expected) =>
    expect(dueDateOf('2032-01-31', terms)).toBe(expected),
  );
});
