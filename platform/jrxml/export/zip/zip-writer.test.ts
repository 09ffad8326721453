import { crc32 } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { escapeXml } from './escape-xml.js';
import { ZipWriter } from './zip-writer.js';

it('writes a file of many blocks with its checksum, followed by those that were added meanwhile', () => {
  const lines = Array.from({ length: 30_000 }, (_, index) => `Zeile ${index} für 😀\n`);
  const zip = new ZipWriter();
  zip.open('große.txt');
  zip.store('stored', 'as it is');
  for (const line of lines) zip.write(line);
  const early = zip.take();
  zip.add('deflated', 'small');
  const bytes = Buffer.concat([early, zip.end()]);

  const files = Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]);
  expect(files).toEqual([
    ['große.txt', lines.join('')],
    ['stored', 'as it is'],
    ['deflated', 'small'],
  ]);
  expect(bytes.readUInt32LE(bytes.indexOf('PK\x01\x02') + 16)).toBe(crc32(lines.join('')));
});

it('escapes markup, and drops what XML cannot carry', () => {
  expect(escapeXml('<a b="c">&\n\0\x1b\uffff\ud800😀')).toBe('&lt;a b=&quot;c&quot;&gt;&amp;&#10;😀');
});
