import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { fields, file, readRows, rowsOf } from './fixtures/rows.js';
import { makeWorkbook, rowsXml } from './table/sheets/fixtures/make-workbook.js';

const ORDER = fields('name', 'price:BigDecimal', 'day:LocalDate', 'paid:Boolean');
const HEADER = ['Name', 'Price', 'Day', 'Paid'];
const property = (name, value) => `<property name="net.sf.jasperreports.${name}" value="${value}"/>`;
const csv = (...lines) => file('a.csv', [HEADER.join(';'), ...lines].join('\r\n'));

describe('a CSV file', () => {
  it.each([
    ['a;(1.234,50 €);1. März 2026;WAHR', 'a|-1234.50|2026-03-01|true'],
    ['="007";USD 5.25-;1-Mar-26;non', '007|-5.25|2026-03-01|false'],
    [';;;x', '|null|null|true'],
  ])('reads %s', async (line, row) => expect(await rowsOf(ORDER, csv(line))).toEqual([row]));

  it('has a doubtful value settled by the last of many rows, before the locale', async () => {
    const input = csv('a;1.234;01/02/2026;', ...Array(3000).fill('b;1;;'), 'c;0,5;13/02/2026;');
    expect((await rowsOf(ORDER, { ...input, locale: 'en-US' }))[0]).toBe('a|1234|2026-02-01|null');
  });

  it('is refused if its values contradict each other, whatever the locale', async () => {
    const input = { ...csv('"a\nb";0.5;;', 'b;0,5;;', 'c;1,234;;'), locale: 'de-DE' };
    await expect(rowsOf(ORDER, input)).rejects.toThrow(`line 5, column 2: row 3, field 'price': "1,234" could be`);
  });

  it('is in the code page that a word far down shows', async () => {
    const text = `name\nMüller\n${'Plain name\n'.repeat(7000)}Kovač`;
    const rows = await rowsOf(fields('name'), file('a.csv', iconv.encode(text, 'windows-1250')));
    expect([rows[0], rows.at(-1)]).toEqual(['Müller', 'Kovač']);
  });

  it('keeps the decimal commas of its only column', async () => {
    expect(await rowsOf(fields('price:BigDecimal'), file('a.csv', 'price\n13,75\n2'))).toEqual(['13.75', '2']);
  });

  it('is warned of if it is empty', async () => {
    expect(await readRows(ORDER, file('a.csv', ''))).toEqual({
      rows: [],
      warnings: ['a.csv: the file is empty, so there are no rows'],
    });
  });

  it('loses a last row of totals only if it adds up', async () => {
    expect(await rowsOf(ORDER, csv('a;1,5;;', 'b;2;;', 'Summe;3,50;;'))).toHaveLength(2);
    expect(await rowsOf(ORDER, csv('Shell;1,5;;', 'Total;2;;'))).toHaveLength(2);
  });

  it.each([
    [property('csv.number.pattern', '#,##0.00'), csv('a;13,75;;'), `"13,75" is 1375 by the template's number pattern`],
    [property('csv.date.pattern', 'MM/dd/yyyy'), csv('a;1;25/03/2026;'), '"25/03/2026" is 2028-01-03 by'],
    ['', file('a.csv', 'name,price,note\na,13,75,'), 'line 2: the row has 4 cells'],
  ])('is not misread under %j', (properties, input, message) =>
    expect(rowsOf(properties + ORDER, input)).rejects.toThrow(message),
  );
});

describe('a workbook', () => {
  const sheet = (name) => rowsXml(['Orders'], [], HEADER, [name, 1.234, '25.03.2026', 'ja']);

  it('is read from the sheet with the fields, whatever its name, and its numbers are never in doubt', async () => {
    const bytes = makeWorkbook({ Notes: rowsXml(['Name']), '~Old': sheet('old'), Data: sheet('a') });
    expect(await readRows(ORDER, { ...file('upload', bytes), locale: 'de-DE' })).toEqual({
      rows: ['a|1.234|2026-03-25|true'],
      warnings: [],
    });
  });

  it('needs a choice between two sheets that fit, which a query reads in turn', async () => {
    const input = file('A.XLSX', makeWorkbook({ One: sheet('a'), Two: sheet('b') }));
    const names = async (start) => (await rowsOf(start + ORDER, input)).map((row) => row[0]);
    await expect(names('')).rejects.toThrow('give one of One, Two in the parameter');
    expect(await names(property('xls.sheet.selection', 'two'))).toEqual(['b']);
    expect(await names(property('xls.sheet.selection', '0'))).toEqual(['a']);
    expect(await names('<query language="xlsx"/>')).toEqual(['a', 'b']);
  });

  it("takes a query's columns from its properties", async () => {
    const columns = property('xls.column.names', 'b, a') + property('xls.column.indexes', '0, 2');
    const input = file('a.xlsx', makeWorkbook({ Data: rowsXml(['x', 'skipped', 1], ['y']) }));
    expect(await rowsOf(`${columns}<query language="xls"/>${fields('a', 'b')}`, input)).toEqual(['1|x', 'null|y']);
  });

  it('names a cell whose formula failed', async () => {
    const rows = `${rowsXml(HEADER)}<row><c r="B2" t="e"><v>#DIV/0!</v></c></row>`;
    await expect(rowsOf(ORDER, file('a.xlsx', makeWorkbook({ Data: rows })))).rejects.toThrow(
      `a.xlsx, line 2, column 2: row 1, field 'price': "#DIV/0!" is no value`,
    );
  });

  const ods = (rows) => file('a.ods', zipSync({ 'content.xml': Buffer.from(`<table:table>${rows}</table:table>`) }));
  const cell = (attributes, text = '') => `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const row = (repeats, ...cells) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells.join('')}</table:table-row>`;

  it('may be ODS, with typed cells, comments and repeated rows', async () => {
    const data = [
      '<table:table-cell><office:annotation><text:p>Ask</text:p></office:annotation><text:p>a<text:s text:c="2"/>b</text:p></table:table-cell>',
      cell('office:value="1234.5"', '1.234,50 €'),
      cell('office:date-value="2026-02-01"', '01/02/26'),
      cell('office:boolean-value="true"', 'WAHR'),
    ];
    const rows =
      row(1, ...HEADER.map((name) => cell('', name))) +
      row(2, ...data) +
      row(1e6, cell('table:number-columns-repeated="1024"'));
    expect(await rowsOf(ORDER, ods(rows))).toEqual(Array(2).fill('a  b|1234.5|2026-02-01|true'));
    await expect(rowsOf(ORDER, ods(row(1e9, ...data)))).rejects.toThrow('it repeats more than 2000000 cells');
  });
});
