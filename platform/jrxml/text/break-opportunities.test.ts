import { expect, it } from 'vitest';
import { nextBreak } from './break-opportunities.js';

it.each([
  'one |two  |three',
  'well-|known',
  'and/or',
  'a,|b.|c',
  '1,234.56 |-12.50',
  '2026-|03-|09',
  'x|(y) |(net) |[1]',
  "it's |$40.00 |€12,50",
  'https:|//example.|com/a?|b=1',
  '5\u00a0kg |net',
  '中|文。|字',
])("breaks where Java's BreakIterator does: %s", (marked) => {
  const text = marked.replaceAll('|', '');
  const pieces = [];
  for (let start = 0; start < text.length; start += pieces.at(-1).length) {
    pieces.push(text.slice(start, nextBreak(text, start, text.length)));
  }
  expect(pieces.join('|')).toBe(marked);
});
