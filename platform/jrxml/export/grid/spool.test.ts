import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { Spool } from './spool.js';

it('gives back more text than it keeps in memory, in order', () => {
  const noise = (seed) => createHash('shake128', { outputLength: 100_000 }).update(String(seed)).digest('base64');
  const pieces = Array.from({ length: 60 }, (_, index) => `${noise(index)} ü😀`);
  const spool = new Spool();
  for (const piece of [...pieces, 'end']) spool.write(piece);
  expect([...spool.read()].join('') === `${pieces.join('')}end`).toBe(true);
});
