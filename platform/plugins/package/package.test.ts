import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { pluginWith, toPackageFiles } from '../fixtures/test-plugins.js';
import { lintModule } from './lint.js';
import { discoverPackages, loadPackage } from './load-package.js';
import { readManifest } from './manifest.js';
import { readZip } from './read-zip.js';

const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-packages-'));
afterAll(() => fs.rmSync(directory, { recursive: true }));

const manifestOf = (content: string | Uint8Array) =>
  readManifest(toPackageFiles({ 'plugin.yml': content, 'index.js': '' }));
const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(Object.fromEntries(toPackageFiles(files)), { level: 1 });

describe('plugin.yml', () => {
  const plain = 'id: shop\nversion: 1.10\napi: ^1\nmain: ./index.js\n';

  it.each([
    ['plainly', plain],
    ['with a byte-order mark and CRLF', `\uFEFF${plain.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
  ])('reads the same when saved %s', (_how, content) => {
    expect(manifestOf(content)).toMatchObject({
      id: 'shop',
      version: '1.10',
      api: '^1',
      main: 'index.js',
      requires: {},
    });
  });

  it.each(['{ base: ^2 }', '[base@^2]', '[{ id: base, version: ^2 }]'])('reads requires: %s', (requires) => {
    expect(manifestOf(`${plain}requires: ${requires}`).requires).toEqual({ base: '^2' });
  });

  it.each([
    ['version: 1\napi: ^1\nid: My Shop', 'plugin.yml:3: id must be up to 40 lower-case letters'],
    ['id: shop\napi: ^1', 'plugin.yml:1: version is missing'],
    ['id: shop\nversion: 1\napi: ^2', 'plugin.yml:3: api asks for ^2, but this server has API 1.'],
    ['id: shop\nversion: 1\napi: ^1\nmain: ../x.js', 'plugin.yml:4: main names a file that is not in the package'],
    ['id: shop\nid: again', 'plugin.yml:2: Map keys must be unique'],
    ['', 'plugin.yml:1: the file must be a map'],
    [Buffer.from('id: shop\nname: café', 'latin1'), 'plugin.yml:2: this is not UTF-8 text'],
  ])('names the line and cause in %j', (content, message) => {
    expect(() => manifestOf(content)).toThrow(message);
  });
});

describe('a zip', () => {
  it('may have one top folder, backslashes and the litter of archivers', async () => {
    const zip = zipOf({ 'shop/plugin.yml': '', 'shop\\db\\1.sql': '', '__MACOSX/shop/x': '', 'shop/.DS_Store': '' });
    expect([...(await readZip(zip)).keys()]).toEqual(['plugin.yml', 'db/1.sql']);
  });

  it.each(['../x.js', 'a/../../x.js', '/x.js', 'C:\\x.js'])('is refused for the entry %s', async (name) => {
    await expect(readZip(zipOf({ 'plugin.yml': '', [name]: '' }))).rejects.toThrow('leads out of the package');
  });

  it('is refused before it is unpacked if it would be too large', async () => {
    const zip = Buffer.from(zipSync({ 'huge.bin': new Uint8Array(2 ** 20) }, { level: 1 }));
    const uncompressedSizeAt = zip.indexOf('PK\x01\x02') + 24;
    zip.writeUInt32LE(2 ** 28, uncompressedSizeAt);
    await expect(readZip(zip)).rejects.toThrow('huge.bin: with this file the package is larger than 128 MB');
  });

  it('is refused if it is cut off', async () => {
    await expect(readZip(zipOf({ 'plugin.yml': 'id: shop' }).slice(0, 40))).rejects.toThrow('not a readable zip file');
  });
});

describe('the plug-ins directory', () => {
  it('yields its folders and zips, and refuses a link out of a package', async () => {
    fs.writeFileSync(path.join(directory, 'README.md'), '');
    fs.writeFileSync(path.join(directory, 'b.ZIP'), zipOf(pluginWith('zipped', '')));
    fs.mkdirSync(path.join(directory, '.git'));
    fs.mkdirSync(path.join(directory, 'a'));
    fs.symlinkSync('../README.md', path.join(directory, 'a', 'notes.md'));

    const locations = await discoverPackages(directory);
    expect(locations.map((location) => path.basename(location))).toEqual(['a', 'b.ZIP']);
    await expect(loadPackage(locations[0]!)).rejects.toThrow('notes.md: this link leads out of the package');
    expect((await loadPackage(locations[1]!)).manifest.id).toBe('zipped');
  });
});

describe('lint', () => {
  it.each([
    ["import fs from 'node:fs';", "imports 'node:fs'"],
    ["import './other.js';", "imports './other.js'"],
    ["export * from 'vibe-erp/jrxml';", "imports 'vibe-erp/jrxml'"],
    ["export { Pool } from 'pg';", "imports 'pg'"],
    ['const load = () => import(`typeorm`);', "imports 'typeorm'"],
    ['await import(name);', 'imports a module whose name is computed'],
    ["const { spawn } = require('child_process');", "calls require() for 'child_process'"],
    ["__require('net');", "calls require() for 'net'"],
    ['let x: number;', 'syntax error'],
  ])('refuses %s by name and line', (line, problem) => {
    expect(() => lintModule('index.js', `// first\n${line}`)).toThrow(`index.js:2: ${problem}`);
  });

  it('takes the API, and what only looks like an import', () => {
    const source = `import { NotFoundError } from 'vibe-erp/api/v1'; // import 'fs'
      const text = "require('fs')"; await import('vibe-erp/api/v1'); context.permissionCheck.require('a');
      const { require } = context.permissionCheck; require('shop.plate.read');`;
    expect(() => lintModule('index.js', source)).not.toThrow();
  });
});
