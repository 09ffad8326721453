import { describe, expect, it } from 'vitest';
import { fill } from '../../fixtures/filled-pages.js';
import { band, expression, FIELD_N, layout, lines, placed, report, tag, text } from '../../fixtures/templates.js';

const label = (source, attributes = {}) => text(source, { width: 40 }, attributes);
const contents = (name, ...children) => tag(name, {}, tag('cellContents', {}, ...children));

function groupOf(axis, name, { order, by, comparator, header = label(`$V{${name}}`), ...attributes } = {}) {
  const bucket = tag(
    'bucket',
    { class: 'java.lang.String', order },
    expression('bucketExpression', `$F{${name}}`),
    expression('orderByExpression', by),
    expression('comparatorExpression', comparator),
  );
  return tag(
    `${axis.toLowerCase()}Group`,
    { name, ...(axis === 'Row' ? { width: 40 } : { height: 20 }), ...attributes },
    bucket,
    contents(`crosstab${axis}Header`, header),
    contents(`crosstabTotal${axis}Header`, label('"all"')),
  );
}
const rowGroup = (name, options) => groupOf('Row', name, options);
const columnGroup = (name, options) => groupOf('Column', name, options);
const measure = (attributes = {}, source = '$F{n}') =>
  tag(
    'measure',
    { name: 'm', class: 'java.lang.Integer', calculation: 'Sum', ...attributes },
    expression('measureExpression', source),
  );
const cell = (attributes, ...children) =>
  tag('crosstabCell', { width: 40, height: 20, ...attributes }, tag('cellContents', {}, ...children));

function crosstab({ attributes = {}, width = 200, pageHeight = 200, before = '', after = '', ...parts } = {}) {
  const { rows = rowGroup('a'), columns = columnGroup('c'), measures = measure() } = parts;
  const { cells = cell({}, label('$V{m}')) } = parts;
  const fields = ['a', 'b', 'c'].map((name) => tag('field', { name, class: 'java.lang.String' }));
  const element = tag('crosstab', attributes, placed({ width }), before, rows, columns, measures, cells, after);
  const page = { pageHeight, whenNoDataType: 'AllSectionsNoDetail' };
  return report(page, ...fields, FIELD_N, tag('summary', {}, band({}, element)));
}

/** "AkX1" is the row with `a` A, `b` k, `c` X and `n` 1. A dash is null. */
const data = (...rows) => ({
  rows: rows.map(([a, b, c, n]) => ({ a: a === '-' ? null : a, b, c, n: Number(n) })),
});
const SALES = data('BkY1', 'AkX2', 'AlY3', 'AkX4');

/** For each page, its texts line by line from left to right. */
async function grid(source, input = SALES) {
  return (await fill(source, input)).map(({ elements }) => {
    const texts = elements.filter(({ text }) => text).sort((first, second) => first.y - second.y || first.x - second.x);
    const tops = [...new Set(texts.map(({ y }) => y))];
    return tops.map((top) => texts.flatMap(({ y, text }) => (y === top ? [text] : [])).join(' ')).join(' / ');
  });
}

describe('the figures of a crosstab', () => {
  it.each([
    ['First', 'X Y all / A 2 1 2'],
    ['Nothing', 'X Y all / A 2 1 1'],
  ])('total a %s measure by the order of the columns, not of the rows', async (calculation, expected) => {
    const source = crosstab({
      columns: columnGroup('c', { totalPosition: 'End' }),
      measures: measure({ calculation }),
    });
    expect(await grid(source, data('AkY1', 'AkX2'))).toEqual([expected]);
  });

  it('are summed for each pair of buckets, with zero where there are no rows', async () => {
    expect(await grid(crosstab())).toEqual(['X Y / A 6 3 / B 0 1']);
  });

  it('have totals at the start or end, in the cell of the details if they have none of their own', async () => {
    const rows = rowGroup('a', { totalPosition: 'Start' });
    const columns = columnGroup('c', { totalPosition: 'End' });
    expect(await grid(crosstab({ rows, columns }))).toEqual(['X Y all / all 6 4 10 / A 6 3 9 / B 0 1 1']);
  });

  it('take a missing total cell from the same row before the same column', async () => {
    const rows = rowGroup('a', { totalPosition: 'End' });
    const columns = columnGroup('c', { totalPosition: 'End' });
    const cells =
      cell({}, label('"d"')) +
      cell({ columnTotalGroup: 'c' }, label('"c"')) +
      cell({ rowTotalGroup: 'a' }, label('"r"'));
    expect(await grid(crosstab({ rows, columns, cells }), data('AkX1'))).toEqual(['X all / A d c / all r r']);
  });

  it.each([
    ['Count', 'A 2 1 / B 0 1'],
    ['Average', 'A 3 3 / B 0 1'],
    ['Highest', 'A 4 3 / B null 1'],
    ['First', 'A 2 3 / B null 1'],
  ])('can be the %s of their rows', async (calculation, expected) => {
    expect(await grid(crosstab({ measures: measure({ calculation }) }))).toEqual([`X Y / ${expected}`]);
  });

  it('are rounded to the places of a decimal measure as percentages', async () => {
    const attributes = { class: 'java.math.BigDecimal', percentageOf: 'GrandTotal' };
    const measures = measure(attributes, 'new BigDecimal($F{n}).setScale(1)');
    expect(await grid(crosstab({ measures }), data('AkX1', 'AkY2'))).toEqual(['X Y / A 33.3 66.7']);
  });

  it('can be read as totals of the row, the column and all', async () => {
    const cells = cell({}, label('$V{m_c_ALL} + "," + $V{m_a_ALL} + "," + $V{m_a_c_ALL}'));
    expect(await grid(crosstab({ cells }))).toEqual(['X Y / A 9,6,10 9,4,10 / B 1,6,10 1,4,10']);
  });

  it('are numbered by row and column, and a total keeps the number before it', async () => {
    const rows = rowGroup('a', { totalPosition: 'End' });
    const cells = cell({}, label('$V{ROW_COUNT} + "." + $V{COLUMN_COUNT}'));
    expect(await grid(crosstab({ rows, cells }))).toEqual(['X Y / A 1.1 1.2 / B 2.1 2.2 / all 2.1 2.2']);
  });

  it('see the crosstab’s parameters', async () => {
    const before = tag('crosstabParameter', { name: 'unit' }, expression('parameterValueExpression', '"kg"'));
    const source = crosstab({ before, cells: cell({}, label('$V{m} + $P{unit}')) });
    expect(await grid(source, data('AkX1'))).toEqual(['X / A 1kg']);
  });

  it('give way to the no-data cell when there are no rows', async () => {
    expect(await grid(crosstab({ after: contents('whenNoDataCell', label('"none"')) }), data())).toEqual(['none']);
  });

  it('are refused past the limit on what is held', async () => {
    await expect(fill(crosstab(), { ...SALES, limits: { heldRows: 5 } })).rejects.toThrow(/too many cells.*heldRows/);
  });

  it('cannot be evaluated late', async () => {
    const cells = cell({}, label('$V{m}', { evaluationTime: 'Report' }));
    await expect(fill(crosstab({ cells }), SALES)).rejects.toThrow(/evaluation time 'Now'/);
  });
});

describe('the buckets of a crosstab', () => {
  const MIXED = data('BkX5', '-kX1', 'CkX5', 'AkX2');
  const orderOf = async (parts) => (await grid(crosstab(parts), MIXED))[0].match(/[A-C]|null/g).join(' ');

  it.each([
    [{}, 'A B C null'],
    [{ order: 'Descending' }, 'C B A null'],
    [{ order: 'None' }, 'B null C A'],
    [{ order: 'Descending', by: '$V{m}' }, 'B C A null'],
    [{ comparator: 'java.util.Comparator.reverseOrder()' }, 'C B A null'],
  ])('with %j come as %s', async (options, expected) => {
    expect(await orderOf({ rows: rowGroup('a', options) })).toBe(expected);
  });

  it('keep the order of data that is declared sorted', async () => {
    expect(await orderOf({ before: tag('crosstabDataset', { isDataPreSorted: true }) })).toBe('B null C A');
  });
});

describe('the layout of a crosstab', () => {
  const nested = (options, inner) => rowGroup('a', options) + rowGroup('b', inner);

  it.each([
    ['Top', 'A@20 '],
    ['Middle', 'A@30 '],
    ['Bottom', 'A@40 '],
    ['Stretch', 'A@20+40 '],
  ])('puts a header at the %s of its rows', async (headerPosition, expected) => {
    expect((await layout(crosstab({ rows: nested({ headerPosition }) }), SALES))[0]).toContain(expected);
  });

  it('spreads a stretched column header over its columns', async () => {
    const columns = columnGroup('b', { headerPosition: 'Stretch' }) + columnGroup('c');
    const [{ elements }] = await fill(crosstab({ columns }), SALES);
    expect(elements.find(({ text }) => text === 'k')).toMatchObject({ x: 40, width: 80 });
  });

  it('repeats a header that is not merged', async () => {
    const source = crosstab({ rows: nested({ mergeHeaderCells: false }) });
    expect(await grid(source)).toEqual(['X Y / A k 6 0 / A l 0 3 / B k 0 1']);
  });

  it('gives the last row of a header the height that its text needs, and loses no line', async () => {
    const source = crosstab({ rows: nested({ header: lines('a', 5, { width: 40 }) }) });
    const [page] = await layout(source, data('AkX1', 'AlX2'));
    expect(page).toContain('a1/a2/a3/a4/a5@20+57');
    expect(page).toContain('frame@40,40+37 l@40,40');
  });

  it('prints the columns that do not fit below the others', async () => {
    expect(await grid(crosstab({ width: 80 }))).toEqual(['X / A 6 / B 0 / Y / A 3 / B 1']);
    const attributes = { isRepeatRowHeaders: false };
    expect(await grid(crosstab({ width: 80, attributes }))).toEqual(['X / A 6 / B 0 / Y / 3 / 1']);
    expect(await grid(crosstab({ width: 80, attributes: { ignoreWidth: true } }))).toEqual(['X Y / A 6 3 / B 0 1']);
  });

  it('repeats the column headers and an open row header on the next page, but not the title', async () => {
    const before = tag('titleCell', { height: 20 }, tag('cellContents', {}, label('"title"')));
    expect(await grid(crosstab({ before, rows: nested(), pageHeight: 60 }))).toEqual([
      'title / X Y / A k 6 0',
      'X Y / A l 0 3 / B k 0 1',
    ]);
  });

  it('takes a row along to the next page rather than leave its total alone', async () => {
    const source = crosstab({ rows: nested({}, { totalPosition: 'End' }), pageHeight: 80 });
    expect(await grid(source, data('AkX1', 'AlX2', 'AmX3'))).toEqual(['X / A k 1 / l 2', 'X / A m 3 / all 6']);
  });

  it('runs from right to left', async () => {
    expect(await grid(crosstab({ attributes: { runDirection: 'RTL' } }))).toEqual(['Y X / 3 6 A / 1 0 B']);
  });

  it('closes the top of cells ruled only below when no header is above them', async () => {
    const cells = cell({}, tag('box', {}, tag('bottomPen', { lineWidth: 1 })));
    const source = crosstab({ cells, pageHeight: 40, attributes: { isRepeatColumnHeaders: false } });
    const pages = await fill(source, data('AkX1', 'BkX1', 'CkX1'));
    const ruled = pages.flatMap(({ elements }) => elements.filter(({ style }) => style.box.bottomPen.width > 0));
    expect(ruled.map(({ style }) => style.box.topPen.width)).toEqual([0, 1, 0]);
  });

  it('is refused if no column or no row can ever fit', async () => {
    await expect(fill(crosstab({ width: 70 }), SALES)).rejects.toThrow(/width of 70 points is too little/);
    await expect(fill(crosstab({ pageHeight: 30 }), SALES)).rejects.toThrow(/do not fit in the 30 points/);
  });
});
