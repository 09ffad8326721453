import { expect, it } from 'vitest';
import { FIELD_N, rows } from '../../fixtures/templates.js';
import { all, attributes, parseXml } from '../sheet/fixtures/read-xlsx.js';
import { cell, exported, field, partsOf, row, sheetReport } from '../sheet/fixtures/sheet-templates.js';
import { toOpenFormula } from './open-formula.js';

async function odsOf(source, input) {
  const { bytes } = await exported('ods', source, input);
  const parts = partsOf(bytes);
  return { bytes, parts, content: parseXml(parts['content.xml']) };
}

it('starts with its media type, which is how programs know it', async () => {
  const { bytes } = await odsOf(sheetReport({}, row('title', cell(0, '1'))));
  expect(Buffer.from(bytes).toString('latin1', 30, 84)).toBe('mimetypeapplication/vnd.oasis.opendocument.spreadsheet');
});

it('types numbers, dates and booleans, and keeps text that starts like a formula as text', async () => {
  const cells = [
    cell(0, '-1234.5', { pattern: '#,##0.00' }),
    cell(1, '$F{day}', { pattern: 'dd.MM.yyyy' }),
    cell(2, 'true'),
    cell(3, '"=1+1"'),
  ];
  const input = { rows: [{ day: '2026-03-09' }], locale: 'de-DE', timeZone: 'Europe/Berlin' };
  const { content } = await odsOf(sheetReport({}, field('day', 'java.util.Date'), row('detail', ...cells)), input);
  const written = all(content, 'table:table-cell').map((each) => [
    ...[...each.attributes].slice(1).map(({ value }) => value),
    each.textContent,
  ]);
  expect(written).toEqual([
    ['float', '-1234.5', '-1.234,50'],
    ['date', '2026-03-09', '09.03.2026'],
    ['boolean', 'true', 'true'],
    ['string', '=1+1'],
  ]);
});

it('takes the properties of xls, and its own over them', async () => {
  const settings = {
    'xls.max.rows.per.sheet': 1,
    'ods.max.rows.per.sheet': 2,
    'xls.sheet.names.1': 'A/B',
    'xls.freeze.row': 2,
  };
  const { content, parts } = await odsOf(sheetReport(settings, FIELD_N, row('detail', cell(0, '$F{n}'))), rows(3));
  expect(attributes(content, 'table:table', 'table:name')).toEqual(['A', 'B']);
  expect(parts['settings.xml']).toContain('"VerticalSplitPosition" config:type="int">1<');
});

it.each([
  ['SUM(A2,$B$3:c4)', 'SUM([.A2];[.$B$3:.C4])'],
  ["'Test 1'!B3+Other!A:A", "[$'Test 1'.B3]+[$Other.A:.A]"],
  ['IF(LOG10(the_sum_1)>1.5,"A1,""B2""",rate2x)', 'IF(LOG10(the_sum_1)>1.5;"A1,""B2""";rate2x)'],
])('translates the formula %s', (formula, expected) => {
  expect(toOpenFormula(formula)).toBe(expected);
});
