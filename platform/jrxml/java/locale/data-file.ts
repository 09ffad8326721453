import { readFileSync } from 'node:fs';

const files = new Map<string, Buffer>();

/** The cells after the key in a table beside this file. Only the row asked for is decoded. */
export function findRow(file: 'locales' | 'regions' | 'zones', key: string): string[] | undefined {
  const bytes =
    files.get(file) ?? Buffer.concat([Buffer.from('\n'), readFileSync(new URL(`./${file}.tsv`, import.meta.url))]);
  files.set(file, bytes);
  const start = /^[\w/+-]+$/.test(key) ? bytes.indexOf(`\n${key}\t`) : -1;
  if (start < 0) return undefined;
  const row = bytes.toString('utf8', start + key.length + 2, bytes.indexOf('\n', start + 1));
  return row.replace(/\r$/, '').split('\t');
}
