import { expect, it } from 'vitest';
import { LocaleChoice } from './choose-locale.js';

const choice = new LocaleChoice('es', (locale) => /^(en|de|zh)/.test(locale));

it.each([
  ['zh-CN,zh;q=0.9,en;q=0.8', 'zh-CN'],
  ['en;q=0.2, de ; q=0.9', 'de'],
  ['fr, de;q=0.5', 'de'],
  ['zh_cn', 'zh-CN'],
  ['de-u-nu-arab', 'de'],
  ['../../etc, fr', 'fr'],
  ['de;q=0', 'it'],
  ['*', 'it'],
  ['en-a', 'it'],
  [undefined, 'it'],
])('reads Accept-Language %j as %j for a user who chose Italian', (header, locale) => {
  expect(choice.choose(header, 'it')).toBe(locale);
});
