import { afterEach, expect, it } from 'vitest';
import { expression, FIELD_N, rows } from '../../fixtures/templates.js';
import { SHEET_LIMITS } from './cell-limits.js';
import { CellStyles } from './cell-styles.js';
import { xlsxOf } from './fixtures/read-xlsx.js';
import { cell, row, sheetReport } from './fixtures/sheet-templates.js';
import { ColumnDraft } from './sheet-columns.js';

// A million rows would take too long, so these limits are lowered for a test.
const REAL_LIMITS = { ...SHEET_LIMITS };
const lower = (limits) => Object.assign(SHEET_LIMITS, limits);
afterEach(() => void Object.assign(SHEET_LIMITS, REAL_LIMITS));

const listOf = (settings, options) => sheetReport(settings, FIELD_N, row('detail', cell(0, '$F{n}', options)));

it('goes on in a new sheet when one is full, even if the template allows more rows', async () => {
  lower({ rows: 2 });
  const { sheets } = await xlsxOf(listOf({ 'xls.max.rows.per.sheet': 100 }), rows(5));
  expect(sheets.map((sheet) => sheet.rows.flat())).toEqual([[1, 2], [3, 4], [5]]);
});

it('takes 16,384 columns and refuses one more', () => {
  const columns = new ColumnDraft();
  columns.cut(Array.from({ length: 16_384 }, (_, index) => index + 1));
  expect(() => columns.cut([16_385])).toThrow('the report needs more than 16384 columns');
});

it('keeps the text of cells past the last link, with one warning', async () => {
  lower({ links: 2 });
  const inside = expression('hyperlinkReferenceExpression', '"https://example.com/" + $F{n}');
  const { sheet, warnings } = await xlsxOf(listOf({}, { link: 'Reference', inside }), rows(4));
  expect(sheet.each('hyperlink', 'ref')).toEqual(['A1', 'A2']);
  expect(sheet.rows.flat()).toEqual([1, 2, 3, 4]);
  expect(warnings).toEqual([expect.stringContaining('a sheet holds 2 links')]);
});

it('writes no page break past the last that a sheet holds', async () => {
  lower({ pageBreaks: 1 });
  const { sheet, warnings } = await xlsxOf(listOf({ 'xls.force.page.breaks': true }), rows(15));
  expect(sheet.each('brk', 'id')).toEqual(['5']);
  expect(warnings).toEqual([expect.stringContaining('a sheet holds 1 page breaks')]);
});

it('makes cells plain past 63,000 styles, and goes on using those that it has', () => {
  const warnings = new Set();
  const styles = new CellStyles((message) => warnings.add(message));
  const shade = (number) => styles.indexOf({ background: `#${number.toString(16).padStart(6, '0')}` }, { look: {} });
  for (let number = 1; number < 63_000; number++) shade(number);
  expect([shade(63_000), shade(7)]).toEqual([0, 7]);
  expect([...warnings]).toEqual([expect.stringContaining('a workbook holds 63000 different cell styles')]);
});
