import { describe, expect, it } from 'vitest';
import { FIELD_N, layout, report, rows, section } from '../../fixtures/templates.js';

const BODY = [FIELD_N, section('pageHeader', '"h"'), section('detail', '"d" + $F{n}'), section('pageFooter', '"f"')];
const SUMMARY = section('summary', '"s"');
const LAST_FOOTER = section('lastPageFooter', '"last"', 40);

describe('the summary', () => {
  it('follows the last row', async () => {
    expect(await layout(report({}, ...BODY, SUMMARY), rows(1))).toEqual(['h@0 d1@20 s@40 f@80']);
  });

  it('goes on a bare page if it does not fit', async () => {
    expect(await layout(report({}, ...BODY, SUMMARY), rows(3))).toEqual(['h@0 d1@20 d2@40 d3@60 f@80', 's@0']);
  });

  it('has a page of its own, with header and footer, on request', async () => {
    const template = report({ isSummaryNewPage: true, isSummaryWithPageHeaderAndFooter: true }, ...BODY, SUMMARY);
    expect(await layout(template, rows(1))).toEqual(['h@0 d1@20 f@80', 'h@0 s@20 f@80']);
  });

  it('goes on a new page once the rows have reached a second column', async () => {
    const template = report({ columnCount: 2, columnWidth: 100 }, ...BODY, SUMMARY);
    expect(await layout(template, rows(4))).toEqual(['h@0 d1@20 d2@40 d3@60 d4@100,20 f@80', 's@0']);
  });
});

describe('the last page footer', () => {
  it("takes the page footer's place on the last page", async () => {
    expect(await layout(report({}, ...BODY, LAST_FOOTER), rows(4))).toEqual([
      'h@0 d1@20 d2@40 d3@60 f@80',
      'h@0 d4@20 last@60+40',
    ]);
  });

  it('gets another page if the rows leave it no room', async () => {
    expect(await layout(report({}, ...BODY, LAST_FOOTER), rows(3))).toEqual([
      'h@0 d1@20 d2@40 d3@60 f@80',
      'h@0 last@60+40',
    ]);
  });

  it('comes before a summary on a bare page, and after one with header and footer', async () => {
    const ending = (attributes: object) =>
      layout(report({ isSummaryNewPage: true, ...attributes }, ...BODY, LAST_FOOTER, SUMMARY), rows(1));
    expect(await ending({})).toEqual(['h@0 d1@20 last@60+40', 's@0']);
    expect(await ending({ isSummaryWithPageHeaderAndFooter: true })).toEqual(['h@0 d1@20 f@80', 'h@0 s@20 last@60+40']);
  });
});
