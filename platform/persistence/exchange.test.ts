import { beforeEach, describe, expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { runInCall, systemCall } from '../context/call-context.js';
import { DatabaseUnavailableError } from './database-errors.js';
import { together } from './together.js';

const database = await useDatabase([], { poolSize: 1 });
await database.query(`
  CREATE TABLE note (text text PRIMARY KEY);
  CREATE TABLE late (text text UNIQUE DEFERRABLE INITIALLY DEFERRED)`);
beforeEach(() => database.query('DELETE FROM note'));

const named = (text, ...params) => database.query({ name: text, text }, params);
const write = (text) => named('INSERT INTO note VALUES ($1)', text);
const notes = async () => (await named('SELECT text FROM note ORDER BY text')).map(({ text }) => text);

describe('named statements that are started together', () => {
  it('share one round trip with BEGIN, and each sees what the one before did', async () => {
    const client = await database.transaction(() => database.client());
    let roundTrips = 0;
    const count = () => roundTrips++;
    client.connection.on('readyForQuery', count);
    const seen = await database.transaction(() => together(write('a'), notes(), write('b'), notes()));
    client.connection.off('readyForQuery', count);
    expect(seen).toEqual([[], ['a'], [], ['a', 'b']]);
    // The second is the commit.
    expect(roundTrips).toBe(2);
  });

  it('keep their place among other statements', async () => {
    const clear = () => database.query('DELETE FROM note');
    await database.transaction(() => together(write('a'), clear(), write('b')));
    expect(await notes()).toEqual(['b']);
  });

  it('fail from the faulty one on, and leave nothing behind', async () => {
    let outcomes;
    const work = async () => (outcomes = await Promise.allSettled([write('a'), write('a'), write('b')]));
    await expect(database.transaction(work)).rejects.toThrow('rolled back');
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
    expect(await notes()).toEqual([]);
  });

  it('each run in the name of their own caller', async () => {
    const actorOf = (name) =>
      runInCall(systemCall(name), () => named(`SELECT current_setting('vibe_erp.actor') AS actor`));
    const actors = await database.transaction(() => together(actorOf('one'), actorOf("o'two")));
    expect(actors).toEqual([[{ actor: 'system:one' }], [{ actor: "system:o'two" }]]);
  });

  it('do not slip out behind a rollback', async () => {
    const work = () => Promise.all([write('a'), Promise.reject(new Error('Stop.'))]);
    await expect(database.transaction(work)).rejects.toThrow('Stop.');
    expect(await notes()).toEqual([]);
  });

  it('fail as unavailable when the connection breaks', async () => {
    const work = () => together(write('a'), named('SELECT pg_terminate_backend(pg_backend_pid())'), write('b'));
    await expect(database.transaction(work)).rejects.toThrow(DatabaseUnavailableError);
    expect(await notes()).toEqual([]);
  });
});

describe('a named statement', () => {
  it('works after its first run failed, in parsing or later', async () => {
    const divide = (divisor) => named('SELECT 6 / $1::integer AS share FROM later', divisor);
    await expect(divide(1)).rejects.toThrow('does not exist');
    await database.query('CREATE TABLE later AS SELECT 1 AS one');
    await expect(divide(0)).rejects.toThrow('division by zero');
    expect([await divide(2), await divide(3)]).toEqual([[{ share: 3 }], [{ share: 2 }]]);
  });

  it('takes and gives values as any other does, on every run', async () => {
    const text = 'SELECT $1::bytea AS a, $2::text[] AS b, $3::jsonb AS c, $4::timestamptz AS d, $5::date AS e, $6 AS f';
    const params = [Buffer.of(0, 255), ['"', null], { a: 1 }, new Date(5), '2024-02-29', undefined];
    const { rows, rowCount, command } = await database.execute(text, params);
    for (let run = 0; run < 2; run++) {
      expect(await database.execute({ name: 'values', text }, params)).toMatchObject({ rows, rowCount, command });
    }
  });

  it('fails if its own commit does', async () => {
    await expect(named(`INSERT INTO late VALUES ('a'), ('a')`)).rejects.toThrow('duplicate key');
  });
});

it('together waits for every step, and throws what the first in the list threw', async () => {
  const slow = database.query('SELECT').then(() => Promise.reject(new Error('First.')));
  await expect(together(slow, Promise.reject(new Error('Second.')))).rejects.toThrow('First.');
});
