import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { FIELD_N, group, rows } from '../../fixtures/templates.js';
import { cell, exported, field, row, sheetReport } from '../sheet/fixtures/sheet-templates.js';

const csvOf = async (source, input) => Buffer.from((await exported('csv', source, input)).bytes).toString();
const ofValues = (settings, className, options) =>
  sheetReport(settings, field('v', className), row('detail', cell(0, '$F{v}', options), cell(1, '"x"')));
const values = (...list) => ({ rows: list.map((v) => ({ v })) });

it('writes a record for each row of texts, and keeps a value in its column on every page', async () => {
  const source = sheetReport({}, FIELD_N, row('title', cell(0, '"Title"')), row('detail', cell(1, '$F{n}')));
  expect(await csvOf(source, rows(6))).toBe('Title,\n,1\n,2\n,3\n,4\n,5\n,6\n');
});

it('gives any text back to a CSV reader', async () => {
  const texts = ['a,b', 'say "hi"', 'two\nlines', ' padded ', 'Müller'];
  expect(parse(await csvOf(ofValues({}), values(...texts))).map(([text]) => text)).toEqual(texts);
});

it('puts an apostrophe before text that a spreadsheet would run', async () => {
  const texts = ['=1+1', '+A1', '-1+2', '@SUM(A1)', '\t=1', ' =1'];
  expect(parse(await csvOf(ofValues({}), values(...texts))).map(([text]) => text)).toEqual(
    texts.map((text) => `'${text}`),
  );
});

it('leaves negative numbers as they are, however they are formatted', async () => {
  const amounts = ofValues({ 'csv.field.delimiter': ';' }, 'java.math.BigDecimal', { pattern: '#,##0.00 ¤' });
  expect(parse(await csvOf(amounts, { ...values('-1234.5'), locale: 'de-DE' }), { delimiter: ';' })).toEqual([
    ['-1.234,50 €', 'x'],
  ]);
  expect(await csvOf(ofValues({}), values('-5.00', '-'))).toBe('-5.00,x\n-,x\n');
});

it('guards a number that its pattern makes a formula of', async () => {
  expect(await csvOf(ofValues({}, 'java.lang.Integer', { pattern: "0'+A1'" }), values(-1))).toBe("'-1+A1,x\n");
});

it('takes delimiters, enclosure and byte order mark from properties', async () => {
  const settings = {
    'csv.field.delimiter': '\\t',
    'csv.record.delimiter': '&#13;&#10;',
    'csv.field.enclosure': "'",
    'csv.force.field.enclosure': true,
    'csv.write.bom': true,
  };
  expect(await csvOf(ofValues(settings), values("it's"))).toBe("\ufeff'it''s'\t'x'\r\n");
});

it('writes other encodings, and warns of characters that they lack', async () => {
  const legacy = await exported('csv', ofValues({ 'csv.encoding': 'windows-1252' }), values('€ Ж'));
  expect([...legacy.bytes.subarray(0, 3)]).toEqual([0x80, 0x20, 0x3f]);
  expect(legacy.warnings).toEqual([expect.stringContaining('windows-1252 lacks')]);
  const wide = await exported('csv', ofValues({ 'csv.encoding': 'UTF-16' }), values('Ж'));
  expect(Buffer.from(wide.bytes).toString('utf16le')).toBe('\ufeffЖ,x\n');
  await expect(csvOf(ofValues({ 'csv.encoding': 'klingon' }), values('a'))).rejects.toThrow('csv.encoding must be');
});

it('fills in the page count on pages that were passed on long before', async () => {
  const footer = row('pageFooter', cell(0, '"of"'), cell(1, '$V{PAGE_NUMBER}', { evaluationTime: 'Report' }));
  const csv = await csvOf(sheetReport({}, FIELD_N, row('detail', cell(0, '$F{n}')), footer), rows(200));
  expect(csv.match(/^of,.*/gm)).toEqual(Array(50).fill('of,50'));
});

it('leaves out bands by origin', async () => {
  const settings = { 'csv.exclude.origin.keep.first.band.1': 'pageHeader' };
  const source = sheetReport(settings, FIELD_N, row('pageHeader', cell(0, '"n"')), row('detail', cell(0, '$F{n}')));
  expect(await csvOf(source, rows(5))).toBe('n\n1\n2\n3\n4\n5\n');
});

it("writes only named columns in their listed order, repeating a group's value", async () => {
  const pair = cell(0, '"pair " + $F{n} / 2', { is: { 'csv.column.name': 'pair', 'csv.repeat.value': true } });
  const source = sheetReport(
    { 'csv.column.names.1': 'n, pair,kind', 'csv.write.header': true },
    FIELD_N,
    group('pair', '$F{n} / 2', {}, row('groupHeader', pair)),
    row('pageHeader', cell(0, '"Title"')),
    row(
      'detail',
      cell(0, '$F{n}', { is: { 'csv.column.name': 'n' } }),
      cell(1, '"shown"', { is: { 'csv.column.name': 'kind', 'csv.data': 'K' } }),
    ),
  );
  expect(await csvOf(source, rows(3))).toBe('n,pair,kind\n1,pair 0,K\n2,pair 1,K\n3,pair 1,K\n');
});
