import { expect, it } from 'vitest';
import { useDatabase } from '../../../test/database.js';
import { Log } from '../../logging/log.js';
import { migrate } from '../../persistence/migrate.js';
import { reportingModule } from '../reporting.module.js';
import { publishViews } from './publish-views.js';
import { readerWall } from './reader-role.js';

const database = await useDatabase();
await database.execute('CREATE TABLE bake_shop__loaf (grams integer); CREATE TABLE mill__sack (grams integer)');

const viewOf = (select) => ({
  name: 'loaves',
  module: 'bake-shop',
  permission: 'x',
  description: '',
  select,
  columns: [],
});
const LOAVES = viewOf('SELECT grams FROM bake_shop__loaf');
const viewId = async () => (await database.query(`SELECT to_regclass('reporting.loaves')::oid AS id`))[0].id;

it('makes the views once for servers that start together, and again only when they change', async () => {
  await Promise.all([1, 2, 3].map(() => publishViews(database, [LOAVES])));
  const first = await viewId();
  await publishViews(database, [LOAVES]);
  expect(await viewId()).toBe(first);
  await publishViews(database, [viewOf('SELECT grams / 1000 AS kilos FROM bake_shop__loaf')]);
  expect(await database.query('SELECT kilos FROM reporting.loaves')).toEqual([]);
});

it("refuses a view of another module's table, and keeps the old ones", async () => {
  await publishViews(database, [LOAVES]);
  const before = await viewId();
  await expect(publishViews(database, [viewOf('SELECT grams FROM mill__sack')])).rejects.toThrow(
    'loaves reads mill__sack, which is not a table of bake-shop',
  );
  expect(await viewId()).toBe(before);
});

it('lets a later migration change a column that a view reads', async () => {
  await publishViews(database, [LOAVES]);
  class Widen {
    name = '001-widen';
    up = (runner) => runner.query('ALTER TABLE bake_shop__loaf ALTER grams TYPE bigint');
  }
  await migrate(database, [reportingModule, { name: 'bake-shop', migrations: [Widen] }], Log.create('silent'));
  await publishViews(database, [LOAVES]);
  expect(await database.query('SELECT pg_typeof(max(grams))::text AS type FROM reporting.loaves')).toEqual([
    { type: 'bigint' },
  ]);
});

it("keeps a reader from all but its views, even after a restore that lost the wall's owner", async () => {
  await publishViews(database, [LOAVES]);
  const [{ name }] = await database.query('SELECT current_database() AS name');
  const read = async (table) => {
    const wall = await readerWall(database, name, ['loaves']);
    return database.query(`SELECT ${wall}('SELECT count(*) FROM ${table}', 'rows', 1) AS line`);
  };
  expect(await read('loaves')).toEqual([{ line: '(0)' }]);
  await database.query(`ALTER FUNCTION ${await readerWall(database, name, ['loaves'])} OWNER TO CURRENT_USER`);
  await expect(read('public.bake_shop__loaf')).rejects.toThrow('permission denied');
});
