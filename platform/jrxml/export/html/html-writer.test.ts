import { expect, it } from 'vitest';
import { tag } from '../../fixtures/templates.js';
import {
  label,
  linkTo,
  LOGO,
  MANY_PAGES,
  onePage,
  PAGE_PER_ROW,
  SHOWCASE,
  showcaseInput,
  textOf,
} from '../flow/fixtures/documents.js';
import { properties } from '../sheet/fixtures/sheet-templates.js';

const htmlOf = (source, values = {}, input = {}) => {
  const named = Object.entries(values).map(([name, value]) => [`net.sf.jasperreports.export.html.${name}`, value]);
  return textOf('html', source, { ...input, properties: Object.fromEntries(named) });
};
const linesOf = (html) => Array.from(html.matchAll(/<p [^>]*>(.*?)<\/p>/g), ([, line]) => line.replace(/<[^>]*>/g, ''));
const HOSTILE = '"><script>alert(1)</script></style>';

it('writes texts in the order of reading, and stacks them in the order of painting', async () => {
  const { text } = await htmlOf(onePage(label('third', { y: 40 }), label('second', { x: 100 }), label('first')));
  expect(linesOf(text)).toEqual(['first', 'second', 'third']);
  expect(text.match(/(?<=pt;z-index:)\d+/g)).toEqual(['2', '1', '0']);
});

it('fills in late content, and does not repeat a logo, however long the document', async () => {
  const { text } = await htmlOf(PAGE_PER_ROW, {}, MANY_PAGES);
  expect(linesOf(text)).toEqual(Array(35).fill('of 35'));
  expect(text.split(LOGO.toString('base64')).length - 1).toBe(2);
});

it('carries only the fonts that a reader may lack', async () => {
  const inFont = (fontName) => onePage(label('a', {}, { inside: tag('textElement', {}, tag('font', { fontName })) }));
  expect((await htmlOf(inFont('Arial'))).text).not.toContain('@font-face');
  expect((await htmlOf(inFont('DejaVu Serif'))).text).toMatch(/@font-face\{[^}]*base64,[\w+/=]{100,30000}\)/);
});

it('keeps data as text wherever it goes', async () => {
  const escaped = HOSTILE.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const source = onePage(
    label(
      HOSTILE,
      { y: 30, width: 200 },
      { after: `<anchorNameExpression><![CDATA[${JSON.stringify(HOSTILE)}]]></anchorNameExpression>` },
    ),
    linkTo(`https://example.com/${HOSTILE}`, HOSTILE),
    label(
      `<font face='${HOSTILE}' color='red;}</style><script>'>a</font>`,
      { y: 50 },
      { inside: tag('textElement', { markup: 'html' }) },
    ),
    label('b', { y: 70 }, { inside: tag('textElement', {}, tag('font', { fontName: escaped })) }).replace(
      '</reportElement>',
      `${properties({ 'html.class': escaped, 'html.id': escaped })}$&`,
    ),
  );
  const { text } = await htmlOf(source, {
    header: HOSTILE,
    footer: '<img src=x onerror=alert(1)>',
    'metadata.title': HOSTILE,
  });
  expect(text).not.toMatch(/<script|<img/);
  expect(text.split('</style>').length).toBe(text.split('<style>').length);
  expect(linesOf(text)).toContain('&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;&lt;/style&gt;');
});

it('shows the text of a link to a script, without the link', async () => {
  const { text, warnings } = await htmlOf(onePage(linkTo('javascript:alert(1)')));
  expect(text).not.toContain('<a ');
  expect(linesOf(text)).toEqual(['link']);
  expect(warnings).toEqual([expect.stringContaining('a link is left out')]);
});

it('keeps the words of the header, the separator and the footer', async () => {
  const values = { header: '<h1>Top</h1>', 'between.pages': 'Cut here', footer: 'End' };
  const { text, warnings } = await htmlOf(SHOWCASE, values, showcaseInput());
  expect(text.match(/(?<=class="note">)[^<]*/g)).toEqual(['Top', 'Cut here', 'End']);
  expect(warnings).toEqual(['of the property net.sf.jasperreports.export.html.header only the text is kept']);
});

it('removes empty space between rows if asked to', async () => {
  const { text } = await htmlOf(onePage(label('a'), label('b', { y: 70 })), {
    'remove.empty.space.between.rows': true,
  });
  expect(text).toContain('style="height:40pt"');
  expect(text.match(/(?<=<div style="left:0pt;top:)\d+/g)).toEqual(['0', '20']);
});

it('refuses a unit that it does not know', async () => {
  await expect(htmlOf(onePage(), { 'size.unit': 'em' })).rejects.toThrow('html.size.unit must be one of pt, px');
});
