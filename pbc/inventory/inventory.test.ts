import { describe, expect, it, onTestFinished } from 'vitest';
import { useServer } from '../../test/server.js';
import { done, openStockroom, refusal } from '../../test/stockroom.js';

const server = await useServer();
const { admin } = server;
const stock = await openStockroom(admin);
const on = (day: number) => ({ date: `2025-03-${String(day).padStart(2, '0')}` });

// First, since a later test closes the books up to 2020.
it('sums up all stock, and names the six items that are worth most', async () => {
  const summaryOn = (day: string) => done(admin.get(`inventory/stock-summary?date=${day}`));
  for (const cost of [3, 7, 1, 5, 2, 6, 4])
    await done(stock.receive(await stock.item(), 10, cost, { date: '2010-01-02' }));
  const { value, itemCount, largest } = await summaryOn('2010-01-02');
  expect([value, itemCount]).toEqual(['280.00', 7]);
  expect(largest.map((item) => item.value)).toEqual(['70.00', '60.00', '50.00', '40.00', '30.00', '20.00']);
  expect(await summaryOn('2010-01-01')).toMatchObject({ value: '0.00', itemCount: 0, largest: [] });
});

describe('a movement', () => {
  it('answers with its value, and shows in the balance', async () => {
    const item = await stock.item();
    const receipt = await stock.receive(item, '2.5', 4.92);
    expect(receipt.status).toBe(201);
    expect(receipt.body).toMatchObject({
      itemCode: item,
      reason: 'RECEIPT',
      quantity: 2.5,
      unitCost: '4.92',
      value: '12.30',
    });
    expect(receipt.body.createdBy).toBe('user:admin');
    expect(await done(stock.issue(item, 1))).toMatchObject({ direction: 'OUT', quantity: 1, value: '4.92' });
    expect(await stock.balances(item)).toEqual({ MAIN: [1.5, '7.38'] });
  });

  it('counts in the balance though its day is yet to come, unless an earlier day is asked for', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, 1, on(1)));
    await done(stock.issue(item, 4, { date: '2099-01-02' }));
    await done(stock.receive(item, 10, 3, { date: '2099-01-01' }));
    const balancesOn = (day: string) => done(admin.get(`inventory/balances?itemCode=${item}&date=${day}`));
    expect(await stock.balances(item)).toEqual({ MAIN: [16, '32.00'] });
    expect(await balancesOn('2098-12-31')).toMatchObject([{ quantity: 10, value: '10.00' }]);
    expect(await balancesOn('2099-01-01')).toMatchObject([{ quantity: 20, value: '40.00' }]);
  });

  it('takes the last cent with the last piece', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 2, '1.00'));
    await done(stock.receive(item, 1, '1.01'));
    expect((await done(stock.issue(item, 3))).value).toBe('3.01');
    expect(await stock.balances(item)).toEqual({ MAIN: [0, '0.00'] });
  });

  it('lets 10 of 50 simultaneous issues through a stock of 10', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, '0.333'));
    const replies = await Promise.all(Array.from({ length: 50 }, () => stock.issue(item, 1)));
    expect(replies.map(({ status }) => status).sort()).toEqual([...Array(10).fill(201), ...Array(40).fill(409)]);
    expect(await stock.balances(item)).toEqual({ MAIN: [0, '0.00'] });
  });

  it('converts 105 kg of pieces that weigh 105 kg to the 5 into exactly 5', async () => {
    const item = await stock.item({ units: [{ uomCode: 'kg', quantity: 105, baseQuantity: 5 }] });
    expect((await done(stock.receive(item, 105, '2.00', { uomCode: 'kg' }))).value).toBe('210.00');
    expect(await done(stock.issue(item, 105, { uomCode: 'kg' }))).toMatchObject({ quantity: 5, uomCode: 'ea' });
    expect(await stock.balances(item)).toEqual({ MAIN: [0, '0.00'] });
  });

  it("falls on the company's day", async () => {
    await done(admin.patch('company', { timeZone: 'America/Bogota' }));
    onTestFinished(() => done(admin.patch('company', { timeZone: 'UTC' })));
    const item = await stock.item();
    expect((await done(stock.receive(item, 1, 1, { date: '2025-02-01T02:00:00Z' }))).date).toBe('2025-01-31');
    expect((await done(stock.receive(item, 1, 1, { date: '2025-02-01' }))).date).toBe('2025-02-01');
  });

  it('without a cost takes the average, else the last average, else the purchase price, else nothing', async () => {
    const item = await stock.item({ purchasePrice: '7' });
    expect((await done(stock.receive(item, 1))).value).toBe('7.00');
    await done(stock.receive(item, 1, 9));
    expect((await done(stock.receive(item, 1))).value).toBe('8.00');
    await done(stock.issue(item, 3));
    expect((await done(stock.receive(item, 2))).value).toBe('16.00');
    expect((await done(stock.receive(await stock.item(), 1))).value).toBe('0.00');
  });

  it('names the item, place and shortfall, in the language asked for', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 3, 1, on(1)));
    expect(await refusal(stock.issue(item, 5, on(2)))).toBe(
      `409 Cannot take 5 ea of ${item} from MAIN on 2025-03-02: 3 on hand.`,
    );
    const issue = { reason: 'ISSUE', itemCode: item, locationCode: 'MAIN', quantity: 5 };
    expect(await refusal(admin.post('inventory/movements', issue, { 'accept-language': 'de' }))).toContain(
      'Der Bestand ist 3.',
    );
  });

  it.each([
    ['itemCode', { itemCode: 'NONE' }],
    ['locationCode', { locationCode: 'NONE' }],
    ['quantity', { quantity: 0 }],
    ['quantity', { quantity: -1 }],
    ['unitCost', { unitCost: '-0.01' }],
    ['uomCode', { uomCode: 'kg' }],
    ['reason', { reason: 'SHIPMENT' }],
    ['date', { date: '2025-02-30' }],
  ])('is refused at a wrong %s', async (field, wrong) => {
    const { status, body } = await stock.receive(await stock.item(), 1, 1, wrong);
    expect([status, body.errors.map((error) => error.field)]).toEqual([400, [field]]);
  });

  it('is refused for a service', async () => {
    const service = await stock.item({ itemType: 'SERVICE' });
    expect(await refusal(stock.receive(service, 1, 1))).toBe(
      `400 itemCode: '${service}' is a service, and is not kept in stock`,
    );
  });

  it.each([
    'UPDATE inventory__movement SET value = 0',
    'DELETE FROM inventory__movement',
    'TRUNCATE inventory__movement CASCADE',
    'UPDATE inventory__correction SET value = 1',
    'DELETE FROM inventory__correction',
  ])('is kept by the database from %s', async (statement) => {
    await expect(server.sql(statement)).rejects.toThrow('The stock ledger is append-only.');
  });
});

describe('a back-dated movement', () => {
  it('corrects the cost of what followed it, by an entry of its own', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, 100, on(1)));
    const issue = await done(stock.issue(item, 5, on(3)));
    const late = await done(stock.receive(item, 10, 200, on(2)));

    expect(await done(admin.get(`inventory/movements/${issue.id}`))).toMatchObject({
      value: '750.00',
      postedValue: '500.00',
    });
    expect(await stock.balances(item)).toEqual({ MAIN: [15, '2250.00'] });
    expect(await done(admin.get(`inventory/corrections?itemCode=${item}`))).toMatchObject([
      { ...on(3), movementId: issue.id, value: '-250.00', postingId: late.postingId },
    ]);
    const valuation = (day: number) => done(admin.get(`inventory/valuation?itemCode=${item}&date=${on(day).date}`));
    expect(await valuation(1)).toMatchObject([{ quantity: 10, unitCost: '100.00', value: '1000.00' }]);
    expect(await valuation(2)).toMatchObject([{ quantity: 20, unitCost: '150.00', value: '3000.00' }]);
    expect(await valuation(3)).toMatchObject([{ quantity: 15, value: '2250.00' }]);
  });

  it('is refused if stock was short then, or would be on a later day', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, 1, on(2)));
    await done(stock.issue(item, 8, on(4)));
    await done(stock.receive(item, 100, 1, on(5)));
    expect(await refusal(stock.issue(item, 1, on(1)))).toMatch(/^409 .* 0 on hand/);
    expect(await refusal(stock.issue(item, 3, on(3)))).toBe(
      `409 This would leave MAIN 1 ea short of ${item} for a movement on 2025-03-04.`,
    );
    await done(stock.issue(item, 2, on(3)));
  });

  it('is refused in a closed period, and so is a reversal, even with no value', async () => {
    const item = await stock.item();
    const receipt = await done(stock.receive(item, 1, 0, { date: '2020-01-15' }));
    await done(admin.post('finance/periods/close', { through: '2020-01-31' }));
    expect(await refusal(stock.receive(item, 1, 5, { date: '2020-01-31' }))).toMatch(/^409 .*closed/);
    expect(await refusal(admin.post(`inventory/movements/${receipt.id}/reverse`))).toMatch(/^409 .*closed/);
    await done(stock.receive(item, 1, 5, { date: '2020-02-01' }));
    expect(await stock.balances(item)).toEqual({ MAIN: [2, '5.00'] });
  });
});

describe('a reversal', () => {
  it('takes a wrong price out of everything that it had reached', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, 100, on(1)));
    const typo = await done(stock.receive(item, 10, 1000, on(1)));
    const issue = await done(stock.issue(item, 5, on(2)));
    const reversal = await done(admin.post(`inventory/movements/${typo.id}/reverse`));

    expect(reversal).toMatchObject({ ...on(1), reversalOf: typo.id, direction: 'OUT', value: '10000.00' });
    expect(await stock.valueOf(issue.id)).toBe('500.00');
    expect(await stock.balances(item)).toEqual({ MAIN: [5, '500.00'] });
    expect((await admin.post(`inventory/movements/${reversal.id}/reverse`)).status).toBe(409);
  });

  it('happens once, however many ask at once', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 10, 1));
    const issue = await done(stock.issue(item, 1));
    const replies = await Promise.all([1, 2, 3, 4].map(() => admin.post(`inventory/movements/${issue.id}/reverse`)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    expect(await stock.balances(item)).toEqual({ MAIN: [10, '10.00'] });
  });

  it('is refused for a receipt that has been used', async () => {
    const item = await stock.item();
    const receipt = await done(stock.receive(item, 10, 1));
    await done(stock.issue(item, 1));
    expect(await refusal(admin.post(`inventory/movements/${receipt.id}/reverse`))).toMatch(/^409 .* 1 ea short/);
  });
});

describe('locations', () => {
  it("share an item's value to the cent", async () => {
    const item = await stock.item();
    for (const [code, cost] of [
      ['A', '0.50'],
      ['B', '0.25'],
      ['C', '0.25'],
    ]) {
      await done(stock.receive(item, 1, cost, { locationCode: await stock.location({ code }) }));
    }
    expect(await stock.balances(item)).toEqual({ A: [1, '0.33'], B: [1, '0.34'], C: [1, '0.33'] });
    expect(await done(admin.get(`inventory/balances?itemCode=${item}&locationCode=B`))).toMatchObject([
      { value: '0.34' },
    ]);
    expect(await refusal(stock.issue(item, 2, { locationCode: 'A' }))).toMatch(/^409 .* 1 on hand/);
  });

  it('take only declared custom fields', async () => {
    expect(await refusal(admin.post('inventory/locations', { code: 'EXT', name: 'Ext', ext: { aisle: 1 } }))).toBe(
      "400 ext contains undeclared key(s) for 'Location': [aisle]",
    );
  });

  it('are archived only when empty, and then take no stock', async () => {
    const { id, code: locationCode } = await done(admin.post('inventory/locations', { code: 'OLD', name: 'Old shed' }));
    expect((await admin.post('inventory/locations', { code: 'OLD', name: 'Again' })).status).toBe(409);
    const item = await stock.item();
    await done(stock.receive(item, 1, 1, { locationCode }));
    expect(await refusal(admin.post(`inventory/locations/${id}/archive`))).toMatch(
      /^409 Location OLD still holds stock/,
    );
    const issue = await done(stock.issue(item, 1, { locationCode }));
    await done(admin.post(`inventory/locations/${id}/archive`));
    expect(await refusal(stock.receive(item, 1, 1, { locationCode }))).toBe(
      "400 locationCode: the location 'OLD' is archived",
    );
    expect(await refusal(admin.post(`inventory/movements/${issue.id}/reverse`))).toMatch(
      /^409 Location OLD is archived/,
    );
  });

  it('for quarantine give stock up only to a release or to scrap', async () => {
    const locationCode = await stock.location({ type: 'QUARANTINE' });
    const item = await stock.item();
    await done(stock.receive(item, 3, 2, { locationCode }));
    expect(await refusal(stock.issue(item, 1, { locationCode }))).toMatch(/^409 .* is in quarantine/);
    await done(stock.issue(item, 1, { locationCode, reason: 'SCRAP' }));
    const release = await done(
      admin.post('inventory/releases', { itemCode: item, locationCode, toLocationCode: 'MAIN', quantity: 2 }),
    );
    expect(await stock.balances(item)).toEqual({ [locationCode]: [0, '0.00'], MAIN: [2, '4.00'] });
    await done(admin.post(`inventory/movements/${release.id}/reverse`));
    expect(await stock.balances(item)).toEqual({ [locationCode]: [2, '4.00'], MAIN: [0, '0.00'] });
  });
});

describe('opening stock', () => {
  const send = (text: string, query = '') => {
    const form = new FormData();
    form.set('file', new Blob([text]), 'stock.csv');
    return admin.post(`inventory/opening-stock/import${query}`, form);
  };

  it('is read as people write it, tried without effect, and booked once', async () => {
    const [one, other] = [await stock.item(), await stock.item()];
    const file = `Inventur\r\n\r\nArtikel;Lager;Menge;Einheit;Einstandspreis;Datum\r\n${one};MAIN;13,75;EA;2;31.12.2024\r\n${other};MAIN;2;;1.234,50;31.12.2024\r\n`;
    expect(await done(send(file, '?dryRun=true'))).toMatchObject({ created: 2, errors: [] });
    expect(await stock.balances(one)).toEqual({});
    expect(await done(send(file))).toMatchObject({ created: 2 });
    expect(await done(send(file))).toMatchObject({ created: 0, unchanged: 2 });
    expect([await stock.balances(one), await stock.balances(other)]).toEqual([
      { MAIN: [13.75, '27.50'] },
      { MAIN: [2, '2469.00'] },
    ]);
    expect(await refusal(send(file.replace('13,75', '14')))).toMatch(
      /^400 .*other opening stock here \(13.75 ea on 2024-12-31\)/,
    );
  });

  it('must come before the other movements of its place', async () => {
    const item = await stock.item();
    await done(stock.receive(item, 1, 1, on(2)));
    expect(await refusal(send(`item,location,quantity\n${item},MAIN,1\n`))).toMatch(
      /^400 .*has moved here since 2025-03-02/,
    );
    await done(send(`item,location,quantity,value,date\n${item},MAIN,3,10,2025-03-01\n`));
    expect(await stock.balances(item)).toEqual({ MAIN: [4, '11.00'] });
  });

  it('names every wrong row, and books none', async () => {
    const item = await stock.item();
    const file = `item,location,quantity,value\n${item},MAIN,3,10\nNONE,MAIN,1,1\n${item},NOWHERE,1,1\n${item},A,-1,1\n`;
    const { errors } = await done(send(file, '?dryRun=true'));
    expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual(['3 item', '4 location', '5 quantity']);
    expect((await send(file)).status).toBe(400);
    expect(await stock.balances(item)).toEqual({});
  });
});
