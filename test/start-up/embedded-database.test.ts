import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { clusterIn, readPidFile } from '../../platform/persistence/embedded/cluster.js';
import { runSql } from '../harness/empty-database.js';
import { isRunning } from '../harness/processes.js';
import { TestServer } from '../server.js';

// One installation's life, in order. Its folder has spaces in its name, and only its owner may enter it.
const server = await TestServer.prepare({ settings: { DATABASE_URL: undefined, VIBE_ERP_ADMIN_PASSWORD: undefined } });
afterAll(() => server.dispose());

const PASSWORD_LINE = /the admin password: (\S+)/;
const PATIENTLY = { timeout: 40_000, interval: 10 };
const postgresPid = () => readPidFile(clusterIn(server.dataDir)).pid;
const unfinished = () => fs.readdirSync(server.dataDir).filter((name) => name.includes('unfinished'));
let admin;

async function createRole(code) {
  expect((await admin.post('identity/roles', { code, permissions: [] })).status).toBe(201);
}
const roleCodes = async () => (await admin.get('identity/roles')).body.map((role) => role.code);

it('recovers from a first start that was killed half way, and prints a password that works', async () => {
  server.launch();
  await vi.waitFor(() => expect(unfinished()).toHaveLength(1), PATIENTLY);
  server.command.signalGroup('SIGKILL');
  await server.command.ended;

  await server.start();
  admin = await server.logIn('admin', PASSWORD_LINE.exec(server.command.stdout)[1]);
  expect(unfinished()).toEqual([]);
});

it('is durable and in UTF-8, and gives the server no superuser', async () => {
  const names = ['fsync', 'synchronous_commit', 'server_encoding', 'is_superuser', 'listen_addresses'];
  const rows = await server.sql('SELECT current_setting(name) AS value FROM unnest($1::text[]) name', [names]);
  expect(rows.map((row) => row.value)).toEqual(['on', 'on', 'UTF8', 'off', '127.0.0.1']);
});

it('lets no one in without a password that only its owner can read', async () => {
  for (const username of ['vibe_erp', 'postgres']) {
    const guessed = Object.assign(new URL(server.databaseUrl), { username, password: 'postgres' });
    await expect(runSql(guessed.href, 'SELECT 1')).rejects.toThrow('password authentication failed');
  }
  expect(fs.statSync(path.join(clusterIn(server.dataDir), 'passwords.json')).mode & 0o777).toBe(0o600);
});

it('turns a second server away from the data folder, and goes on', async () => {
  const { code, stderr } = await server.run(['serve']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^vibe-erp: The data folder .* is in use .*\n$/)]);
  await createRole('after-second-server');
});

it('starts its database again when that is killed', async () => {
  await createRole('before-database-crash');
  const killed = postgresPid();
  process.kill(killed, 'SIGKILL');
  await vi.waitFor(
    () =>
      expect(readPidFile(clusterIn(server.dataDir))).toMatchObject({
        pid: expect.toSatisfy((pid) => pid !== killed),
        isReady: true,
      }),
    PATIENTLY,
  );
  expect(await roleCodes()).toContain('before-database-crash');
});

it('loses nothing to SIGKILL, starts again at once, and does not repeat the password', async () => {
  await createRole('before-kill');
  const earlier = postgresPid();
  await server.kill();
  await server.start();
  expect(await roleCodes()).toContain('before-kill');
  expect(isRunning(earlier)).toBe(false);
  expect(server.command.output).not.toMatch(PASSWORD_LINE);
});

it('leaves no database behind when its whole process group is killed', async () => {
  await createRole('before-group-kill');
  const pid = postgresPid();
  server.command.signalGroup('SIGKILL');
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), PATIENTLY);
});

it("starts although the database's last process id now belongs to another program", async () => {
  fs.writeFileSync(path.join(clusterIn(server.dataDir), 'postmaster.pid'), `${process.pid}\n`);
  await server.start();
  expect(await roleCodes()).toContain('before-group-kill');
});

it('lets a command reach the database while it runs, and after it has stopped cleanly', async () => {
  expect(await server.run(['reset-password', 'admin'])).toMatchObject({ code: 0 });
  const pid = postgresPid();
  expect(await server.stop()).toBe(0);
  expect(isRunning(pid)).toBe(false);

  expect(await server.run(['reset-password', 'admin'])).toMatchObject({ code: 0 });
  expect(readPidFile(clusterIn(server.dataDir))).toBeUndefined();
});

it('exits with the cause when its database dies and cannot start again', async () => {
  await server.start();
  fs.writeFileSync(path.join(clusterIn(server.dataDir), 'postgresql.auto.conf'), 'no_such_setting = 1');
  process.kill(postgresPid(), 'SIGQUIT');
  expect(await server.command.ended).toBe(1);
  expect(server.command.stderr).toMatch(/^vibe-erp: The embedded PostgreSQL in .* cannot start: .*auto.conf.*\n$/);
});
