import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import { expression, FIELD_N, group, report, rows, section, tag, variable } from '../../fixtures/templates.js';

const TALL = { pageHeight: 500 };
const numbers = (...values: (number | null)[]) => ({ rows: values.map((n) => ({ n })) });

describe('calculations', () => {
  it.each([
    ['Nothing', 'java.lang.Integer', '2'],
    ['First', 'java.lang.Integer', '4'],
    ['Count', 'java.lang.Integer', '4'],
    ['DistinctCount', 'java.lang.Integer', '3'],
    ['Sum', 'java.lang.Integer', '19'],
    ['Average', 'java.lang.Integer', '4'],
    ['Average', 'java.lang.Double', '4.75'],
    ['Lowest', 'java.lang.Integer', '2'],
    ['Highest', 'java.lang.Integer', '9'],
    ['Variance', 'java.lang.Double', '6.6875'],
    ['StandardDeviation', 'java.lang.Double', '2.5860201081971503'],
  ])('%s as %s skips nulls and gives %s', async (calculation, className, expected) => {
    const template = report(
      {},
      FIELD_N,
      variable('v', { calculation, class: className }, '$F{n}'),
      section('summary', '"" + $V{v}'),
    );
    expect(await fillTexts(template, numbers(4, null, 9, 4, 2))).toEqual([[expected]]);
  });

  it('sums decimals exactly', async () => {
    const total = variable('total', { calculation: 'Sum', class: 'java.math.BigDecimal' }, 'new BigDecimal("0.10")');
    expect(await fillTexts(report({}, total, section('summary', '$V{total}.toString()')), rows(3))).toEqual([['0.30']]);
  });

  it('lets a variable build on its own last value, from its initial one', async () => {
    const product = variable('product', {}, '$V{product} * $F{n}', '10');
    expect(await fillTexts(report({}, FIELD_N, product, section('detail', '$V{product}')), rows(3))).toEqual([
      ['10', '20', '60'],
    ]);
  });

  it('names the variable whose value is not a number', async () => {
    const template = report({}, variable('total', { calculation: 'Sum' }, '"text"'));
    await expect(fill(template)).rejects.toThrow(
      "<variable>: cannot calculate the variable 'total': ClassCastException",
    );
  });
});

describe('resets and increments', () => {
  const pairs = group('pair', '($F{n} - 1) / 2', {});
  const sums = (attributes: object, page = TALL) =>
    fillTexts(
      report(
        page,
        FIELD_N,
        variable('v', { calculation: 'Sum', ...attributes }, '$F{n}'),
        pairs,
        section('detail', '$V{v}'),
      ),
      rows(4),
    );

  it('starts a total anew with its group', async () => {
    expect(await sums({ resetType: 'Group', resetGroup: 'pair' })).toEqual([['1', '3', '3', '7']]);
  });

  it('starts a total anew with each page', async () => {
    expect(await sums({ resetType: 'Page' }, { pageHeight: 60 })).toEqual([['1', '3', '6'], ['4']]);
  });

  it("adds only each group's last value to a total that increments by group", async () => {
    expect(await sums({ incrementType: 'Group', incrementGroup: 'pair' })).toEqual([['1', '2', '5', '6']]);
  });

  it('breaks a group on what a variable is about to become', async () => {
    const threes = group('three', '($V{REPORT_COUNT} - 1) / 3', {});
    expect(await fillTexts(report(TALL, threes, section('detail', '$V{three_COUNT}')), rows(5))).toEqual([
      ['1', '2', '3', '1', '2'],
    ]);
  });
});

describe('a group', () => {
  it('can break on a count of the groups inside it', async () => {
    const pairs = variable('pairs', { calculation: 'Count', incrementType: 'Group', incrementGroup: 'pair' }, '1');
    const groups = group('twoPairs', '($V{pairs} - 1) / 2', {}) + group('pair', '($F{n} - 1) / 2', {});
    const template = report(TALL, FIELD_N, pairs, groups, section('detail', '$V{twoPairs_COUNT}'));
    expect(await fillTexts(template, rows(6))).toEqual([['1', '2', '3', '4', '1', '2']]);
  });
});

describe('rows', () => {
  it('are left out by the filter, uncounted', async () => {
    const template = report(
      {},
      FIELD_N,
      expression('filterExpression', '$F{n} % 2 == 0'),
      section('detail', '$V{REPORT_COUNT} + ":" + $F{n}'),
      section('summary', '$F{n}'),
    );
    expect(await fillTexts(template, rows(5))).toEqual([['1:2', '2:4', '4']]);
  });

  it('stop at REPORT_MAX_COUNT', async () => {
    const input = { ...rows(5), parameters: { REPORT_MAX_COUNT: 2 } };
    expect(await fillTexts(report({}, FIELD_N, section('detail', '$F{n}')), input)).toEqual([['1', '2']]);
  });

  it('are sorted by text as a dictionary is, nulls first, and then by the next field', async () => {
    const sorting = tag('sortField', { name: 'name' }) + tag('sortField', { name: 'n', order: 'Descending' });
    const template = report(
      TALL,
      FIELD_N,
      tag('field', { name: 'name', class: 'java.lang.String' }),
      sorting,
      section('detail', '$F{name} + $F{n}'),
    );
    const input = { rows: ['zinc', 'Émail', null, 'apple', 'Zebra', 'apple'].map((name, n) => ({ name, n })) };
    expect(await fillTexts(template, input)).toEqual([['null2', 'apple5', 'apple3', 'Émail1', 'Zebra4', 'zinc0']]);
  });

  it('are sorted by a variable', async () => {
    const template = report(
      {},
      FIELD_N,
      tag('sortField', { name: 'rest', type: 'Variable' }),
      variable('rest', {}, '$F{n} % 3'),
      section('detail', '$F{n}'),
    );
    expect(await fillTexts(template, rows(4))).toEqual([['3', '1', '4', '2']]);
  });

  it('are refused if there are too many to sort', async () => {
    const template = report({}, FIELD_N, tag('sortField', { name: 'n' }));
    await expect(fill(template, { ...rows(4), limits: { heldRows: 3 } })).rejects.toThrow(
      'too many rows to sort (limit heldRows = 3)',
    );
  });
});

describe('parameters and messages', () => {
  const parameter = (name: string, source: string) =>
    tag('parameter', { name, class: 'java.lang.String' }, expression('defaultValueExpression', source));

  it('gives a missing parameter its default, which sees those before it', async () => {
    const template = report(
      {},
      parameter('name', '"world"'),
      parameter('greeting', '"Hello, " + $P{name}'),
      section('title', '$P{greeting}'),
    );
    expect(await fillTexts(template)).toEqual([['Hello, world']]);
    expect(await fillTexts(template, { parameters: { name: 'Alice' } })).toEqual([['Hello, Alice']]);
  });

  it.each([
    ['Null', 'null'],
    ['Empty', ''],
    ['Key', 'absent'],
  ])('shows a message that the bundle lacks as %s says', async (whenResourceMissingType, expected) => {
    const template = report(
      { resourceBundle: 'words', whenResourceMissingType },
      section('title', '$R{total} + ":" + $R{absent}'),
    );
    const resources = {
      'words.properties': Buffer.from('total=Total'),
      'words_de.properties': Buffer.from('total=Summe'),
    };
    expect(await fillTexts(template, { resources, locale: 'de-DE' })).toEqual([[`Summe:${expected}`]]);
  });
});
