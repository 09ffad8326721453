import fc from 'fast-check';
import pg from 'pg';
import { afterAll, describe, expect, it } from 'vitest';
import { createEmptyDatabase } from '../../../../test/harness/empty-database.js';
import { check, compile, describeTemplate, PostgresRunner, selectRows } from '../../index.js';
import { linesOf, listing } from './fixtures/templates.js';

const { url } = await createEmptyDatabase();
const client = new pg.Client(url);
await client.connect();
afterAll(() => client.end());
await client.query(`
  CREATE TABLE part (n int, name text, day date);
  INSERT INTO part VALUES (1, 'bolt', '2026-03-01'), (2, 'nut', '2026-03-02'), (3, 'pin', '2026-03-03'), (NULL, 'odd', NULL);
  CREATE SEQUENCE ticket`);

const render = async (parts, input = {}, options = {}) =>
  linesOf(await (await compile(listing(parts), options)).render({ database: client, ...input }));

/** The first column of a query whose parameters are given as `{ name: [class, value, class of its items] }`. */
async function select(sql, given = {}, timeZone = 'UTC') {
  const entries = Object.entries(given);
  const declared = entries.map(([name, [className, , nestedClassName]]) => ({ name, className, nestedClassName }));
  const parameters = Object.fromEntries(entries.map(([name, [, value]]) => [name, value]));
  const runner = new PostgresRunner(client, 10_000);
  const selected = selectRows(runner, { sql, declared, parameters, timeZone, maxRows: 10 });
  return (await selected.finally(() => runner.end())).rows.map(([value]) => value);
}
const text = (value) => ['java.lang.String', value];
const int = (value) => ['java.lang.Integer', value];
const list = (value, items) => ['java.util.Collection', value, items];
const namesWhere = async (condition, given) =>
  (await select(`SELECT name FROM part WHERE ${condition} ORDER BY name`, given)).join(' ');
const WITH_SUBREPORT = `<jasperReport name="outer"><title height="20"><element kind="subreport" x="0" y="0" width="555" height="20">
  <connectionExpression>$P{REPORT_CONNECTION}</connectionExpression><expression>"parts.jasper"</expression>
  </element></title></jasperReport>`;
const openCursors = async () => (await client.query('SELECT FROM pg_cursors')).rowCount;

describe('$P{}', () => {
  it.each([
    ['java.lang.Integer', 7, 'integer 7'],
    ['java.lang.Integer', null, 'integer null'],
    ['java.lang.Long', '9007199254740993', 'bigint 9007199254740993'],
    ['java.lang.Boolean', true, 'boolean true'],
    ['java.lang.Double', 1e21, 'double precision 1e+21'],
    ['java.math.BigDecimal', '12345678901234567890.10', 'numeric 12345678901234567890.10'],
    ['java.util.Date', '2026-03-09T23:30:00Z', 'date 2026-03-10'],
    ['java.sql.Timestamp', '2026-03-09T23:30:00.123456Z', 'timestamp with time zone 2026-03-10 00:30:00.123456+01'],
    ['java.sql.Time', '08:15', 'time without time zone 08:15:00'],
    ['java.time.LocalDateTime', '2026-03-09T23:30', 'timestamp without time zone 2026-03-09 23:30:00'],
    ['java.lang.String', 'a', 'text a'],
  ])('binds a %s of %j by its class', async (className, value, expected) => {
    const sql = `SELECT pg_typeof($P{p}) || ' ' || coalesce($P{p}::text, 'null')`;
    expect(await select(sql, { p: [className, value] }, 'Europe/Berlin')).toEqual([expected]);
  });

  it('lets text take the type of its place, and be tested for null', async () => {
    const condition = '$P{p} IS NULL OR day = $P{p}';
    expect(await namesWhere(condition, { p: text('2026-03-02') })).toBe('nut');
    expect(await namesWhere(condition, { p: text(null) })).toBe('bolt nut odd pin');
  });

  it('keeps any text a value', async () => {
    const pieces = fc.constantFrom("'", '\\', '"', ';', '--', '$1', '$P{p}', '$P!{p}', '$$', 'é', '{', ',');
    const property = fc.asyncProperty(fc.string({ unit: pieces }), async (value) => {
      const given = { p: text(value), all: list([value]) };
      expect(await select('SELECT $P{p} WHERE $P{p} = ANY($P{all})', given)).toEqual([value]);
    });
    await fc.assert(property, { seed: 8, numRuns: 25 });
  });

  it.each([
    [`SELECT 'it''s; -- ' || $P{p}::text -- it's $P{gone}\n ; /* done; /* really */ */ `, "it's; -- x"],
    [String.raw`SELECT E'\'' || $tag$;'$tag$ || $P{p} AS "a;'b"`, "';'x"],
    [`SELECT '$$P{p}' || ('{"x": 1}'::jsonb ?? $P{p})`, '$P{p}true'],
  ])('is told from quotes, comments and casts in %s', async (sql, expected) => {
    expect(await select(sql, { p: text('x') })).toEqual([expected]);
  });

  it.each([
    ['SELECT $P{gone}', "the parameter 'gone', which is not declared"],
    [`SELECT '%$P{p}%'`, '$P{p} stands in quotes'],
    ['SELECT 1; DROP TABLE part', 'must be one statement'],
    ['SELECT $X{IN, n, p}', "parameter 'p': IN and NOTIN need a collection"],
    ['SELECT $X{LIKE, n, p}', '$X{LIKE, n, p} is not a known clause'],
    ['SELECT $X{BETWEEN, n, p}', 'needs a column and two parameters'],
    ['SELECT $P!{p}', '$P!{p} contains itself'],
    ['SELECT generate_series(1, 11)', 'at most 10 rows'],
  ])('refuses %s', async (sql, message) => {
    await expect(select(sql, { p: text('$P!{p}') })).rejects.toThrow(message);
  });
});

describe('$X{}', () => {
  const ALL = 'bolt nut odd pin';

  it.each([
    ['IN', [1, 3], 'bolt pin'],
    ['IN', [1, null], 'bolt odd'],
    ['IN', [null], 'odd'],
    ['IN', [], ALL],
    ['IN', null, ALL],
    ['NOTIN', [1, 3], 'nut'],
    ['NOTIN', [1, null], 'nut pin'],
    ['NOTIN', [null], 'bolt nut pin'],
    ['NOTIN', [], ALL],
  ])('%s of %j finds %s', async (clause, values, names) => {
    expect(await namesWhere(`$X{${clause}, n, p}`, { p: list(values) })).toBe(names);
  });

  it.each([
    ['EQUAL', [2], 'nut'],
    ['EQUAL', [null], 'odd'],
    ['NOTEQUAL', [2], 'bolt pin'],
    ['NOTEQUAL', [null], 'bolt nut pin'],
    ['LESS', [2], 'bolt'],
    ['LESS]', [2], 'bolt nut'],
    ['GREATER', [2], 'pin'],
    ['[GREATER', [2], 'nut pin'],
    ['GREATER', [null], ALL],
    ['BETWEEN', [1, 3], 'nut'],
    ['[BETWEEN', [1, 3], 'bolt nut'],
    ['BETWEEN]', [1, 3], 'nut pin'],
    ['[BETWEEN]', [1, 3], 'bolt nut pin'],
    ['[BETWEEN]', [null, 2], 'bolt nut'],
    ['[BETWEEN]', [null, null], ALL],
  ])('%s of %j finds %s', async (clause, values, names) => {
    const given = Object.fromEntries(values.map((value, index) => [`p${index}`, int(value)]));
    expect(await namesWhere(`$X{${clause}, n, ${Object.keys(given).join(', ')}}`, given)).toBe(names);
  });

  it('takes a column with commas if the words are parted otherwise, and items in their nested class', async () => {
    const days = list(['2026-03-02T10:00:00Z'], 'java.sql.Date');
    expect(await namesWhere(`$X{IN; coalesce(day, '2026-03-02'); days}`, { days })).toBe('nut odd');
  });
});

it('puts the text of a $P!{} anywhere, with the references in it', async () => {
  const given = {
    query: text(`SELECT name FROM part WHERE $P!{where} AND name LIKE '%$P!{letter}' ORDER BY $P!{order};`),
    where: text('n >= $P{least} AND $X{LESS, n, most}'),
    letter: text('t'),
    order: text('n DESC'),
    least: int(1),
    most: int(9),
  };
  expect(await select('$P!{query}', given)).toEqual(['nut', 'bolt']);
});

describe('a column', () => {
  it.each([
    ['12345678901234567890.10', 'java.math.BigDecimal', '$F{v}', '12345678901234567890.10'],
    ['7.9', 'java.lang.Integer', '$F{v}', '7'],
    ['9007199254740993', 'java.lang.Object', '$F{v} instanceof Long ? $F{v} : 0', '9007199254740993'],
    ['true', 'java.lang.Boolean', '!$F{v}', 'false'],
    ['NULL::int', 'java.lang.Integer', '$F{v}', 'null'],
    [`date '2026-03-09'`, 'java.util.Date', '$F{v}.toInstant()', '2026-03-08T16:00:00Z'],
    [`timestamp '2026-03-09 10:00'`, 'java.sql.Timestamp', '$F{v}.toInstant()', '2026-03-09T02:00:00Z'],
    [`timestamptz '2026-03-09 20:00Z'`, 'java.time.LocalDateTime', '$F{v}', '2026-03-10T04:00'],
    [`timestamptz '2026-03-09 20:00Z'`, 'java.sql.Date', '$F{v}.getTime()', String(Date.UTC(2026, 2, 9, 16))],
    [String.raw`'\x6869'::bytea`, 'byte[]', 'new String($F{v})', 'hi'],
    [`ARRAY['a "b"', NULL, 'NULL']`, 'java.util.List', '$F{v}', '[a "b", null, NULL]'],
    [`'{"a": 1.10}'::jsonb`, 'java.util.Map', '$F{v}.get("a")', '1.10'],
  ])('of %s is read as a %s', async (value, className, expression, expected) => {
    const parts = { sql: `SELECT ${value} AS v`, fields: { v: className }, shows: `"" + (${expression})` };
    expect(await render(parts, { timeZone: 'Asia/Shanghai' })).toEqual([expected]);
  });

  it.each(['GMT+08:00', 'Asia/Shanghai', 'CTT'])('is computed in the time zone %s', async (zone) => {
    expect(await select(`SELECT to_char(timestamptz '2026-03-09 20:00Z', 'DD HH24')`, {}, zone)).toEqual(['10 04']);
  });

  it('is found by label in any case, by position, by description and by property', async () => {
    const by = (name, value) =>
      `String"><property name="net.sf.jasperreports.sql.field.column.${name}" value="${value}"/>`;
    const fields = {
      FIRST: 'String',
      COLUMN_2: 'String',
      c: 'String"><description>third</description>',
      first: by('label', 'Second'),
      e: by('index', 3),
    };
    const shows = '$F{FIRST} + $F{COLUMN_2} + $F{c} + $F{first} + $F{e}';
    expect(await render({ sql: 'SELECT 1 AS first, 2 AS second, 3 AS third', fields, shows })).toEqual(['12323']);
  });

  it('is named if it is missing or does not fit', async () => {
    await expect(render({ sql: 'SELECT n, name FROM part' })).rejects.toThrow(
      /line \d+.*no column 'v' for the field 'v'; it has n, name/,
    );
    await expect(render({ sql: `SELECT 'x' AS v`, fields: { v: 'Integer' } })).rejects.toThrow(/row 1, field 'v'.*x/);
  });
});

describe('a render', () => {
  const NESTED = {
    sql: 'SELECT name AS v FROM part WHERE n < 3 ORDER BY n',
    inner: { sql: 'SELECT upper($P{outer}) AS v' },
  };

  it("runs a subdataset's query while the main cursor is open, and reads through every batch", async () => {
    const lines = await render({ ...NESTED, sql: 'SELECT g AS v FROM generate_series(1, 150) g' });
    expect(lines).toEqual(Array.from({ length: 150 }, (_, index) => [`${index + 1}`, `- ${index + 1}`]).flat());
  });

  it("runs a subreport's queries too", async () => {
    const report = await compile(WITH_SUBREPORT, { resources: { 'parts.jrxml': listing(NESTED) } });
    expect(await linesOf(await report.render({ database: client }))).toEqual(['bolt', '- BOLT', 'nut', '- NUT']);
  });

  it('takes rows and datasets in place of the queries that they name', async () => {
    expect(await render(NESTED, { rows: [{ v: 'a' }] })).toEqual(['a', '- A']);
    expect(await render(NESTED, { datasets: { inner: [{ v: 'b' }] } })).toEqual(['bolt', '- b', 'nut', '- b']);
  });

  it('fetches only the rows that it prints', async () => {
    const endless = { sql: 'SELECT generate_series(1, 2000000000) AS v' };
    expect(await render(endless, { parameters: { REPORT_MAX_COUNT: 2 } })).toEqual(['1', '2']);
    await expect(render(endless, {}, { limits: { pages: 2 } })).rejects.toThrow('limit pages');
    expect(await openCursors()).toBe(0);
  });

  it("sees the client's open transaction, cannot write, and leaves it usable after a failure", async () => {
    await client.query(`BEGIN; INSERT INTO part VALUES (0, 'new')`);
    expect(await render({ sql: 'SELECT name AS v FROM part WHERE n = 0' })).toEqual(['new']);
    await expect(render({ ...NESTED, inner: { sql: `SELECT nextval('ticket') AS v` } })).rejects.toThrow(
      /<query>: the query fails: .*read-only/,
    );
    expect(await openCursors()).toBe(0);
    expect((await client.query(`DELETE FROM part WHERE n = 0`)).rowCount).toBe(1);
    await client.query('ROLLBACK');
  });

  it('shares a client or a pool with other renders', async () => {
    const pool = new pg.Pool({ connectionString: url, max: 1 });
    const all = await Promise.all([client, client, pool, pool].map((database) => render(NESTED, { database })));
    expect(all).toEqual(Array(4).fill(['bolt', '- BOLT', 'nut', '- NUT']));
    await pool.end();
  });

  it('stops a query at its time limit', async () => {
    const runner = new PostgresRunner(client, 50);
    await expect(render({ sql: 'SELECT pg_sleep(60) AS v' }, { database: runner })).rejects.toThrow('limit of 0.05 s');
    await runner.end();
  });
});

describe('a named data source', () => {
  const parameters = {
    from: 'java.util.Date"><defaultValueExpression>java.sql.Date.valueOf("2026-03-09")</defaultValueExpression>',
    total: 'java.math.BigDecimal',
    twice: 'java.math.BigDecimal"><defaultValueExpression>$P{total}.add($P{total})</defaultValueExpression>',
  };

  it('gets the defaults, and gives rows, parameters and datasets', async () => {
    const ledger = ({ from, total }) => ({
      parameters: { total: '1.10' },
      datasets: { inner: [{ v: total }] },
      rows: (async function* () {
        yield await Promise.resolve({ v: from });
      })(),
    });
    const parts = { source: 'ledger', parameters, shows: '$F{v} + " " + $P{twice}', inner: {} };
    const input = { dataSources: { ledger }, parameters: { total: '9.90' } };
    expect(await render(parts, input)).toEqual(['2026-03-09 2.20', '- 9.90']);
  });

  it('feeds a subdataset at each run, gives way to rows, and is named if unknown', async () => {
    const dataSources = { echo: ({ outer }) => ({ rows: [{ v: `${outer}!` }] }) };
    const parts = { source: 'gone', inner: { source: 'echo' } };
    expect(await render(parts, { dataSources, rows: [{ v: 'a' }, { v: 'b' }] })).toEqual(['a', '- a!', 'b', '- b!']);
    await expect(render(parts, { dataSources })).rejects.toThrow("there is no data source 'gone'");
  });
});

it('checks the references of a query without a database', async () => {
  const sql = `SELECT $P{p}, $P{REPORT_LOCALE}, $P!{gone}, '$P{p}' WHERE $X{IN, n, lost} AND $X{NEAR, n, p}`;
  const findings = await check(listing({ sql, parameters: { p: 'String' } }));
  expect(findings.map(({ severity, reason }) => `${severity}: ${reason}`)).toEqual([
    expect.stringMatching(/^error: .*'gone', which is not declared/),
    expect.stringMatching(/^error: .*'lost', which is not declared/),
    expect.stringMatching(/^error: .*NEAR.* is not a known clause/),
    expect.stringMatching(/^warning: .*stands in quotes/),
  ]);
});

it("checks a subreport's query too", async () => {
  const findings = await check(WITH_SUBREPORT, { resources: { 'parts.jrxml': listing({ sql: 'SELECT $P{gone}' }) } });
  expect(findings).toMatchObject([{ severity: 'error', place: { file: 'parts.jrxml' } }]);
});

it("describes a template's parameters, with their defaults as an input would give them", async () => {
  const least = `java.math.BigDecimal" forPrompting="false"><description>Least</description>
    <property name="unit" value="kg"/><defaultValueExpression>new BigDecimal("1.50")</defaultValueExpression>`;
  const { report } = await describeTemplate(listing({ source: 'stock', parameters: { least, name: 'String' } }));
  expect(report).toMatchObject({
    properties: { 'vibeerp.dataSource': 'stock' },
    parameters: [
      { name: 'least', description: 'Least', isForPrompting: false, defaultValue: '1.50', properties: { unit: 'kg' } },
      { name: 'name', isForPrompting: true, defaultValue: undefined },
    ],
  });
});
