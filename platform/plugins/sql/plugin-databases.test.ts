import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { useDatabase } from '../../../test/database.js';
import { readSettings } from '../../settings/settings.js';
import { pluginWith, toPackageFiles } from '../fixtures/test-plugins.js';
import { readManifest } from '../package/manifest.js';
import { pluginsModule } from '../plugins.module.js';
import { PluginDatabases } from './plugin-databases.js';
import { Wall } from './wall.js';

const database = await useDatabase([pluginsModule]);
const databases = new PluginDatabases(database, readSettings({ VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '2' }));

function migrate(id: string, migrations: Record<string, string>) {
  const files = toPackageFiles(pluginWith(id, '', migrations));
  return databases.migrate({ manifest: readManifest(files), files });
}

const SHOP = `
  BEGIN;
  CREATE TYPE mood AS ENUM ('good', 'bad');
  CREATE DOMAIN positive AS int CHECK (VALUE > 0);
  CREATE SEQUENCE ticket START 100;
  CREATE TABLE item (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(), position bigint GENERATED ALWAYS AS IDENTITY, legacy serial,
    code varchar(20) COLLATE "C" UNIQUE, price numeric(30, 4), day date, at timestamptz, data jsonb, tags text[],
    mood mood, size positive, twice int GENERATED ALWAYS AS (size * 2) STORED
  );
  CREATE TABLE line (item_id uuid REFERENCES item ON DELETE CASCADE DEFERRABLE, old text);
  ALTER TABLE line ADD COLUMN note text NOT NULL DEFAULT '', ALTER old TYPE varchar(5);
  ALTER TABLE line RENAME old TO label;
  CREATE UNIQUE INDEX IF NOT EXISTS item_code ON item (lower(code) text_pattern_ops) WHERE size > 0;
  CREATE INDEX ON item USING gin (data);
  CREATE VIEW dear AS SELECT code FROM item WHERE price > 100;
  CREATE TABLE copy AS SELECT code FROM item;
  CREATE TABLE log (day date, LIKE copy) PARTITION BY RANGE (day);
  CREATE TABLE log_2030 PARTITION OF log FOR VALUES FROM ('2030-01-01') TO ('2031-01-01');
  COMMENT ON COLUMN item.code IS 'é; :not a parameter';
  DROP TABLE IF EXISTS copy;
  INSERT INTO item (code, price) VALUES ('seed', 200);
  COMMIT;`;

await migrate('shop', { 'db/001-create.sql': SHOP });
await migrate('rival', {
  'db/001-create.sql': "CREATE TABLE secret (word text); INSERT INTO secret VALUES ('theirs')",
});
const run = await databases.open('shop');
const query = async (sql: string, params = {}) => (await database.transaction(() => run(sql, params))).rows;
const value = async (sql: string, params = {}) => Object.values((await query(sql, params))[0]!)[0];

describe('queries', () => {
  it('types each parameter by where it stands, and returns every digit', async () => {
    const item = {
      id: '0b9f1f0e-6f0c-4c5e-9f58-3a1f8f0f7a11',
      price: '12345678901234567890.1230',
      day: '2030-02-01',
      at: new Date('2030-02-01T10:00:00.123Z'),
      data: { a: [1, "it's"] },
      tags: ['a,b', 'c"\\', null, 'NULL'],
      mood: 'good',
      size: 3,
      code: null,
    };
    const columns = Object.keys(item);
    const sql = `INSERT INTO item (${columns}) VALUES (${columns.map((name) => `:${name}`)}) RETURNING ${columns}`;
    expect(await query(sql, item)).toEqual([item]);
  });

  it.each<[string, object, unknown]>([
    ['SELECT count(*) FROM dear WHERE code = :code LIMIT :limit', { code: 'seed', limit: 5 }, 1],
    [
      "SELECT ':a' || $x$ :b $x$ || E'\\' :c' || :d::text /* :e /* :f */ :g */ AS \":h\" -- :i",
      { d: 1 },
      ":a :b ' :c1",
    ],
    ['SELECT (ARRAY[:a, 2, 3])[2:n] FROM (SELECT 2 AS n) t', { a: 1 }, [2]],
    ["SELECT 'é' || :order", { order: '😀' }, 'é😀'],
    ['SELECT 1-:n', { n: -1.5 }, '2.5'],
    ['SELECT code FROM item WHERE code = ANY(:codes)', { codes: ['seed', 'x'] }, 'seed'],
    ['SELECT code FROM item WHERE code IN (:codes)', { codes: ['seed', 'x'] }, 'seed'],
    ['SELECT count(*) FROM item WHERE id = ANY(:ids)', { ids: [] }, 0],
    ['SELECT sum(n) FROM unnest(:numbers) n', { numbers: [1, 2] }, 3],
    ['SELECT :list::jsonb', { list: [1, 'a'] }, [1, 'a']],
    ['SELECT sum(q) FROM jsonb_to_recordset(:lines) AS line(q int)', { lines: [{ q: 1 }, { q: 2 }] }, 3],
    ["SELECT :code IS NULL OR code = :code FROM item WHERE code = 'seed';", { code: null }, true],
    ['SELECT 9007199254740993', {}, 9007199254740993n],
    ['SELECT ARRAY[1.10, NULL]', {}, ['1.10', null]],
    ["SELECT timestamp '2030-01-01 10:00'", {}, new Date('2030-01-01T10:00Z')],
    ["SELECT to_char(date_trunc('month', :at AT TIME ZONE 'UTC'), 'YYYY-MM-DD')", { at: new Date(1e12) }, '2001-09-01'],
    ["SELECT 'Q-' || lpad(nextval('ticket')::text, 5, '0')", {}, 'Q-00100'],
    [
      "SELECT string_agg(n::text, ',' ORDER BY n DESC) FILTER (WHERE n > 1) FROM generate_series(1, :n) n",
      { n: 3 },
      '3,2',
    ],
    ["SELECT rank() OVER (ORDER BY i.price) FROM item i WHERE code SIMILAR TO 's%' AND now() > '2000-01-01'", {}, 1],
    ["SELECT to_tsvector('english', 'plates') @@ websearch_to_tsquery('english', :words)", { words: 'plate' }, true],
    ['WITH RECURSIVE t(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM t WHERE n < 4) SELECT max(n) FROM t', {}, 4],
    ["WITH new AS (INSERT INTO item (code) VALUES ('cte') RETURNING code) SELECT upper(code) FROM new", {}, 'CTE'],
    ["INSERT INTO item (code) VALUES ('seed') ON CONFLICT (code) DO UPDATE SET size = 4 RETURNING twice", {}, 8],
    ["SELECT trim(code) FROM plugin_shop.item WHERE code = 'seed' FOR UPDATE SKIP LOCKED", {}, 'seed'],
  ])('runs %s', async (sql, params, expected) => {
    expect(await value(sql, params)).toEqual(expected);
  });

  it('keeps any text as text', async () => {
    const text = fc.string({ unit: fc.constantFrom(...`'"\\,(){}$:;-/* \né😀a`) });
    const property = fc.asyncProperty(text, text, async (a, b) => {
      const rows = await query('SELECT :a AS a, NULL AS none, :list::text[] AS list, :b AS b', { a, b, list: [a, b] });
      expect(rows).toEqual([{ a, none: null, list: [a, b], b }]);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each([
    ['SELECT :missing', /uses :missing, which has no value/],
    ['SELECT $1', /Write parameters as :name/],
    ['SELECT 1; SELECT 2', /exactly one statement/],
    ['SELEC 1', /syntax error at or near "SELEC"/],
    ['SELECT 1 / 0', /division by zero/],
    ['CREATE TABLE late (id int)', /CREATE is not allowed here/],
    ["SELECT repeat('x', 1000000) FROM generate_series(1, 20)", /at most 100000 rows and 16 MB/],
    ['SELECT generate_series(1, 100001)', /at most 100000 rows/],
    ['WITH RECURSIVE t(n) AS (VALUES (1) UNION ALL SELECT n FROM t) SELECT count(*) FROM t', /statement timeout/],
  ])('fails %s and leaves the transaction as it was', async (sql, message) => {
    const after = await database.transaction(async () => {
      await expect(run(sql, {})).rejects.toThrow(message);
      await run('SELECT 1', {});
      return database.query(
        "SELECT current_user = session_user AS same, current_setting('statement_timeout') AS limit",
      );
    });
    expect(after).toEqual([{ same: true, limit: '0' }]);
  });
});

const FOREIGN_TABLES = [
  'SELECT * FROM public.plugins__schema',
  'SELECT * FROM plugins__schema',
  'DELETE FROM public.plugins__migration',
  'SELECT * FROM plugin_rival.secret',
  "WITH changed AS (UPDATE plugin_rival.secret SET word = 'mine' RETURNING 1) SELECT * FROM changed",
  'DROP TABLE plugin_rival.secret',
  'CREATE TABLE spy (id text REFERENCES public.plugins__schema)',
  "SELECT plugins__wall.plugin_rival('DELETE FROM secret', false)",
  "SELECT set_config('role', 'none', true)",
  'RESET ROLE',
  'COMMIT',
];

const SESSION_AND_SERVER = [
  'SELECT * FROM pg_stat_activity',
  'SELECT * FROM information_schema.tables',
  "SELECT pg_read_file('PG_VERSION')",
  "SELECT pg_catalog.set_config('search_path', 'x', false)",
  "SELECT query_to_xml('SELECT 1', true, true, '')",
  "SELECT ('SELECT to_tsvector(''a'')'::text).ts_stat",
  'SELECT n.pg_advisory_lock FROM generate_series(1::bigint, 1) n',
  'SELECT pg_sleep(1)',
  'SELECT lo_create(0)',
  'SELECT 1 INTO TEMP shadow',
  'CREATE TEMP TABLE plugins__schema (id int)',
  'CREATE TABLE pg_temp.shadow (id int)',
  'CREATE DOMAIN pg_temp.uuid AS text',
  'CREATE TABLE slow (id int CHECK (pg_sleep(1) IS NULL))',
  "CREATE FUNCTION f() RETURNS int LANGUAGE sql AS 'SELECT 1'",
  'DO $$ BEGIN END $$',
  'CREATE TABLE mine (id int); GRANT ALL ON mine TO PUBLIC',
  'DROP SCHEMA plugin_rival CASCADE',
  'COPY (SELECT 1) TO STDOUT',
  'LISTEN anything',
];

describe('isolation', () => {
  const REFUSAL = /not allowed|does not exist|permission denied|exactly one statement/;

  it.each([...FOREIGN_TABLES, ...SESSION_AND_SERVER])('refuses %s in a query and in a migration', async (sql) => {
    await expect(query(sql)).rejects.toThrow(REFUSAL);
    await expect(migrate('intruder', { 'db/001-try.sql': sql })).rejects.toThrow(REFUSAL);
    expect(await database.query('SELECT word FROM plugin_rival.secret')).toEqual([{ word: 'theirs' }]);
  });

  it.each(FOREIGN_TABLES)('stops %s at the wall even without the gate', async (text) => {
    const wall = new Wall(database, 'plugin_shop', 2000);
    await expect(database.transaction(() => wall.run({ text, returnsRows: false }))).rejects.toThrow(
      /permission denied|does not exist|cannot set parameter "role"|transaction commands/,
    );
  });

  it('refuses an id whose schema belongs to another, even one that is no longer installed', async () => {
    await expect(migrate('ri-val', {})).rejects.toThrow("would share the schema plugin_rival with 'rival'");
  });
});

describe('migrations', () => {
  const first = 'CREATE TABLE step (n int);\nINSERT INTO step VALUES (1);\n';

  it('applies each once, in numeric order, whatever its line endings', async () => {
    const files = { 'db/10-c.sql': 'UPDATE step SET n = n * 10', 'db/2-b.sql': 'UPDATE step SET n = n + 1' };
    expect(await migrate('steps', { ...files, 'db/1-a.sql': first })).toEqual([
      'db/1-a.sql',
      'db/2-b.sql',
      'db/10-c.sql',
    ]);
    expect(await migrate('steps', { ...files, 'db/1-a.sql': `\uFEFF${first.replaceAll('\n', '\r\n')}` })).toEqual([]);
    expect(await database.query('SELECT n FROM plugin_steps.step')).toEqual([{ n: 20 }]);
  });

  it('refuses by name one that was edited, removed or slipped in', async () => {
    await migrate('edits', { 'db/2-a.sql': first });
    await expect(migrate('edits', { 'db/2-a.sql': `${first}SELECT 1` })).rejects.toThrow('db/2-a.sql was changed');
    await expect(migrate('edits', {})).rejects.toThrow('db/2-a.sql was applied earlier');
    await expect(migrate('edits', { 'db/1-z.sql': '', 'db/2-a.sql': first })).rejects.toThrow('db/1-z.sql is new');
  });

  it.each([
    ['-- é😀\nSELECT 1;\n-- why\nINSERT INTO step\n  VALUES (nope);', 'db/2-b.sql:5: column "nope" does not exist'],
    ['-- é😀\nSELECT 1;\n\nCREATE TABEL\n x;', 'db/2-b.sql:4: syntax error at or near "TABEL"'],
    ['SELECT 1;\n/* why */\nSET ROLE postgres;', 'db/2-b.sql:3: SET is not allowed here.'],
  ])('names the file and line of a failure, and keeps nothing', async (sql, message) => {
    await expect(migrate('broken', { 'db/1-a.sql': first, 'db/2-b.sql': sql })).rejects.toThrow(message);
    expect(await database.query("SELECT to_regclass('plugin_broken.step') AS found")).toEqual([{ found: null }]);
  });
});
