import { describe, expect, it } from 'vitest';
import { fillEvents, fillTexts } from '../../fixtures/filled-pages.js';
import { band, FIELD_N, group, report, rows, section, tag, text, variable } from '../../fixtures/templates.js';

const late = (name: string, source: string, evaluationTime: string, evaluationGroup?: string) =>
  tag(name, {}, band({}, text(source, {}, { evaluationTime, evaluationGroup })));
const EMPTY_DETAIL = tag('detail', {}, band({}));
const PAGE_COUNT_FOOTER = late('pageFooter', '"of " + $V{PAGE_NUMBER}', 'Report');

describe('evaluation times', () => {
  it('Report shows the final value on every page', async () => {
    expect(await fillTexts(report({}, EMPTY_DETAIL, PAGE_COUNT_FOOTER), rows(9))).toEqual([
      ['of 3'],
      ['of 3'],
      ['of 3'],
    ]);
  });

  it("Page shows the page's last row in its header", async () => {
    expect(await fillTexts(report({}, FIELD_N, late('pageHeader', '$F{n}', 'Page'), EMPTY_DETAIL), rows(6))).toEqual([
      ['4'],
      ['6'],
    ]);
  });

  it("Column shows each column's own count", async () => {
    const template = report(
      { columnCount: 2, columnWidth: 100 },
      late('columnHeader', '$V{COLUMN_COUNT}', 'Column'),
      EMPTY_DETAIL,
    );
    expect(await fillTexts(template, rows(6))).toEqual([['4', '2']]);
  });

  it("Group shows the group's total in its header", async () => {
    const groups = group('g', '$F{n} > 2', {}, late('groupHeader', '$V{g_COUNT}', 'Group', 'g'));
    expect(await fillTexts(report({ pageHeight: 500 }, FIELD_N, groups, EMPTY_DETAIL), rows(5))).toEqual([['2', '3']]);
  });

  it('Group counts the pages of each document in a run of them', async () => {
    const groups = group('g', '$F{n} > 5', { isStartNewPage: true, isResetPageNumber: true });
    const template = report(
      {},
      FIELD_N,
      groups,
      EMPTY_DETAIL,
      late('pageFooter', '"of " + $V{PAGE_NUMBER}', 'Group', 'g'),
    );
    expect(await fillTexts(template, rows(6))).toEqual([['of 2'], ['of 2'], ['of 1']]);
  });

  it('Auto takes a field now and a variable once it is complete', async () => {
    const total = variable('total', { calculation: 'Sum' }, '$F{n}');
    expect(
      await fillTexts(report({}, FIELD_N, total, late('detail', '$F{n} + "/" + $V{total}', 'Auto')), rows(3)),
    ).toEqual([['1/6', '2/6', '3/6']]);
  });

  it('Auto lets a text stretch if it has nothing to wait for', async () => {
    const field = text('"a\\nb\\n" + $F{n}', {}, { evaluationTime: 'Auto', isStretchWithOverflow: true });
    expect(await fillTexts(report({}, FIELD_N, tag('detail', {}, band({}, field))), rows(1))).toEqual([['a\nb\n1']]);
  });

  it('Master knows both the page and the number of pages', async () => {
    const footer = late('pageFooter', '$V{MASTER_CURRENT_PAGE} + "/" + $V{MASTER_TOTAL_PAGES}', 'Master');
    expect(await fillTexts(report({}, EMPTY_DETAIL, footer), rows(9))).toEqual([['1/3'], ['2/3'], ['3/3']]);
  });
});

describe('late content', () => {
  const kindsOf = async (template: string, count: number) => {
    const kinds = [];
    for await (const event of await fillEvents(template, rows(count))) {
      kinds.push(event.kind === 'late' ? 'late' : event.elements.map(({ kind }) => kind).join());
    }
    return kinds;
  };

  it('holds no page back, and is sent once for all the pages that show it', async () => {
    expect(await kindsOf(report({}, EMPTY_DETAIL, PAGE_COUNT_FOOTER), 13)).toEqual([
      'placeholder',
      'placeholder',
      'placeholder',
      'late',
      'text',
    ]);
  });

  it('is put into its page if it is known by the time that the page leaves', async () => {
    const template = report(
      {},
      late('pageHeader', '$V{PAGE_COUNT}', 'Page'),
      EMPTY_DETAIL,
      section('pageFooter', '"f"'),
    );
    expect(await kindsOf(template, 4)).toEqual(['text,text', 'text,text']);
  });
});
