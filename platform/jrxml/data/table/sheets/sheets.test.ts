import { expect, it } from 'vitest';
import { makeWorkbook } from './fixtures/make-workbook.js';
import { OfficePackage } from './office-package.js';
import { xlsxSheets } from './xlsx-workbook.js';

const strings = '<si><r><t>A &amp; </t></r><r><t>B_x000A_C</t></r><rPh><t>aid</t></rPh></si>';
const styles = `<numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode='[Red]0.0 "days"'/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs>`;

async function rowsOf(bytes, maxBytes = 1e6) {
  const rows = [];
  for await (const batch of (await xlsxSheets(await OfficePackage.open(bytes, maxBytes)))[0].rows())
    rows.push(...batch);
  return rows;
}
const cellOf = async (xml, properties = '') =>
  (await rowsOf(makeWorkbook({ Data: `<row>${xml}</row>` }, { strings, styles, properties })))[0].cells.get(0);

it.each([
  ['<c t="s"><v>0</v></c>', 'text', 'A & B\nC'],
  ['<c><v>1.1000000000000001</v></c>', 'number', '1.1'],
  ['<c><v>4.006381333931E+12</v></c>', 'number', '4006381333931'],
  ['<c><v>1E-7</v></c>', 'number', '0.0000001'],
  ['<c s="2"><v>1067</v></c>', 'number', '01067'],
  ['<c s="3"><v>2.5</v></c>', 'number', '2.5'],
  ['<c s="1"><v>47514</v></c>', 'date', '2030-01-31'],
  ['<c s="1"><v>47514.5</v></c>', 'date', '2030-01-31T12:00:00'],
  ['<c s="4"><v>0.354166666666667</v></c>', 'date', '08:30:00'],
  ['<x:c t="b"><x:v>1</x:v></x:c>', 'boolean', 'true'],
  ['<c><f>1+1</f><v>2</v></c>', 'number', '2'],
  ['<c><f>1+1</f></c>', 'error', '=…'],
  ['<c t="e"><v>#N/A</v></c>', 'error', '#N/A'],
])('reads %s as the %s %j', async (xml, type, text) => expect(await cellOf(xml)).toEqual({ type, text }));

it('counts days from 1904 where the workbook says so', async () => {
  expect((await cellOf('<c s="1"><v>46052</v></c>', 'date1904="1"')).text).toBe('2030-01-31');
});

it('keeps the places of rows and cells across gaps', async () => {
  const [row] = await rowsOf(
    makeWorkbook({ Data: '<row r="2"><c s="1"/></row><row r="7"><c r="AB7"><v>1</v></c></row>' }),
  );
  expect([row.number, [...row.cells.keys()]]).toEqual([7, [27]]);
});

it('refuses a workbook that is cut short, uses an entity, or unpacks to too much', async () => {
  const whole = makeWorkbook({ Data: '<row/>'.repeat(1000) });
  await expect(rowsOf(whole.subarray(0, -30))).rejects.toMatchObject({ problem: { kind: 'damaged' } });
  await expect(rowsOf(makeWorkbook({ Data: '&secret;' }))).rejects.toMatchObject({ problem: { kind: 'damaged' } });
  await expect(rowsOf(whole, 5000)).rejects.toMatchObject({ problem: { kind: 'unpacks-too-large' } });
});
