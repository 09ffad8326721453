import { createHash, randomBytes, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';

const MEGABYTE = 1024 * 1024;
const server = await useServer({ settings: { VIBE_ERP_UPLOAD_LIMIT_MB: '2' } });
const { admin } = server;

const query = (key) => `?key=${encodeURIComponent(key)}`;
const upload = (key, body, type = 'text/plain') => admin.put(`files${query(key)}`, body, { 'content-type': type });
const download = (key) => admin.get(`files/download${query(key)}`);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const blobs = () =>
  fs
    .readdirSync(path.join(server.dataDir, 'files'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));

async function blobOf(key) {
  const [row] = await server.sql('SELECT blob_id FROM files__file WHERE key = $1', [key]);
  return blobs().find((file) => file.endsWith(row.blob_id));
}

function formOf(...contents) {
  const form = new FormData();
  for (const content of contents) form.append('file', new Blob([content], { type: 'image/png' }), 'logo.png');
  return form;
}

describe('storing', () => {
  it('gives back the bytes, their type and their checksum', async () => {
    const bytes = randomBytes(MEGABYTE + 1);
    const stored = await upload('scans/Größe 1.bin', bytes, 'application/octet-stream');
    expect(stored.body).toMatchObject({ key: 'scans/Größe 1.bin', size: MEGABYTE + 1, sha256: sha256(bytes) });

    const reply = await download('scans/Größe 1.bin');
    expect(reply.bytes.equals(bytes)).toBe(true);
    expect(reply.headers.get('etag')).toBe(`"${sha256(bytes)}"`);
    expect(reply.headers.get('content-disposition')).toBe(
      `attachment; filename="Gr__e 1.bin"; filename*=UTF-8''Gr%C3%B6%C3%9Fe%201.bin`,
    );
  });

  it.each([
    ['an empty file', '', 'text/plain'],
    ['JSON as it was spelled', '{ "a":  1.10 }', 'application/json'],
  ])('keeps %s', async (_, content, type) => {
    await upload('plain', content, type);
    expect(await download('plain')).toMatchObject({ status: 200, text: content });
  });

  it('takes the file of a form', async () => {
    const reply = await admin.post('files?key=logo.png', formOf('picture'));
    expect(reply).toMatchObject({ status: 201, body: { size: 7, contentType: 'image/png' } });
  });

  it('keeps one whole version, and one blob, when many replace and read a file at once', async () => {
    const versions = Array.from({ length: 20 }, (_, index) => String.fromCharCode(65 + index).repeat(100_000));
    await upload('contested', versions[0]);
    const before = blobs().length;
    const replies = await Promise.all(
      versions.map((text) => upload('contested', text).then(() => download('contested'))),
    );
    expect(replies.filter(({ text }) => !versions.includes(text)).map(({ status }) => status)).toEqual([]);
    expect(blobs()).toHaveLength(before);
  });
});

describe('a refused upload leaves the old file and no bytes', () => {
  const tooLarge = new Uint8Array(2 * MEGABYTE + 1);
  const multipart = { 'content-type': 'multipart/form-data; boundary=b' };
  const cutOff = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhalf';

  it.each([
    ['too large by its header', 413, () => upload('kept', tooLarge)],
    ['too large as it streams', 413, () => upload('kept', new Blob([tooLarge]).stream())],
    ['too large in a form', 413, () => admin.post('files?key=kept', formOf(tooLarge))],
    ['two files in a form', 400, () => admin.post('files?key=kept', formOf('one', 'two'))],
    ['no file in a form', 400, () => admin.post('files?key=kept', formOf())],
    ['a form that is cut off', 400, () => admin.post('files?key=kept', cutOff, multipart)],
    ['another checksum', 400, () => admin.put(`files?key=kept&sha256=${sha256('other')}`, 'new')],
  ])('%s', async (_, status, send) => {
    await upload('kept', 'old');
    const before = blobs().length;
    expect((await send()).status).toBe(status);
    expect((await download('kept')).text).toBe('old');
    expect(blobs()).toHaveLength(before);
  });

  it('a client that hangs up', async () => {
    await upload('kept', 'old');
    const before = blobs().length;
    const request = http.request(`${server.url}/api/v1/files?key=kept`, {
      method: 'PUT',
      headers: { authorization: `Bearer ${admin.token}`, 'content-length': 1000 },
    });
    request.on('error', () => undefined).write('half');
    await expect.poll(() => blobs().length, { timeout: 20_000 }).toBe(before + 1);
    request.destroy();
    await expect.poll(() => blobs().length, { timeout: 20_000 }).toBe(before);
    expect((await download('kept')).text).toBe('old');
  });
});

it.each(['../outside', '/etc/hosts', 'a/../../b', 'a//b', 'a/', 'a\\b', 'a\nb', 'a\0b', 'é'.repeat(513)])(
  'refuses the bad key number %#',
  async (key) => {
    expect([(await upload(key, 'x')).status, (await download(key)).status]).toEqual([400, 400]);
  },
);

it.each(['text/html', 'image/svg+xml'])('serves %s as a sandboxed download', async (type) => {
  await upload('page', '<script>alert(1)</script>', type);
  const { headers } = await download('page');
  expect(headers.get('content-disposition')).toMatch(/^attachment;/);
  expect(headers.get('content-security-policy')).toMatch(/^sandbox; default-src 'none'/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});

it('lists by a literal prefix, in pages', async () => {
  for (const key of ['list/a%b', 'list/a%c', 'list/a%😀', 'list/axb']) await upload(key, 'x');
  const reply = await admin.get(`files?prefix=${encodeURIComponent('list/a%')}&limit=2&offset=1`);
  expect(reply.body.map(({ key }) => key)).toEqual(['list/a%c', 'list/a%😀']);
  expect(reply.headers.get('x-total-count')).toBe('3');
});

it('deletes the row and the bytes', async () => {
  await upload('doomed', 'x');
  const blob = await blobOf('doomed');
  expect((await admin.delete('files?key=doomed')).status).toBe(204);
  expect(fs.existsSync(blob)).toBe(false);
  expect([(await download('doomed')).status, (await admin.delete('files?key=doomed')).status]).toEqual([404, 404]);
});

it('never delivers a damaged file whole', async () => {
  await upload('small', 'right');
  fs.writeFileSync(await blobOf('small'), 'wrong');
  expect(await download('small')).toMatchObject({ status: 500, body: { status: 500 } });

  await upload('large', new Uint8Array(MEGABYTE));
  fs.writeFileSync(await blobOf('large'), new Uint8Array(MEGABYTE).fill(1));
  await expect(download('large')).rejects.toThrow('terminated');
});

it('sweeps old orphans away, and spares young ones and old files', async () => {
  await upload('aged', 'still here');
  const aged = await blobOf('aged');
  const [old, young] = [0, 1].map(() =>
    path.join(path.dirname(aged), path.basename(aged).slice(0, 2) + randomUUID().slice(2)),
  );
  for (const orphan of [old, young]) fs.writeFileSync(orphan, 'orphan');
  for (const file of [old, aged]) fs.utimesSync(file, 0, 0);

  await server.restart();
  await server.command.waitFor(/Removed orphaned bytes/);
  expect([old, young, aged].map((file) => fs.existsSync(file))).toEqual([false, true, true]);
});
