import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import { layout, lines, tag, text } from '../../fixtures/templates.js';
import { component, items, reportWithItems } from '../fixtures/subdataset.js';

const ACROSS = { printOrder: 'Horizontal' };
const NUMBER = text('$F{n}', { width: 40 });
const list = (attributes, ...elements) =>
  component('list', {}, attributes, tag('listContents', { height: 20, width: 40 }, ...elements));
const listOf = (attributes, ...elements) => reportWithItems(list(attributes, ...elements));

describe('a list', () => {
  it('prints its rows one under the other, over as many pages as they take', async () => {
    expect(await layout(listOf({}, NUMBER), items(7))).toEqual([
      'frame@0+100 1@0 2@20 3@40 4@60 5@80',
      'frame@0+40 6@0 7@20',
    ]);
  });

  it('prints nothing without rows', async () => {
    expect(await layout(listOf({}, NUMBER), items(0))).toEqual(['']);
  });

  it('splits a stretching item at the end of a page and loses no line', async () => {
    const pages = await fillTexts(listOf({}, lines('a', 6, { width: 40 })), items(2));
    expect(pages.map((page) => page.map((piece) => piece.replaceAll('\n', '')))).toEqual([
      ['a1a2a3a4a5a6', 'a1a2'],
      ['a3a4a5a6'],
    ]);
  });

  it('wraps horizontal items at its width', async () => {
    expect(await layout(listOf(ACROSS, NUMBER), items(3))).toEqual(['frame@0+40 1@0 2@40,0 3@20']);
  });

  it('keeps all horizontal items on one line if it ignores its width', async () => {
    const source = listOf({ ...ACROSS, ignoreWidth: true }, NUMBER);
    expect(await layout(source, items(3))).toEqual(['frame@0 1@0 2@40,0 3@80,0']);
  });

  it('moves a horizontal line that would split to the next page, with its own rows', async () => {
    const tall = text('$F{n} + "\\n\\n\\n\\n\\n."', { width: 40 }, { isStretchWithOverflow: true });
    const pages = await fillTexts(listOf(ACROSS, tall), items(4));
    expect(pages.map((page) => page.map((item) => item[0]))).toEqual([
      ['1', '2'],
      ['3', '4'],
    ]);
  });

  it.each(['Report', 'Page', 'Band'])('shows its own variables at the evaluation time %s', async (evaluationTime) => {
    const source = listOf({}, text('$V{sum}', { width: 40 }, { evaluationTime }));
    expect(await fillTexts(source, items(3))).toEqual([['6', '6', '6']]);
  });

  it('returns values once all rows are printed', async () => {
    const below = text('"sum " + $V{returned}', { y: 20, positionType: 'Float' }, { evaluationTime: 'Band' });
    expect(await fillTexts(reportWithItems(list({}, NUMBER), below), items(2))).toEqual([['1', '2', 'sum 3']]);
  });

  it('refuses horizontal contents without a width', async () => {
    const source = reportWithItems(component('list', {}, ACROSS, tag('listContents', { height: 20 }, NUMBER)));
    await expect(fill(source, items(1))).rejects.toThrow(/listContents.*need a width/);
  });
});
