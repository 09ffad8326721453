import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Command, VIBE_ERP } from '../../../test/harness/command.js';
import { createEmptyDatabase, prepareRun } from '../../../test/harness/empty-database.js';
import { ADMIN_PASSWORD, READY } from '../../../test/server.js';
import { Client, readPdf, startHost } from '../../../testing/index.js';

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp kit '));
afterAll(() => fs.rmSync(cwd, { recursive: true }));
await prepareRun();

const launch = (args, settings = {}) => new Command([...VIBE_ERP, 'plugin', ...args], settings, { cwd });
const run = (...args) => launch(args).result();
const read = (file) => fs.readFileSync(path.join(cwd, file), 'utf8');
const write = (file, text) => fs.writeFileSync(path.join(cwd, file), text);

it('makes a plug-in that finds vibe-erp with nothing installed, and leaves a folder that is not empty alone', async () => {
  expect((await run('new', 'Bäckerei Notes')).code).toBe(0);
  expect(read('Bäckerei Notes/plugin.yml')).toMatch(/^id: backerei-notes\n/);
  const importing = [process.execPath, '--input-type=module', '-e', "await import('vibe-erp/testing')"];
  expect(await new Command(importing, {}, { cwd: path.join(cwd, 'Bäckerei Notes') }).result()).toMatchObject({
    code: 0,
  });

  write('Bäckerei Notes/plugin.yml', 'mine');
  expect(await run('new', 'Bäckerei Notes')).toMatchObject({ code: 1, stderr: expect.stringContaining('not empty') });
  expect(read('Bäckerei Notes/plugin.yml')).toBe('mine');
});

it("prints the zip's path, and keeps that zip when a later build fails", async () => {
  await run('new', 'built');
  const zip = 'built/dist/built-0.1.0.zip';
  expect(await run('build', 'built')).toEqual({ code: 0, stdout: `${zip}\n`, stderr: '' });
  const good = read(zip);

  write('built/src/index.ts', "import 'fs';");
  expect(await run('build', 'built')).toMatchObject({ code: 1, stderr: expect.stringContaining("imports 'fs'") });
  expect([fs.readdirSync(path.join(cwd, 'built/dist')), read(zip)]).toEqual([['built-0.1.0.zip'], good]);
});

it("has startHost throw a failed start's cause, at its line in the source", async () => {
  await run('new', 'failing');
  write('failing/src/index.ts', "export default {\n  start(): void {\n    throw new Error('No paper');\n  },\n};");
  const settings = { DATABASE_URL: (await createEmptyDatabase()).url };
  const starting = startHost({ plugins: [path.join(cwd, 'failing')], settings });
  onTestFinished(() => starting.then((host) => host.dispose()).catch(() => undefined));
  await expect(starting).rejects.toThrow(/The plug-in failing failed to start: src\/index.ts:3:\d+: No paper/);
});

describe('plugin dev', () => {
  const SOURCE = 'live/src/index.ts';
  let dev, admin;

  beforeAll(async () => {
    await run('new', 'live');
    const { url: DATABASE_URL } = await createEmptyDatabase();
    dev = launch(['dev', 'live'], { DATABASE_URL, VIBE_ERP_PORT: '0', VIBE_ERP_ADMIN_PASSWORD: ADMIN_PASSWORD });
    const [, url] = await dev.waitFor(READY);
    admin = new Client({ url }, read('live/.dev/authorization').trim().split(' ').at(-1));
  });
  afterAll(() => dev?.signalGroup('SIGKILL'));

  const printed = async () => (await readPdf((await admin.get('plugins/live/notes.pdf')).bytes))[0].text;

  it('reloads at a save, and keeps the data', async () => {
    await admin.post('plugins/live/notes', { title: 'Kept' });
    write(SOURCE, read(SOURCE).replace("heading: 'Notes'", "heading: 'Second'"));
    await dev.waitFor(/Reloaded live 0\.1\.0/);
    expect(await printed()).toMatch(/^Second\nKept/);
  });

  it.each([
    ['that cannot be built', 'export default {', /src\/index.ts:1:17: Expected.*\nThe last good version keeps running/],
    ['that cannot start', "export default { start() { throw Error('No ink'); } }", /No ink.*\nThe last good version/],
  ])('shows the error of a save %s, and keeps the old version', async (_, source, shown) => {
    write(SOURCE, source);
    await dev.waitFor(shown);
    expect(await printed()).toMatch(/^Second/);
  });

  it('takes a mended save, and shows what it logs', async () => {
    write(SOURCE, "export default { start({ logger }) { logger.info('Mended'); } }");
    await dev.waitFor(/info: \[plugin:live\] Mended\n/);
    await dev.waitFor(/Reloaded[^]*Reloaded/);
    expect((await admin.get('plugins/live/notes')).status).toBe(404);
  });

  it('says what to do about a migration that was changed after it ran', async () => {
    write('live/db/001-create-notes.sql', 'CREATE TABLE plugin_live__other ();');
    const [advice] = await dev.waitFor(/001-create-notes.sql was changed after it was applied.*\n.*\n/);
    expect(advice).toContain('start plugin dev again');
  });

  it('ends its server at Ctrl-C', async () => {
    dev.signalGroup('SIGINT');
    expect(await dev.ended).toBe(0);
    await expect(admin.get('_meta/health')).rejects.toThrow('fetch failed');
  });
});
