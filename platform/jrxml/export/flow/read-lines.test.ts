import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOut, WORDS } from '../../text/fixtures/lay-out.js';
import { readParagraphs } from './read-lines.js';

const linesOf = (text, options, bottom = Infinity) =>
  readParagraphs(layOut(text, options), bottom).map(({ lines }) =>
    lines.map((line) => line.map((span) => span.text).join('')),
  );

it('keeps the space at which a line was broken', () => {
  expect(linesOf(WORDS)).toEqual([['aaa bbb ccc ddd eee ', 'fff ggg hhh iii jjj kkk lll']]);
});

it('keeps empty paragraphs and tabs', () => {
  expect(linesOf('\na\tb\n\n\tc')).toEqual([[''], ['a\tb'], [''], ['\tc']]);
});

it('puts right-to-left text back into reading order', () => {
  const text = 'שלום abc עולם';
  expect(linesOf(text, { width: 300 })).toEqual([[text]]);
  expect(readParagraphs(layOut(`${text}\nabc`, { width: 300 }), 100).map((each) => each.isRightToLeft)).toEqual([
    true,
    false,
  ]);
});

it('leaves out the lines that the PDF does not draw', () => {
  expect(linesOf('a\nb\nc', {}, 25)).toEqual([['a'], ['b']]);
});

it('gives back any text as it was written', () => {
  const pieces = fc.constantFrom('a', 'word', 'long-hyphenated', ' ', '  ', '\n', '\t', 'שלום', '12', '(', 'ß');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), fc.integer({ min: 20, max: 200 }), (parts, width) => {
      const text = `${parts.join('')}.`;
      const paragraphs = linesOf(text, { width, adjust: 'StretchHeight' });
      expect(paragraphs.map((lines) => lines.join('')).join('\n')).toBe(text);
    }),
    { seed: 8, numRuns: 150 },
  );
});
