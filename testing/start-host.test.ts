import { afterAll, expect, it } from 'vitest';
import { createEmptyDatabase } from '../test/harness/empty-database.js';
import { readPdf, startHost } from './index.js';

// Made by `plugin new` and `plugin build` of version 0.1.0. Never rebuild it: every later version must run it as it is.
const BUILT_EARLIER = new URL('fixtures/notes-0.1.0.zip', import.meta.url);

const host = await startHost({
  plugins: [BUILT_EARLIER],
  settings: { DATABASE_URL: (await createEmptyDatabase()).url },
});
afterAll(() => host.dispose());

it('runs a plug-in that the first version built, and shows its rows and its PDF', async () => {
  await host.admin.post('plugins/notes/notes', { title: 'Still here' });
  expect(await host.sql('SELECT title FROM plugin_notes.plugin_notes__note')).toEqual([{ title: 'Still here' }]);
  const [page] = await readPdf((await host.admin.get('plugins/notes/notes.pdf')).bytes);
  expect(page.text).toMatch(/^Notes\nStill here/);
});

it('finds a line of the log by its message', async () => {
  const line = await host.waitForLog(/Started version/);
  expect(line).toMatchObject({ level: 'info', plugin: 'notes', message: '[plugin:notes] Started version 0.1.0' });
});

it("stops the server when the tests' process is gone, which closes the server's input", async () => {
  host.command.child.stdin.destroy();
  expect(await host.command.ended).toBe(0);
});
