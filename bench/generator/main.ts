// Writes random business templates as case folders, to be compared with JasperReports. See docs/jrxml-support.md.
import fs from 'node:fs';
import path from 'node:path';
import { generateCase, type Files } from './generate-case.js';

function writeFolder(folder: string, files: Files): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of files) fs.writeFileSync(path.join(folder, name), bytes);
}

function writeCase(out: string, seed: number): void {
  const { files, twin } = generateCase(seed);
  writeFolder(path.join(out, 'classic', String(seed)), files);
  if (!twin) return;
  const folder = path.join(out, 'v7', String(seed));
  writeFolder(folder, twin);
  const expected = path.join(folder, 'expected.pdf');
  fs.rmSync(expected, { force: true });
  fs.symlinkSync(path.join('..', '..', 'classic', String(seed), 'expected.pdf'), expected);
}

const [out, ...seeds] = process.argv.slice(2);
const [first = NaN, last = first] = seeds.map(Number);
if (out === undefined || !Number.isInteger(first) || !Number.isInteger(last) || last < first) {
  console.error('usage: node dist/bench/generator/main.js FOLDER FIRST_SEED [LAST_SEED]');
  process.exitCode = 2;
} else {
  for (let seed = first; seed <= last; seed++) writeCase(out, seed);
}
