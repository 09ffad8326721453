import { describe, expect, it } from 'vitest';
import { drawingsOf, report, textsOf } from '../vector/fixtures/inspect.js';
import { band, CATEGORIES, chart, drawInSummary, expressions, FIELDS, ROWS } from './fixtures/charts.js';

const BY_NAME = { key: '$F{name}', value: '$F{amount}' };
const KIND_GROUP = expressions({ group: '$F{kind}' });

/** A pie whose legend spells out its data. */
function pie(dataset: string, slice: Record<string, string>, attributes = '') {
  const plot = '<piePlot isShowLabels="false" legendLabelFormat="{0}={1}"/>';
  return chart('pie', `<pieDataset>${dataset}${expressions(slice)}</pieDataset>${plot}`, { attributes });
}

async function dataOf(body: string, options = {}) {
  return (await drawingsOf(report(body), { rows: ROWS, ...options })).map(textsOf);
}

describe('the data of a chart', () => {
  it('starts anew with each group, and may be shown above its rows', async () => {
    const element = pie(
      '<dataset resetType="Group" resetGroup="kind"/>',
      BY_NAME,
      'evaluationTime="Group" evaluationGroup="kind"',
    );
    expect(
      await dataOf(`${FIELDS}<group name="kind">${KIND_GROUP}<groupHeader>${band(element)}</groupHeader></group>`),
    ).toEqual([
      ['North=100', 'South=400'],
      ['North=200', 'South=300'],
    ]);
  });

  it('takes the last row of each group when it increments by group', async () => {
    const element = pie(
      '<dataset incrementType="Group" incrementGroup="kind"/>',
      { key: '$F{kind}', value: '$V{sum}' },
      'evaluationTime="Report"',
    );
    const sum = `<variable name="sum" class="java.math.BigDecimal" calculation="Sum" resetType="Group" resetGroup="kind">
      ${expressions({ variable: '$F{amount}' })}</variable>`;
    expect(
      await dataOf(`${FIELDS}${sum}<group name="kind">${KIND_GROUP}</group><title>${band(element)}</title>`),
    ).toEqual([['Books=500', 'Cards=500']]);
  });

  it('comes from a dataset run, filtered by its increment condition', async () => {
    const dataset = `<dataset>${expressions({ incrementWhen: '$F{kind}.equals("Cards")' })}<datasetRun subDataset="sales"/></dataset>`;
    const body = `<subDataset name="sales"><queryString>select 1</queryString>${FIELDS}</subDataset><title>${band(pie(dataset, BY_NAME))}</title>`;
    expect(await dataOf(body, { datasets: { sales: ROWS } })).toEqual([['North=200', 'South=300']]);
  });

  it('warns of a repeated pie key and of a null one', async () => {
    const warnings: string[] = [];
    const rows = [...ROWS, { amount: 1 }];
    const drawing = await drawInSummary(pie('', BY_NAME), { rows, onWarning: ({ reason }) => warnings.push(reason) });
    expect(textsOf(drawing)).toEqual(['North=200', 'South=300']);
    expect(warnings).toEqual([expect.stringContaining('more than once'), expect.stringContaining('is null')]);
  });

  it('must be numbers where numbers are drawn', async () => {
    await expect(drawInSummary(pie('', { key: '$F{name}', value: '$F{kind}' }))).rejects.toThrow(
      /line \d+, <pieDataset>: valueExpression must give a number, but gave a java.lang.String/,
    );
  });

  it('is refused beyond a stated size', async () => {
    const rows = Array.from({ length: 500 }, (_, index) => ({ name: `N${index}`, kind: `K${index}`, amount: 1 }));
    await expect(drawInSummary(chart('stackedArea', CATEGORIES), { rows })).rejects.toThrow('more than 200000 items');
  });

  it('must suit the type of chart', async () => {
    await expect(drawInSummary(chart('pie', CATEGORIES))).rejects.toThrow('a pie chart cannot show a category dataset');
  });

  it('is drawn without a customizer or theme, with a warning of each', async () => {
    const warnings: string[] = [];
    const element = chart('bar', CATEGORIES, { attributes: 'customizerClass="com.acme.Bars" theme="aegean"' });
    await drawInSummary(element, { onWarning: ({ reason }) => warnings.push(reason) });
    expect(warnings).toEqual([expect.stringContaining('com.acme.Bars'), expect.stringContaining("theme 'aegean'")]);
  });
});
