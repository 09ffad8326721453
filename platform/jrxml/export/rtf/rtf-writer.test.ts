import { expect, it } from 'vitest';
import { report } from '../../fixtures/templates.js';
import { label, linkTo, LOGO, onePage, SHOWCASE, showcaseInput, textOf } from '../flow/fixtures/documents.js';
import { escapeRtf } from './rtf-syntax.js';

const rtfOf = async (source, input) => (await textOf('rtf', source, input)).text;

it('is one group of ASCII, with its pictures in hex', async () => {
  const rtf = await rtfOf(SHOWCASE, showcaseInput());
  let depth = 0;
  const depths = [...rtf.replace(/\\[\\{}]|[^{}]/g, '')].map((brace) => (depth += brace === '{' ? 1 : -1));
  expect(depths.indexOf(0)).toBe(depths.length - 1);
  expect(rtf).toMatch(/^\{\\rtf1[ -~\n]*$/);
  expect(rtf).toContain(LOGO.toString('hex'));
});

it('writes characters beyond ASCII by their signed numbers', () => {
  expect(escapeRtf('ä货😀\t')).toBe('\\u228?\\u-29401?\\u-10179?\\u-8704?\\tab ');
});

it('keeps control words in data as text', async () => {
  expect(await rtfOf(onePage(label('}{\\object')))).toContain(' \\}\\{\\\\object}');
});

it('lets neither an address nor a tooltip add to the instruction of a link', async () => {
  expect(await rtfOf(onePage(linkTo('https://example.com/" \\t "x', 'a" \\l "b')))).toContain(
    `{\\*\\fldinst HYPERLINK "https://example.com/%22%20%5Ct%20%22x" \\\\o "a' /l 'b"}`,
  );
});

it('is a blank page of the right size if there is no data', async () => {
  expect(await rtfOf(report({}))).toContain('\\paperw4000\\paperh2000\\landscape');
});
