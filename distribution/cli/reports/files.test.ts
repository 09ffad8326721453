import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, it } from 'vitest';
import { writeAtomically } from './files.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-files-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const chunks = () => Readable.from([Buffer.from('two '), Buffer.from('chunks')]);

it('writes into a pipe, and leaves it a pipe', async () => {
  const pipe = path.join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  await writeAtomically(pipe, chunks());
  expect(fs.readFileSync(reader, 'utf8')).toBe('two chunks');
  fs.closeSync(reader);
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});

it('replaces the file that a link leads to, and leaves the link', async () => {
  const [file, link] = [path.join(folder, 'file'), path.join(folder, 'link')];
  fs.writeFileSync(file, 'earlier');
  fs.symlinkSync(file, link);
  await writeAtomically(link, chunks());
  expect(fs.readFileSync(file, 'utf8')).toBe('two chunks');
  expect(fs.readlinkSync(link)).toBe(file);
});
