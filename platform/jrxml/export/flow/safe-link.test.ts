import { expect, it } from 'vitest';
import { destinationOf, hrefOf } from './safe-link.js';

function follow(link) {
  const warnings = [];
  const destination = destinationOf(link, (message) => warnings.push(message));
  return destination ? hrefOf(destination) : warnings;
}

it.each([
  'javascript:alert(1)',
  ' JaVaScRiPt:alert(1)',
  'java\tscript:alert(1)',
  '\u0001javascript:alert(1)',
  'data:text/html,x',
  'file:///C:/secret.txt',
  'ms-msdt:/id',
  '\\\\server\\share',
  '//server/share',
])('leaves out a link to %j, with a warning', (reference) => {
  expect(follow({ type: 'Reference', reference })).toEqual([expect.stringContaining('a link is left out')]);
});

it.each([
  ['https://example.com/a?b=1&c=%20#d', 'https://example.com/a?b=1&c=%20#d'],
  ['mailto:sales@example.com', 'mailto:sales@example.com'],
  ['./price list "ä" 5%.pdf', './price%20list%20%22%C3%A4%22%205%25.pdf'],
])('writes %s as plain ASCII', (reference, href) => {
  expect(follow({ type: 'Reference', reference })).toBe(href);
});

it('names pages as JasperReports does', () => {
  expect(follow({ type: 'LocalPage', page: 2 })).toBe('#JR_PAGE_ANCHOR_0_2');
  expect(follow({ type: 'RemotePage', reference: 'b.html', page: 3 })).toBe('b.html#JR_PAGE_ANCHOR_0_3');
});
