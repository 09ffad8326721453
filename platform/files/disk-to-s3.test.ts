import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import pg from 'pg';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { MODULES } from '../../distribution/modules.js';
import { layCable } from '../../test/faults/cable.js';
import { TestServer } from '../../test/server.js';
import { runInCall, systemCall } from '../context/call-context.js';
import { Log } from '../logging/log.js';
import { Database } from '../persistence/database.js';
import { migrate } from '../persistence/migrate.js';
import { readSettings } from '../settings/settings.js';
import { keepBlobs } from './blobs/keep-blobs.js';
import { blobsAt, openBlobs, readStore } from './blobs/open-blobs.js';
import { FileIndex } from './file-index.js';
import { FileStore } from './file-store.js';
import { startLocalS3 } from './fixtures/local-s3.js';
import { BlobMove } from './move-blobs.js';
import { OrphanSweep } from './orphan-sweep.js';

// One installation's story, from its data folder to a bucket. It needs a server's folders and settings, but no server.
const installation = await TestServer.prepare();
const log = Log.create('silent');
const database = await Database.connect({ url: installation.databaseUrl, poolSize: 2, modules: [], log });
await migrate(database, MODULES, log);
const s3 = await startLocalS3();
const cable = await layCable(s3.port);
const inS3 = { ...s3.settings, VIBE_ERP_S3_ENDPOINT: cable.url };
afterAll(() => Promise.all([database.close(), cable.remove(), s3.stop(), installation.dispose()]));

const settingsWith = (variables) => readSettings({ ...installation.settings, ...variables });

async function openFiles(variables = {}) {
  const blobs = await openBlobs(settingsWith(variables), database, log);
  const store = new FileStore(database, new FileIndex(database, blobs), blobs, settingsWith(variables));
  const put = (key) => runInCall(systemCall('test'), () => store.put(key, 'text/plain', `bytes of ${key}`));
  return { blobs, store, put };
}

const blobsOnDisk = () =>
  fs
    .readdirSync(path.join(installation.dataDir, 'files'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
const blobIdOf = async (key) =>
  (await database.query('SELECT blob_id FROM files__file WHERE key = $1', [key]))[0].blob_id;

it('refuses a bucket that does not exist, and one that has never answered', async () => {
  await expect(openFiles({ ...inS3, VIBE_ERP_S3_BUCKET: 'mistyped' })).rejects.toThrow('there is no such bucket');
  cable.pull();
  await expect(openFiles(inS3).finally(cable.plugIn)).rejects.toThrow('look at VIBE_ERP_S3_ENDPOINT');
});

it('lets an installation with no files change its store freely', async () => {
  await openFiles(inS3);
  expect((await readStore(database)).location).toBe('s3://erp-files/');
  await openFiles();
  expect((await readStore(database)).location).toBe('the data folder');
});

it('refuses a bucket while the files are on disk', async () => {
  const { put } = await openFiles();
  for (const key of ['a', 'b', 'c', 'damaged']) await put(key);
  await expect(openFiles(inS3)).rejects.toThrow('Run vibe-erp move-files');
});

it('removes nothing if the bucket fails, or a file is damaged', async () => {
  const { blobs, store } = await openFiles();
  const bucket = await blobsAt(settingsWith(inS3), (await readStore(database)).id);
  cable.pull();
  await expect(new BlobMove(database, blobs, bucket).run().finally(cable.plugIn)).rejects.toMatchObject({
    status: 503,
  });

  await blobs.write(await blobIdOf('damaged'), Readable.from([Buffer.from('rot')]));
  const move = new BlobMove(database, blobs, bucket);
  await move.run();
  expect(move.tally.lost).toEqual([{ key: 'damaged', state: 'damaged' }]);
  expect([blobsOnDisk().length, (await s3.objectNames()).length]).toEqual([4, 3]);
  expect((await readStore(database)).location).toBe('the data folder');

  await store.delete('damaged');
  await bucket.write(await blobIdOf('a'), Readable.from([Buffer.from('rot')]));
});

it('goes on where it stopped, mends a bad copy, and empties the data folder', async () => {
  const leftRunning = await openFiles();
  const { code, stdout, stderr } = await installation.run(['move-files'], inS3);
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toContain('The files are in s3://erp-files/: 1 copied (10 bytes), 2 already there.');
  await expect(leftRunning.put('late')).rejects.toMatchObject({ status: 503 });
  expect(blobsOnDisk()).toEqual([]);

  const { store } = await openFiles(inS3);
  for (const key of ['a', 'b', 'c']) expect(String((await store.get(key)).bytes)).toBe(`bytes of ${key}`);
});

it('then refuses the data folder and another prefix, and bears an outage of its own bucket', async () => {
  await expect(openFiles()).rejects.toThrow("This database's files are in s3://erp-files/, not in the data folder");
  await expect(openFiles({ ...inS3, VIBE_ERP_S3_PREFIX: 'other' })).rejects.toThrow("None of this database's files");
  cable.pull();
  expect((await openFiles(inS3).finally(cable.plugIn)).blobs.location).toBe('s3://erp-files/');
});

it('sweeps only its own old orphans from the bucket, and none while a backup runs', async () => {
  const { blobs, store } = await openFiles(inS3);
  const neighbour = await blobsAt(settingsWith(inS3), randomUUID());
  await neighbour.write(randomUUID(), Readable.from([Buffer.from("another installation's")]));
  const objectsAfterTwoSweeps = async (hoursLater) => {
    vi.setSystemTime(vi.getRealSystemTime() + hoursLater * 3_600_000);
    const sweeper = () => new OrphanSweep(blobs, database, new FileIndex(database, blobs), log, settingsWith(inS3));
    await Promise.all([sweeper().sweep(), sweeper().sweep()]).finally(vi.useRealTimers);
    return s3.objectNames();
  };
  const all = await s3.objectNames();
  const orphanId = await blobIdOf('a');

  const backup = new pg.Client(installation.databaseUrl);
  await backup.connect();
  onTestFinished(() => backup.end());
  await keepBlobs(backup);
  await store.delete('a');
  expect(await objectsAfterTwoSweeps(25)).toEqual(all);

  await backup.query('SELECT pg_advisory_unlock_all()');
  expect(await objectsAfterTwoSweeps(23)).toEqual(all);
  expect(await objectsAfterTwoSweeps(25)).toEqual(all.filter((name) => !name.endsWith(orphanId)));
  expect(all).toHaveLength(4);
});
