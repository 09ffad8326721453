import { describe, expect, it } from 'vitest';
import { fields, file, rowsOf } from '../../fixtures/rows.js';
import { JsonqlSource, rootNode } from './jsonql-source.js';

const SHOP = {
  shop: 'S',
  meta: { id: 7, tags: ['a', 'b'] },
  orders: [
    {
      id: 1,
      name: 'x',
      total: 1.5,
      paid: true,
      note: null,
      to: { city: 'Oslo', id: 11 },
      lines: [
        { n: 1, name: 'l1' },
        { n: 2, name: 'l2' },
      ],
    },
    { id: 2, name: 'y "z"', total: 20, paid: false, lines: [{ n: 3, name: 'l3' }], 'odd key': 5 },
    { id: 3, name: 'w', total: '7', lines: [] },
  ],
  grid: [
    [1, 2],
    [3, 4],
  ],
};
const select = (expression) => new JsonqlSource(rootNode(SHOP), expression).records.map(({ value }) => value);

describe('JSONQL, as JasperReports answers it,', () => {
  it.each([
    ['$.orders.id', [1, 2, 3]],
    ['orders.lines.n', [1, 2, 3]],
    ['orders["odd key"]', [5]],
    ['meta.*', [7, ['a', 'b']]],
    ['meta.tags', ['a', 'b']],
    ['orders[0,2].id', [1, 3]],
    ['orders[1:].id', [2, 3]],
    ['orders[-2:-1].id', [2]],
    ['orders[9]', []],
    ['orders.lines[0].n', [1, 2]],
    ['grid[0][1]', [2]],
    ['grid.*.*', [1, 2, 3, 4]],
    ['meta[id,nope]', [{ id: 7 }]],
    ['..id', [7, 1, 2, 3, 11]],
    ['orders..[0].n', [1, 3]],
    ['..[city,id]', [{ id: 7 }, { id: 1 }, { id: 2 }, { id: 3 }, { city: 'Oslo', id: 11 }]],
    ['meta..*', [SHOP.meta, 7, ['a', 'b'], 'a', 'b']],
    ['..n^{3}.id', [1, 2]],
    ['..n^^^(id == 1).id', [1]],
    ['meta^^', []],
    ['orders(id == 2).name', []],
    ['orders.id(@val > 1)', [2, 3]],
    ['meta.*(@isValue)', [7]],
  ])('selects by %s', (expression, values) => expect(select(expression)).toEqual(values));

  it.each([
    ['id > 1 && paid == false', [2]],
    ['id == 3 || id == 1 && id == 2', [3]],
    ['!(id == 1)', [2, 3]],
    ['name *= "z"', [2]],
    ['total == 7', []],
    ['total != 7', [1, 2]],
    ['total >= 1.5', [1, 2]],
    ['paid != true', [2]],
    ['note == null', [1, 2, 3]],
    ['to != null', []],
    ['to@isObject', [1]],
    ['lines@size > 1', [1]],
    ['lines.n == 3', []],
    ['lines.n@size == 1', [2]],
    ['lines[0].n == 1', [1]],
    ['^^.shop == "S"', [1, 2, 3]],
    ['..city == "Oslo"', [1]],
  ])('filters by %s', (filter, ids) => expect(select(`orders.*(${filter}).id`)).toEqual(ids));
});

it('names the place of a slip in JSONQL', () => {
  expect(() => select('orders.*(id = 1)')).toThrow(/needs one of == != .* at character 13/);
  expect(() => select(`a${'('.repeat(5000)}`)).toThrow('at most 50 levels');
});

it('reads fields from the row, its ancestors and the root, and keeps a quoted parameter as text', async () => {
  const query = '<query language="jsonql"><![CDATA[orders.*(name == "$P{name}").lines.*]]></query>';
  const declared = fields('n:Integer', 'total:BigDecimal=^^.total', 'shop=$.shop', 'tag=$.meta.tags[1]');
  const input = { ...file('shop', JSON.stringify(SHOP)), parameters: { name: 'y "z"' } };
  expect(await rowsOf(query + declared, input)).toEqual(['3|20|S|b']);
});
