import { describe, expect, it } from 'vitest';
import { message } from '../../api/v1/index.js';
import { readBundles } from './bundles/read-bundles.js';
import { Messages } from './messages.js';

const files = (bySuffix) =>
  Object.entries(bySuffix).map(([suffix, text]) => [`i18n/messages${suffix}.properties`, Buffer.from(text)]);
const format = (pattern, args, locale = 'en') =>
  new Messages(files({ '': `m = ${pattern}`, _de: `m = ${pattern}` })).format(message('m', args), locale);

describe('the language of a message', () => {
  const messages = new Messages(files({ '': 'a=base\nb=base\nc=base', _zh: 'b=zh', _zh_CN: 'a=zh-CN', _de: 'a=de' }));

  it.each([
    ['zh-CN', ['zh-CN', 'zh', 'base']],
    ['zh', ['zh-CN', 'zh', 'base']],
    ['zh-Hans', ['zh-CN', 'zh', 'base']],
    ['zh_hans_sg', ['zh-CN', 'zh', 'base']],
    ['zh-TW', ['base', 'zh', 'base']],
    ['de-AT', ['de', 'base', 'base']],
    ['fr', ['base', 'base', 'base']],
    ['not a tag', ['base', 'base', 'base']],
  ])('for %s is %j', (locale, expected) => {
    expect(['a', 'b', 'c'].map((key) => messages.format({ key }, locale))).toEqual(expected);
  });

  it('decides its plural, also for a reader whose language has none', () => {
    expect(format('{n, plural, one {# ink} other {# inks}}', { n: 1 }, 'zh-CN')).toBe('1 ink');
  });
});

describe('the look-up', () => {
  it('takes an override, then the plug-in, then the core, then the key', () => {
    const messages = new Messages(files({ '': 'a=core\nb=core\nc=core' }));
    messages.register('plugin:shop', files({ '': 'a=shop\nb=shop' }));
    messages.replaceOverrides(readBundles(files({ _en: 'a=user' })));
    const all = (owner) => ['a', 'b', 'c', '{d}'].map((key) => messages.forOwner(owner).translate(key));
    expect(all('plugin:shop')).toEqual(['user', 'shop', 'core', '{d}']);
    expect(all('plugin:other')).toEqual(['user', 'core', 'core', '{d}']);
  });

  it('lets no English override hide a translation, or change the log', () => {
    const messages = new Messages(files({ '': 'a=base', _de: 'a=de' }));
    messages.replaceOverrides(readBundles(files({ _en: 'a=user' })));
    expect(['de', 'fr'].map((locale) => messages.format({ key: 'a' }, locale))).toEqual(['de', 'user']);
    expect(messages.inEnglish({ key: 'a' })).toBe('base');
  });

  it("follows a plug-in's newest running version, and forgets one that stopped", () => {
    const messages = new Messages([]);
    const translate = () => messages.forOwner('plugin:shop').translate('a');
    const [older, newer] = ['a=older', 'a=newer'].map((text) => messages.register('plugin:shop', files({ '': text })));
    expect([translate(), older.format({ key: 'a' })]).toEqual(['newer', 'older']);
    newer.close();
    expect(translate()).toBe('older');
    older.close();
    expect(translate()).toBe('a');
  });

  it('finds a menu by its path, and keeps a label that has no message', () => {
    const messages = new Messages(files({ '': 'menu.shop.inks=Colours\nmenu.section.my-shop=Store' }));
    const menu = { owner: 'core:shop', path: '/shop/inks', label: 'Inks', section: 'My Shop' };
    expect(messages.translateMenu(menu)).toMatchObject({ label: 'Colours', section: 'Store' });
    expect(messages.translateMenu({ ...menu, path: '/other' }).label).toBe('Inks');
  });
});

describe('an argument', () => {
  it.each([
    ["''{code}'' has {n, plural, =0 {no inks} other {# inks}}.", { code: 'P-1', n: 0 }, "'P-1' has no inks."],
    ['<b>{a}</b>', { a: "{b} $t(m) <i>'&", b: 'x' }, "<b>{b} $t(m) <i>'&</b>"],
    [
      '{lng} {count} {defaultValue} {replace}',
      { lng: 'cimode', count: 2, defaultValue: 'x', replace: 'y' },
      'cimode 2 x y',
    ],
    ['{a} {constructor}', {}, '{a} {constructor}'],
    ['{a}|{b}|{c}|{d}', { a: false, b: null, c: 0, d: ['x', 2] }, 'false||0|x, 2'],
    ['{a}', { a: '12345678901234567890.10' }, '12345678901234567890.10'],
    [
      '😀{a, number} {b, number }',
      { a: '12345678901234567890.10', b: '0.0004' },
      '😀12,345,678,901,234,567,890.10 0.0004',
    ],
    ['{day, date, long}', { day: '2030-01-31' }, 'January 31, 2030'],
  ])('in %s is shown as it was given', (pattern, args, expected) => {
    expect(format(pattern, args)).toBe(expected);
  });

  it("takes the reader's number format", () => {
    expect(format('{a, number}', { a: '1234.50' }, 'de')).toBe('1.234,50');
  });

  it('cannot make a message endless', () => {
    const args = {};
    args.a = { key: 'm', args };
    expect(format('{a}{a}x', args)).toHaveLength(16_001);
  });
});

describe('a bundle', () => {
  it.each([
    ['UTF-8 with a mark and CRLF', Buffer.from('\uFEFFm = Grö\\\r\n  ße\r\n')],
    ['Latin-1', Buffer.from('m: Größe', 'latin1')],
    ['UTF-16', Buffer.from('\uFEFFm=Größe', 'utf16le')],
    ['escapes', 'm=Gr\\u00f6\\u00DFe'],
  ])('is read as %s', (_name, bytes) => {
    expect(new Messages(files({ '': bytes })).format({ key: 'm' })).toBe('Größe');
  });

  it.each([
    ['# note\na=1\\\n 2\nb={open', "i18n/messages_de.properties:4: the message 'b' is not valid ICU MessageFormat"],
    ['a=1\na=2', "properties:2: the message 'a' is already defined at i18n/messages_de.properties:1"],
    ['a={n, plural, one {x}}', 'missing other clause'],
    [`a=${'x'.repeat(4001)}`, 'is longer than 4000 characters'],
    [`a=${'{n}'.repeat(101)}`, 'more than 100 placeholders'],
    [`a=${'{n,select,other{'.repeat(200)}${'}}'.repeat(200)}`, 'more than 5 deep'],
  ])('is refused with its file and line (%#)', (text, cause) => {
    expect(() => readBundles(files({ _de: text }))).toThrow(cause);
  });
});
