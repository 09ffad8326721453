import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReportError } from '../faults.js';
import { fields, file, readRows, rowsOf } from './fixtures/rows.js';

const ORDER = fields('name', 'price:BigDecimal', 'day:LocalDate');
const CLEAN = ['Müller|1234.50|2026-03-01', 'Ng, Li|7.125|2026-03-25'];
const RECORDS = [
  '{"name":"Müller","price":1234.50,"day":"2026-03-01"}',
  '{"name":"Ng, Li","price":7.125,"day":"2026-03-25"}',
];
const CSV = 'name,price,day\nMüller,1234.50,2026-03-01\n"Ng, Li",7.125,2026-03-25\n';
const GERMAN = 'Name;Price;Day\r\nMüller;1.234,50;01.03.2026\r\nNg, Li;7,125;25.03.2026\r\n';
const XML =
  '<export><rows><row day="2026-03-01"><name>Müller</name><price>1234.50</price></row><row day="2026-03-25"><name>Ng, Li</name><price>7.125</price></row></rows></export>';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const query = (language, text) => `<query language="${language}"><![CDATA[${text}]]></query>`;

describe('a file as the rows', () => {
  const SAVED = [
    ['a JSON array', 'a.json', `[${RECORDS}]`],
    ['the one array of a JSON object, in UTF-16', 'a.json', utf16(`{"count":2,"orders":[${RECORDS}]}`)],
    ['JSON Lines with a BOM, CRLF and blank lines', 'a.jsonl', `\ufeff${RECORDS.join('\r\n\r\n')}`],
    ['JSON Lines with no extension', 'data', RECORDS.join('\n')],
    ['XML', 'a.xml', XML],
    ['CSV', 'a.csv', CSV],
    ['CSV with currency signs', 'a.csv', GERMAN.replace('1.234,50', '1 234,50 €')],
    ['CSV from a German Excel', 'a.csv', Buffer.from(GERMAN, 'latin1')],
    ['CSV with a title, a separator line and empty rows', 'a.csv', `sep=;\nOrders, March\n;;\n${GERMAN};;\n\n`],
    [
      'tab-separated UTF-16 with American dates',
      'a.txt',
      utf16('day\tname\tprice\n3/1/2026\tMüller\t1,234.50\n3/25/2026\tNg, Li\t7.125'),
    ],
    [
      'CSV with named months',
      'a.csv',
      CSV.replace('2026-03-01', '1-Mar-2026').replace('2026-03-25', '"March 25, 2026"'),
    ],
  ];

  it.each(SAVED)('reads %s', async (_, name, content) =>
    expect(await rowsOf(ORDER, file(name, content))).toEqual(CLEAN),
  );

  it.each([
    ['a.jsonl', RECORDS.join('\n')],
    ['a.csv', CSV],
    ['a.csv', utf16(CSV)],
  ])('reads %s that arrives three bytes at a time', async (name, content) => {
    const bytes = Buffer.from(content);
    async function* open() {
      for (let start = 0; start < bytes.length; start += 3) yield bytes.subarray(start, start + 3);
    }
    expect(await rowsOf(ORDER, { dataFile: { name, open } })).toEqual(CLEAN);
  });

  it('leaves what can be read in two ways to the stated locale', async () => {
    const input = file('a.csv', 'name;price;day\na;1.234;01/02/2026');
    await expect(rowsOf(ORDER, input)).rejects.toThrow(
      `a.csv, line 2, column 2: row 1, field 'price': "1.234" could be 1.234 or 1234; give the locale`,
    );
    expect(await rowsOf(ORDER, { ...input, locale: 'de-DE' })).toEqual(['a|1234|2026-02-01']);
    expect(await rowsOf(ORDER, { ...input, locale: 'en-US' })).toEqual(['a|1.234|2026-01-02']);
  });

  it('warns of a row of totals, which the report would count twice', async () => {
    expect((await readRows(ORDER, file('a.csv', `${CSV}Total,1241.625,`))).warnings).toEqual([
      expect.stringContaining('line 4: this row looks like a total'),
    ]);
  });

  it('warns when a query for another format is passed over', async () => {
    const { rows, warnings } = await readRows(query('xPath', '/a/b') + ORDER, file('a.csv', CSV));
    expect(rows).toEqual(CLEAN);
    expect(warnings).toEqual([expect.stringContaining('the xpath query is not run on a.csv')]);
  });

  it('warns of a guessed code page and of a missing column', async () => {
    const { warnings } = await readRows(ORDER, file('a.csv', Buffer.from('name,price\nMüller,1', 'latin1')));
    expect(warnings).toEqual([
      expect.stringContaining('read as windows-1252'),
      expect.stringContaining("no column is named 'day'"),
    ]);
  });

  it.each([
    ['a.csv', 'name,price,day\nNg, Li,1,2026-03-01', 'a.csv, line 2: the row has 4 cells, but the header has 3'],
    [
      'a.csv',
      Buffer.from('name\nfête', 'latin1'),
      'line 2: the text is not valid UTF-8, and could be windows-1252 (fête), windows-1250 (fęte)',
    ],
    ['a.csv', 'x,y\n1,2', 'no header row names any of the fields name, price, day'],
    ['a.csv', 'name,name\n1,2', "two columns are named 'name'"],
    ['a.csv', 'name\n"open', 'line 2: malformed CSV'],
    ['a.csv', '"name\nopen', 'line 1: malformed CSV'],
    ['a.jsonl', '{}\n\n{"name":}', 'a.jsonl, line 3, column 9: malformed JSON'],
    ['a.json', '{"a":[{}],"b":[{}]}', 'it is unclear which of a, b holds the rows'],
    ['a.xml', '<a><b/></a>', 'no element has a child or attribute named like'],
  ])('refuses %s holding %j', (name, content, message) =>
    expect(rowsOf(ORDER, file(name, content))).rejects.toThrow(message),
  );

  it.each([
    ['a.json', 'dataBytes'],
    ['a.xml', 'xmlDataBytes'],
    ['a.jsonl', 'rowBytes'],
    ['a.csv', 'rowBytes'],
  ])('bounds %s by %s', async (name, limit) => {
    await expect(rowsOf(ORDER, file(name, 'x'.repeat(100)), { limits: { [limit]: 10 } })).rejects.toThrow(
      `limit ${limit} = 10`,
    );
  });

  it('answers any damage to a file with rows or a fault of its own', async () => {
    const damage = fc.tuple(fc.constantFrom(...SAVED), fc.nat(120), fc.nat(8), fc.uint8Array({ maxLength: 4 }));
    const property = fc.asyncProperty(damage, async ([[, name, content], at, cut, noise]) => {
      const bytes = Buffer.from(content);
      const outcome = await rowsOf(
        ORDER,
        file(name, Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(at + cut)])),
      ).catch((error) => error);
      expect(outcome).toBeInstanceOf(Array.isArray(outcome) ? Array : ReportError);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe('a json query', () => {
  const input = file(
    'a.json',
    '{"orders":[{"id":"x","total":1.50,"to":{"city":"Oslo"},"lines":[{"n":1},{"n":2}]},{"id":"y","total":20,"lines":[{"n":3}]}]}',
  );

  it.each([
    ['orders', ['id', 'total:BigDecimal', 'city=to.city', 'first:Integer=lines[0].n'], ['x|1.5|Oslo|1', 'y|20|null|3']],
    ['orders.lines', ['n'], ['1', '2', '3']],
    ['orders(id == $P{id}).lines', ['n'], ['3']],
    ['orders(total < 1.6)', ['id'], ['x']],
    ['', ['ids=orders.id'], ['["x","y"]']],
    ['nothing', ['id'], []],
  ])('selects %j', async (path, declared, rows) => {
    expect(await rowsOf(query('json', path) + fields(...declared), { ...input, parameters: { id: 'y' } })).toEqual(
      rows,
    );
  });

  it("reads the source that the template names, by the template's patterns", async () => {
    const properties = Object.entries({
      source: 'data/a.json',
      'date.pattern': 'dd/MM/yyyy',
      'number.pattern': '#,##0.00',
      'locale.code': 'de_DE',
    })
      .map(([name, value]) => `<property name="net.sf.jasperreports.json.${name}" value="${value}"/>`)
      .join('');
    const files = { 'a.json': '[{"name":"a","price":"1.234","day":"01/02/2026"}]' };
    expect(await rowsOf(properties + query('json', '') + ORDER, {}, { files })).toEqual(['a|1234|2026-02-01']);
  });
});

describe('an xPath query', () => {
  const input = file(
    'a.xml',
    '<r xmlns="urn:r" xmlns:p="urn:p" t="T"><o id="1"><n>a<b>in</b>z</n><p:v>1,234.50</p:v><e/></o><o id="2"><n>b</n><v>3</v></o></r>',
  );

  it.each([
    ['/r/o', ['id:Integer=@id', 'n', 'v:BigDecimal', 'e', 't=../@t'], ['1|az|1234.5|null|T', '2|b|3|null|T']],
    [
      '//o[@id > 1]',
      ['a=count(../o)', 'b=concat(n, ":", preceding-sibling::o/p:v)', 'c=ancestor::r/@t'],
      ['2.0|b:1,234.50|T'],
    ],
    ['/r/o[last()]/n | /r/o[1]/n', ['text=text()'], ['a', 'b']],
  ])('selects %s', async (path, declared, rows) =>
    expect(await rowsOf(query('xPath', path) + fields(...declared), input)).toEqual(rows),
  );

  it('keeps a quoted parameter as text', async () => {
    const names = { ...file('a.xml', `<r><o>O'Neil "Jr"</o><o>b</o></r>`), parameters: { name: `O'Neil "Jr"` } };
    expect(await rowsOf(query('xPath', "/r/o[. = '$P{name}']") + fields('v=.'), names)).toEqual([`O'Neil "Jr"`]);
  });

  it('names a malformed path', () =>
    expect(rowsOf(query('xPath', '/r[['), input)).rejects.toThrow(
      "<query>: the query fails: JRException: the XPath '/r[['",
    ));

  it('stops a runaway path', async () => {
    const wide = file('a.xml', `<r>${'<o/>'.repeat(200)}</r>`);
    await expect(rowsOf(query('xPath', '//*[//*[//*[//*[//*]]]]'), wide)).rejects.toMatchObject({ kind: 'limit' });
  });
});

it("takes a csv query's columns from its properties", async () => {
  const names = '<property name="net.sf.jasperreports.csv.column.names" value="b, a"/>';
  expect(await rowsOf(names + query('csv', '') + fields('a:Integer', 'b'), file('a.txt', 'x,1\ny,2'))).toEqual([
    '1|x',
    '2|y',
  ]);
});
