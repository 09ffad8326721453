import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exported, exportProperties } from '../../fixtures/exported.js';
import { band, element, expression, FIELD_N, placed, report, rows, tag, text } from '../../fixtures/templates.js';
import { cellsOf } from './cells.js';
import { wrapCells } from './wrap-cells.js';

/** 20 columns and 10 rows. */
const GRID = { 'text.character.width': 10, 'text.character.height': 10, 'text.trim.line.right': true };

/** Its font is so small that the fill cuts nothing. */
const small = (content, placement, attributes = {}) =>
  tag(
    'textField',
    {},
    placed({ height: 10, ...placement }),
    tag('textElement', attributes, tag('font', { size: 4 })),
    expression('textFieldExpression', JSON.stringify(content)),
  );

const asText = (properties, elements, options = {}) =>
  exported(report({}, exportProperties(properties), FIELD_N, tag('detail', {}, band({ height: 100 }, ...elements))), {
    format: 'txt',
    ...options,
  });
const linesOf = async (properties, ...elements) => (await asText(properties, elements)).text.trimEnd().split('\n');

describe('a stated grid', () => {
  it.each([
    ['rounds a box to whole cells', small('ab', { x: 15, y: 14 }), ['', '  ab']],
    ['centres', small('mid', {}, { textAlignment: 'Center' }), ['   mid']],
    ['aligns right without trailing spaces', small('right ', {}, { textAlignment: 'Right' }), ['     right']],
    ['aligns in the middle', small('m', { height: 40 }, { verticalAlignment: 'Middle' }), ['', 'm']],
    ['wraps at spaces', small('one two three four five', { height: 30 }), ['one two', 'three four', 'five']],
    ['splits a long word', small('xy abcdefghijkl z', { width: 50, height: 40 }), ['xy ab', 'cdefg', 'hijkl', 'z']],
    [
      'justifies all but the last line',
      small('a b c dd eee f', { height: 20 }, { textAlignment: 'Justified' }),
      ['a  b  c dd', 'eee f'],
    ],
    ['keeps indents and empty lines', small('  a\n\nb', { height: 30 }), ['  a', '', 'b']],
    ['gives a wide character two columns', small('发票号码', { width: 50, height: 20 }), ['发票', '号码']],
    ['places texts within their frame', element('frame', { x: 20, y: 10 }, small('f', { x: 10 })), ['', '   f']],
    ['writes no control character', small('a\tb\u001b[2J', {}), ['a b [2J']],
  ])('%s', async (_, printed, expected) => {
    expect(await linesOf(GRID, printed)).toEqual(expected);
  });

  it('keeps columns in line after wide and combined characters', async () => {
    const [line] = await linesOf(GRID, small('发e\u0301', {}), small('|', { x: 50 }));
    expect(line).toBe('发e\u0301  |');
  });

  it("does not let an indent cover a neighbour's letter", async () => {
    const neighbours = [small('of', { x: 5, width: 15 }), small(' 9', { x: 20 })];
    expect(await linesOf(GRID, ...neighbours)).toEqual([' of9']);
  });

  it('pads every line and page, and puts the separators between them', async () => {
    const properties = {
      'text.page.width': 4,
      'text.page.height': 2,
      'text.line.separator': '\\r\\n',
      'text.page.separator': '\\f',
    };
    const { text: file } = await asText(properties, [text('$F{n}', { height: 50 })], rows(2));
    expect(file).toBe('1   \r\n    \r\n\f2   \r\n    \r\n');
  });

  it('warns of each text that it cuts or covers', async () => {
    const elements = [small('too long', { width: 30 }), small('under', { y: 20 }), small('X', { y: 20, x: 10 })];
    const { text: file, warnings } = await asText(GRID, elements);
    expect(file.trimEnd()).toBe('too\n\nuXder');
    expect(warnings).toEqual([
      expect.stringContaining("cuts or covers 'too long' on page 1"),
      expect.stringContaining("cuts or covers 'under' on page 1"),
    ]);
  });

  it.each([
    [{ 'text.character.width': 'wide' }, "text.character.width must be a number, not 'wide'"],
    [{ 'text.character.width': 0.001 }, 'a page of 200000 x 8 characters is too large'],
  ])('refuses %j', async (properties, message) => {
    await expect(asText(properties, [])).rejects.toThrow(message);
  });

  it('wraps any paragraph within its width, with every character in order', () => {
    const paragraphs = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '发'), maxLength: 40 });
    fc.assert(
      fc.property(paragraphs, fc.integer({ min: 2, max: 12 }), (paragraph, width) => {
        const lines = wrapCells(cellsOf(paragraph), width);
        expect(lines.flat().join('').replaceAll(' ', '')).toBe(paragraph.replaceAll(' ', ''));
        expect(lines.filter((line) => line.length > width || line[0] === '')).toEqual([]);
      }),
      { seed: 1 },
    );
  });
});

describe('without a stated grid', () => {
  it('makes room for texts that are crowded or overlap', async () => {
    const crowded = [small('a long description', { width: 45 }), small('12.50', { x: 45 }), small('over', { x: 46 })];
    const { text: file, warnings } = await asText({}, [...crowded, small('one\ntwo', { y: 10 })]);
    expect({ file, warnings }).toEqual({ file: 'a long description 12.50 over\none\ntwo\n', warnings: [] });
  });

  it('fills in a total that comes long after its page', async () => {
    const total = text('"of " + $V{PAGE_NUMBER}', { x: 18 }, { evaluationTime: 'Report' });
    const { text: file } = await asText({}, [text('$F{n}'), total], rows(40));
    expect(file).toBe(
      rows(40)
        .rows.map(({ n }) => `${String(n).padEnd(4)}of 40\n`)
        .join('\n\n'),
    );
  });
});
