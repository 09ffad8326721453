import path from 'node:path';
import pg from 'pg';
import { findRunningPostgres } from '../platform/persistence/embedded/cluster.js';
import { amount, atMost, median, type Figure } from './figures.js';
import { Server } from './server.js';

/** Each trade is three entries with seven lines: its goods, its invoice or bill, and its payment. */
const TRADES = 145_000;
const UNPAID = 3000;
const DAYS = 1095;
const PARTNERS = 500;
/** Loaded side by side, so that each day's totals are spread over rows as they are by postings at the same moment. */
const LOADERS = 4;
const RUNS = 9;

const LIMITS_MS: readonly (readonly [measure: string, route: string, limit: number])[] = [
  ['trial balance', 'trial-balance', 1000],
  ["one account's balance", 'trial-balance?accountCode=1100', 100],
  ['balance sheet', 'balance-sheet', 100],
  ['profit and loss', 'profit-and-loss?from=2024-01-01&to=2024-12-31', 100],
  ['journal', 'journal-entries', 100],
  ['journal of one partner', 'journal-entries?partnerCode=P7', 100],
  ['journal, search for a number', 'journal-entries?search=n-77777', 100],
  ['journal, search for a partner', 'journal-entries?search=p123', 100],
  ['journal, search for two letters', 'journal-entries?search=p7', 100],
  ['ledger, first page', 'ledger?accountCode=1100', 100],
  ['ledger, page 2,000', 'ledger?accountCode=1100&offset=200000', 100],
  ['invoices', 'invoices', 100],
  ['open invoices', 'invoices?kind=INVOICE&status=OPEN', 100],
  ['invoices, search for a number', 'invoices?search=n-77777', 100],
  ['invoices, search for a word in all', 'invoices?search=partner', 100],
  ['ageing', 'ageing', 100],
  ['ageing summary', 'ageing-summary', 100],
  ['sales summary', 'sales-summary?date=2024-12-31', 100],
];

const TRADES_OF_LOADER = `
  CREATE TEMPORARY TABLE trade AS
  SELECT n, DATE '2022-01-01' + n * ${DAYS} / ${TRADES} AS date, 'P' || n % ${PARTNERS} AS partner,
    (ARRAY['INVOICE', 'INVOICE', 'BILL'])[n % 3 + 1] AS kind, (n % 900 + 100) * 1.00 AS net, (n % 900 + 100) * 0.20 AS tax,
    (n % 900 + 100) * 1.20 AS total, (n % 900 + 100) * 1.20 * (n > ${TRADES - UNPAID})::integer AS open
  FROM generate_series($1::integer, ${TRADES}, ${LOADERS}) n`;

const LOAD = `
  CREATE TEMPORARY TABLE line AS
  SELECT n * 3 + step AS number, date, partner, source, position, n,
    CASE kind WHEN 'INVOICE' THEN selling ELSE buying END AS account,
    CASE WHEN kind = 'INVOICE' THEN amount ELSE -amount END AS amount
  FROM trade, LATERAL (VALUES
    (0, 'SalesOrder', 1, '5000', '2100', net), (0, 'SalesOrder', 2, '1200', '1200', -net),
    (1, 'Invoice', 1, '1100', '2000', total), (1, 'Invoice', 2, '4000', '2100', -net), (1, 'Invoice', 3, '2200', '1300', -tax),
    (2, 'Payment', 1, '1000', '1000', total), (2, 'Payment', 2, '1100', '2000', -total)
  ) steps (step, source, position, selling, buying, amount) WHERE step < 2 OR open = 0;

  WITH entries AS (
    INSERT INTO finance__entry (number, date, source_type, source_code, partner_code, total, line_count)
    OVERRIDING SYSTEM VALUE
    SELECT number, date, source, 'N-' || n, partner, sum(greatest(amount, 0)), count(*) FROM line
    GROUP BY number, date, source, n, partner ORDER BY number)
  INSERT INTO finance__entry_line (entry_number, position, date, account_code, debit, credit)
  SELECT number, position, date, account, greatest(amount, 0.00), greatest(-amount, 0.00) FROM line;

  INSERT INTO finance__invoice (kind, number, date, due_date, partner_code, partner_name, billing_address, currency_code,
    foreign_units, company_units, prices_include_tax, net_total, tax_total, total, company_total, open_amount,
    company_open_amount)
  SELECT kind, 'N-' || n, date, date + 30, partner, 'Partner ' || partner, '{}', 'USD', 1, 1, false, net, tax, total, total,
    open, open
  FROM trade`;

/** The answers of the finance module, over HTTP, with three years of trade in the books. */
export function measureBooks(parent: string): Promise<Figure[]> {
  const folder = path.join(parent, 'books');
  return Server.during(folder, async (server) => {
    const lines = await fillBooks(findRunningPostgres(path.join(folder, 'data')));
    const figures: Figure[] = [];
    for (const [measure, route, limit] of LIMITS_MS) {
      const time = await medianTime(() => server.send(`finance/${route}`));
      figures.push({
        measure: `${lines} lines: ${measure}`,
        ours: amount(time, ' ms'),
        floor: atMost(time, limit, ' ms'),
      });
    }
    return figures;
  });
}

/** Through the journal's own triggers. @returns The number of lines. */
async function fillBooks(url: string | undefined): Promise<string> {
  const clients = Array.from({ length: LOADERS }, () => new pg.Client(url));
  await Promise.all(clients.map((client) => client.connect()));
  try {
    await Promise.all(
      clients.map(async (client, index) => {
        await client.query('BEGIN');
        await client.query(TRADES_OF_LOADER, [index + 1]);
        await client.query(LOAD);
      }),
    );
    for (const client of clients) await client.query('COMMIT');
    // As autovacuum would have, long since.
    await clients[0]!.query('VACUUM ANALYZE finance__entry, finance__entry_line, finance__day_total, finance__invoice');
    const { rows } = await clients[0]!.query<{ count: string }>('SELECT count(*) FROM finance__entry_line');
    return Number(rows[0]?.count).toLocaleString('en-US');
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}

async function medianTime(call: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await call();
    times.push(performance.now() - start);
  }
  return median(times);
}
