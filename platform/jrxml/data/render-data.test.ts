import { describe, expect, it } from 'vitest';
import { fields, file, prepare, readRows, rowsOf } from './fixtures/rows.js';
import { parseJson } from './parse-json.js';

describe('rows', () => {
  it('fills one empty row when there is no data at all', async () => {
    expect(await rowsOf(`<query>select 1</query>${fields('a')}`, {})).toEqual(['null']);
  });

  it('converts each value to the class of its field', async () => {
    const rows = [{ price: '12.50', count: '3', code: 7, day: '2026-03-09' }, {}];
    const declared = fields('price:BigDecimal', 'count:Integer', 'code', 'day:LocalDate', 'constructor');
    expect(await rowsOf(declared, { rows })).toEqual(['12.50|3|7|2026-03-09|null', 'null|null|null|null|null']);
  });

  it('names the row and field of a bad value', async () => {
    await expect(rowsOf(fields('count:Integer'), { rows: [{ count: 1 }, { count: 'many' }] })).rejects.toThrow(
      `row 2, field 'count': "many" is not a valid java.lang.Integer`,
    );
  });

  it('warns of a key that differs from a field in letter case alone', async () => {
    expect((await readRows(fields('NAME'), { rows: [{ name: 'a' }] })).warnings[0]).toContain(
      "the rows have 'name' but not 'NAME'",
    );
  });

  it('pulls from an iterator only a little ahead, and ends it on close', async () => {
    let pulled = 0;
    let onEnd;
    const ended = new Promise((resolve) => (onEnd = resolve));
    async function* endless() {
      try {
        while (true) yield { n: ++pulled };
      } finally {
        onEnd();
      }
    }
    const { design, data } = await prepare('', { rows: endless() });
    const source = await data.openMain(design.mainDataset, () => null);
    await source.next();
    source.close();
    await ended;
    expect(pulled).toBe(256);
  });

  it('answers a SQL query from the datasets, or else with no rows and a warning', async () => {
    const subDatasets = ['given', 'missing']
      .map((name) => `<dataset name="${name}"><query>select 1</query></dataset>`)
      .join('');
    const { design, data, warnings } = await prepare(subDatasets, { rows: [], datasets: { given: [{}] } });
    expect(design.subDatasets.map((dataset) => data.openQuery(dataset, () => null).next())).toEqual([true, false]);
    expect(warnings).toEqual([expect.stringContaining('give them as datasets.missing')]);
  });
});

describe('parameters', () => {
  const declare = (className) => `<parameter name="p" class="${className}"/>`;
  const valueOf = async (className, p, input = {}, options = {}) =>
    (await prepare(declare(className), { parameters: { p }, ...input }, options)).data.parameters.get('p');

  it('takes a bare date as midnight in the time zone', async () => {
    expect((await valueOf('java.util.Date', '2026-03-09', { timeZone: 'Asia/Tokyo' })).time).toBe(
      Date.UTC(2026, 2, 8, 15),
    );
  });

  it('leaves out null, so that the default applies', async () => {
    expect(await valueOf('java.lang.String', null)).toBeUndefined();
  });

  it("takes a stream from a resource's name or from base64", async () => {
    const options = { files: { 'a.txt': 'file' } };
    expect(String((await valueOf('java.io.InputStream', 'a.txt', {}, options)).bytes)).toBe('file');
    expect(String((await valueOf('java.io.InputStream', 'data:text/plain;base64,aGk=')).bytes)).toBe('hi');
    await expect(valueOf('java.io.InputStream', 'b.txt')).rejects.toThrow(
      "parameter 'p': the resource 'b.txt' was not found",
    );
  });
});

it.each([
  [{ rows: 'abc' }, "'rows' must be an array"],
  [{ rows: [1, 2] }, 'row 1'],
  [{ parameters: [] }, "'parameters' must be an object"],
  [{ datasets: { a: 1 } }, "'datasets' must be an object of arrays"],
  [{ locale: 'Deutsch (Schweiz)' }, 'is not a locale'],
  [{ timeZone: 'Mars/Olympus' }, "'Mars/Olympus' is not a time zone"],
  [{ dataFile: 'gone.json' }, "the resource 'gone.json' was not found"],
  [file('rows.xls', Buffer.from('d0cf11e0', 'hex')), 'save it as XLSX or CSV'],
])('refuses the input %j', (input, message) => expect(rowsOf(fields('a'), input)).rejects.toThrow(message));

describe('JSON text', () => {
  it.each(['12.50', '0.1', '12345678901234567890.123456789', '9007199254740993', '1E+3', '-0.00010'])(
    'keeps %s exact',
    async (digits) => {
      const input = parseJson(`{"rows": [{"n": ${digits}}]}`, 'input.json');
      expect(await rowsOf(fields('n:BigDecimal'), input)).toEqual([digits]);
    },
  );

  it('gives the line and column of a fault', () => {
    expect(() => parseJson('{\n  "a": 1,\n  b: 2 }', 'input.json')).toThrow(
      'input.json, line 3, column 3: malformed JSON',
    );
  });
});
