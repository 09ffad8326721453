import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@formatjs/icu-messageformat-parser';
import { expect, it } from 'vitest';

const SOURCE = path.dirname(import.meta.dirname);
const files = fs.readdirSync(SOURCE, { recursive: true, encoding: 'utf8' });
const read = (file: string) => fs.readFileSync(path.join(SOURCE, file), 'utf8');
const folders = [...new Set(files.filter((file) => /messages\/[\w-]+\.json$/.test(file)).map(path.dirname))];
const catalogue = (folder: string, language: string): [string, string][] =>
  Object.entries(JSON.parse(read(`${folder}/${language}.json`)));

/** Literal text and `#` are the only parts that name no argument. */
const argumentsOf = (parts) =>
  parts.flatMap(({ type, value, options = {}, children = [] }) => [
    ...([0, 7].includes(type) ? [] : [value]),
    ...[children, ...Object.values(options).map((option) => option.value)].flatMap(argumentsOf),
  ]);
const signatures = (folder: string, language: string) =>
  Object.fromEntries(
    catalogue(folder, language).map(([key, text]) => [key, new Set(argumentsOf(parse(text, { ignoreTag: true })))]),
  );

it.each(folders)('%s has the same keys and arguments in all three languages', (folder) => {
  expect(signatures(folder, 'de')).toEqual(signatures(folder, 'en'));
  expect(signatures(folder, 'zh-CN')).toEqual(signatures(folder, 'en'));
});

it.each(['en', 'de', 'zh-CN'])('no two catalogues word one key differently in %s', (language) => {
  const entries = folders.flatMap((folder) => catalogue(folder, language));
  const merged = new Map(entries);
  expect(entries.filter(([key, text]) => merged.get(key) !== text)).toEqual([]);
});

it('has every key that the code names', () => {
  const known = new Set(folders.flatMap((folder) => catalogue(folder, 'en').map(([key]) => key)));
  const named = files
    .filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file))
    .flatMap((file) => [...read(file).matchAll(/\bt\(\s*'([^']+)'/g)].map(([, key]) => key));
  expect(named).toContain('account.sign-in');
  expect(named.filter((key) => !known.has(key))).toEqual([]);
});
