import { describe, expect, it } from 'vitest';
import { openPdf, readPdf } from '../../../test/pdf-text.js';
import { exported, exportProperties } from '../fixtures/exported.js';
import { band, expression, FIELD_N, placed, report, rows, section, tag, text } from '../fixtures/templates.js';
import { compile, parseJson } from '../index.js';

const TOTAL = text('"of " + $V{PAGE_NUMBER}', { x: 100 }, { evaluationTime: 'Report' });
const NUMBERED = report({ name: 'list' }, FIELD_N, tag('detail', {}, band({ height: 100 }, text('$F{n}'), TOTAL)));
const TERMS = report({ name: 'terms', pageWidth: 300 }, tag('parameter', { name: 'who' }), section('title', '$P{who}'));

const linking = (attributes, ...children) =>
  tag('textField', attributes, placed({}), expression('textFieldExpression', '$F{n}'), ...children);
const pagesOf = (...elements) => report({}, FIELD_N, tag('detail', {}, band({ height: 100 }, ...elements)));

const textsOf = async (source, options) =>
  (await readPdf((await exported(source, options)).bytes)).map((page) => page.text);

/** For each page, the pages that its links lead to. */
async function linksOf(source, options) {
  const document = await openPdf((await exported(source, options)).bytes);
  const pageOf = async ({ dest }) => (await document.getPageIndex((await document.getDestination(dest))[0])) + 1;
  const linksOn = async (_, index) =>
    Promise.all((await (await document.getPage(index + 1)).getAnnotations()).map(pageOf));
  return Promise.all(Array.from({ length: document.numPages }, linksOn));
}

describe('pages', () => {
  it.each([
    ['2', ['2 of 5']],
    [4, ['4 of 5']],
    ['4-, 1', ['1 of 5', '4 of 5', '5 of 5']],
    ['-2,2-3', ['1 of 5', '2 of 5', '3 of 5']],
    ['5-99', ['5 of 5']],
  ])('%j keeps those pages, with the total of the whole report', async (pages, expected) => {
    expect(await textsOf(NUMBERED, { ...rows(5), pages })).toEqual(expected);
  });

  it('ends the fill once nothing more can reach the kept pages', async () => {
    function* endless() {
      for (let n = 1; ; n++) yield { n };
    }
    expect(await textsOf(pagesOf(text('$F{n}')), { rows: endless(), pages: '2-3' })).toEqual(['2', '3']);
  });

  it('points page links at the new numbers, and drops those to pages left out', async () => {
    const next = linking({ hyperlinkType: 'LocalPage' }, expression('hyperlinkPageExpression', '$F{n} + 1'));
    expect(await linksOf(pagesOf(next), { ...rows(4), pages: '2-3' })).toEqual([[2], []]);
  });
});

describe('append', () => {
  const resources = { 'parts/terms.jrxml': TERMS };

  it('adds named, compiled and repeated templates, each with its own input, total and bookmark', async () => {
    const { bytes } = await exported(NUMBERED, {
      resources,
      ...rows(2),
      append: [
        { template: 'terms.jrxml', parameters: { who: 'Alice' } },
        { ...rows(1), bookmark: 'Again' },
        { template: await compile(TERMS), parameters: { who: 'Bob' }, bookmark: 'Bob' },
      ],
    });
    expect((await readPdf(bytes)).map(({ text, width }) => `${text} ${width}`)).toEqual([
      '1 of 2 200',
      '2 of 2 200',
      'Alice 300',
      '1 of 1 200',
      'Bob 300',
    ]);
    const outline = await (await openPdf(bytes)).getOutline();
    expect(outline.map(({ title }) => title)).toEqual(['list', 'terms', 'Again', 'Bob']);
  });

  it('keeps the anchors of each copy apart, and its bookmarks under its own', async () => {
    const source = pagesOf(
      linking(
        { hyperlinkType: 'LocalAnchor', bookmarkLevel: 1 },
        expression('anchorNameExpression', '"row " + $F{n}'),
        expression('hyperlinkAnchorExpression', '"row 1"'),
      ),
    );
    const options = { ...rows(2), append: [rows(2)] };
    expect(await linksOf(source, options)).toEqual([[1], [1], [3], [3]]);
    const outline = await (await openPdf((await exported(source, options)).bytes)).getOutline();
    expect(outline.map(({ items }) => items.map(({ title }) => title).join())).toEqual(['row 1,row 2', 'row 1,row 2']);
  });

  it('counts pages through all the reports, for ranges and for the limit', async () => {
    const options = { ...rows(2), append: [rows(3)] };
    expect(await textsOf(NUMBERED, { ...options, pages: '2,4' })).toEqual(['2 of 2', '2 of 3']);
    await expect(exported(NUMBERED, { ...options, limits: { pages: 4 } })).rejects.toThrow('limit pages = 4');
  });

  it('passes on the locale, and goes on after a report with no pages', async () => {
    const source = pagesOf(text('$F{n}', {}, { pattern: '0.0' }));
    const append = [rows(1), { ...rows(1), locale: 'en' }];
    expect(await textsOf(source, { rows: [], locale: 'de', append })).toEqual(['1,0', '1.0']);
  });
});

describe('properties', () => {
  const source = report(
    {},
    exportProperties({ 'pdf.metadata.author': 'Template', 'pdf.metadata.subject': 'Old', 'pdf.metadata.creator': 'C' }),
    tag('propertyExpression', { name: 'net.sf.jasperreports.export.pdf.metadata.title' }, '"Invoice " + $P{number}'),
    tag('parameter', { name: 'number' }),
    section('title', '"x"'),
  );

  it("go over the template's, whose expressions see the parameters", async () => {
    const { bytes } = await exported(source, {
      parameters: { number: '7' },
      properties: { 'pdf.metadata.author': 'Caller', 'net.sf.jasperreports.export.pdf.metadata.subject': null },
      metadata: { keywords: 'größe, 发票' },
    });
    const { info } = await (await openPdf(bytes)).getMetadata();
    expect(info).toMatchObject({ Title: 'Invoice 7', Author: 'Caller', Creator: 'C', Keywords: 'größe, 发票' });
    expect(info).not.toHaveProperty('Subject');
  });

  it('take the exact decimals of a JSON input', async () => {
    const options = parseJson('{"pdf": {"oddPageOffset": {"x": 12.50}}}', 'input');
    expect((await readPdf((await exported(source, options)).bytes))[0].items[0].x).toBe(12.5);
  });
});

it.each([
  [{ pages: '3-1' }, "'pages': '3-1' is no range"],
  [{ pages: '0' }, "'0' is no range"],
  [{ pages: '1 2' }, "'1 2' is no range"],
  [{ pages: '1,3-' }, "'pages' asks for page 3, but the document has only 2"],
  [{ properties: { a: {} } }, "'properties.a': expected text, a number or a boolean"],
  [{ pdf: { password: 'x' } }, `'pdf': Unrecognized key: "password"`],
  [{ pdf: { permissions: ['print'] } }, "'pdf.permissions[0]': Invalid option"],
  [{ pdf: { userPassword: 'x' }, format: 'txt' }, 'only a PDF can have passwords and permissions'],
  [{ pdf: { attachments: [{ name: 'a' }] } }, 'give exactly one of resource, bytes, base64 and text'],
  [{ pdf: { attachments: [{ name: 'a', base64: '<xml/>' }] } }, 'this is not base64'],
  [{ pdf: { attachments: [{ resource: 'gone.xml' }] } }, "the resource 'gone.xml' was not found"],
  [{ pdf: { attachments: ['a', 'b/a'].map((name) => ({ name, text: '' })) } }, "two attachments are named 'a'"],
  [{ append: [{ template: 'gone.jrxml' }] }, "append: the resource 'gone.jrxml' was not found"],
  [{ append: [{ template: 5 }] }, "'append[0].template' must be a resource's name or a compiled report"],
  [{ append: [{}, { rows: 'many' }] }, "append[1]: 'rows' must be an array"],
])('refuses %j', async (options, message) => {
  await expect(exported(NUMBERED, { ...rows(2), ...options })).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringContaining(message),
  });
});
