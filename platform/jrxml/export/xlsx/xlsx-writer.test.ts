import { describe, expect, it } from 'vitest';
import { band, element, expression, FIELD_N, group, report, rows, tag } from '../../fixtures/templates.js';
import { xlsxOf } from '../sheet/fixtures/read-xlsx.js';
import { cell, properties, row, sheetReport } from '../sheet/fixtures/sheet-templates.js';

const HEADER = row('pageHeader', cell(0, '"No."'));
const DETAIL = row('detail', cell(0, '$F{n}'));
const listing = (settings, ...sections) => sheetReport(settings, FIELD_N, ...sections);
const columnsOf = ({ sheets }) => sheets.map((sheet) => sheet.rows.map(([first]) => first));

describe('sheets', () => {
  it('stacks all pages on one sheet that is named after the report', async () => {
    const workbook = await xlsxOf(listing({}, HEADER, DETAIL), rows(5));
    expect(workbook.sheet.name).toBe('test');
    expect(columnsOf(workbook)).toEqual([['No.', 1, 2, 3, 4, 'No.', 5]]);
  });

  it('gives each page a sheet, with names that Excel takes', async () => {
    const settings = { 'xls.one.page.per.sheet': true, 'xls.sheet.names.all': `Q1: [a]/q1   a/${'x'.repeat(40)}` };
    const { sheets } = await xlsxOf(listing(settings, DETAIL), rows(16));
    expect(sheets.map(({ name }) => name)).toEqual(['Q1   a', 'q1   a 2', 'x'.repeat(31), 'Page 4']);
  });

  it("starts a sheet at the row limit, which the caller's property overrides", async () => {
    const input = { ...rows(7), properties: { 'net.sf.jasperreports.export.xls.max.rows.per.sheet': '3' } };
    const workbook = await xlsxOf(listing({ 'xls.max.rows.per.sheet': 5 }, DETAIL), input);
    expect(columnsOf(workbook)).toEqual([[1, 2, 3], [4, 5, 6], [7]]);
    expect(workbook.sheets.map(({ name }) => name)).toEqual(['test', 'test 2', 'test 3']);
  });

  it.each([
    [
      'xls.break.before.row',
      'groupHeader',
      [
        ['-', 1],
        ['-', 2, 3],
      ],
    ],
    [
      'xls.break.after.row',
      'groupFooter',
      [
        [1, '-'],
        [2, 3, '-'],
      ],
    ],
  ])('starts a sheet at %s', async (name, section, expected) => {
    const marked = row(section, cell(0, '"-"', { is: { [name]: true, 'xls.sheet.name': 'Part' } }));
    const workbook = await xlsxOf(listing({}, group('pair', '$F{n} / 2', {}, marked), DETAIL), rows(3));
    expect(columnsOf(workbook)).toEqual(expected);
    expect(workbook.sheets.map((sheet) => sheet.name)).toEqual(['Part', 'Part 2']);
  });

  it('writes one empty sheet for a report without pages', async () => {
    expect(columnsOf(await xlsxOf(listing({}, DETAIL), rows(0)))).toEqual([[]]);
  });

  it('warns of a property that it does not honour, and refuses a value that it cannot read', async () => {
    const { warnings } = await xlsxOf(listing({ 'xlsx.macro.template': 'a.xltm' }, DETAIL), rows(1));
    expect(warnings).toEqual([expect.stringContaining('export.xlsx.macro.template is ignored')]);
    await expect(xlsxOf(listing({ 'xls.freeze.row': 'two' }, DETAIL), rows(1))).rejects.toThrow(
      "xls.freeze.row must be a number, not 'two'",
    );
  });
});

describe('rows and columns', () => {
  const SPACED = row('detail', cell(1, '$F{n}', { y: 5, height: 10 }), cell(3, '"x"', { y: 5, height: 10 }));

  it('keeps empty space unless asked to remove it', async () => {
    expect((await xlsxOf(listing({}, SPACED), rows(2))).sheet.rows).toEqual([
      [],
      [null, 1, null, 'x'],
      [],
      [null, 2, null, 'x'],
    ]);
    const settings = { 'xls.remove.empty.space.between.rows': true, 'xls.remove.empty.space.between.columns': true };
    expect((await xlsxOf(listing(settings, SPACED), rows(2))).sheet.rows).toEqual([
      [1, 'x'],
      [2, 'x'],
    ]);
  });

  it('merges the cells of early pages over a column that only the last page cuts', async () => {
    const { sheet } = await xlsxOf(
      listing({}, DETAIL, row('summary', cell(0, '"end"', { x: 25, width: 25 }))),
      rows(6),
    );
    expect(sheet.each('mergeCell', 'ref')).toEqual([1, 2, 3, 4, 5, 6].map((number) => `A${number}:B${number}`));
  });

  it('keeps the space at the foot of a page as a row, so that row numbers are those of JasperReports', async () => {
    const tall = tag('detail', {}, band({ height: 70 }, cell(0, '$F{n}', { height: 70 })));
    expect((await xlsxOf(listing({}, tall), rows(2))).sheet.each('row', 'ht')).toEqual(['70', '30', '70']);
  });

  it('collapses row spans', async () => {
    const uneven = row('detail', cell(0, '$F{n}'), cell(1, '"x"', { height: 10 }));
    expect((await xlsxOf(listing({}, uneven), rows(1))).sheet.each('mergeCell', 'ref')).toEqual(['A1:A2']);
    const { sheet } = await xlsxOf(listing({ 'xls.collapse.row.span': true }, uneven), rows(1));
    expect([sheet.each('mergeCell', 'ref'), sheet.each('row', 'ht')]).toEqual([[], ['20']]);
  });

  it('freezes panes by position or by the edge of an element', async () => {
    const byPosition = await xlsxOf(
      listing({ 'xls.freeze.row': 3, 'xls.freeze.column': 'B' }, HEADER, DETAIL),
      rows(3),
    );
    expect(byPosition.sheet.xml).toContain('<pane xSplit="1" ySplit="2" topLeftCell="B3"');
    const header = row('pageHeader', cell(0, '"No."', { is: { 'xls.freeze.row.edge': 'Bottom' } }));
    expect((await xlsxOf(listing({}, header, DETAIL), rows(9))).sheet.xml).toContain(
      '<pane ySplit="1" topLeftCell="A2"',
    );
  });

  it('filters from the marked header to the last row, and sets column widths', async () => {
    const first = cell(0, '"a"', { is: { 'xls.auto.filter': 'Start', 'xls.column.width': 105 } });
    const { sheet } = await xlsxOf(
      listing({}, row('title', first, cell(1, '"b"', { is: { 'xls.auto.filter': 'End' } })), DETAIL),
      rows(6),
    );
    expect(sheet.each('autoFilter', 'ref')).toEqual(['A1:B7']);
    expect(sheet.each('col', 'width')).toEqual(['20', '9.524', '19.048']);
  });

  it('groups rows into an outline', async () => {
    const body = row('detail', cell(0, '$F{n}', { is: { 'xls.row.outline.level.1': 'Body' } }));
    const end = row('summary', cell(0, '"sum"', { is: { 'xls.row.outline.level.1': 'End' } }));
    expect((await xlsxOf(listing({}, body, end), rows(2))).sheet.each('row', 'outlineLevel')).toEqual(['1', '1', null]);
  });
});

describe('leaving elements out', () => {
  const TIGHT = { 'xls.remove.empty.space.between.rows': true };

  it('keeps only the first of a repeated header, and drops a footer and a key', async () => {
    const settings = {
      ...TIGHT,
      'xlsx.exclude.origin.keep.first.band.1': 'pageHeader',
      'xls.exclude.origin.band.2': 'pageFooter',
      'xls.exclude.key.1': 'note',
    };
    const detail = row('detail', cell(0, '$F{n}'), cell(1, '"x"', { key: 'note' }));
    const { sheet } = await xlsxOf(listing(settings, HEADER, detail, row('pageFooter', cell(0, '"foot"'))), rows(5));
    expect(sheet.rows).toEqual([['No.'], [1], [2], [3], [4], [5]]);
  });

  it.each([
    ['lines', ['No.', 'head', 'line', 'line']],
    ['*', ['No.', 'head', 'line', 'line']],
    ['other', ['No.', 'head', 'line', 'head', 'line']],
  ])("keeps the first of a subreport's headers for the report name %s", async (name, expected) => {
    const lines = report({ name: 'lines' }, row('columnHeader', cell(0, '"head"')), row('detail', cell(0, '"line"')));
    const subreport = element(
      'subreport',
      {},
      expression('dataSourceExpression', 'new net.sf.jasperreports.engine.JREmptyDataSource(1)'),
      expression('subreportExpression', '"lines.jrxml"'),
    );
    const rule = {
      'xls.exclude.origin.keep.first.band.1': 'columnHeader',
      'xls.exclude.origin.keep.first.report.1': name,
    };
    const source = listing({ ...TIGHT, ...rule }, HEADER, row('detail', subreport));
    const resources = (wanted) => (wanted === 'lines.jrxml' ? Buffer.from(lines) : undefined);
    expect(columnsOf(await xlsxOf(source, { ...rows(2), resources }))).toEqual([expected]);
  });
});

describe('content', () => {
  it('types late content on pages that were passed on long before it came', async () => {
    const footer = row(
      'pageFooter',
      cell(0, '$V{PAGE_NUMBER}'),
      cell(1, '$V{PAGE_NUMBER}', { evaluationTime: 'Report' }),
    );
    const { sheet } = await xlsxOf(listing({}, DETAIL, footer), rows(160));
    expect(sheet.rows.filter(({ length }) => length === 2)).toEqual(rows(40).rows.map(({ n }) => [n, 40]));
  });

  it('links to addresses and to anchors further down, but not to scripts', async () => {
    const to = (address) => ({ link: 'Reference', inside: expression('hyperlinkReferenceExpression', `"${address}"`) });
    const links = [
      cell(0, '"web"', to('https://example.com/?a&b')),
      cell(1, '"down"', { link: 'LocalAnchor', inside: expression('hyperlinkAnchorExpression', '"end"') }),
      cell(2, '"script"', to('javascript:void(0)')),
    ];
    const end = row('summary', cell(1, '"end"', { inside: expression('anchorNameExpression', '"end"') }));
    const { sheet, parts } = await xlsxOf(sheetReport({}, row('title', ...links), end));
    expect(sheet.each('hyperlink', 'location')).toEqual([null, "'test'!B2"]);
    expect(parts['xl/worksheets/_rels/sheet1.xml.rels']).toContain('Target="https://example.com/?a&amp;b"');
  });

  it('stores a picture once and anchors it in every row, unless graphics are ignored', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>';
    const detail = tag('detail', {}, band({}, element('image', { x: 50 }, expression('imageExpression', '"a.svg"'))));
    const input = { ...rows(2), resources: () => Buffer.from(svg) };
    const { parts } = await xlsxOf(listing({}, detail), input);
    expect(Object.keys(parts).filter((path) => path.includes('media'))).toEqual(['xl/media/image1.png']);
    expect(parts['xl/drawings/drawing1.xml'].match(/(?<=<xdr:(col|row)>)\d+/g)).toEqual(['1', '0', '1', '1']);
    const plain = await xlsxOf(listing({ 'xls.ignore.graphics': true }, detail), input);
    expect(Object.keys(plain.parts).join()).not.toMatch(/media|drawing/);
  });

  it('sets up the page, and defines names', async () => {
    const settings = properties({
      'xls.page.scale': 80,
      'xls.sheet.footer.center': 'Page &amp;P',
      'xls.force.page.breaks': true,
      'xls.defined.names.rate': '=0.19|test',
    });
    const source = report({ pageWidth: 842, pageHeight: 595 }, settings, FIELD_N, DETAIL);
    const { sheet, parts } = await xlsxOf(source, rows(30));
    expect(sheet.xml).toContain('<pageSetup paperSize="9" scale="80" orientation="landscape"/>');
    expect(sheet.xml).toContain('<oddFooter>&amp;CPage &amp;P</oddFooter>');
    expect(sheet.each('brk', 'id')).toEqual(['30']);
    expect(parts['xl/workbook.xml']).toContain('<definedName name="rate" localSheetId="0">0.19</definedName>');
  });
});
