import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { readSettings } from '../../settings/settings.js';
import { startLocalS3 } from '../fixtures/local-s3.js';
import { bucketOf } from './bucket-settings.js';
import { inParts } from './in-parts.js';
import { blobsAt } from './open-blobs.js';

const MEBIBYTE = 1024 * 1024;
const s3 = await startLocalS3();
const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-blobs-'));
afterAll(() => Promise.all([s3.stop(), fs.promises.rm(dataDir, { recursive: true })]));

const newStore = (variables) => blobsAt(readSettings({ VIBE_ERP_DATA_DIR: dataDir, ...variables }), randomUUID());
const contentOf = (...chunks) => Readable.from(chunks.map((chunk) => Buffer.from(chunk)));

async function idsIn(blobs) {
  const batches = await Readable.from(blobs.list()).toArray();
  return batches.flat().map(({ id }) => id);
}

describe.each([
  ['on disk', {}],
  ['in S3', s3.settings],
])('blobs %s', (_, variables) => {
  it.each([0, 1, 5 * MEBIBYTE, 10 * MEBIBYTE + 1])('come back whole at %d bytes', async (size) => {
    const [blobs, id, bytes] = [await newStore(variables), randomUUID(), randomBytes(size)];
    await blobs.write(id, contentOf(bytes.subarray(0, 7), bytes.subarray(7)));
    expect((await buffer(await blobs.open(id))).equals(bytes)).toBe(true);
    await blobs.remove(id);
    await blobs.remove(id);
    expect(await blobs.open(id)).toBeUndefined();
  });

  it('stay as they were if new content breaks off', async () => {
    const [blobs, id] = [await newStore(variables), randomUUID()];
    await blobs.write(id, contentOf('old'));
    async function* brokenOff() {
      yield Buffer.alloc(6 * MEBIBYTE);
      throw new Error('The sender hung up.');
    }
    await expect(blobs.write(id, brokenOff())).rejects.toThrow('The sender hung up.');
    expect([await text(await blobs.open(id)), await idsIn(blobs)]).toEqual(['old', [id]]);
  });

  it("are never listed among another installation's", async () => {
    const [ours, theirs, id] = [await newStore(variables), await newStore(variables), randomUUID()];
    await ours.write(id, contentOf('ours'));
    await theirs.write(randomUUID(), contentOf('theirs'));
    expect(await idsIn(ours)).toEqual([id]);
  });

  it('have no name but a UUID', async () => {
    await expect((await newStore(variables)).open('../other')).rejects.toThrow('is not the id of a blob');
  });
});

it('reads no more than one part ahead of the upload', async () => {
  let read = 0;
  async function* endless() {
    for (; ; read++) yield Buffer.alloc(MEBIBYTE);
  }
  for await (const { number, bytes } of inParts(endless())) {
    expect([bytes.length, read]).toEqual([5 * MEBIBYTE, 5 * number]);
    if (number === 3) break;
  }
});

describe('a store that falls silent gets 503 after ten seconds', () => {
  async function silentStore() {
    const server = http.createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const blobs = await newStore({ ...s3.settings, VIBE_ERP_S3_ENDPOINT: endpoint });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => {
      vi.useRealTimers();
      server.close().closeAllConnections();
    });
    return { blobs, asked: once(server, 'request') };
  }

  it('before its answer', async () => {
    const { blobs, asked } = await silentStore();
    const writing = blobs.write(randomUUID(), contentOf(''));
    await asked;
    vi.advanceTimersByTime(10_000);
    await expect(writing).rejects.toMatchObject({ status: 503 });
  });

  it('in the middle of a download', async () => {
    const { blobs, asked } = await silentStore();
    void asked.then(([, response]) => response.writeHead(200, { 'content-length': 8 }).write('half'));
    const chunks = (await blobs.open(randomUUID()))[Symbol.asyncIterator]();
    expect(String((await chunks.next()).value)).toBe('half');
    const rest = chunks.next();
    await new Promise(setImmediate);
    vi.advanceTimersByTime(10_000);
    await expect(rest).rejects.toMatchObject({ status: 503 });
  });
});

it.each([
  [{ VIBE_ERP_S3_BUCKET: '' }, 'VIBE_ERP_S3_BUCKET is not set'],
  [{ VIBE_ERP_S3_ACCESS_KEY_ID: '' }, 'VIBE_ERP_S3_ACCESS_KEY_ID is not set'],
  [{ VIBE_ERP_S3_SECRET_ACCESS_KEY: '' }, 'VIBE_ERP_S3_SECRET_ACCESS_KEY is not set'],
  [{ VIBE_ERP_S3_BUCKET: 's3://erp' }, "must be a bucket's bare name"],
  [{ VIBE_ERP_S3_PREFIX: 'a/../b' }, 'VIBE_ERP_S3_PREFIX must be plain names'],
])('refuses the settings %o', (changed, refusal) => {
  expect(() => bucketOf(readSettings({ ...s3.settings, ...changed }))).toThrow(refusal);
});

it.each(['erp/live', '/erp/live/'])('takes the prefix %s for a folder', (prefix) => {
  expect(bucketOf(readSettings({ ...s3.settings, VIBE_ERP_S3_PREFIX: prefix })).prefix).toBe('erp/live/');
});
