import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import {
  band,
  expression,
  FIELD_N,
  group,
  placed,
  report,
  rows,
  section,
  tag,
  text,
} from '../../fixtures/templates.js';

const PARTS = { 'xmlns:p': 'http://jasperreports.sourceforge.net/jasperreports/parts' };

function part(
  name: string,
  attributes: Record<string, string>,
  before: string,
  ...parameters: [string, string][]
): string {
  const passed = parameters.map(([key, source]) =>
    tag('subreportParameter', { name: key }, expression('subreportParameterExpression', source)),
  );
  return tag(
    'part',
    attributes,
    before,
    tag('p:subreportPart', PARTS, ...passed, expression('subreportExpression', `"${name}.jrxml"`)),
  );
}

const chapter = (when?: string) =>
  tag(
    'detail',
    {},
    part(
      'chapter',
      {},
      expression('printWhenExpression', when),
      ['number', '$F{n}'],
      ['REPORT_DATA_SOURCE', 'new JREmptyDataSource(1)'],
    ),
  );

const heading = tag(
  'textField',
  { bookmarkLevel: 1 },
  placed({}),
  expression('textFieldExpression', '"Chapter " + $P{number}'),
  expression('anchorNameExpression', '"C" + $P{number}'),
);
const pageOfBook = text('$V{MASTER_CURRENT_PAGE} + "/" + $V{MASTER_TOTAL_PAGES}', {}, { evaluationTime: 'Master' });
const resources = {
  'chapter.jrxml': Buffer.from(
    report(
      { pageHeight: 150 },
      tag('parameter', { name: 'number', class: 'java.lang.Integer' }),
      tag('title', {}, band({}, heading)),
      tag('pageFooter', {}, band({}, pageOfBook)),
    ),
  ),
  'contents.jrxml': Buffer.from(
    report(
      {},
      tag('field', { name: 'label', class: 'java.lang.String' }),
      tag('field', { name: 'pageIndex', class: 'java.lang.Integer' }),
      section('detail', '$F{label} + " at " + $F{pageIndex}'),
    ),
  ),
};

describe('a report book', () => {
  it("binds the parts that are wanted, each at its own page size, and numbers the book's pages", async () => {
    const book = report({ sectionType: 'Part' }, FIELD_N, chapter('$F{n} != 2'));
    expect(await fillTexts(book, { ...rows(3), resources })).toEqual([
      ['Chapter 1', '1/2'],
      ['Chapter 3', '2/2'],
    ]);
    expect((await fill(book, { ...rows(1), resources }))[0]!.height).toBe(150);
  });

  it('fills a table of contents last, from the bookmarks, and binds it first', async () => {
    const bookmarks = tag('property', {
      name: 'net.sf.jasperreports.bookmarks.data.source.parameter',
      value: 'REPORT_DATA_SOURCE',
    });
    const contents = group(
      'all',
      '1',
      {},
      tag('groupHeader', {}, part('contents', { evaluationTime: 'Report' }, bookmarks)),
    );
    expect(
      await fillTexts(report({ sectionType: 'Part' }, FIELD_N, contents, chapter()), { ...rows(2), resources }),
    ).toEqual([
      ['C1 at 0', 'C2 at 1'],
      ['Chapter 1', '2/3'],
      ['Chapter 2', '3/3'],
    ]);
  });
});
