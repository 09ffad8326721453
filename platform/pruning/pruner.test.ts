import { expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { Log } from '../logging/log.js';
import { Pruner } from './pruner.js';

const database = await useDatabase();
const prunerOf = (...statements: string[]) => {
  const pruner = new Pruner(database, Log.create('silent'));
  for (const statement of statements) pruner.add(statement);
  return pruner;
};

it('deletes a backlog in transactions of 1,000 rows, and keeps what the condition does not name', async () => {
  await database.execute(`
    CREATE TABLE history AS SELECT generate_series(1, 2510) AS age;
    CREATE TABLE deleted (in_transaction xid8 DEFAULT pg_current_xact_id());
    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO deleted DEFAULT VALUES; RETURN OLD; END';
    CREATE TRIGGER note AFTER DELETE ON history FOR EACH ROW EXECUTE FUNCTION note()`);
  await prunerOf('DELETE FROM missing WHERE true', 'DELETE FROM history entry WHERE entry.age > 10').prune();

  const batches = await database.query('SELECT count(*)::int FROM deleted GROUP BY in_transaction ORDER BY 1 DESC');
  expect(batches.map(({ count }) => count)).toEqual([1000, 1000, 500]);
  expect(await database.query('SELECT count(*)::int, max(age) FROM history')).toEqual([{ count: 10, max: 10 }]);
});

it('passes over a row that another transaction holds', async () => {
  await database.execute('CREATE TABLE held AS SELECT generate_series(1, 3) AS id');
  await database.transaction(async () => {
    await database.query('SELECT FROM held WHERE id = 2 FOR UPDATE');
    await database.outsideTransaction(() => prunerOf('DELETE FROM held WHERE true').prune());
  });
  expect(await database.query('SELECT id FROM held')).toEqual([{ id: 2 }]);
});

it('refuses a statement that it cannot run in batches', () => {
  expect(() => prunerOf('TRUNCATE held')).toThrow('Pruning takes DELETE FROM table WHERE condition');
});
