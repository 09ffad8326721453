import { expect, it } from 'vitest';
import { useDatabase } from '../../test/database.js';
import { runInCall, systemCall } from '../context/call-context.js';
import { Log } from '../logging/log.js';
import { Pruner } from '../pruning/pruner.js';
import { readSettings } from '../settings/settings.js';
import { eventsModule } from './events.module.js';
import { Outbox } from './outbox.js';

const database = await useDatabase([eventsModule]);
const pruner = new Pruner(database, Log.create('silent'));
const outbox = new Outbox(database, pruner, readSettings({}));

const append = (topic) =>
  runInCall(systemCall('test'), () =>
    database.transaction(() =>
      outbox.append({ topic, payloadText: '"\\u0000"', aggregateId: topic, source: 'core:test' }),
    ),
  );

it('prunes the old events that nobody waits for, and no others', async () => {
  await database.query(
    `INSERT INTO events__subscription (key, topic) VALUES ('slow', 'awaited.*'), ('gone', 'orphaned')`,
  );
  for (const topic of ['awaited.old', 'orphaned', 'old']) await append(topic);
  await database.query(`UPDATE events__outbox SET occurred_at = now() - interval '8 days'`);
  await database.query(`UPDATE events__aggregate SET published_at = now() - interval '8 days'`);
  await database.query(`DELETE FROM events__subscription WHERE key = 'gone'`);
  await append('new');

  await pruner.prune();
  expect(await database.query('SELECT topic FROM events__outbox ORDER BY position')).toEqual([
    { topic: 'awaited.old' },
    { topic: 'new' },
  ]);
  expect(await database.query('SELECT id FROM events__aggregate')).toEqual([{ id: 'new' }]);
});
