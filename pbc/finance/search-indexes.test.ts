import { expect, it } from 'vitest';
import { Log } from '../../platform/logging/log.js';
import { migrate } from '../../platform/persistence/migrate.js';
import { searchConditions } from '../../platform/records/lists/filter-rows.js';
import { useDatabase } from '../../test/database.js';
import { financeModule } from './finance.module.js';
import { INVOICES } from './invoices/invoice-shapes.js';
import { JOURNAL_ENTRIES } from './journal/entry-shapes.js';

// Without this right the role cannot install pg_trgm.
const database = await useDatabase();
await database.query(`DO $$ BEGIN
  EXECUTE format('REVOKE CREATE ON DATABASE %I FROM CURRENT_USER', current_database()); END $$`);
await migrate(database, [financeModule], Log.create('silent'));

function searching(list, search, select) {
  const params = [];
  const conditions = searchConditions(list, search, params);
  return database.query(`${select} FROM ${list.table} record WHERE ${conditions.join(' AND ')}`, params);
}

it('searches invoices where pg_trgm cannot be installed', async () => {
  expect(await database.query(`SELECT FROM pg_extension WHERE extname = 'pg_trgm'`)).toEqual([]);
  await database.query(`
    INSERT INTO finance__invoice (kind, number, date, due_date, partner_code, partner_name, billing_address,
      currency_code, foreign_units, company_units, prices_include_tax, net_total, tax_total, total, company_total,
      open_amount, company_open_amount)
    SELECT 'INVOICE', name, current_date, current_date, 'P', name, '{}', 'USD', 1, 1, false, 1, 0, 1, 1, 1, 1
    FROM unnest(ARRAY['Müller', 'Meier']) name`);
  expect(await searching(INVOICES, 'ÜLL', 'SELECT number')).toEqual([{ number: 'Müller' }]);
});

it('searches the journal for two letters of any script through its index', async () => {
  await database.query(`
    WITH entry AS (
      INSERT INTO finance__entry (date, source_type, description, total, line_count)
      SELECT current_date, 'Manual', coalesce((ARRAY['支付上海运费', '海上运费', '上海运 运费'])[n], 'No. ' || n), 5, 2
      FROM generate_series(1, 500) n RETURNING number, date)
    INSERT INTO finance__entry_line (entry_number, date, position, account_code, debit, credit)
    SELECT number, date, line.* FROM entry, (VALUES (1, '1000', 5, 0), (2, '3000', 0, 5)) line;
    ANALYZE finance__entry`);
  const found = async (search) =>
    (await searching(JOURNAL_ENTRIES, search, 'SELECT description')).map(({ description }) => description).sort();
  expect(await found('上海')).toEqual(['上海运 运费', '支付上海运费']);
  expect(await found('上海运费')).toEqual(['支付上海运费']);
  expect(await found('付')).toEqual(['支付上海运费']);
  expect(await found('付 运费')).toEqual(['支付上海运费']);
  for (const search of ['上海', 'no']) {
    const plan = await searching(JOURNAL_ENTRIES, search, 'EXPLAIN SELECT');
    expect(JSON.stringify(plan)).toContain('finance__entry_by_letter_pairs');
  }
});
