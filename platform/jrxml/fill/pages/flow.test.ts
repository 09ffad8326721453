import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import {
  band,
  element,
  FIELD_N,
  layout,
  lines,
  placed,
  report,
  rows,
  section,
  tag,
  text,
} from '../../fixtures/templates.js';

const DETAIL = section('detail', '"d" + $F{n}');
const TWO_COLUMNS = { columnCount: 2, columnWidth: 100 };

describe('pages', () => {
  it('frames every page with its header and footer, and has the title on the first only', async () => {
    const template = report(
      {},
      FIELD_N,
      section('title', '"t"'),
      section('pageHeader', '"h"'),
      DETAIL,
      section('pageFooter', '"f"'),
    );
    expect(await layout(template, rows(3))).toEqual(['t@0 h@20 d1@40 d2@60 f@80', 'h@0 d3@20 f@80']);
  });

  it("shows a page's last row in its footer and its first row in its header", async () => {
    const template = report(
      { pageHeight: 80 },
      FIELD_N,
      section('pageHeader', '"from" + $F{n}'),
      DETAIL,
      section('pageFooter', '"to" + $F{n}'),
    );
    expect(await fillTexts(template, rows(4))).toEqual([
      ['from1', 'd1', 'd2', 'to2'],
      ['from3', 'd3', 'd4', 'to4'],
    ]);
  });

  it('adds no blank page after an exact fit', async () => {
    const template = report({}, FIELD_N, DETAIL, section('summary', '"s"'));
    expect(await layout(template, rows(4))).toEqual(['d1@0 d2@20 d3@40 d4@60 s@80']);
    expect(await layout(report({}, FIELD_N, DETAIL), rows(10))).toHaveLength(2);
  });

  it('puts the background under every page', async () => {
    const pages = await fillTexts(report({}, FIELD_N, section('background', '"draft"', 100), DETAIL), rows(6));
    expect(pages.map((texts) => texts[0])).toEqual(['draft', 'draft']);
  });

  it('lets a text in the background stretch, without moving the body', async () => {
    const background = tag('background', {}, band({}, lines('a', 3)));
    expect(await layout(report({}, FIELD_N, background, DETAIL), rows(1))).toEqual(['a1/a2/a3@0+34 d1@0']);
  });

  it('keeps the page width when pagination is ignored, whatever sticks out', async () => {
    const wide = tag('title', {}, band({}, element('rectangle', { width: 500 })));
    expect((await fill(report({ isIgnorePagination: true }, wide)))[0]!.width).toBe(200);
  });

  it('gives the title a page of its own on request', async () => {
    expect(await layout(report({ isTitleNewPage: true }, FIELD_N, section('title', '"t"'), DETAIL), rows(1))).toEqual([
      't@0',
      'd1@0',
    ]);
  });

  it('makes one page as long as its content when pagination is ignored', async () => {
    const template = report(
      { isIgnorePagination: true, isSummaryNewPage: true },
      FIELD_N,
      DETAIL,
      section('summary', '"s"'),
    );
    expect((await fill(template, rows(12))).map(({ height }) => height)).toEqual([260]);
  });
});

describe('no data', () => {
  it.each([
    ['NoPages', []],
    ['BlankPage', [[]]],
    ['AllSectionsNoDetail', [['t', 's']]],
    ['NoDataSection', [['none']]],
  ])('%s', async (whenNoDataType, expected) => {
    const sections = [section('title', '"t"'), DETAIL, section('summary', '"s"'), section('noData', '"none"')];
    expect(await fillTexts(report({ whenNoDataType }, FIELD_N, ...sections), rows(0))).toEqual(expected);
  });
});

describe('columns', () => {
  const sections = [
    FIELD_N,
    section('columnHeader', '"h" + $V{COLUMN_NUMBER}'),
    DETAIL,
    section('columnFooter', '"f"'),
  ];

  it('are filled one after the other in vertical order', async () => {
    expect(await layout(report(TWO_COLUMNS, ...sections), rows(4))).toEqual([
      'h1@0 d1@20 d2@40 d3@60 f@80 h2@100,0 d4@100,20 f@100,80',
    ]);
  });

  it('are filled line by line in horizontal order', async () => {
    expect(await layout(report({ ...TWO_COLUMNS, printOrder: 'Horizontal' }, ...sections), rows(3))).toEqual([
      'h1@0 h2@100,0 d1@20 d2@100,20 d3@40 f@80 f@100,80',
    ]);
  });

  it('start at the right if they run from right to left', async () => {
    const template = report({ ...TWO_COLUMNS, columnDirection: 'RTL', pageHeight: 20 }, FIELD_N, DETAIL);
    expect(await layout(template, rows(2))).toEqual(['d1@100,0 d2@0']);
  });

  it('end in a footer right under the last row if that floats', async () => {
    expect(await layout(report({ isFloatColumnFooter: true }, ...sections), rows(1))).toEqual(['h1@0 d1@20 f@40']);
  });
});

describe('split types', () => {
  const afterThreeRows = (splitType: string, height: number, ...elements: string[]) =>
    layout(
      report(
        {},
        FIELD_N,
        tag(
          'detail',
          {},
          band({ when: '$F{n} < 4' }, text('"d"')),
          band({ when: '$F{n} == 4', splitType, height }, ...elements),
        ),
      ),
      rows(4),
    );

  it('Stretch splits what has grown', async () => {
    expect(await afterThreeRows('Stretch', 20, lines('a', 5))).toEqual(['d@0 d@20 d@40 a1/a2/a3@60+40', 'a4/a5@0+22']);
  });

  it('Prevent moves the band whole, and counts its row on the new page', async () => {
    const count = text('"row" + $V{PAGE_COUNT}', { x: 100 });
    expect(await afterThreeRows('Prevent', 20, lines('a', 5), count)).toEqual([
      'd@0 d@20 d@40',
      'a1/a2/a3/a4/a5@0+57 row1@100,0',
    ]);
  });

  it('Prevent asks again whether the band is wanted, once it has moved', async () => {
    const onFirstPage = band({ splitType: 'Prevent', when: '$V{PAGE_NUMBER} == 1' }, lines('a', 5));
    expect(await layout(report({}, tag('detail', {}, onFirstPage)), rows(2))).toEqual(['a1/a2/a3/a4/a5@0+57', '']);
  });

  it('Prevent still splits a band that starts a page', async () => {
    expect(await layout(report({}, tag('detail', {}, band({ splitType: 'Prevent' }, lines('a', 9)))))).toEqual([
      'a1/a2/a3/a4/a5/a6/a7/a8@0+100',
      'a9@0',
    ]);
  });

  it('Immediate splits between elements, where Stretch needs the whole design height', async () => {
    const elements = [text('"x"'), text('"y"', { y: 40 })];
    expect(await afterThreeRows('Immediate', 60, ...elements)).toEqual(['d@0 d@20 d@40 x@60', 'y@0']);
    expect(await afterThreeRows('Stretch', 60, ...elements)).toEqual(['d@0 d@20 d@40', 'x@0 y@40']);
  });
});

describe('breaks', () => {
  const broken = (type: string, attributes = {}) => {
    const pageBreak = tag('break', { type }, placed({ height: 1 }));
    return report(
      attributes,
      FIELD_N,
      tag('detail', {}, band({ height: 25 }, pageBreak, text('"d" + $F{n}', { y: 5 }))),
    );
  };

  it('start a new page, except at the top of one', async () => {
    expect(await layout(broken('Page', TWO_COLUMNS), rows(2))).toEqual(['d1@5', 'd2@0']);
  });

  it('start a new column', async () => {
    expect(await layout(broken('Column', TWO_COLUMNS), rows(2))).toEqual(['d1@5 d2@100,0']);
  });

  it('do nothing when pagination is ignored', async () => {
    expect(await layout(broken('Page', { isIgnorePagination: true }), rows(2))).toEqual(['d1@5 d2@30']);
  });
});

describe('a band taller than the page', () => {
  it('is split between its elements, starting on the first page', async () => {
    const tall = band(
      { height: 240, splitType: 'Prevent' },
      text('"a"'),
      text('"b"', { y: 110 }),
      text('"c"', { y: 220 }),
    );
    expect(await layout(report({}, tag('detail', {}, tall)))).toEqual(['a@0', 'b@0', 'c@0']);
  });

  it('squeezes an element that fits on no page, and loses none of its text', async () => {
    const tall = band({ height: 300 }, lines('a', 10, { height: 300 }), element('rectangle', { x: 100, height: 300 }));
    expect(await layout(report({}, tag('detail', {}, tall)))).toEqual([
      'a1/a2/a3/a4/a5/a6/a7/a8@0+100 rectangle@100,0+100',
      'a9/a10@0+100',
    ]);
  });

  it('is an error if not even one line of it fits', async () => {
    const template = report({ pageHeight: 8 }, tag('detail', {}, band({ height: 8 }, lines('a', 2, { height: 8 }))));
    await expect(fill(template)).rejects.toThrow(
      'template.jrxml, line 1, <band>: what is left of the band does not fit on any page',
    );
  });

  it('is an error if it is a page header', async () => {
    const template = report({}, tag('pageHeader', {}, band({}, lines('a', 20))));
    await expect(fill(template)).rejects.toThrow('the header does not fit in the 100 points that a page has for it');
  });
});
