import { expect, it } from 'vitest';
import { pinLine } from './tab-stops.js';

const part = (text, x, width) => ({ text, run: { x, width } });
const TAB = { text: '\t' };

it('sets no tab stop at a place that overlapping parts have pushed the line past', () => {
  const { spans, starts } = pinLine([
    part('a', 0, 30),
    TAB,
    part('b', 20, 30),
    TAB,
    part('c', 55, 5),
    TAB,
    part('d', 80, 5),
  ]);
  expect(spans.map(({ text }) => text).join('')).toBe('abc\td');
  expect(starts).toEqual([0, 80]);
});
