import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Command, PROJECT_ROOT, VIBE_ERP } from '../harness/command.js';
import { startServer, TestServer } from '../server.js';

/** Starts a request that stays under way until `release` is called. */
async function holdRequest(server) {
  const blocker = new pg.Client(server.databaseUrl).on('error', () => undefined);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN; LOCK identity__role IN SHARE MODE');
  const reply = server.admin.post('identity/roles', { code: 'late', permissions: [] }).catch(() => 'cut off');
  const waiting = () => server.sql(`SELECT FROM pg_locks WHERE NOT granted AND relation = 'identity__role'::regclass`);
  await vi.waitFor(async () => expect(await waiting()).toHaveLength(1), { timeout: 20_000 });
  return { reply, release: () => blocker.query('COMMIT') };
}

it('finishes the request under way after SIGTERM, and takes no new one', async () => {
  const server = await startServer();
  const { reply, release } = await holdRequest(server);
  const ended = server.stop('SIGTERM');
  await vi.waitFor(() => expect(server.anonymous.get('_meta/health')).rejects.toThrow('fetch failed'), {
    timeout: 20_000,
  });
  await release();
  expect([(await reply).status, await ended]).toEqual([201, 0]);
});

it('keeps the embedded database up for the request under way after Ctrl-C', async () => {
  const server = await startServer({ settings: { DATABASE_URL: undefined } });
  const { reply, release } = await holdRequest(server);
  server.command.signalGroup('SIGINT');
  await server.command.waitFor(/Stopping \(SIGINT\)/);
  await release();
  expect([(await reply).status, await server.command.ended]).toEqual([201, 0]);
});

it('cuts off a request that outlasts the limit, and undoes its work', async () => {
  const server = await startServer({ settings: { VIBE_ERP_DRAIN_SECONDS: '0.2' } });
  const { reply, release } = await holdRequest(server);
  expect([await server.stop(), await reply]).toEqual([0, 'cut off']);
  await release();
  expect(await server.sql(`SELECT FROM identity__role WHERE code = 'late'`)).toEqual([]);
});

const NPM_START = ['npm', 'start', '--no-update-notifier'];
const NPX = ['npx', '--offline', '--no-update-notifier', 'vibe-erp', 'serve'];

it.each([
  ['SIGTERM to npm start', NPM_START, (npm) => npm.signal('SIGTERM')],
  ['SIGKILL to npm start', NPM_START, (npm) => npm.signal('SIGKILL')],
  ['Ctrl-C on npm start, which reaches it twice', NPM_START, (npm) => npm.signalGroup('SIGINT')],
  ['SIGTERM to npx', NPX, (npm) => npm.signal('SIGTERM')],
])('drains after %s', async (_, commandLine, askToStop) => {
  const server = await TestServer.prepare();
  onTestFinished(() => server.dispose());
  // The project's own script, without the install and build that come before it.
  const { start } = JSON.parse(fs.readFileSync(path.join(PROJECT_ROOT, 'package.json'), 'utf8')).scripts;
  fs.writeFileSync(path.join(server.folder, 'package.json'), JSON.stringify({ scripts: { start } }));
  fs.symlinkSync(path.join(PROJECT_ROOT, 'distribution'), path.join(server.folder, 'distribution'));
  fs.mkdirSync(path.join(server.folder, 'node_modules/.bin'), { recursive: true });
  fs.symlinkSync(VIBE_ERP[1], path.join(server.folder, 'node_modules/.bin/vibe-erp'));
  const npm = new Command(commandLine, server.settings, { cwd: server.folder });
  await server.start(npm);

  const { reply, release } = await holdRequest(server);
  askToStop(npm);
  await npm.waitFor(/finishing the requests under way/);
  await release();
  await npm.ended;
  expect([(await reply).status, server.log.at(-1).message]).toEqual([201, 'Stopped']);
});
