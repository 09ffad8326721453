import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, it } from 'vitest';
import { DEFAULT_LIMITS as limits } from '../limits.js';
import { loadBundle } from './bundle.js';
import { FolderResources } from './folder.js';
import { parseProperties } from './properties-file.js';
import { Resources } from './resources.js';
import { openZippedTemplate } from './zip.js';

describe('names', () => {
  const names = ['logo.png', 'img/logo.png', 'sub/logo.png', 'sub/lines.jrxml', 'deep/er/Stamp.PNG'];
  const resources = new Resources(new Map(names.map((name) => [name, name])), limits);

  it.each([
    ['img/logo.png', 'main.jrxml', 'img/logo.png'],
    ['C:\\Reports\\img\\logo.png', 'main.jrxml', 'img/logo.png'],
    ['/opt/app/logo.png', 'main.jrxml', 'logo.png'],
    ['repo:logo.png', 'sub/lines.jrxml', 'sub/logo.png'],
    ['../logo.png', 'sub/lines.jrxml', 'logo.png'],
    ['nulllogo.png', 'main.jrxml', undefined],
    ['./sub/lines.jasper', 'main.jrxml', 'sub/lines.jrxml'],
    ['stamp.png', 'main.jrxml', 'deep/er/Stamp.PNG'],
  ])('finds %s from %s at %s', async (location, file, name) => {
    expect((await resources.find(location, { file }))?.name).toBe(name);
  });

  it('never asks a look-up for a path outside its root', async () => {
    const asked = [];
    await new Resources((name) => void asked.push(name), limits).find('../../etc/../secret.txt');
    expect(asked).toEqual(['etc/secret.txt', 'secret.txt']);
  });

  it('finds nothing on the prototype of a record', async () => {
    expect(await new Resources({}, limits).find('constructor')).toBeUndefined();
  });

  it('says why a resource is missing', async () => {
    await expect(resources.require('https://example.invalid/a.png')).rejects.toThrow('cannot reach the network');
    await expect(resources.require('a.jasper')).rejects.toThrow('put its .jrxml source there');
  });
});

describe('a folder', () => {
  const root = mkdtempSync(join(tmpdir(), 'resources-'));
  afterAll(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'reports'));
  for (const name of ['secret.txt', 'reports/logo.png', 'reports/.env']) writeFileSync(join(root, name), 'content');
  symlinkSync(join(root, 'secret.txt'), join(root, 'reports/link.txt'));
  symlinkSync(root, join(root, 'reports/up'));
  const folder = new FolderResources(join(root, 'reports'));

  it.each(['../secret.txt', join(root, 'secret.txt'), 'link.txt', 'up/secret.txt', '.env'])(
    'does not give out %s',
    async (location) => {
      expect(await new Resources(folder, limits).find(location)).toBeUndefined();
    },
  );

  it('gives its own files, up to the limit', async () => {
    expect(String((await new Resources(folder, limits).find('logo.png')).bytes)).toBe('content');
    await expect(new Resources(folder, { ...limits, resourceBytes: 3 }).find('logo.png')).rejects.toThrow(
      'limit resourceBytes = 3',
    );
  });
});

describe('bundles', () => {
  it.each([
    ['UTF-8', Buffer.from('\ufeffname=Müller')],
    ['Latin-1', Buffer.from('name=Müller', 'latin1')],
    ['UTF-16', Buffer.from('\ufeffname=Müller', 'utf16le')],
    ['escapes', Buffer.from('name=M\\u00FCller')],
  ])('reads %s', (_, bytes) => expect([...parseProperties(bytes)]).toEqual([['name', 'Müller']]));

  it("follows Java's syntax", () => {
    const text = '# no \\\n! no\r\n  a : one \\\r\n   two\nb\\ c\\=d three\\tfour\\\\\ne\nf==';
    expect(Object.fromEntries(parseProperties(Buffer.from(text)))).toEqual({
      a: 'one two',
      'b c=d': 'three\tfour\\',
      e: '',
      f: '=',
    });
  });

  it('falls back from the country to the language to the base file', async () => {
    const files = {
      'texts.properties': 'a=1\nb=1\nc=1',
      'texts_de.properties': 'a=2\nb=2',
      'texts_de_CH.properties': 'a=3',
    };
    const messages = await loadBundle(new Resources(files, limits), 'com.acme.texts', {
      language: 'de',
      country: 'CH',
    });
    expect(Object.fromEntries(messages)).toEqual({ a: '3', b: '2', c: '1' });
  });
});

describe('a zip', () => {
  const zip = (files) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
  const open = (bytes, name, overrides = {}) => openZippedTemplate(bytes, name, { ...limits, ...overrides });

  it('takes the template that no other one names for the main one', async () => {
    const bytes = zip({
      'r/lines.jrxml': '',
      'r/invoice.jrxml': '$P{DIR} + "lines.jasper"',
      '__MACOSX/r/._invoice.jrxml': '',
    });
    expect((await open(bytes, 'upload.zip')).name).toBe('r/invoice.jrxml');
    expect((await open(bytes, 'lines.jrxml')).name).toBe('r/lines.jrxml');
  });

  it('asks which template is meant when that is not evident', async () => {
    await expect(open(zip({ 'a.jrxml': '', 'b.jrxml': '' }))).rejects.toThrow('give its file name: a.jrxml, b.jrxml');
  });

  it('stops unpacking at the limits, whatever sizes the zip declares', async () => {
    const bytes = Buffer.from(zip({ 'a.jrxml': ' '.repeat(100_000), 'b.png': '' }));
    bytes.writeUInt32LE(10, 22);
    await expect(open(bytes, undefined, { zipBytes: 50_000 })).rejects.toThrow('limit zipBytes = 50000');
    await expect(open(bytes, undefined, { zipEntries: 1 })).rejects.toThrow('limit zipEntries = 1');
  });

  it('refuses a file that unpacks to more than its directory says', async () => {
    const bytes = Buffer.from(zip({ 'a.jrxml': ' '.repeat(100_000) }));
    bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24);
    await expect(open(bytes)).rejects.toThrow('the zip is damaged');
  });

  it.each([
    ['Bücher', 'cp850'],
    ['Схема', 'cp866'],
    ['商标', 'gbk'],
    ['Bu\u0308cher', 'utf8'],
  ])('finds %s, whose name is in %s with nothing to say so', async (name, encoding) => {
    const written = iconv.encode(name, encoding);
    const standIn = 'Q'.repeat(written.length);
    const template = Buffer.from(`\ufeff<a>"${name}.png"</a>`, 'utf16le');
    const ascii = Buffer.from(zip({ 'top\\a.jrxml': template, [`top\\${standIn}.png`]: '' })).toString('latin1');
    const { files } = await open(Buffer.from(ascii.replaceAll(standIn, written.toString('latin1')), 'latin1'));
    expect([...files.keys()]).toEqual(['top/a.jrxml', `top/${name.normalize()}.png`]);
  });

  it('refuses one that is cut short', async () => {
    await expect(open(zip({ 'a.jrxml': 'text' }).subarray(0, 45))).rejects.toThrow('the zip is damaged');
  });
});
