import { beforeEach, expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { Log } from '../logging/log.js';
import { migrate } from './migrate.js';

const database = await useDatabase();
beforeEach(() => database.query('DROP TABLE IF EXISTS persistence__migration, shop__item'));

const step = (name, sql) =>
  class {
    name = name;
    up = (runner) => runner.query(sql);
  };
const CREATE = step('001-create-items', 'CREATE TABLE shop__item (code text); SELECT pg_sleep(0.1)');
const SEED = step('002-seed-items', `INSERT INTO shop__item VALUES ('A')`);
const BROKEN = step('003-rename-code', 'ALTER TABLE shop__item RENAME missing TO name');

const migrateTo = (...migrations) => migrate(database, [{ name: 'shop', migrations }], Log.create('silent'));
const items = () => database.query('SELECT code FROM shop__item');

it('applies each migration once when several servers start together', async () => {
  await Promise.all([migrateTo(CREATE, SEED), migrateTo(CREATE, SEED), migrateTo(CREATE, SEED)]);
  expect(await items()).toEqual([{ code: 'A' }]);
});

it('leaves the old schema whole when an upgrade fails half way', async () => {
  await migrateTo(CREATE);
  await expect(migrateTo(CREATE, SEED, BROKEN)).rejects.toThrow(
    'Migration shop/003-rename-code failed, and the database is unchanged: column "missing" does not exist',
  );
  await migrateTo(CREATE);
  expect(await items()).toEqual([]);
});

it('refuses a database that a newer program has migrated', async () => {
  await migrateTo(CREATE, SEED);
  await expect(migrateTo(CREATE)).rejects.toThrow(/newer than this program.*shop\/002-seed-items/);
});
