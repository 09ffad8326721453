import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { useDatabase } from '../../test/database.js';
import { currentCall, runInCall, systemCall } from '../context/call-context.js';
import { Log } from '../logging/log.js';
import { readSettings } from '../settings/settings.js';
import { pluginWith, toPackageFiles } from './fixtures/test-plugins.js';
import { readManifest } from './package/manifest.js';
import { pluginsModule } from './plugins.module.js';
import { databaseCall } from './sandbox/host-call.js';
import { JdbcSeam } from './seams/jdbc-seam.js';
import type { GuestCallback, Seam } from './seams/seam.js';
import { PluginDatabases } from './sql/plugin-databases.js';

const database = await useDatabase([pluginsModule], { poolSize: 2 });
// From the build, because a worker thread cannot run TypeScript.
const { PluginSlot } = await import(
  new URL('../../dist/platform/plugins/lifecycle/plugin-slot.js', import.meta.url).href
);

const handlers = new Map<string, GuestCallback>();

/** Makes `files.get(path)` call the handler registered for that path, as publishing an event calls its subscribers. */
const callingBack: Seam = {
  open: (plugin) => ({
    'endpoints.register': plugin.registrationCall(
      z.object({ path: z.string() }),
      ({ path }, handler) => {
        handlers.set(path, handler);
        return { close: () => handlers.delete(path) };
      },
      ({ path }) => path,
    ),
    'files.get': databaseCall(z.object({ key: z.string() }), async ({ key }) => [
      currentCall().principal.label,
      await handlers.get(key)!(),
    ]),
  }),
};

async function start(startBody: string) {
  const settings = readSettings({ VIBE_ERP_DATABASE_POOL_SIZE: '2' });
  const databases = new PluginDatabases(database, settings);
  const seams = [callingBack, new JdbcSeam(databases)];
  const prelude = "const { jdbc, files } = context, on = (path, run) => context.endpoints.register('GET', path, run);";
  const files = toPackageFiles(pluginWith('echo', prelude + startBody, { 'db/1.sql': 'CREATE TABLE note (id int)' }));
  const services = { database, databases, seams, settings, log: Log.create('silent') };
  const running = new PluginSlot('echo', services);
  await running.start({ manifest: readManifest(files), files }, async () => {});
  onTestFinished(() => running.stop());
  return running;
}

const call = (path: string, actor = 'test') => runInCall(systemCall(actor), () => handlers.get(path)!());

describe('a call that re-enters its plug-in', () => {
  it("runs in the caller's transaction and for its principal, however few the connections", async () => {
    await start(`
      on('count', async () => (await jdbc.queryForObject('SELECT count(*) FROM note')).count);
      on('outer', async () => {
        await jdbc.update('INSERT INTO note VALUES (1)');
        const seen = await files.get('count');
        await jdbc.update('DELETE FROM note');
        return seen;
      });`);
    const actors = [...'abcdefgh'];
    const results = await Promise.all(actors.map((actor) => call('outer', actor)));
    expect(results).toEqual(actors.map((actor) => [`system:${actor}`, 1]));
  });

  it('is stopped if it never ends', async () => {
    await start("on('again', () => files.get('again'));");
    await expect(call('again')).rejects.toThrow('nested over 8 deep');
  });
});

it('can be stopped under a call, and started again', async () => {
  const source = "on('slow', () => new Promise((resolve) => setTimeout(resolve, 200, 'done')));";
  const first = await start(source);
  const underWay = call('slow');
  const stopped = first.stop();
  await expect(call('slow')).rejects.toThrow('no longer runs');
  expect(await underWay).toBe('done');
  await stopped;
  expect(handlers.size).toBe(0);

  await start(source);
  expect(await call('slow')).toBe('done');
});
