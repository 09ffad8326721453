import 'reflect-metadata';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@formatjs/icu-messageformat-parser';
import { expect, it } from 'vitest';
import { MODULES } from '../../../distribution/modules.js';
import { BASE, bundleFilesOf, readBundles } from '../../../platform/i18n/bundles/read-bundles.js';

const SOURCE = path.dirname(import.meta.dirname);
const files = fs.readdirSync(SOURCE, { recursive: true, encoding: 'utf8' });
const read = (file: string) => fs.readFileSync(path.join(SOURCE, file), 'utf8');
const folders = [...new Set(files.filter((file) => /messages\/[\w-]+\.json$/.test(file)).map(path.dirname))];
const catalogue = (folder: string, language: string): [string, string][] =>
  Object.entries(JSON.parse(read(`${folder}/${language}.json`)));
const ownKeys = folders.flatMap((folder) => catalogue(folder, 'en').map(([key]) => key));
const serverKeys = new Set(readBundles(MODULES.flatMap(bundleFilesOf)).get(BASE).keys());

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

it('shares no key with the server, whose message would replace its own', () => {
  expect(serverKeys).toContain('menu.forms');
  expect(ownKeys.filter((key) => serverKeys.has(key))).toEqual([]);
});

it('has every key that the code names, unless the server has it', () => {
  const known = new Set([...ownKeys, ...serverKeys]);
  const named = files
    .filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file))
    .flatMap((file) => [...read(file).matchAll(/\bt\(\s*'([^']+)'/g)].map(([, key]) => key));
  expect(named).toContain('account.sign-in');
  expect(named.filter((key) => !known.has(key))).toEqual([]);
});
