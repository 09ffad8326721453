import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { upload } from '../../pbc/reports/fixtures/office.js';
import { template } from '../../pbc/reports/fixtures/templates.js';
import { startLocalS3 } from '../../platform/files/fixtures/local-s3.js';
import { pluginWith, toPackageFiles } from '../../platform/plugins/fixtures/test-plugins.js';
import { layCable } from '../faults/cable.js';
import { Client } from '../harness/client.js';
import { TestServer } from '../server.js';

const s3 = await startLocalS3();
const cable = await layCable(s3.port);
const shared = {
  ...s3.settings,
  VIBE_ERP_S3_ENDPOINT: cable.url,
  VIBE_ERP_ROLE: 'web',
  VIBE_ERP_SECRETS_KEY: 'k'.repeat(32),
  VIBE_ERP_ADMIN_PASSWORD: undefined,
};
const first = await TestServer.prepare({ settings: shared });
const second = await TestServer.prepare({ settings: { ...shared, DATABASE_URL: first.databaseUrl } });
const worker = await TestServer.prepare({
  settings: { ...shared, DATABASE_URL: first.databaseUrl, VIBE_ERP_ROLE: 'worker', VIBE_ERP_SECRETS_KEY: undefined },
});
afterAll(async () => {
  await Promise.all([first, second, worker].map((server) => server.dispose()));
  cable.remove();
  await s3.stop();
});

await Promise.all([first.start(), second.start()]);
const startUpOutput = first.command.output + second.command.output;
const passwords = [...startUpOutput.matchAll(/the admin password: (\S+)/g)].map(([, password]) => password);
const one = await first.logIn('admin', passwords[0]);
const other = new Client(second, one.token);

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

it('migrates once and makes one admin when servers start together', async () => {
  expect(startUpOutput.match(/Migrated the database/g)).toHaveLength(1);
  expect(passwords).toHaveLength(1);
  expect((await other.get('identity/users')).body).toHaveLength(1);
  expect(startUpOutput).not.toContain('secrets key differs');
});

describe('what one server has answered counts on the other at once', () => {
  it('a revoked permission, and a logout', async () => {
    const { body: role } = await one.post('identity/roles', { code: 'clerk', permissions: ['files.file.read'] });
    await one.post('identity/users', { username: 'clerk', password: 'a long password', roles: ['clerk'] });
    const here = await first.logIn('clerk', 'a long password');
    const there = new Client(second, here.token);
    expect((await there.get('files')).status).toBe(200);
    await one.patch(`identity/roles/${role.id}`, { permissions: [] });
    expect((await there.get('files')).status).toBe(403);
    await here.post('auth/logout');
    expect((await there.get('files')).status).toBe(401);
  });

  it('a custom field, and its removal', async () => {
    const create = (code) => other.post('partners/partners', { code, name: code, type: 'BOTH', ext: { tier: 3 } });
    await one.post('metadata/custom-fields', { entity: 'Partner', key: 'tier', type: 'integer' });
    expect((await create('P-1')).body.ext).toEqual({ tier: 3 });
    await one.delete('metadata/custom-fields/Partner/tier');
    expect((await create('P-2')).status).toBe(400);
  });

  it('an Idempotency-Key', async () => {
    const send = (client) => client.post('inventory/locations', { code: 'L', name: 'L' }, { 'idempotency-key': 'k' });
    const [here, there] = await Promise.all([send(one), send(other)]);
    expect([here.status, there.status, there.body.id]).toEqual([201, 201, here.body.id]);
  });

  it('a changed report', async () => {
    await upload(one, 'greeting', template('"before"'));
    expect((await other.get('reports/run/greeting.txt')).text).toContain('before');
    await upload(one, 'greeting', template('"after"'), {}, '/files');
    expect((await other.get('reports/run/greeting.txt')).text).toContain('after');
  });
});

it('words a message alike on both', async () => {
  await one.put('i18n/overrides/en/security.token.missing', { text: 'Who are you?' });
  await eventually(async () => (await second.anonymous.get('files')).body.message).toBe('Who are you?');
});

describe('a plug-in', () => {
  /** Each version renames the column, so that an older one's statement would fail. It hides every failure. */
  function install(version: number) {
    const files = { 'db/1.sql': 'CREATE TABLE tally (by_1 int)' };
    for (let next = 2; next <= version; next++)
      files[`db/${next}.sql`] = `ALTER TABLE tally RENAME by_${next - 1} TO by_${next}`;
    const start = `const { endpoints, eventBus, files, jdbc, logger } = context;
      const count = () => jdbc.update('INSERT INTO tally (by_${version}) VALUES (${version})').then(() => ${version}, () => 'failed');
      endpoints.register('POST', '/count', async () => ({ body: await count() }));
      endpoints.register('POST', '/count-later', async () => {
        logger.info('Waiting');
        while (!(await files.get('plugin-tally/go'))) await new Promise((go) => setTimeout(go, 50));
        return { body: await count() };
      });`;
    const manifest = `id: tally\nversion: ${version}.0.0\napi: ^1`;
    const zip = zipSync(
      Object.fromEntries(toPackageFiles(pluginWith('tally', start, { ...files, 'plugin.yml': manifest }))),
    );
    return one.post('plugins', zip);
  }
  const count = async (path = 'count') => (await other.post(`plugins/tally/${path}`)).body;

  it('answers on the other server as soon as it is installed', async () => {
    expect((await install(1)).status).toBe(201);
    expect(await count()).toBe(1);
  });

  it("starts a call again in the new version if the other server's upgrade overtakes it", async () => {
    const overtaken = count('count-later');
    await second.waitForLog(/Waiting/);
    expect((await install(2)).status).toBe(200);
    await one.put('files?key=plugin-tally/go', 'go');
    expect(await overtaken).toBe(2);
  });

  it('fails and loses no call on one server while the other migrates its table', async () => {
    const answers = [];
    const keepCounting = async () => {
      while (!answers.includes(3) && answers.every(Number.isInteger)) answers.push(await count());
    };
    answers.push(await count());
    await Promise.all([install(3), keepCounting(), keepCounting(), keepCounting()]);
    expect(new Set(answers)).toEqual(new Set([2, 3]));
    expect(await first.sql('SELECT FROM plugin_tally.tally')).toHaveLength(answers.length + 2);
  });

  it('stops on the other server as soon as it is disabled', async () => {
    await one.post('plugins/_admin/tally/disable');
    expect((await other.post('plugins/tally/count')).status).toBe(404);
  });
});

describe('files in S3', () => {
  it('come whole from the other server, and touch no data folder', async () => {
    const bytes = randomBytes(6 * 1024 * 1024);
    await one.put('files?key=scan', bytes);
    expect((await other.get('files/download?key=scan')).bytes.equals(bytes)).toBe(true);
    expect([first, second].filter(({ dataDir }) => fs.existsSync(path.join(dataDir, 'files')))).toEqual([]);

    const before = await s3.objectNames();
    await other.delete('files?key=scan');
    expect(await s3.objectNames()).toHaveLength(before.length - 1);
  });

  it('get 503 while the store is down, which holds up nothing else and changes nothing', async () => {
    await one.put('files?key=note', 'old');
    cable.pull();
    const refusal = { status: 503, body: { message: 'The file store is not available. Try again shortly.' } };
    expect(await one.put('files?key=note', 'new')).toMatchObject(refusal);
    expect(await one.get('files/download?key=note')).toMatchObject(refusal);
    expect((await one.get('partners/partners')).status).toBe(200);
    cable.plugIn();
    expect((await other.get('files/download?key=note')).text).toBe('old');
  });
});

describe('a worker', () => {
  it('runs the jobs that web servers only queue', async () => {
    const { body: run } = await one.post('jobs/handlers/vibeerp.jobs.ping/runs', {});
    await worker.start();
    await eventually(async () => (await other.get(`jobs/runs/${run.id}`)).body.status).toBe('SUCCEEDED');
    const { startedAt } = (await other.get(`jobs/runs/${run.id}`)).body;
    expect(startedAt > worker.log[0].time).toBe(true);
  });

  it('answers only those who watch it', async () => {
    expect((await worker.anonymous.get('_meta/health')).status).toBe(200);
    const reply = await new Client(worker, one.token).get('files');
    expect([reply.status, reply.body.message]).toEqual([404, expect.stringContaining('is a worker')]);
  });

  it("says at its start that its secrets key is not the others'", () => {
    expect(worker.log.find(({ message }) => message.includes('secrets key differs'))?.level).toBe('warn');
  });
});
