import 'reflect-metadata';
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { filesModule } from '../../platform/files/files.module.js';
import { startLocalS3 } from '../../platform/files/fixtures/local-s3.js';
import { Log } from '../../platform/logging/log.js';
import { Database } from '../../platform/persistence/database.js';
import { migrate, migrationIdsOf } from '../../platform/persistence/migrate.js';
import { pluginsModule } from '../../platform/plugins/plugins.module.js';
import { readSettings } from '../../platform/settings/settings.js';
import { openBusiness } from '../../test/harness/business.js';
import { createEmptyDatabase, runSql } from '../../test/harness/empty-database.js';
import { TestServer, useServer } from '../../test/server.js';
import { MODULES } from '../modules.js';
import { ArchiveReader } from './archive/archive-reader.js';
import { bytesOf, entryOf } from './archive/entry.js';
import { writeArchive } from './archive/write-archive.js';
import { contentOf, structureOf } from './fixtures/look-at.js';
import { inspectBackup } from './inspect-backup.js';
import { restoreBackup } from './restore-backup.js';
import { takeBackup } from './take-backup.js';

const manifestOf = (id, more = '') => `id: ${id}\nversion: 1.0.0\napi: '^1'\nmain: index.js\n${more}`;
const ODD = {
  'plugin.yml': manifestOf('odd'),
  'index.js': 'export default { start() {} };',
  'db/001-odd.sql': fs.readFileSync(new URL('fixtures/odd-tables.sql', import.meta.url)),
};
const VAULT = {
  'plugin.yml': manifestOf('vault', 'capabilities: { secrets: { word: A word } }'),
  'index.js': `export default { start({ endpoints, secrets }) {
    endpoints.register('GET', '/word', async () => ({ body: { word: await secrets.get('word') } }));
  } };`,
  [`${'a long name '.repeat(12)}/印刷.txt`]: '',
};
const PLATES = 'plugins/printing-shop/plates';
const plateOf = (code) => ({ code, name: 'Cover', widthMm: 450, heightMm: 320 });
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

const original = await useServer({ referencePlugin: true, plugins: { odd: ODD, vault: VAULT } });
const { admin } = original;
const backupFile = path.join(original.folder, 'backup.tar.gz');
/** By the number of invoices. */
const trialBalances: unknown[] = [];

async function invoiceOn(client) {
  const lines = [{ itemCode: 'ITEM-1', quantity: 1, unitPrice: '12.50' }];
  const { id } = (await client.post('orders/sales-orders', { partnerCode: 'ACME', lines })).body;
  await client.post(`orders/sales-orders/${id}/confirm`);
  await client.post(`orders/sales-orders/${id}/ship`, { locationCode: 'MAIN' });
  return (await client.post(`orders/sales-orders/${id}/invoice`)).body;
}

async function invoiceAndNote() {
  const { number } = await invoiceOn(admin);
  trialBalances[Number(number.slice('INV-'.length))] = (await admin.get('finance/trial-balance')).body;
}

beforeAll(async () => {
  await (await openBusiness(admin)).item({ itemType: 'SERVICE' });
  await invoiceAndNote();
  await admin.post(PLATES, plateOf('P-1'));
  await admin.patch('plugins/_admin/vault/settings', { secrets: { word: 'sesame' } });
  await admin.put('files?key=large.bin', randomBytes(3_000_000));
  await admin.put('files?key=empty.txt', '');
  await admin.put('files?key=busy.bin', randomBytes(100));
  // Its tables stay, with no package to say how they were made.
  expect((await admin.delete('plugins/_admin/odd')).status).toBeLessThan(300);
  fs.rmSync(path.join(original.pluginsDir, 'odd'), { recursive: true });

  let isWriting = true;
  const writers = [invoiceAndNote, () => admin.put('files?key=busy.bin', randomBytes(100))].map(async (write) => {
    while (isWriting) await write();
  });
  const result = await original.run(['backup', backupFile]);
  isWriting = false;
  await Promise.all(writers);
  expect(result).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('3 stored files') });
});

/** Settings for a new outside database on the original's cluster, and folders that do not exist yet. */
async function newTarget(variables = {}) {
  const folder = fs.mkdtempSync(path.join(original.folder, 'target-'));
  const { url } = await createEmptyDatabase();
  const [dataDir, pluginsDir] = ['data', 'plugins'].map((name) => path.join(folder, name));
  const all = { DATABASE_URL: url, VIBE_ERP_DATA_DIR: dataDir, VIBE_ERP_PLUGINS_DIR: pluginsDir, ...variables };
  const warnings: string[] = [];
  const common = { settings: readSettings(all), warn: (text) => warnings.push(text) };
  const restore = async (file, existingData = 'refuse') =>
    restoreBackup({ ...common, file, existingData }, await inspectBackup(file));
  return { url, dataDir, pluginsDir, warnings, restore, backUp: (file) => takeBackup({ ...common, file }) };
}

/** A copy of the backup with one entry's text changed, and a checksum that fits. */
async function altered(name, change) {
  const file = path.join(original.folder, `altered-${randomBytes(4).toString('hex')}`);
  async function* entries(archive) {
    for (const prefix of ['manifest', 'secrets', 'database', 'files', 'plugins']) {
      for await (const entry of archive.under(prefix)) {
        yield entry.name === name ? entryOf(name, change((await bytesOf(entry.content)).toString())) : entry;
      }
    }
  }
  await ArchiveReader.read(backupFile, (archive) => writeArchive(file, entries(archive)));
  return file;
}

it('writes a file that only its owner can read, and nothing beside it', () => {
  expect(fs.statSync(backupFile).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(original.folder).filter((name) => name.includes('backup'))).toEqual(['backup.tar.gz']);
});

describe('a backup taken under load, restored into an empty folder,', () => {
  let copy: TestServer;
  beforeAll(async () => {
    copy = await TestServer.prepare({ referencePlugin: true, settings: { DATABASE_URL: undefined } });
    expect(await copy.run(['restore', backupFile])).toMatchObject({ code: 0, stderr: '' });
    await copy.start();
  });
  afterAll(() => copy.dispose());

  it('has the trial balance of one moment, and numbers on from there with no gap', async () => {
    const invoices = Number((await copy.admin.get('finance/invoices')).headers.get('x-total-count'));
    expect(invoices).toBeGreaterThan(1);
    expect((await copy.admin.get('finance/trial-balance')).body).toEqual(trialBalances[invoices]);
    expect((await invoiceOn(copy.admin)).number).toBe(`INV-${String(invoices + 1).padStart(6, '0')}`);
  });

  it('has every file, also one that was being replaced', async () => {
    const files = (await copy.admin.get('files')).body;
    expect(files.map(({ key }) => key)).toEqual(['busy.bin', 'empty.txt', 'large.bin']);
    expect(files.slice(1)).toEqual((await admin.get('files')).body.slice(1));
    for (const file of files)
      expect(sha256((await copy.admin.get(`files/download?key=${file.key}`)).bytes)).toBe(file.sha256);
  });

  it('runs its plug-ins, with their rows and secrets', async () => {
    expect((await copy.admin.post(PLATES, plateOf('P-2'))).status).toBe(201);
    expect((await copy.admin.get(PLATES)).body.map(({ code }) => code)).toEqual(['P-1', 'P-2']);
    expect((await copy.admin.get('plugins/vault/word')).body).toEqual({ word: 'sesame' });
  });

  it('has the same tables, keys, triggers, functions and owners', async () => {
    expect(await structureOf(copy.databaseUrl)).toEqual(await structureOf(original.databaseUrl));
    await expect(copy.sql('DELETE FROM audit__entry')).rejects.toThrow('The audit trail is append-only.');
  });

  it('has the rows and sequences of a plug-in that was removed', async () => {
    const content = await contentOf(copy.databaseUrl, 'plugin_odd');
    expect(content).toEqual(await contentOf(original.databaseUrl, 'plugin_odd'));
    expect(content).toEqual(expect.arrayContaining(['plugin_odd.bird (owl,2,90)', 'plugin_odd.unused (77,f)']));
  });

  it('can be backed up in its turn, with the embedded database running or stopped', async () => {
    const backUp = (name) =>
      takeBackup({ file: path.join(copy.folder, name), settings: readSettings(copy.settings), warn: expect.fail });
    expect((await backUp('running')).files).toBe(3);
    await copy.stop();
    await backUp('stopped');
    expect((await inspectBackup(path.join(copy.folder, 'stopped'))).packages).toEqual(
      (await inspectBackup(backupFile)).packages,
    );
  });
});

it('goes into a bucket and a schema of another name, and out of them again', async () => {
  const s3 = await startLocalS3();
  onTestFinished(() => s3.stop());
  const target = await newTarget(s3.settings);
  await runSql(target.url, 'CREATE SCHEMA AUTHORIZATION current_user');
  await target.restore(backupFile);
  const [{ id, location }] = await runSql(target.url, 'SELECT * FROM files__store');
  expect((await s3.objectNames()).map(path.dirname)).toEqual([id, id, id]);
  expect(location).toBe('s3://erp-files/');
  expect(await original.sql('SELECT FROM files__store WHERE id = $1', [id])).toEqual([]);
  expect(await runSql(target.url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  expect((await target.backUp(path.join(original.folder, 'from-s3'))).files).toBe(3);
  expect(target.warnings).toEqual([]);
});

it('backs up an older database as it is, and migrates it when it is restored', async () => {
  const [older, target] = [await newTarget(), await newTarget()];
  const modules = [{ ...filesModule, migrations: filesModule.migrations.slice(0, 1) }, pluginsModule];
  const log = Log.create('silent');
  const database = await Database.connect({ url: older.url, poolSize: 1, modules, log });
  await migrate(database, modules, log).finally(() => database.close());
  const applied = async ({ url }) =>
    (await runSql(url, 'SELECT id FROM persistence__migration')).map(({ id }) => id).sort();

  const file = path.join(original.folder, 'older');
  await older.backUp(file);
  await target.restore(file);
  expect(await applied(older)).toEqual(migrationIdsOf(modules).sort());
  expect(await applied(target)).toEqual(migrationIdsOf(MODULES).sort());

  await runSql(older.url, `INSERT INTO persistence__migration VALUES ('files/999-later')`);
  await expect(older.backUp(file)).rejects.toThrow('The database is newer than this program');
});

describe('a restore over data', () => {
  let target;
  const stateOf = async () => ({
    partners: await runSql(target.url, 'SELECT name FROM partners__partner'),
    roles: await runSql(target.url, `SELECT rolname FROM pg_roles WHERE pg_has_role(oid, 'MEMBER') ORDER BY 1`),
    folders: [target.dataDir, target.pluginsDir].map((folder) => fs.readdirSync(folder, { recursive: true }).sort()),
  });
  beforeAll(async () => {
    target = await newTarget();
    await target.restore(backupFile);
    await runSql(target.url, `UPDATE partners__partner SET name = 'Changed since'`);
    fs.writeFileSync(path.join(target.pluginsDir, 'vault/notes.txt'), 'Written since');
    fs.writeFileSync(path.join(target.dataDir, 'secrets.key'), 'another key');
  });

  it('is refused unless told, naming all that it would overwrite', async () => {
    const before = await stateOf();
    await expect(target.restore(backupFile)).rejects.toThrow(
      /holds data; .* secrets.key; .* another vault. Add --force/,
    );
    expect(await stateOf()).toEqual(before);
  });

  it('is refused while a server runs, on its data folder or elsewhere', async () => {
    const elsewhere = await newTarget({ DATABASE_URL: original.databaseUrl });
    const sameFolder = await newTarget({ VIBE_ERP_DATA_DIR: original.dataDir });
    await Promise.all([
      expect(elsewhere.restore(backupFile, 'replace')).rejects.toThrow('The database is in use by a running vibe-erp'),
      expect(sameFolder.restore(backupFile, 'replace')).rejects.toThrow('is in use by another vibe-erp'),
    ]);
  });

  it('leaves all as it was if it fails at its very end', async () => {
    const before = await stateOf();
    const ghost = '"pluginSchemas": [{"id": "o-d-d", "schema": "plugin_ghost"},';
    const failing = await altered('manifest.json', (text) => text.replace('"pluginSchemas": [', ghost));
    await expect(target.restore(failing, 'replace')).rejects.toThrow('would share the schema plugin_odd');
    expect(await stateOf()).toEqual(before);
  });

  it('replaces it when told, and keeps the plug-in and the key that it displaces', async () => {
    const before = await stateOf();
    await target.restore(backupFile, 'replace');
    const after = await stateOf();
    expect(after.partners).toEqual([{ name: 'Acme Inc' }]);
    expect(after.roles).toHaveLength(before.roles.length);
    expect(fs.readdirSync(path.join(target.dataDir, 'files'))).toHaveLength(1);
    expect(after.folders[1].filter((name) => name.endsWith('notes.txt'))).toEqual([
      expect.stringMatching(/^\.replaced-/),
    ]);
    expect(target.warnings).toEqual([
      expect.stringMatching(/^Moved secrets.key/),
      expect.stringMatching(/^Moved vault/),
    ]);
  });

  it('cannot be backed up once a file is damaged, and an earlier backup stays', async () => {
    const [{ id, blob }] = await runSql(
      target.url,
      `SELECT id, blob_id AS blob FROM files__store, files__file WHERE key = 'large.bin'`,
    );
    fs.writeFileSync(path.join(target.dataDir, 'files', id, blob.slice(0, 2), blob), randomBytes(3_000_000));
    const file = path.join(target.dataDir, 'earlier');
    fs.writeFileSync(file, 'An earlier backup');
    await expect(target.backUp(file)).rejects.toThrow("The file 'large.bin' is damaged");
    expect(fs.readdirSync(target.dataDir).filter((name) => name.includes('earlier'))).toEqual(['earlier']);
    expect(fs.readFileSync(file, 'utf8')).toBe('An earlier backup');
  });
});

describe('a file that cannot be restored is refused before anything is touched:', () => {
  const rezipped = (change) => (bytes) => gzipSync(change(gunzipSync(bytes)), { level: 0 });
  const renamed = (tar) => tar.fill('A', tar.indexOf('Acme Inc') + 1, tar.indexOf('Acme Inc') + 2);

  it.each([
    ['an empty one', () => Buffer.alloc(0)],
    ['another kind', () => Buffer.from('PK\x03\x04 and so on')],
    ['half of one', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['one without its last byte', (bytes) => bytes.subarray(0, -1)],
    ['one with a flipped bit', (bytes) => bytes.fill(bytes[200_000] ^ 1, 200_000, 200_001)],
    ['one with an edited row', rezipped(renamed)],
    ['one without its checksum', rezipped((tar) => tar.subarray(0, tar.lastIndexOf('checksum.sha256')))],
  ])('%s', async (_name, damage) => {
    const file = path.join(original.folder, 'damaged');
    fs.writeFileSync(file, damage(fs.readFileSync(backupFile)));
    await expect(inspectBackup(file)).rejects.toThrow(`${file} is damaged, or is not a backup of vibe-erp: `);
  });

  it.each([
    ['"format": 1', '"format": 2', 'its format 2'],
    ['"migrations": [', '"migrations": ["finance/999-later",', 'its migration finance/999-later'],
  ])('a newer one (%#)', async (from, to, unknown) => {
    const file = await altered('manifest.json', (text) => text.replace(from, to));
    await expect(inspectBackup(file)).rejects.toThrow(`is newer than this program, which does not know ${unknown}.`);
  });

  it('a missing one', async () => {
    await expect(inspectBackup(path.join(original.folder, 'absent'))).rejects.toThrow('there is no such file');
  });
});
