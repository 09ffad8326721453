import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_STYLE } from '../../print/style.js';
import { formatOf } from '../styled-text.js';
import { readMarkup } from './read-markup.js';

const BASE = formatOf(DEFAULT_STYLE, '#000000');
const read = (source, markup, warn = () => {}) => readMarkup(source, markup, BASE, warn);

/** Each span's text, and how its format differs from the element's. */
function spansOf(source, markup) {
  const { text, spans } = read(source, markup);
  return spans.map(({ end, format }, index) => [
    text.slice(spans[index - 1]?.end ?? 0, end),
    Object.fromEntries(Object.entries(format).filter(([key, value]) => value !== BASE[key])),
  ]);
}

describe('styled text', () => {
  it('nests its formats', () => {
    expect(spansOf('a<b>b<style size="12.5" backcolor="red">c</style></b><sup>d</sup>', 'styled')).toEqual([
      ['a', {}],
      ['b', { isBold: true }],
      ['c', { isBold: true, fontSize: 12.5, background: '#ff0000' }],
      ['d', { script: 'superscript' }],
    ]);
  });

  it('reads links', () => {
    expect(spansOf('<a href="https://x.test/?a&amp;b">t<param name="p">v</param></a>', 'styled')).toEqual([
      ['t', { link: { type: 'Reference', reference: 'https://x.test/?a&b' } }],
    ]);
  });

  it.each([
    ['a &amp; &lt;b&gt; &#65;&#x42;', 'a & <b> AB'],
    ['a<br/>b<li>c</li><li>d</li>e', 'a\nb\n • c\n • d\ne'],
    ['<li>a</li>\n<li>b</li>', ' • a\n • b'],
  ])('reads %j', (source, text) => expect(read(source, 'styled').text).toBe(text));

  it.each([
    'R&D <b>x</b>',
    'a<b>b',
    'a<br>b',
    'a&nbsp;b',
    '<ul><li>c</li></ul>',
    '<B>y</B>',
    '<b><i>a</b></i>',
    'a</b>',
  ])('prints %j as it stands, being malformed', (source) => expect(spansOf(source, 'styled')).toEqual([[source, {}]]));
});

describe('HTML', () => {
  it.each([
    ['  a \n b\t c <b> d </b> e  ', 'a b c d e'],
    ['<p>one</p><p>two</p>three<div>four</div>', 'one\ntwo\nthree\nfour'],
    ['a<br>  b <br/><br>c<br>', 'a\nb\n\nc\n'],
    ['<p></p><p>a</p><p><br></p><p>b<br></p>c', '\na\n\n\nb\n\nc'],
    ['x<ul><li>a</li><li>b<ol><li>c<li>d</ol></li></ul>y', 'x\n\n    •  a\n    •  b\n        1.  c\n        2.  d\ny'],
    ['<ol type="a" start="3"><li>a</ol><ol type="I" start="4"><li>b</ol>', '\n    c.  a\n\n    IV.  b'],
    ['<ul>\n<li><p>a</p></li>\n<li><p>b</p><p>c</p></li>\n</ul>', '\n    •  a\n    •  b\nc'],
    ['<table><tr><td>a</td><td>b</td></tr></table>c', 'a\nb\nc'],
    ['<pre>a  b\nc</pre>d<img src="x">e', 'a  b\nc\nd e'],
    ['&euro;&eacute;&#65; &foo; R&D', '€éA &foo; R&D'],
    ['<html><head><style>p{}</style></head><body>a</body></html>', 'a'],
    ['a<3 b<foo>c</u>', 'a3 b c'],
    ['<!-- c -->a <style forecolor="red">b</style>', 'a b'],
  ])('flows %j', (source, text) => expect(read(source, 'html').text).toBe(text));

  it.each([
    ['<b>x</b>', { isBold: true }],
    ['<strong>x</strong>', {}],
    ['<s>x</s>', { isStrikeThrough: true }],
    ['<font size="5" color=green face="Serif">x</font>', { fontSize: 18, color: '#008000', fontName: 'Serif' }],
    ['<span style="font-size:10px; background:#f00">x</span>', { fontSize: 13, background: '#ff0000' }],
    ['<span style="font-weight:700;font-style:italic">x</span>', { isBold: true, isItalic: true }],
    ['<a href="https://x.test/">x</a>', { link: { type: 'Reference', reference: 'https://x.test/' } }],
  ])('formats %s', (source, format) => expect(spansOf(source, 'html')).toEqual([['x', format]]));

  it('ends a format with the paragraph that left it open', () => {
    expect(spansOf('<p><b>a</p><p>b</p>', 'html')).toEqual([
      ['a', { isBold: true }],
      ['\nb', {}],
    ]);
  });

  it('keeps the text of markup nested beyond all reason', () => {
    expect(read(`${'<b>'.repeat(50_000)}x`, 'html').text).toBe('x');
  });
});

describe('RTF', () => {
  it('reads fonts, colours, formats and escapes', () => {
    const tables = String.raw`{\fonttbl{\f0 Serif;}}{\colortbl;\red255\green0\blue0;}{\*\generator x}`;
    const serif = { fontName: 'Serif', fontSize: 14 };
    expect(spansOf(String.raw`{\rtf1${tables}\f0\fs28 a{\b b}\cf1 \'e9\'80\u8364?\tab c\par}`, 'rtf')).toEqual([
      ['a', serif],
      ['b', { ...serif, isBold: true }],
      ['é€€\tc\n', { ...serif, color: '#ff0000' }],
    ]);
  });

  it('warns that other text is left blank', () => {
    const warnings = [];
    expect(read('plain', 'rtf', (message) => warnings.push(message)).text).toBe('');
    expect(warnings).toEqual([expect.stringContaining('is not RTF')]);
  });
});

it.each(['styled', 'html', 'rtf'])('gives every character of any %s markup one usable format', (markup) => {
  const fragments = [
    ...'< > </ /> <b> </b> <li> </li> <ul> <ol <p> </p> <br/> <font <style </style> <!-- --> <pre> <script> = " &'.split(
      ' ',
    ),
    ...' size="| size="-1"| size="1e999"|&#|&#99999999;|&amp;| style="font-size:|a| |\n|__proto__|<constructor>'.split(
      '|',
    ),
    ...String.raw`{ } {\rtf1 \ \' \u \u-1 \fs0 \fs99999999 \cf9 \f7 \uc9 \colortbl \fonttbl ; \constructor`.split(' '),
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...fragments), { minLength: 1, maxLength: 30, size: 'max' }), (parts) => {
      const { text, spans } = read(parts.join(''), markup);
      expect(spans.at(-1)?.end ?? 0).toBe(text.length);
      for (const [index, { end, format }] of spans.entries()) {
        expect(end).toBeGreaterThan(spans[index - 1]?.end ?? 0);
        expect(format.fontSize > 0 && format.fontSize <= 10_000).toBe(true);
        expect(format.color).toMatch(/^#[\da-f]{6}/);
      }
    }),
    { seed: 3, numRuns: 1500 },
  );
});
