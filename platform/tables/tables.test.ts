import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { makeWorkbook, rowsXml } from '../jrxml/data/table/sheets/fixtures/make-workbook.js';

const server = await useServer();
const { admin } = server;
await admin.post('metadata/custom-fields', { entity: 'Item', key: 'launch', type: 'date', label: 'First sold' });
await admin.post('metadata/custom-fields', {
  entity: 'Item',
  key: 'grade',
  type: 'enum',
  allowedValues: ['Fine', 'Coarse'],
});

function upload(content, query = '', list = 'catalog/items') {
  const form = new FormData();
  form.set('file', new Blob([content]), 'upload');
  return admin.post(`${list}/import?${query}`, form);
}
async function tryOut(content, query = '') {
  const reply = await upload(content, `dryRun=true&${query}`);
  expect(reply.status, reply.text).toBe(200);
  return reply.body;
}
const find = async (code, list = 'catalog/items') =>
  (await admin.get(`${list}?code=${encodeURIComponent(code)}`)).body[0];

describe('an import', () => {
  it('reads decimal commas in a semicolon file', async () => {
    const reply = await upload('code;name;price\nA;Nut;13,75\nB;Press;1.234,50\n');
    expect(reply.body).toMatchObject({ dryRun: false, rows: 2, created: 2, errors: [] });
    expect([(await find('A')).salesPrice, (await find('B')).salesPrice]).toEqual(['13.75', '1234.50']);
  });

  it('stores nothing in a dry run', async () => {
    expect(await tryOut('code,name\nDRY,Dry')).toMatchObject({ created: 1, preview: [{ code: 'DRY', name: 'Dry' }] });
    expect(await find('DRY')).toBeUndefined();
  });

  it('stores nothing if any row is wrong, and names each fault by row and column', async () => {
    const file =
      'Stock list\n\nSKU,Name,Unit,Price,grade\nOK,Good,ea,1,\n\nX,,ea,1,\nY,Why,mile,1,\nZ,Zed,ea,free,\nok,Again,ea,1,\nW,W,ea,1,Odd\nV,V,ea,13,75,';
    expect((await tryOut(file)).errors.map(({ row, column, message }) => [row, column, message.slice(0, 26)])).toEqual([
      [6, 'Name', 'is required'],
      [7, 'Unit', "Unit 'mile' does not exist"],
      [8, 'Price', "'free' is not a number"],
      [9, 'SKU', 'repeats row 4'],
      [10, 'grade', "value 'Odd' is not in allo"],
      [11, '', 'has more cells than the he'],
    ]);
    const { status, body } = await upload(file);
    expect([status, body.errors[2]]).toMatchObject([
      400,
      { field: 'rows[8].salesPrice', message: "Row 8, column 'Price': 'free' is not a number" },
    ]);
    expect((await upload('code,name,price\nOK,Good,1\nBAD,Bad,x')).status).toBe(400);
    expect(await find('OK')).toBeUndefined();
  });

  it('updates by code only the columns that the file has, and clears with an empty cell', async () => {
    await upload('code,name,unit,price,barcode,grade\nU,Kept,KG,1,007,fine');
    expect((await upload('code,price,barcode\nU,2,')).body).toMatchObject({ created: 0, updated: 1 });
    expect(await find('U')).toMatchObject({
      name: 'Kept',
      baseUomCode: 'kg',
      salesPrice: '2.00',
      barcode: null,
      ext: { grade: 'Fine' },
      version: 2,
    });
    expect((await tryOut('code,unit\nU,m')).errors[0].message).toBe("is stored as 'kg' and cannot change");
    expect((await tryOut('code,price\nu,3')).errors[0].message).toBe("is stored as 'U' and cannot change");
  });

  it("reads partners in people's own words", async () => {
    await upload(
      'Kundennummer;Firma;Typ;PLZ;Land;Zahlungsbedingung;Branche\nK1;Müller;Kunde;01067;Deutschland;net 30;Bau',
      '',
      'partners/partners',
    );
    expect(await find('K1', 'partners/partners')).toMatchObject({
      type: 'CUSTOMER',
      postalCode: '01067',
      countryCode: 'DE',
      paymentTermsCode: 'NET30',
      ext: { partners_industry: 'Bau' },
    });
  });
});

describe('a file as people save it', () => {
  const clean = 'code,name,salesPrice,ext.launch\nP,Größe M,1234.5,2030-01-31\n';
  const sheet = rowsXml(
    ['Price list'],
    [],
    ['Code', 'Name', 'Price', 'First sold'],
    ['P', 'Größe M', 1234.5, '31.01.2030'],
  );

  it.each([
    ['UTF-16 and tabs', iconv.encode(clean.replaceAll(',', '\t'), 'utf16le', { addBOM: true })],
    ['Windows-1252 and CRLF', iconv.encode(clean.replaceAll('\n', '\r\n'), 'windows-1252')],
    ['a sep= line and empty rows', `\ufeffsep=|\n${clean.replaceAll(',', '|').replace('\n', '\n|||\n\n')}`],
    [
      'a title with commas',
      'Prices, "new", 2030\n ITEM CODE ;Name;Sales_Price;First Sold;\nP ; Größe M;1 234,5;31/1/2030;',
    ],
    ['an old sheet and one of notes', makeWorkbook({ Notes: rowsXml(['Name']), '~Old': sheet, Data: sheet })],
  ])('gives the same with %s', async (_name, file) => {
    expect((await tryOut(file)).preview).toEqual([
      { code: 'P', name: 'Größe M', salesPrice: '1234.5', ext: { launch: '2030-01-31' } },
    ]);
  });

  it('is known to be GBK by its Chinese header', async () => {
    const { preview, warnings } = await tryOut(iconv.encode('编码,名称\nP,螺母', 'gbk'));
    expect([preview[0].name, warnings]).toEqual(['螺母', [expect.stringContaining('gb18030')]]);
  });

  it.each([
    ['螺', 'gbk'],
    ['Pręt', 'windows-1250'],
    ['Größe', 'macintosh'],
    ['Müller', 'cp850'],
  ])('asks for the encoding of %s in %s', async (name, encoding) => {
    const file = iconv.encode(`code,name\nP,${name}`, encoding);
    expect((await upload(file)).body.message).toContain(`${encoding} (${name})`);
    expect((await tryOut(file, `encoding=${encoding}`)).preview[0].name).toBe(name);
  });

  it.each([
    ['Гайка', 'windows-1251'],
    ['Kovač', 'windows-1250'],
    ['ねじ', 'shift_jis'],
  ])('is known by the word %s to be in %s', async (name, encoding) => {
    const { preview, warnings } = await tryOut(iconv.encode(`code,name\nP,${name}`, encoding));
    expect([preview[0].name, warnings]).toEqual([name, [expect.stringContaining(encoding)]]);
  });

  it('has a doubtful number or date settled by a later row or an option, and never by a guess', async () => {
    const file = 'code;name;price;launch\nP;P;1.234;01/02/2030\n';
    const firstRow = async (content, query) => (await tryOut(content, query)).preview[0];
    expect((await tryOut(file)).errors.map(({ message }) => message)).toEqual([
      "'1.234' could be 1.234 or 1234; give decimalMark=point for the first, or decimalMark=comma for the second",
      "'01/02/2030' could be any of 2030-02-01, 2030-01-02; give dateOrder=DMY, MDY or YMD",
    ]);
    expect(await firstRow(`${file}Q;Q;0,5;13/02/2030`, '')).toMatchObject({
      salesPrice: '1234',
      ext: { launch: '2030-02-01' },
    });
    expect(await firstRow(file, 'decimalMark=point&dateOrder=MDY')).toMatchObject({
      salesPrice: '1.234',
      ext: { launch: '2030-01-02' },
    });
    expect((await tryOut(`${file}Q;Q;0,5;13/02/2030\nR;R;0.5;02/13/2030`)).errorCount).toBe(2);
    expect((await tryOut('code,name,price\nP,P,"1,234"')).errorCount).toBe(1);
  });

  it('has a last row of totals skipped, with a warning', async () => {
    const warnings = ['Row 4 sums the rows above it and was skipped.'];
    expect(await tryOut('code,name,price\nP,P,1.5\nQ,Q,2\nTotal,,3.50')).toMatchObject({
      rows: 2,
      errors: [],
      warnings,
    });
  });

  it('has a column that means nothing here skipped, with a warning', async () => {
    const file = 'code,name,Remarks\nP,P,Ask again';
    expect(await tryOut(file)).toMatchObject({ created: 1, warnings: [expect.stringContaining('Remarks')] });
    expect((await upload(file, 'unknownColumns=refuse')).status).toBe(400);
  });

  it("is advised on in the words of the web app's dialog, if that asks", async () => {
    const { warnings, errors } = await tryOut('code,name,price,Remarks\nP,P,"1,234",Ask again', 'advice=screen');
    expect(warnings).toEqual([
      'These columns are unknown and will be skipped: Remarks. To read one, choose its field below.',
    ]);
    expect(errors[0].message).toMatch(/; choose the decimal mark below$/);
    const refused = await upload(makeWorkbook({ One: sheet, Two: sheet }), 'advice=screen');
    expect([refused.status, refused.body.message]).toEqual([400, 'Enter below which sheet to import: One, Two.']);
  });

  it.each(['Net price', 'salesPirce', 'ext.prize'])(
    'has the column %s mapped or skipped only on request',
    async (header) => {
      const file = `code,name,${header}\nP,P,5`;
      expect((await upload(file)).body.message).toContain(`These columns are unknown: ${header}.`);
      expect((await tryOut(file, `column=${header}:salesPrice`)).preview[0].salesPrice).toBe('5');
      expect((await tryOut(file, 'unknownColumns=ignore')).columns[2]).toEqual({ header, field: null });
    },
  );

  it.each([
    ['The file is empty', 400, '\n\n'],
    ['no column for code', 400, 'P,Nut\nQ,Bolt'],
    ['Several columns hold salesPrice', 400, 'code,price,list price\nP,1,2'],
    ['At or after row 3, a double quote is never closed', 400, 'code,name\nP,P\nQ,"Open\nR,R'],
    ['a spreadsheet has rounded', 400, 'code,name,ean\nP,P,4.00638E+12'],
    ['neither CSV nor XLSX', 400, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['not a readable XLSX file', 400, makeWorkbook({ Data: sheet }).subarray(0, 300)],
    ['sheet=NAME: One, Two', 400, makeWorkbook({ One: sheet, Two: sheet })],
    ['200 columns', 413, `code,name\nP${',x'.repeat(300)}`],
    ['50,000 rows', 413, `code\n${'P\n'.repeat(50_001)}`],
  ])('is refused with "%s"', async (expected, status, file) => {
    const reply = await upload(file);
    expect([reply.status, reply.body.message]).toEqual([status, expect.stringContaining(expected)]);
  });
});

describe('an export', async () => {
  const names = [
    '=1+1',
    '+49 30',
    '-x',
    '@home',
    "'=quoted",
    ' padded ',
    'a,"b";c\r\nd',
    '螺母 😀 <&> _x000A_ \u0007',
    '0012',
  ];
  const item = { itemType: 'GOOD', baseUomCode: 'ea', salesPrice: '1.234', purchasePrice: '123456789012345.123456' };
  const units = [{ uomCode: 'kg', quantity: 105, baseQuantity: 5 }];
  for (const [index, name] of names.entries()) {
    await admin.post('catalog/items', { ...item, code: `EX-${index}`, name, units, ext: { launch: '2030-01-31' } });
  }
  await admin.post('partners/partners', {
    code: '-1',
    name: 'Minus',
    type: 'BOTH',
    phone: '+49 30',
    contacts: [{ name: '=A' }],
    ext: { partners_credit_limit: '5.50' },
  });

  it('as CSV has no text that starts a formula', async () => {
    const { text, headers } = await admin.get('catalog/items?search=EX-&format=csv');
    expect(headers.get('content-disposition')).toBe('attachment; filename="items.csv"');
    expect(
      text
        .split('\r\n')
        .slice(1, 5)
        .map((line) => line.split(',')[1]),
    ).toEqual(["'=1+1", "'+49 30", "'-x", "'@home"]);
  });

  it('as XLSX has typed cells, and text for a number that a sheet would round', async () => {
    const { bytes } = await admin.get('catalog/items?code=EX-0&format=xlsx');
    const sheet = Buffer.from(unzipSync(bytes)['xl/worksheets/sheet1.xml']).toString();
    for (const cell of ['<v>1.234</v>', '<v>47514</v>', 't="b"><v>0</v>', '>=1+1</t>', '>123456789012345.123456</t>'])
      expect(sheet).toContain(cell);
  });

  it.each([
    ['catalog/items', 'csv'],
    ['catalog/items', 'xlsx'],
    ['partners/partners', 'csv'],
    ['partners/partners', 'xlsx'],
  ])('of %s as %s imports again unchanged', async (list, format) => {
    const count = (await admin.get(list)).body.length;
    const { body } = await upload((await admin.get(`${list}?format=${format}`)).bytes, '', list);
    expect(body).toMatchObject({ rows: count, created: 0, updated: 0, unchanged: count });
  });

  it('has every page', async () => {
    await upload(['code,name', ...Array.from({ length: 1001 }, (_none, index) => `BULK-${index},Bulk`)].join('\n'));
    const { text } = await admin.get('catalog/items?search=BULK&format=csv&limit=5');
    expect(text.trimEnd().split('\r\n')).toHaveLength(1002);
  });
});
