import { describe, expect, it } from 'vitest';
import { xlsxOf } from '../sheet/fixtures/read-xlsx.js';
import { cell, field, row, sheetReport } from '../sheet/fixtures/sheet-templates.js';

async function cellOf(className, value, options = {}, input = {}, settings = {}) {
  const source = sheetReport(
    settings,
    field('v', className),
    row('detail', cell(0, '$F{v}', { width: 200, ...options })),
  );
  const { sheet } = await xlsxOf(source, { rows: [{ v: value }], ...input });
  return [sheet.rows[0][0], sheet.codeAt('A1')];
}

describe('numbers', () => {
  it.each([
    ['-1234.5', '#,##0.00', -1234.5, '#,##0.00'],
    ['-5', '#,##0.00;(#,##0.00)', -5, '#,##0.00;(#,##0.00)'],
    ['0.256', '0.0%', 0.256, '0.0%'],
    ['7', '00000', 7, '00000'],
    ['2.5', '#,##0.##', 2.5, '#,##0.##'],
    ['2', '#,##0.##', 2, '#,##0'],
    ['0', '#,###', 0, '#,##0'],
    ['3', "0 'days'", 3, '0" days"'],
    ['12345', '0.00E0', 12345, '0.00E-0'],
    ['1.50', undefined, 1.5, '0.00'],
    ['0.3333333333333333333333', '0.00', 1 / 3, '0.00'],
    ['12345678901234567.89', '0.00', '12345678901234567.89', undefined],
    ['0.005', '0‰', '5‰', undefined],
  ])('writes %s with the pattern %s as %o in the format %s', async (value, pattern, ...expected) => {
    expect(await cellOf('java.math.BigDecimal', value, { pattern })).toEqual(expected);
  });

  it("spells the currency of the render's locale", async () => {
    const written = await cellOf('java.lang.Double', -1234.5, { pattern: '#,##0.00 ¤' }, { locale: 'de-DE' });
    expect(written).toEqual([-1234.5, '[$-407]#,##0.00" €"']);
  });

  it("takes the element's own format, or the one that the report maps its pattern to", async () => {
    const own = { pattern: '0.0', is: { 'xls.pattern': '[Red]0' } };
    expect(await cellOf('java.lang.Integer', 4, own)).toEqual([4, '[Red]0']);
    expect(await cellOf('java.lang.Integer', 4, { pattern: '0.0' }, {}, { 'xls.pattern.0.0': '0.000' })).toEqual([
      4,
      '0.000',
    ]);
  });

  it('writes text if the template turns types off', async () => {
    expect(await cellOf('java.lang.Integer', 4, {}, {}, { 'xls.detect.cell.type': false })).toEqual(['4', undefined]);
  });
});

describe('dates', () => {
  it.each([
    ['dd.MM.yyyy HH:mm', 46090.75, 'dd.mm.yyyy hh:mm'],
    ["EEEE, d MMMM yyyy 'at' h:mm a", 46090.75, '[$-409]dddd, d mmmm yyyy "at" h:mm AM/PM'],
    ['HH:mm:ss.SSS z', 46090.75, 'hh:mm:ss.000 "JST"'],
    ["'week' w", 'week 11', undefined],
  ])("writes the pattern %s as %o, in the render's time zone", async (pattern, ...expected) => {
    expect(await cellOf('java.util.Date', '2026-03-09T09:00:00Z', { pattern }, { timeZone: 'Asia/Tokyo' })).toEqual(
      expected,
    );
  });

  it("spells a short month as the report does, for as long as the cell's date is in that month", async () => {
    expect(await cellOf('java.util.Date', '2026-03-09', { pattern: 'd MMM' }, { locale: 'de-DE' })).toEqual([
      46090,
      '[<46082][$-407]d mmm;[<46113][$-407]d "März";[$-407]d mmm',
    ]);
  });

  it('keeps the dot of a time from becoming a decimal comma', async () => {
    const [, code] = await cellOf('java.util.Date', '2026-03-09', { pattern: 'h.mm a' }, { locale: 'es-ES' });
    expect(code).toBe('[$-C0A]h\\.mm AM/PM');
  });

  it('spells out no more than 120 months in a workbook', async () => {
    const source = sheetReport({}, field('v', 'java.util.Date'), row('detail', cell(0, '$F{v}', { pattern: 'MMM' })));
    const rows = Array.from({ length: 130 }, (_, index) => ({ v: `${2000 + index}-03-09` }));
    const { parts } = await xlsxOf(source, { rows, locale: 'de-DE' });
    expect(parts['xl/styles.xml']).toContain('<numFmts count="121">');
  });

  it('keeps a day that spreadsheets have no number for as text', async () => {
    expect(await cellOf('java.util.Date', '1899-05-01', { pattern: 'yyyy-MM-dd' })).toEqual(['1899-05-01', undefined]);
  });

  it('types a local date and a time of day', async () => {
    expect(await cellOf('java.time.LocalDate', '2026-03-09')).toEqual([46090, 'yyyy-mm-dd']);
    expect(await cellOf('java.sql.Time', '1970-01-01T06:00:00Z', { pattern: 'HH:mm' })).toEqual([0.25, 'hh:mm']);
  });
});

describe('other values', () => {
  it('types a boolean, in a format that spells it as Java does', async () => {
    expect(await cellOf('java.lang.Boolean', true)).toEqual([true, '"true";"true";"false"']);
  });

  it.each(['00420', '=1+1', '+49 30 1234', '-5', '@SUM(A1)', '\t=1', '<b>&"'])(
    'keeps the string %j as text',
    async (text) => {
      expect(await cellOf('java.lang.String', text)).toEqual([text, undefined]);
    },
  );

  it('marks text that starts like a formula, so that editing the cell does not run it', async () => {
    const { sheet } = await xlsxOf(sheetReport({}, row('title', cell(0, '"=1+1"'), cell(1, '"plain"'))));
    expect(['A1', 'B1'].map((reference) => sheet.styleAt(reference).getAttribute('quotePrefix'))).toEqual(['1', null]);
    expect(sheet.xml).not.toContain('<f>');
  });

  it("writes a formula that the template declares, with the report's value as its result", async () => {
    const { sheet } = await xlsxOf(
      sheetReport({}, row('title', cell(0, '7', { is: { 'xls.formula': '=IF(1&lt;2,7,0)' } }))),
    );
    expect(sheet.xml).toContain('<f>IF(1&lt;2,7,0)</f><v>7</v>');
  });

  it('leaves the result to the program if the field of a formula is only a zero', async () => {
    const { sheet } = await xlsxOf(sheetReport({}, row('title', cell(0, '0', { is: { 'xls.formula': '3+4' } }))));
    expect(sheet.xml).toContain('<f>3+4</f></c>');
    expect(sheet.styleAt('A1').getAttribute('numFmtId')).toBe('0');
  });

  it('keeps all of a cut text if asked, up to the length of a cell', async () => {
    const source = sheetReport(
      { 'net.sf.jasperreports.print.keep.full.text': true },
      field('v'),
      row('detail', cell(0, '$F{v}')),
    );
    const { sheet, warnings } = await xlsxOf(source, { rows: [{ v: 'word '.repeat(7000) }] });
    expect(sheet.rows[0][0]).toHaveLength(32_767);
    expect(warnings).toEqual([expect.stringContaining('a cell holds 32767 characters')]);
  });

  it('writes markup as runs of text', async () => {
    const { sheet } = await xlsxOf(
      sheetReport({}, row('title', cell(0, '"a <b>bold</b> word"', { markup: 'styled' }))),
    );
    expect(sheet.rows).toEqual([['a bold word']]);
    expect(sheet.xml).toMatch(/<rPr><b\/>(?:(?!<r>).)*>bold</);
  });
});
