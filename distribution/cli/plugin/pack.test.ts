import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { pack } from './pack.js';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp pack '));
afterAll(() => fs.rmSync(root, { recursive: true }));

const PLUGIN = {
  'plugin.yml': "id: shop\nversion: 1.0.0\napi: '^1'\n",
  'src/index.ts': 'export default { start(): void {} };',
};

function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(root, 'plugin-'));
  for (const [name, content] of Object.entries({ ...PLUGIN, ...files })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

const importing = (name) => ({ 'src/index.ts': `\nimport { a } from '${name}';\nexport default { start: a };` });
const processOf = (content) =>
  `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"><process id="p">\n${content}</process></definitions>`;

it('bundles npm dependencies, and packs only what the host needs', async () => {
  const { zip } = await pack(
    folderWith({
      ...importing('greeter'),
      'node_modules/greeter/index.js': "exports.a = () => 'from npm';",
      'data/prices.csv': '1',
      'test/shop.test.js': '',
      'dist/shop-0.9.0.zip': '',
      'package.json': '{}',
      '.env': 'SECRET=1',
    }),
  );
  const files = unzipSync(zip);
  const text = (name) => Buffer.from(files[name]).toString();
  expect(Object.keys(files)).toEqual(['data/prices.csv', 'index.js', 'index.js.map', 'plugin.yml']);
  expect(text('index.js')).toContain('from npm');
  expect(JSON.parse(text('index.js.map')).sources).toEqual(['node_modules/greeter/index.js', 'src/index.ts']);
});

it('makes the same bytes in another folder at another time', async () => {
  const [first, second] = [folderWith({}), folderWith({})];
  fs.utimesSync(path.join(second, 'plugin.yml'), 1e9, 1e9);
  expect((await pack(second)).zip).toEqual((await pack(first)).zip);
});

it('takes files as a Windows editor saves them', async () => {
  const saved = Object.entries(PLUGIN).map(([name, text]) => [name, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
  expect((await pack(folderWith(Object.fromEntries(saved)))).manifest).toMatchObject({ id: 'shop', main: 'index.js' });
});

it('finds no fault in the printing shop', async () => {
  expect((await pack(path.join(import.meta.dirname, '../../../reference-plugin'))).warnings).toEqual([]);
});

it.each([
  [/src\/index.ts:2:\d+: imports 'node:fs', a Node.js built-in/, importing('node:fs')],
  [
    /node_modules\/runner\/index.js:1:\d+: imports 'child_process', a Node.js built-in/,
    { ...importing('runner'), 'node_modules/runner/index.js': "exports.a = require('child_process');" },
  ],
  [/imports 'absent', which is not installed/, importing('absent')],
  [/may import only 'vibe-erp\/api\/v1'/, importing('vibe-erp/testing')],
  [/src\/index.ts: there is no default export/, { 'src/index.ts': 'export const start = 1;' }],
  [/a module whose name is computed/, { 'src/index.ts': 'export default { start: (name) => import(name) };' }],
  [/plugin.yml:3: api asks for \^2/, { 'plugin.yml': "id: shop\nversion: 1.0.0\napi: '^2'" }],
  [/db\/1.sql:2: syntax error/, { 'db/1.sql': 'SELECT 1;\nCREATE TABEL a ();' }],
  [/db\/1.sql:1: The table public.a, which is not the plug-in's own/, { 'db/1.sql': 'DELETE FROM public.a' }],
  [/db\/1.sql:1: The function pg_sleep/, { 'db/1.sql': "SELECT lower('A'), pg_sleep(1)" }],
  [/metadata\/a.yml:1: permissions must be a list/, { 'metadata/a.yml': 'permissions: read' }],
  [/i18n\/messages.properties:1: the message 'a'/, { 'i18n/messages.properties': 'a={open' }],
  [/metadata\/forms\/a.json: /, { 'metadata/forms/a.json': '{"id": "a", "schema": {"type": "objekt"}}' }],
  [/processes\/a.bpmn.*script/i, { 'processes/a.bpmn': processOf('<startEvent id="s"/><scriptTask id="t"/>') }],
  [/reports\/a.jrxml/, { 'reports/a.jrxml': '<jasperReport name="a"><title>' }],
])('refuses with %s', async (message, files) => {
  await expect(pack(folderWith(files))).rejects.toThrow(message);
});

it('lists the problems of all checks at once', async () => {
  const folder = folderWith({ 'db/1.sql': 'COMMIT', 'metadata/a.yml': 'menus: 1' });
  await expect(pack(folder)).rejects.toThrow(/has 2 problems:\ndb\/1.sql.*\nmetadata\/a.yml/);
});
