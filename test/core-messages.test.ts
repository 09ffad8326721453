import 'reflect-metadata';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MODULES } from '../distribution/modules.js';
import { BASE, bundleFilesOf, readBundles } from '../platform/i18n/bundles/read-bundles.js';

const KEY_IN_CODE = /\bmessage\(\s*'([^']+)'/g;

const all = readBundles(MODULES.flatMap(bundleFilesOf));
const argumentsByKey = (bundle) =>
  Object.fromEntries([...(bundle ?? [])].map(([key, { argumentKinds }]) => [key, [...argumentKinds.keys()].sort()]));

describe.each(MODULES.filter((module) => bundleFilesOf(module).length > 0))('the messages of $name', (module) => {
  const bundles = readBundles(bundleFilesOf(module));

  it.each(['de', 'zh-CN'])('have the same keys and arguments in %s as in English', (locale) => {
    expect(argumentsByKey(bundles.get(locale))).toEqual(argumentsByKey(bundles.get(BASE)));
  });
});

it('has a message for every key that the code names', () => {
  const keys = MODULES.flatMap(({ folder }) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|fixtures/.test(file))
      .flatMap((file) => [...readFileSync(new URL(file, folder), 'utf8').matchAll(KEY_IN_CODE)].map(([, key]) => key)),
  );
  expect(keys).toContain('identity.user.duplicate');
  expect(keys.filter((key) => !all.get(BASE).has(key))).toEqual([]);
});
