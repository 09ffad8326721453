import { expect, it } from 'vitest';
import { chooseLocale } from './choose-locale.js';

it.each([
  ['zh-CN,zh;q=0.9,en;q=0.8', 'zh-CN'],
  ['en;q=0.2, de ; q=0.9', 'de'],
  ['zh_cn', 'zh-CN'],
  ['de-u-nu-arab', 'de'],
  ['../../etc, fr', 'fr'],
  ['de;q=0', undefined],
  ['*', undefined],
  ['en-a', undefined],
  [undefined, undefined],
])('reads Accept-Language %j as %j', (header, locale) => {
  expect(chooseLocale(header)).toBe(locale);
});
