import { setTimeout as sleep } from 'node:timers/promises';
import { EntitySchema } from 'typeorm';
import { beforeEach, describe, expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { asSuperuser } from '../../test/harness/empty-database.js';
import { DatabaseUnavailableError, isUniqueViolation } from './database-errors.js';

const Note = new EntitySchema({ name: 'note', columns: { text: { type: 'text', primary: true } } });
const POOL_SIZE = 2;
const database = await useDatabase([{ name: 'notes', entities: [Note] }], { poolSize: POOL_SIZE });
await database.query('CREATE TABLE note (text text PRIMARY KEY)');
beforeEach(() => database.query('TRUNCATE note'));

const write = (text) => database.query('INSERT INTO note VALUES ($1)', [text]);
const notes = async () => (await database.query('SELECT text FROM note ORDER BY 1')).map((row) => row.text);

const failAfter = (work) => async () => {
  await work();
  throw new Error('undone');
};

/** Resolves for everyone once `count` callers wait on it, and at once from then on. */
function meetingOf(count) {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return () => {
    if (--count === 0) open();
    return opened;
  };
}

describe('a transaction', () => {
  it('shows its writes to others only after the commit', async () => {
    const seenMeanwhile = await database.transaction(async () => {
      await write('a');
      return database.outsideTransaction(notes);
    });
    expect([seenMeanwhile, await notes()]).toEqual([[], ['a']]);
  });

  it('undoes SQL, repository writes and joined transactions together', async () => {
    const repository = database.repository(Note);
    const work = failAfter(async () => {
      await repository.save({ text: 'a' });
      await write('b');
      await database.transaction(() => write('c'));
      expect(await repository.count()).toBe(3);
    });
    await expect(database.transaction(work)).rejects.toThrow('undone');
    expect(await notes()).toEqual([]);
  });

  it('holds no connection until its first statement', async () => {
    const meet = meetingOf(POOL_SIZE * 3);
    const writeAfterMeeting = (_, index) => database.transaction(() => meet().then(() => write(index)));
    await Promise.all(Array.from({ length: POOL_SIZE * 3 }, writeAfterMeeting));
    expect(await notes()).toHaveLength(POOL_SIZE * 3);
  });

  it('is run again when it loses a deadlock', async () => {
    await write('a').then(() => write('b'));
    const meet = meetingOf(2);
    let runs = 0;
    const lockBoth = (first, second) =>
      database.transaction(async () => {
        runs++;
        await database.query('SELECT FROM note WHERE text = $1 FOR UPDATE', [first]);
        await meet();
        await database.query('SELECT FROM note WHERE text = $1 FOR UPDATE', [second]);
        await write(first + second);
      });
    await Promise.all([lockBoth('a', 'b'), lockBoth('b', 'a')]);
    expect([runs, await notes()]).toEqual([3, ['a', 'ab', 'b', 'ba']]);
  });

  it('is run again after a serialization failure that another error wraps', async () => {
    let runs = 0;
    await database.transaction(async () => {
      await write(++runs);
      if (runs > 1) return;
      await database.query(`DO $$ BEGIN RAISE serialization_failure; END $$`).catch((cause) => {
        throw new Error('wrapped', { cause });
      });
    });
    expect(await notes()).toEqual(['2']);
  });

  it('does not pass for committed when a failed statement was ignored', async () => {
    const work = () => write('a').then(() => write('a').catch(() => 'ignored'));
    await expect(database.transaction(work)).rejects.toThrow('The transaction was rolled back');
  });

  it('refuses a statement that comes after its end', async () => {
    let late;
    await database.transaction(() => void (late = sleep(20).then(() => write('late'))));
    await expect(late).rejects.toThrow('The transaction has ended');
    expect(await notes()).toEqual([]);
  });

  it('lets no statement slip out behind its rollback, whenever a neighbour fails', async () => {
    for (let ticks = 0; ticks < 20; ticks++) {
      const writeSoon = async () => {
        for (let tick = 0; tick < ticks; tick++) await null;
        await write(ticks);
      };
      const work = () => write('first').then(() => Promise.all([writeSoon(), Promise.reject(new Error('undone'))]));
      await expect(database.transaction(work)).rejects.toThrow('undone');
    }
    expect(await notes()).toEqual([]);
  });

  it('fails as unavailable when its connection breaks, and the next one works', async () => {
    const broken = database.transaction(async () => {
      const [{ pid }] = await database.query('SELECT pg_backend_pid() AS pid');
      await asSuperuser('SELECT pg_terminate_backend($1, 5000)', [pid]);
      await write('lost');
    });
    await expect(broken).rejects.toBeInstanceOf(DatabaseUnavailableError);
    await database.transaction(() => write('next'));
    expect(await notes()).toEqual(['next']);
  });
});

describe('a savepoint', () => {
  it('lets the transaction go on after a duplicate', async () => {
    await database.transaction(async () => {
      await write('a');
      const error = await database.savepoint(() => database.repository(Note).insert({ text: 'a' })).catch((e) => e);
      expect(isUniqueViolation(error) && error.constraint).toBe('note_pkey');
      await write('b');
    });
    expect(await notes()).toEqual(['a', 'b']);
  });

  it('undoes only its own work, even among others that run at once', async () => {
    await database.transaction(() =>
      Promise.allSettled([
        database.savepoint(failAfter(() => database.savepoint(() => write('a')).then(() => sleep(20)))),
        write('b'),
        database.savepoint(() => write('c')),
      ]),
    );
    expect(await notes()).toEqual(['b', 'c']);
  });
});

describe('hooks', () => {
  function watch(events, name) {
    database.afterCommit(() => events.push(`${name} committed`));
    database.afterRollback(() => events.push(`${name} undone`));
  }

  it('follow the fate of the savepoint that added them', async () => {
    const events = [];
    await database.transaction(async () => {
      await database.savepoint(() => watch(events, 'kept'));
      await database.savepoint(failAfter(() => watch(events, 'failed'))).catch(() => events.push('caught'));
    });
    expect(events).toEqual(['failed undone', 'caught', 'kept committed']);
  });

  it('of a finished savepoint are undone with the transaction', async () => {
    const events = [];
    const work = failAfter(() => database.savepoint(() => watch(events, 'inner')));
    await expect(database.transaction(work)).rejects.toThrow('undone');
    expect(events).toEqual(['inner undone']);
  });

  it('cannot fail a transaction that has committed', async () => {
    const result = await database.transaction(() => {
      database.afterCommit(failAfter(() => write('first')));
      database.afterCommit(() => write('second'));
      return 'done';
    });
    expect([result, await notes()]).toEqual(['done', ['first', 'second']]);
  });
});

it('keeps work done outside a failing transaction, even while every pooled connection is held', async () => {
  const meet = meetingOf(POOL_SIZE);
  const attempt = (_, index) =>
    database.transaction(
      failAfter(async () => {
        await write(`inside ${index}`).then(meet);
        await database.outsideTransaction(() => write(`outside ${index}`));
      }),
    );
  await Promise.allSettled(Array.from({ length: POOL_SIZE }, attempt));
  expect(await notes()).toEqual(['outside 0', 'outside 1']);
});

it('returns decimals, big integers and days as exact text', async () => {
  const rows = await database.query(`SELECT 12.30 AS price, 9007199254740993 AS count, date '2025-03-30' AS day`);
  expect(rows).toEqual([{ price: '12.30', count: '9007199254740993', day: '2025-03-30' }]);
});
