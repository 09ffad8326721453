import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { useServer } from '../../test/server.js';
import { Books, line } from './fixtures/books.js';

const server = await useServer();
const { admin } = server;
const books = new Books(server);

const entry = (date: string, debited: string, credited: string, amount: string) => ({
  date,
  lines: [
    { accountCode: debited, debit: amount },
    { accountCode: credited, credit: amount },
  ],
});
const book = (...details: Parameters<typeof entry>) => books.post('finance/journal-entries', entry(...details));
const newAccount = (code: string, type: string) => books.post('finance/accounts', { code, name: `No. ${code}`, type });

/** An entry of 5.00 for the bank, written straight into the tables. */
const rawEntry = (credit: number, accountCode = '3000') => `
  WITH entry AS (
    INSERT INTO finance__entry (date, source_type, total, line_count) VALUES ('2025-01-01', 'Manual', 5, 2) RETURNING *)
  INSERT INTO finance__entry_line (entry_number, date, position, account_code, debit, credit)
  SELECT number, date, line.* FROM entry, (VALUES (1, '1000', 5, 0), (2, '${accountCode}', 0, ${credit})) line`;

describe('the statements', () => {
  it('are empty in a new installation, which has a chart of accounts', async () => {
    expect(await books.get('finance/trial-balance')).toEqual([]);
    expect(await books.get('finance/balance-sheet')).toMatchObject({ assets: { total: '0.00' }, earnings: '0.00' });
    expect(await books.get('finance/accounts?code=1100')).toMatchObject([{ type: 'ASSET', roles: ['RECEIVABLES'] }]);
  });

  it('show a period with what came before it', async () => {
    await book('2023-01-10', '1000', '3000', '1000');
    await book('2023-01-31', '6200', '1000', '100');
    await book('2023-02-01', '1000', '4800', '450.50');
    await book('2023-02-28', '6200', '1000', '120');
    await book('2023-03-01', '1000', '2500', '7');

    const february = 'from=2023-02-01&to=2023-02-28';
    expect(await books.get(`finance/trial-balance?${february}`)).toMatchObject([
      { accountCode: '1000', openingBalance: '900.00', debit: '450.50', credit: '120.00', balance: '1230.50' },
      { accountCode: '3000', openingBalance: '-1000.00', debit: '0.00', credit: '0.00', balance: '-1000.00' },
      { accountCode: '4800', openingBalance: '0.00', debit: '0.00', credit: '450.50', balance: '-450.50' },
      { accountCode: '6200', openingBalance: '100.00', debit: '120.00', credit: '0.00', balance: '220.00' },
    ]);
    expect(await books.get(`finance/profit-and-loss?${february}`)).toMatchObject({
      income: { accounts: [{ accountCode: '4800', name: 'Other income', amount: '450.50' }] },
      expenses: { total: '120.00' },
      profit: '330.50',
    });
    expect(await books.get('finance/balance-sheet?date=2023-03-01')).toMatchObject({
      assets: { total: '1237.50' },
      liabilities: { total: '7.00' },
      equity: { total: '1000.00' },
      earnings: '230.50',
      liabilitiesAndEquity: '1237.50',
    });
    expect((await admin.get('finance/trial-balance?from=2023-02-02&to=2023-02-01')).status).toBe(400);
  });

  it("carry a ledger's balance across every page, in the order of the days", async () => {
    const days = ['03', '01', '02', '02', '02', '05'];
    for (const [index, day] of days.entries()) await book(`2023-04-${day}`, '1010', '4800', String(2 ** index));
    const balances = ['6.00', '14.00', '30.00', '31.00', '63.00'];
    const ledger = 'finance/ledger?accountCode=1010&from=2023-04-02';
    for (let offset = 0; offset <= balances.length; offset++) {
      const { body, headers } = await admin.get(`${ledger}&limit=2&offset=${offset}`);
      expect(body.map(({ balance }) => balance)).toEqual(balances.slice(offset, offset + 2));
      expect(headers.get('x-total-count')).toBe('5');
    }
    expect(await books.get(`${ledger}&debit=8`)).toMatchObject([{ balance: '14.00' }]);
    const rows = (await admin.get(`${ledger}&format=csv`)).text.trim().split(/\r?\n/);
    expect(rows.slice(1).map((row) => row.split(',').at(-1))).toEqual(balances);
    expect((await admin.get('finance/ledger?accountCode=9999')).status).toBe(400);
  });
});

describe('a manual entry', () => {
  it.each([
    [{ accountCode: '3000', credit: '9.99' }, /the debits are 10.00 and the credits 9.99/],
    [{ accountCode: '3000', credit: '10', debit: '10' }, /lines\[1\]: must have either a debit or a credit/],
    [{ accountCode: '3000', credit: '10.001' }, /lines\[1\].credit: may have at most 2 decimal places in USD/],
    [{ accountCode: '9999', credit: '10' }, /there is no account '9999'/],
    [{ accountCode: '1100', credit: '10' }, /control account for RECEIVABLES/],
    [{ accountCode: '1200', credit: '10' }, /control account for INVENTORY/],
    [{ accountCode: '2000', credit: '10' }, /control account for PAYABLES/],
  ])('is refused with %j', async (second, problem) => {
    const reply = await admin.post('finance/journal-entries', { lines: [{ accountCode: '1000', debit: 10 }, second] });
    expect([reply.status, reply.body.message]).toEqual([400, expect.stringMatching(problem)]);
  });

  it('is reversed once, and not before its own day', async () => {
    const { id, postedBy } = await book('2024-01-10', '6100', '1000', '12.3');
    expect(postedBy).toBe('user:admin');
    const reverse = (date: string) => admin.post(`finance/journal-entries/${id}/reverse`, { date });
    expect((await reverse('2024-01-09')).status).toBe(400);
    const replies = await Promise.all([reverse('2024-01-11'), reverse('2024-01-11')]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(replies.find(({ status }) => status === 200)!.body.lines).toMatchObject([
      { accountCode: '6100', debit: '0.00', credit: '12.30' },
      { accountCode: '1000', debit: '12.30', credit: '0.00' },
    ]);
  });

  it('is the only kind that can be reversed apart from its document', async () => {
    const { journalEntryId } = await books.invoice([line('10')]);
    expect((await admin.post(`finance/journal-entries/${journalEntryId}/reverse`)).status).toBe(409);
  });
});

describe('the database', () => {
  it.each([
    ['a changed entry', `UPDATE finance__entry SET date = date + 1`, /never changes/],
    ['a changed line', `UPDATE finance__entry_line SET debit = credit, credit = debit`, /never changes/],
    ['a deleted line', `DELETE FROM finance__entry_line`, /never changes/],
    ['an emptied journal', `TRUNCATE finance__entry CASCADE`, /never changes/],
    ['a changed total', `UPDATE finance__day_total SET debit = 0`, /never changes/],
    ['an entry that does not balance', rawEntry(4), /must come together, and balance/],
    ['an unknown account', rawEntry(5, '9999'), /foreign key/],
    [
      'an entry with no lines',
      `INSERT INTO finance__entry (date, source_type, total, line_count) VALUES (now(), 'Manual', 5, 2)`,
      /its lines/,
    ],
    [
      'balanced lines added later',
      `INSERT INTO finance__entry_line
       SELECT entry_number, position + 2, date, account_code, role, description, debit, credit
       FROM finance__entry_line WHERE entry_number = 1`,
      /must come together, and balance/,
    ],
  ])('refuses %s', async (_what, statement, problem) => {
    await expect(server.sql(statement)).rejects.toThrow(problem);
  });

  it('lets a posting pass another that has not committed, on the same accounts and day', async () => {
    await book('2025-01-01', '1000', '3000', '1');
    const slow = new pg.Client(server.databaseUrl);
    await slow.connect();
    onTestFinished(() => slow.end());
    await slow.query(`BEGIN; ${rawEntry(5)}`);
    await book('2025-01-01', '1000', '3000', '20');
    await slow.query('COMMIT');
    const [row] = await books.get('finance/trial-balance?from=2025-01-01&to=2025-01-01&accountCode=3000');
    expect(row.credit).toBe('26.00');
  });
});

describe('a closed period', () => {
  it('takes nothing from any source until it is reopened, and is corrected from a later day', async () => {
    const date = '2024-06-30';
    const invoice = await books.invoice([line('10')], { date });
    await books.post('catalog/items', { code: 'NUT', name: 'Nut', itemType: 'GOOD', baseUomCode: 'ea' });
    await books.post('inventory/locations', { code: 'MAIN', name: 'Main' });
    const receipt = { date, itemCode: 'NUT', locationCode: 'MAIN', reason: 'RECEIPT', quantity: 1 };
    expect(await books.post('finance/periods/close', { through: date })).toEqual({ closedThrough: date });

    const attempts = [
      ['finance/journal-entries', entry(date, '1000', '3000', '1')],
      ['finance/invoices', { date, partnerCode: invoice.partnerCode, lines: [line('1')] }],
      ['finance/payments', { date, invoiceId: invoice.id, amount: 1 }],
      [`finance/invoices/${invoice.id}/cancel`, { date }],
      ['inventory/movements', { ...receipt, unitCost: 1 }],
      ['inventory/movements', { ...receipt, unitCost: 0 }],
    ] as const;
    for (const [path, body] of attempts) {
      const { status, message } = (await admin.post(path, body)).body;
      expect([status, message], path).toEqual([409, expect.stringContaining('closed through 2024-06-30')]);
    }
    await books.post(`finance/invoices/${invoice.id}/cancel`, { date: '2024-07-01' });
    expect(await books.post('finance/periods/reopen', { from: '2024-06-01' })).toEqual({ closedThrough: '2024-05-31' });
    await book(date, '1000', '3000', '1');
  });

  it('neither reaches into the future nor shrinks by closing', async () => {
    expect((await admin.post('finance/periods/close', { through: '2999-01-01' })).status).toBe(400);
    expect((await admin.post('finance/periods/close', { through: '2024-01-31' })).status).toBe(409);
  });
});

describe('the chart of accounts', () => {
  const assign = (role: string, accountCode: string) => admin.put('finance/account-roles', { role, accountCode });

  it('gives a role to another account, and a control account takes its balance along', async () => {
    await Promise.all([newAccount('1110', 'ASSET'), newAccount('4010', 'INCOME')]);
    const earlier = await books.invoice([line('70')]);
    const owed = (await books.balances())[1100];
    expect((await assign('RECEIVABLES', '1110')).status).toBe(200);
    expect((await assign('SALES', '4010')).status).toBe(200);
    expect(await books.balances('accountCode=1100&accountCode=1110')).toEqual({ 1110: owed });

    expect(await books.bookedFor(await books.invoice([line('5')]))).toEqual({ 1110: '5.00', 4010: '-5.00' });
    await books.post(`finance/invoices/${earlier.id}/cancel`);
    expect(await books.booked(`sourceCode=${earlier.number}`)).toEqual({
      1100: '70.00',
      1110: '-70.00',
    });
  });

  it.each([
    ['PAYABLES', '1000', 400, /type LIABILITY/],
    ['BANK', '1200', 409, /INVENTORY needs an account to itself/],
    ['INVENTORY', '1010', 409, /has a balance of 63/],
  ])('does not give %s to %s', async (role, accountCode, status, problem) => {
    expect((await assign(role, accountCode)).body).toMatchObject({ status, message: expect.stringMatching(problem) });
  });

  it('archives only an account with no role and no balance, which then takes no entries', async () => {
    const archive = async (code: string) => {
      const [{ id }] = await books.get(`finance/accounts?code=${code}`);
      return (await admin.post(`finance/accounts/${id}/archive`)).status;
    };
    expect([await archive('1250'), await archive('1010'), await archive('1500')]).toEqual([409, 409, 200]);
    const reply = await admin.post('finance/journal-entries', entry('2025-01-01', '1500', '1000', '1'));
    expect(reply.body.message).toContain("the account '1500' is archived");
  });
});

describe('a search of the journal', () => {
  const found = async (search) =>
    (await books.get(`finance/journal-entries?${new URLSearchParams({ search })}`)).map(({ sourceCode }) => sourceCode);

  it('finds parts of words in any letter case, and takes wildcards for letters', async () => {
    const voucher = (reference, description) =>
      books.post('finance/journal-entries', { ...entry('2031-01-01', '1000', '3000', '1'), reference, description });
    await voucher('VOUCHER-1', 'ÜBERTRAG 100% a_b c\\d');
    await voucher('VOUCHER-2', 'Übertrag 1000 axb cd');

    expect(await found('übertr')).toEqual(['VOUCHER-2', 'VOUCHER-1']);
    expect(await found('trag cher-2')).toEqual(['VOUCHER-2']);
    for (const search of ['100%', 'a_b', 'c\\d', '\\']) expect(await found(search)).toEqual(['VOUCHER-1']);
  });
});
