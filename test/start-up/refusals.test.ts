import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { TestServer } from '../server.js';

const server = await TestServer.prepare();
afterAll(() => server.dispose());

async function refusalOf(settings) {
  const { code, stdout, stderr } = await server.run(['serve'], settings);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^vibe-erp: .+\n$/);
  return stderr;
}

async function listenerThatHangsUp() {
  const listener = net.createServer((connection) => connection.resume().end()).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => void listener.close());
  return String(listener.address().port);
}

it('names a bad setting', async () => {
  expect(await refusalOf({ VIBE_ERP_PORT: 'http' })).toContain('VIBE_ERP_PORT must be a whole number');
});

it('names a taken port', async () => {
  const port = await listenerThatHangsUp();
  expect(await refusalOf({ VIBE_ERP_PORT: port })).toContain(`127.0.0.1:${port}: the port is already in use`);
});

it.each(['VIBE_ERP_DATA_DIR', 'VIBE_ERP_PLUGINS_DIR'])('names a %s that is a file', async (name) => {
  const file = path.join(server.folder, 'a file');
  fs.writeFileSync(file, '');
  expect(await refusalOf({ [name]: file })).toContain(`${name} must be a folder, not the file ${JSON.stringify(file)}`);
});

it('names a database that does not answer, without its password', async () => {
  const port = await listenerThatHangsUp();
  const refusal = await refusalOf({ DATABASE_URL: `postgres://erp:hunter2@127.0.0.1:${port}/erp` });
  expect(refusal).toContain(`Cannot connect to the database in DATABASE_URL (127.0.0.1:${port})`);
  expect(refusal).not.toContain('hunter2');
});

it('refuses a database of a newer version', async () => {
  await server.sql(`CREATE TABLE persistence__migration AS SELECT 'identity/999-next' AS id, now() AS applied_at`);
  expect(await refusalOf({})).toContain('The database is newer than this program');
});
