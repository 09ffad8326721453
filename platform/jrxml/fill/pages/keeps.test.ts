import { describe, expect, it } from 'vitest';
import { FIELD_N, group, layout, report, rows, section } from '../../fixtures/templates.js';

const DETAIL = section('detail', '"d" + $F{n}');
const HEADER = section('groupHeader', '"H"');
const FOOTER = section('groupFooter', '"F" + $F{n}');

/** The first group has row 1; the second has the rest. */
const grouped = (attributes: Record<string, string | number | boolean>, count: number, ...sections: string[]) =>
  layout(report({}, FIELD_N, group('g', '$F{n} > 1', attributes, ...sections), DETAIL), rows(count));

describe('groups', () => {
  it("show the group's last row in its footer", async () => {
    expect(await grouped({}, 2, FOOTER)).toEqual(['d1@0 F1@20 d2@40 F2@60']);
  });

  it('end every inner group with an outer one', async () => {
    const inner = group('inner', '"same"', {}, section('groupHeader', '"i"'));
    expect(await layout(report({}, FIELD_N, group('outer', '$F{n}', {}), inner, DETAIL), rows(2))).toEqual([
      'i@0 d1@20 i@40 d2@60',
    ]);
  });

  it('start on a new page, except the first', async () => {
    expect(await grouped({ isStartNewPage: true }, 2, HEADER)).toEqual(['H@0 d1@20', 'H@0 d2@20']);
  });

  it('start on a new page if less than their least height is left', async () => {
    expect(await grouped({ minHeightToStartNewPage: 61 }, 2, HEADER)).toEqual(['H@0 d1@20', 'H@0 d2@20']);
    expect(await grouped({ minHeightToStartNewPage: 60 }, 2, HEADER)).toEqual(['H@0 d1@20 H@40 d2@60']);
  });

  it('do not break for ever for a least height that no page has', async () => {
    expect(await grouped({ minHeightToStartNewPage: 500 }, 2, HEADER)).toEqual(['H@0 d1@20', 'H@0 d2@20']);
  });

  it('print their header again on each page', async () => {
    expect(await grouped({ isReprintHeaderOnEachPage: true }, 4, HEADER)).toEqual([
      'H@0 d1@20 H@40 d2@60 d3@80',
      'H@0 d4@20',
    ]);
  });

  it('number their pages from 1', async () => {
    const template = report(
      { pageHeight: 40 },
      FIELD_N,
      group('g', '$F{n} > 2', { isResetPageNumber: true }),
      DETAIL,
      section('pageFooter', '"p" + $V{PAGE_NUMBER}'),
    );
    expect(await layout(template, rows(3))).toEqual(['d1@0 p1@20', 'd2@0 p2@20', 'd3@0 p1@20']);
  });
});

describe('keeping content together', () => {
  it('moves a group that does not fit to the next page', async () => {
    expect(await grouped({ keepTogether: true }, 4, HEADER)).toEqual(['H@0 d1@20', 'H@0 d2@20 d3@40 d4@60']);
  });

  it('moves it once, even if it fits on no page', async () => {
    expect(await grouped({ keepTogether: true }, 6, HEADER)).toEqual([
      'H@0 d1@20',
      'H@0 d2@20 d3@40 d4@60 d5@80',
      'd6@0',
    ]);
  });

  it('moves a group that would start with too few rows', async () => {
    expect(await grouped({ minDetailsToStartFromTop: 3 }, 4, HEADER)).toEqual(['H@0 d1@20', 'H@0 d2@20 d3@40 d4@60']);
    expect(await grouped({ minDetailsToStartFromTop: 2 }, 4, HEADER)).toEqual(['H@0 d1@20 H@40 d2@60 d3@80', 'd4@0']);
  });

  it('takes the last row along with a footer that would be alone', async () => {
    expect(await grouped({ preventOrphanFooter: true }, 4, FOOTER)).toEqual(['d1@0 F1@20 d2@40 d3@60', 'd4@0 F4@20']);
  });
});

describe('footer positions', () => {
  const nested = (outer: string, inner: string) => {
    const footerOf = (name: string, footerPosition: string) =>
      group(name, '1', { footerPosition }, section('groupFooter', `"${name}"`));
    return layout(report({}, FIELD_N, footerOf('outer', outer), footerOf('inner', inner), DETAIL), rows(1));
  };

  it('StackAtBottom takes the outer footers down with it', async () => {
    expect(await nested('Normal', 'StackAtBottom')).toEqual(['d1@0 inner@60 outer@80']);
  });

  it('ForceAtBottom leaves no room for the outer footers', async () => {
    expect(await nested('Normal', 'ForceAtBottom')).toEqual(['d1@0 inner@80', 'outer@0']);
  });

  it('CollateAtBottom goes down only if the outer footers do', async () => {
    expect(await nested('Normal', 'CollateAtBottom')).toEqual(['d1@0 inner@20 outer@40']);
    expect(await nested('StackAtBottom', 'CollateAtBottom')).toEqual(['d1@0 inner@60 outer@80']);
  });
});
