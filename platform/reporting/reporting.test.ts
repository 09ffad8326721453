import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { openBusiness } from '../../test/harness/business.js';
import { useServer } from '../../test/server.js';
import { linesOf, listing } from '../jrxml/data/sql/fixtures/templates.js';
import { partsOf } from '../jrxml/export/sheet/fixtures/sheet-templates.js';
import { contentTypeOf, FORMAT_NAMES } from '../jrxml/formats.js';
import { pluginWith, runIn } from '../plugins/fixtures/test-plugins.js';

const PROBE = `context.endpoints.register('POST', '/run', async ({ body }) => ({
  body: await (0, eval)(body.code)({ ...context, api, input: body.input }),
}));`;
const BAKERY = `${PROBE}
  const { reports, jdbc } = context;
  const permission = 'catalog.item.read';
  reports.registerFunction({ name: 'shout', execute: (text) => text.toUpperCase() + '!' });
  reports.registerFunction({ name: 'loaves', permission, execute: async () => (await jdbc.query('SELECT FROM loaf')).length });
  reports.registerFunction({ name: 'again', execute: (template) => reports.render(template) });
  reports.registerDataSource({ key: 'bakery.days', permission, provide: ({ last }, { next = 1 }) => {
    if (!last) throw new api.NotFoundError('There are no such days.');
    return { rows: [{ v: 'day ' + next }], next: next < last ? next + 1 : null };
  } });`;

const server = await useServer({
  settings: { VIBE_ERP_DATABASE_POOL_SIZE: '4' },
  plugins: {
    'bake-shop': pluginWith('bake-shop', BAKERY, {
      'db/001.sql': "CREATE TABLE loaf AS SELECT 'rye' AS v",
      'terms.jrxml': listing({ shows: '"§ " + $F{v}' }),
    }),
    rival: pluginWith('rival', PROBE, { 'db/001.sql': "CREATE TABLE secret AS SELECT 'theirs' AS v" }),
  },
});
const business = await openBusiness(server.admin);
const itemCode = await business.stocked(10);
const order = await business.confirmed('sales', [{ itemCode, quantity: 3, unitPrice: '4.10', taxPercent: 19 }]);
await order.do('ship', { locationCode: 'MAIN' });
const invoice = await order.do('invoice');
const clerk = await server.userWith('reports.report.render', 'partners.partner.read');

function formOf(parts, input = {}) {
  const form = new FormData();
  form.set('template', new Blob([listing(parts)]), 'upload.jrxml');
  form.set('input', JSON.stringify(input));
  return form;
}

/** The document's lines, or the status and message of a refusal. */
async function render(parts, input, client = server.admin) {
  const reply = await client.post('reports/render', formOf(parts, input));
  return reply.status === 200 ? linesOf(reply.bytes) : `${reply.status} ${reply.body.message}`;
}

/** The same from within a plug-in. */
async function renderIn(pluginId, parts, input = {}) {
  const { body } = await runIn(
    server.admin,
    pluginId,
    ({ reports, input }) => reports.render(input.template, input.input).then((pdf) => [...pdf], String),
    { template: listing(parts), input },
  );
  return Array.isArray(body) ? linesOf(Uint8Array.from(body)) : body;
}

const SLOW = 'SELECT count(*) AS v FROM (SELECT generate_series(1, 20000000000)) endless';
const runningQueries = () =>
  server.sql(
    `SELECT pid FROM pg_stat_activity WHERE state = 'active' AND query LIKE '%endless' || '%' AND pid <> pg_backend_pid()`,
  );

describe("a user's query", () => {
  it('reads views across modules, with the amounts of the API', async () => {
    const sql = `SELECT concat_ws(' ', partner.name, invoice.total, line.quantity) AS v
      FROM reporting.invoices invoice JOIN reporting.partners partner ON partner.code = invoice.partner_code
        JOIN reporting.shipment_lines line USING (order_code)
      WHERE invoice.id = $P{id} AND $P{id} IS NOT NULL AND $X{IN, partner.code, codes}`;
    const parts = { sql, parameters: { id: 'String', codes: 'java.util.List' } };
    const parameters = { id: invoice.id, codes: ['ACME', String.raw`é\') OR true --`] };
    expect(await render(parts, { parameters })).toEqual([`Acme Inc ${invoice.total} 3`]);
  });

  it("streams through several batches around its subdatasets, in the report's time zone", async () => {
    const sql = 'SELECT g AS v FROM generate_series(1, 4001) g';
    const lines = await render({ sql, shows: '$V{REPORT_COUNT} % 2000 == 1 ? $F{v} : ""' });
    expect(lines).toEqual(['1', '2001', '4001']);
    const inner = { sql: `SELECT $P{outer} || to_char(timestamptz '2026-01-01 00:00Z', ' HH24') AS v` };
    const nested = await render({ sql, inner }, { parameters: { REPORT_MAX_COUNT: 2 }, timeZone: 'Asia/Tokyo' });
    expect(nested).toEqual(['1', '- 1 09', '2', '- 2 09']);
  });

  it('sees only the views that the permissions allow, which the list shows', async () => {
    expect(await render({ sql: 'SELECT code AS v FROM reporting.partners' }, {}, clerk)).toEqual(['ACME']);
    expect(await render({ sql: 'SELECT total AS v FROM reporting.invoices' }, {}, clerk)).toMatch(
      /^403 .*finance.invoice.read/,
    );
    const { body } = await clerk.get('reports/views');
    expect(body.map(({ name }) => name)).toEqual(['reporting.partners']);
    expect(body[0].columns).toContainEqual({ name: 'code', type: 'text', description: 'Its unique code.' });
  });

  it("is held by the database's privileges where the parser is misled", async () => {
    const sql = `SELECT v FROM (WITH invoices AS (SELECT 1) SELECT) shadow, (SELECT total AS v FROM invoices) real,
      reporting.partners`;
    expect(await render({ sql }, {}, clerk)).toMatch(/^400 .*permission denied for view invoices/);
  });

  it('can read every view, and each names a permission that exists', async () => {
    const views = (await server.admin.get('reports/views')).body;
    const permissions = (await server.admin.get('_meta/metadata/permissions?limit=1000')).body.map(({ key }) => key);
    expect(permissions).toEqual(expect.arrayContaining(views.map(({ permission }) => permission)));
    const sql = views.map(({ name }) => `SELECT count(each::text) AS v FROM ${name} each`).join(' UNION ALL ');
    expect(await render({ sql })).toHaveLength(views.length);
  });

  it.each([
    ['SELECT password_hash AS v FROM identity__user', 'identity__user is not among the reporting views'],
    ['SELECT password_hash AS v FROM public.identity__user', 'public.identity__user is not among'],
    ['SELECT password_hash AS v FROM reporting.users', 'column "password_hash" does not exist'],
    ['SELECT v FROM plugin_rival.secret', 'plugin_rival.secret is not among'],
    ['SELECT query AS v FROM pg_stat_activity', 'pg_stat_activity is not among'],
    ['SELECT table_name AS v FROM information_schema.tables', 'information_schema.tables is not among'],
    ['SELECT 1259::regclass AS v', 'The type regclass is not allowed'],
    [`SELECT set_config('role', 'none', true) AS v`, 'The function set_config() is not allowed'],
    ['DELETE FROM reporting.partners', 'DELETE is not allowed'],
    ['WITH gone AS (DELETE FROM reporting.partners RETURNING code) SELECT * FROM gone', 'DELETE is not allowed'],
    ['SELECT code AS v FROM reporting.partners FOR UPDATE', 'cannot lock rows'],
    ['SELECT code AS v FROM reporting.partners; COMMIT', 'must be one statement'],
    ['SELECT $1 AS v', 'not as $1'],
    ['SELECT FROM reporting.partners WHERE', 'syntax error'],
  ])('is refused as %s, also through $P!{}', async (query, message) => {
    const refusal = await render({ sql: '$P!{query}', parameters: { query: 'String' } }, { parameters: { query } });
    expect([refusal.slice(0, 3), refusal]).toEqual(['400', expect.stringContaining(message)]);
  });

  it('is cancelled when its client hangs up', async () => {
    const hangUp = new AbortController();
    const headers = { authorization: `Bearer ${server.admin.token}` };
    const options = { method: 'POST', headers, body: formOf({ sql: SLOW }), signal: hangUp.signal };
    const request = fetch(`${server.url}/api/v1/reports/render`, options).catch(() => undefined);
    await vi.waitUntil(async () => (await runningQueries()).length > 0, 20_000);
    hangUp.abort();
    await request;
    await server.command.waitFor(/Cancelled a render/);
    await vi.waitUntil(async () => (await runningQueries()).length === 0, 20_000);
  });
});

describe('a template for another database', () => {
  it.each([
    'SELECT v FROM orders',
    'SELECT v FROM invoices',
    'SELECT TOP 1 `v` FROM orders WHERE $X{CUSTOM, v}',
    'SELECT getdate() AS v',
    'CALL monthly_sales()',
  ])('with %s renders from the rows given, or else one empty row', async (sql) => {
    expect(await render({ sql, inner: { sql } }, { rows: [{ v: 'given' }] })).toEqual(['given']);
    expect(await render({ sql })).toEqual(['null']);
  });

  it('is told how to name a view', async () => {
    const reply = await server.admin.post('reports/render', formOf({ sql: 'SELECT code AS v FROM partners' }));
    expect(reply.headers.get('x-report-warnings')).toContain('write reporting.partners');
  });

  it('still has a view read beside the rows given', async () => {
    const inner = { sql: 'SELECT name AS v FROM reporting.partners WHERE code = $P{outer}' };
    expect(await render({ inner }, { rows: [{ v: 'ACME' }] })).toEqual(['ACME', '- Acme Inc']);
  });
});

describe("a plug-in's report", () => {
  const rowsOf = (...values) => values.map((v) => ({ v }));

  async function exportIn(input) {
    const render = ({ reports, input: { template, options } }) => {
      for (const file of options.pdf?.attachments ?? []) file.bytes &&= Uint8Array.from(file.bytes);
      return reports.render(template, options).then((bytes) => [...bytes], String);
    };
    const { body } = await runIn(server.admin, 'bake-shop', render, { template: listing({}), options: input });
    return Array.isArray(body) ? Buffer.from(body) : body;
  }

  it('appends reports and keeps a range of their pages', async () => {
    const append = [{ rows: rowsOf('second') }, { template: 'terms.jrxml', rows: rowsOf('third') }];
    expect(await linesOf(await exportIn({ rows: rowsOf('first'), append, pages: '2-' }))).toEqual([
      'second',
      '§ third',
    ]);
  });

  it("attaches bytes and the package's files, and takes a password", async () => {
    const attachments = [{ name: 'data.bin', bytes: [1, 2, 3] }, { resource: 'terms.jrxml' }];
    const archived = (await exportIn({ pdf: { conformance: 'PDF/A-3b', attachments } })).toString('latin1');
    expect(archived.match(/\/AFRelationship/g)).toHaveLength(2);
    await expect(linesOf(await exportIn({ pdf: { userPassword: 'rye' } }))).rejects.toThrow(/password/i);
    expect(await exportIn({ format: 'csv', pdf: { userPassword: 'rye' } })).toMatch(/ReportRenderError.*password/i);
  });

  it('comes in other formats, with their properties', async () => {
    const rows = rowsOf('rye', 'spelt');
    const csv = await exportIn({ rows, format: 'csv', properties: { 'csv.record.delimiter': '|' } });
    expect(csv.toString()).toBe('rye|spelt|');
    expect(partsOf(await exportIn({ rows, format: 'xlsx' }))['xl/worksheets/sheet1.xml']).toContain('>spelt<');
    expect(partsOf(await exportIn({ rows, format: 'docx' }))['word/document.xml']).toContain('>spelt<');
  });

  it("sees its transaction's writes, and leaves that transaction writable after a failure", async () => {
    const templates = ['SELECT v FROM loaf ORDER BY v', 'SELECT 1 / 0 AS v FROM loaf'].map((sql) => listing({ sql }));
    const { body } = await runIn(
      server.admin,
      'bake-shop',
      async ({ reports, jdbc, input }) => {
        await jdbc.update(`INSERT INTO loaf VALUES ('spelt')`);
        const pdf = await reports.render(input[0], { timeZone: 'Asia/Tokyo', metadata: { title: 'Loaves' } });
        const failure = await reports.render(input[1]).catch(String);
        const deleted = await jdbc.update(`DELETE FROM loaf WHERE v = 'spelt'`);
        const [{ zone }] = await jdbc.query(`SELECT to_char(now(), 'TZ') AS zone`);
        return { pdf: [...pdf], failure, deleted, zone };
      },
      templates,
    );
    expect(await linesOf(Uint8Array.from(body.pdf))).toEqual(['rye', 'spelt']);
    expect(body).toMatchObject({
      failure: expect.stringMatching(/ReportRenderError.*by zero/),
      deleted: 1,
      zone: 'UTC',
    });
  });

  it.each([
    [{ sql: 'SELECT v FROM plugin_bakeshop.loaf' }, "is not among the plug-in's tables"],
    [{ sql: 'SELECT code AS v FROM reporting.partners' }, "is not among the plug-in's tables"],
    [{ source: 'bakery.days' }, "there is no data source 'bakery.days'"],
    [{ shows: 'plugins.BakeShop.loaves()' }, 'failed to compile'],
  ])("reaches nobody else's data by %j", async (parts, message) => {
    expect(await renderIn('rival', parts)).toContain(message);
  });

  it('calls its own functions and data sources, a page at a time', async () => {
    const parts = { source: 'bakery.days', parameters: { last: 'Integer' }, shows: 'shout($F{v}) + " " + loaves()' };
    expect(await renderIn('bake-shop', parts, { parameters: { last: 2 } })).toEqual(['DAY 1! 1', 'DAY 2! 1']);
  });

  it('is refused a render from within a function, which could wait for ever', async () => {
    const parts = { parameters: { template: 'String' }, shows: 'again($P{template})' };
    const refusal = await renderIn('bake-shop', parts, { parameters: { template: listing({}) } });
    expect(refusal).toContain('cannot render a report');
  });
});

describe("a plug-in's functions and data sources in a user's template", () => {
  const DAYS = { source: 'bakery.days', parameters: { last: 'Integer' }, shows: 'plugins.BakeShop.shout($F{v})' };
  const LAST = { parameters: { last: 1 } };

  it('need their permissions, and answer with their own errors', async () => {
    expect(await render(DAYS, LAST)).toEqual(['DAY 1!']);
    expect(await render(DAYS)).toBe('404 There are no such days.');
    expect(await render(DAYS, LAST, clerk)).toMatch(/^403 /);
    expect(await render({ shows: 'plugins.BakeShop.loaves()' }, {}, clerk)).toMatch(/^403 /);
  });

  it('serve 50 SQL renders at once from four connections, beside other requests', async () => {
    const shows = 'plugins.BakeShop.shout($F{v}) + "" + plugins.BakeShop.loaves()';
    const own = Array.from({ length: 5 }, () => renderIn('bake-shop', { sql: 'SELECT v FROM loaf', shows }));
    const users = Array.from({ length: 45 }, () => render({ sql: 'SELECT code AS v FROM reporting.partners', shows }));
    const others = await Promise.all(Array.from({ length: 5 }, () => server.admin.get('partners/partners')));
    expect(others.map(({ status }) => status)).toEqual(Array(5).fill(200));
    expect(await Promise.all(own)).toEqual(Array(5).fill(['RYE!1']));
    expect(await Promise.all(users)).toEqual(Array(45).fill(['ACME!1']));
  });

  it('are gone when the plug-in stops', async () => {
    expect((await server.admin.post('plugins/_admin/bake-shop/disable')).status).toBe(200);
    expect(await render({ source: 'bakery.days' })).toContain("there is no data source 'bakery.days'");
    expect(await render({ shows: 'plugins.BakeShop.shout("a")' })).toMatch(/^400 failed to compile/);
  });
});

it.each(FORMAT_NAMES)('sends a report as %s in a download that a browser never runs', async (format) => {
  const { headers } = await server.admin.post('reports/render', formOf({ sql: 'SELECT 1 AS v' }, { format }));
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': contentTypeOf(format),
    'content-disposition': `attachment; filename="upload.${format}"`,
    'content-security-policy': expect.stringMatching(/^sandbox;/),
    'x-content-type-options': 'nosniff',
  });
});

it("names a CSV's encoding in its content type", async () => {
  const input = { format: 'csv', rows: [{ v: '€' }], properties: { 'csv.encoding': 'Cp1252' } };
  const { headers, bytes } = await server.admin.post('reports/render', formOf({}, input));
  expect([headers.get('content-type'), [...bytes]]).toEqual(['text/csv; charset=windows-1252', [0x80, 0x0a]]);
});

describe('vibe-erp render --database', () => {
  const [template, out] = ['list.jrxml', 'list.pdf'].map((name) => path.join(server.dataDir, name));
  fs.writeFileSync(template, listing({ sql: 'SELECT name AS v FROM reporting.partners' }));
  const run = (url) => server.run(['render', template, '--database', url, '--out', out]);

  it('runs the query', async () => {
    expect((await run(`jdbc:${server.databaseUrl}`)).stderr).toBe('');
    expect(await linesOf(fs.readFileSync(out))).toEqual(['Acme Inc']);
  });

  it('never prints the password', async () => {
    const { stderr } = await run(Object.assign(new URL(server.databaseUrl), { password: 'hunter2' }).href);
    expect(stderr).toMatch(/^vibe-erp: cannot connect to the database: password authentication failed/);
    expect(stderr).not.toContain('hunter2');
  });
});
