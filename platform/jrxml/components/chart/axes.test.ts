import { describe, expect, it } from 'vitest';
import type { Drawing } from '../../print/drawing.js';
import { drawingsOf, labelsOf, pathsOf, rectanglesOf, report, textsOf } from '../vector/fixtures/inspect.js';
import { BLUE, CATEGORIES, chart, drawInSummary, expressions, FIELDS, RED, ROWS, SERIES } from './fixtures/charts.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value));
const labelOf = (drawing: Drawing, text: string) => labelsOf(drawing).find((label) => label.text === text)!;

/** The value of a level on the range axis, read off two of its labels. */
function valueAt(drawing: Drawing, y: number, top = 400) {
  const [zero, high] = [labelOf(drawing, '0').y, labelOf(drawing, String(top)).y];
  const baselineDrop = 3.5;
  return ((zero - baselineDrop - y) / (zero - high)) * top;
}

describe('a bar chart', () => {
  it('raises each bar to its value on the axis', async () => {
    const drawing = await drawInSummary(chart('bar', CATEGORIES));
    const tops = [RED, BLUE].flatMap((color) => rectanglesOf(drawing, color)).map(({ y }) => valueAt(drawing, y));
    expect(tops).toEqual(near(100, 400, 200, 300));
  });

  it('shows its titles, legend, categories, round ticks and axis titles', async () => {
    const settings = `<chartTitle>${expressions({ title: '"Sales"' })}</chartTitle>
      <chartSubtitle>${expressions({ subtitle: '$V{REPORT_COUNT} + " rows"' })}</chartSubtitle>`;
    const plot = `<barPlot><plot/>${expressions({ categoryAxisLabel: '"Region"', valueAxisLabel: '"Euros"' })}</barPlot>`;
    expect(textsOf(await drawInSummary(chart('bar', CATEGORIES + plot, { settings }))).join(' ')).toBe(
      'Sales 4 rows Books Cards North South Region 0 100 200 300 400 Euros',
    );
  });

  it('stacks series, with negative values below zero', async () => {
    const rows = [...ROWS, { name: 'North', kind: 'Returns', amount: -100 }];
    const drawing = await drawInSummary(chart('stackedBar', CATEGORIES), { rows });
    const [cards] = rectanglesOf(drawing, BLUE);
    const [returns] = rectanglesOf(drawing, '#55ff55');
    const levels = [cards!, returns!].flatMap(({ y, height }) => [y, y + height]).map((y) => valueAt(drawing, y, 500));
    expect(levels).toEqual(near(300, 100, 0, -100));
  });

  it('lies on its side, first category on top, in the colours that it is given', async () => {
    const plot =
      '<barPlot><plot orientation="Horizontal"><seriesColor seriesOrder="0" color="#123456"/></plot></barPlot>';
    const [south, north] = rectanglesOf(await drawInSummary(chart('bar', CATEGORIES + plot)), '#123456');
    expect(south!.width / north!.width).toBeCloseTo(4);
    expect(north!.y).toBeLessThan(south!.y);
  });

  it('keeps to a given range, and formats ticks and item labels for the locale', async () => {
    const plot = `<barPlot isShowLabels="true"><plot/>
      <valueAxisFormat><axisFormat tickLabelMask="#,##0.00 €"/></valueAxisFormat>
      ${expressions({ rangeAxisMinValue: 1000, rangeAxisMaxValue: 1500 })}</barPlot>`;
    const rows = [{ name: 'North', kind: 'Books', amount: '1234.5' }];
    const texts = textsOf(await drawInSummary(chart('bar', CATEGORIES + plot), { rows, locale: 'de-DE' }));
    expect(texts.slice(1, 4)).toEqual(['1.234,5', 'North', '1.000,00 €']);
    expect(texts.at(-1)).toBe('1.500,00 €');
  });

  it('leaves room for the labels at both ends of its bars', async () => {
    const plot = '<barPlot isShowLabels="true"><plot orientation="Horizontal"/></barPlot>';
    const rows = [1234567.891, -765432.123].map((amount, index) => ({ name: `Q${index}`, kind: 'Books', amount }));
    const drawing = await drawInSummary(chart('bar', CATEGORIES + plot), { rows });
    const [name, high, low] = ['Q1', '1,234,567.891', '-765,432.123'].map((text) => labelOf(drawing, text));
    expect(high!.x + high!.width).toBeLessThan(400);
    expect(low!.x).toBeGreaterThan(name!.x + name!.width);
  });

  it('has no ticks between whole numbers under a mask without decimals', async () => {
    const plot = '<barPlot><plot/><valueAxisFormat><axisFormat tickLabelMask="0"/></valueAxisFormat></barPlot>';
    const rows = [{ name: 'North', kind: 'Books', amount: 3 }];
    expect(textsOf(await drawInSummary(chart('bar', CATEGORIES + plot), { rows })).slice(2)).toEqual([
      '0',
      '1',
      '2',
      '3',
    ]);
  });

  it('slants names that are too long for their places, rather than cut them', async () => {
    const rows = Array.from({ length: 12 }, (_, index) => ({ name: `Department${index}`, kind: 'Books', amount: 1 }));
    const texts = textsOf(await drawInSummary(chart('bar', CATEGORIES), { rows }));
    expect(texts).toEqual(expect.arrayContaining(rows.map(({ name }) => name)));
  });

  it('is the same in the syntax of version 7', async () => {
    const title = expressions({ title: '"Sales"' });
    const older = await drawInSummary(
      chart(
        'bar',
        `${CATEGORIES}<barPlot isShowLabels="true"><plot/><valueAxisFormat><axisFormat tickLabelMask="0.0">
          <tickLabelFont><font size="7"/></tickLabelFont></axisFormat></valueAxisFormat></barPlot>`,
        { settings: `<chartTitle position="Left"><font size="14"/>${title}</chartTitle><chartLegend position="Top"/>` },
      ),
    );
    const template = report(`${FIELDS}<summary height="200">
      <element kind="chart" chartType="bar" x="0" y="0" width="400" height="200" titlePosition="Left" legendPosition="Top">
        <titleFont fontSize="14.0"/>${title}<dataset kind="category"><series>${SERIES}</series></dataset>
        <plot showLabels="true" valueAxisTickLabelMask="0.0"><valueAxisTickLabelFont fontSize="7.0"/></plot>
      </element></summary>`);
    expect(labelsOf((await drawingsOf(template, { rows: ROWS }))[0]!)).toEqual(labelsOf(older));
  });
});

describe('other charts with axes', () => {
  const times = `<timeSeriesDataset timePeriod="Month"><timeSeries>
    ${expressions({ series: '"All"', timePeriod: '$F{day}', value: '$F{amount}' })}</timeSeries></timeSeriesDataset>`;

  it('breaks a line at a null value', async () => {
    const rows = [1, 2, null, 4, 5].map((amount, index) => ({ name: `Q${index}`, kind: 'Books', amount }));
    const drawing = await drawInSummary(chart('line', CATEGORIES, { attributes: 'isShowLegend="false"' }), { rows });
    const line = pathsOf(drawing).find(({ stroke }) => stroke?.color === RED);
    expect(line!.path.map(([command]) => command).join('')).toBe('MLML');
  });

  it('puts time ticks on the calendar of the time zone and locale', async () => {
    const drawing = await drawInSummary(chart('timeSeries', times), { locale: 'fr-FR', timeZone: 'Asia/Tokyo' });
    expect(textsOf(drawing).slice(1, 4)).toEqual(['janv.-2024', 'mars-2024', 'mai-2024']);
  });

  it('makes the bar of a period as wide as the period', async () => {
    const [january, april] = rectanglesOf(await drawInSummary(chart('xyBar', times)), RED);
    expect(january!.width / april!.width).toBeCloseTo(31 / 30);
  });

  it('draws a candle from the opening to the closing price, green if it rose', async () => {
    const prices = expressions({ series: '"S"', date: '$F{day}', high: 400, low: 50, open: 200, close: '$F{amount}' });
    const drawing = await drawInSummary(chart('candlestick', `<highLowDataset>${prices}</highLowDataset>`));
    const ends = (color: string) =>
      rectanglesOf(drawing, color)
        .slice(0, 1)
        .flatMap(({ y, height }) => [valueAt(drawing, y), valueAt(drawing, y + height)]);
    expect([ends('#00c000'), ends('#ff0000')]).toEqual([near(400, 200), near(200, 100)]);
  });

  it('runs a task from its start to its end', async () => {
    const end = 'new Date($F{day}.getTime() + $F{amount}.longValue() * 86400000L)';
    const tasks = expressions({ series: '$F{kind}', task: '$F{name}', startDate: '$F{day}', endDate: end });
    const drawing = await drawInSummary(
      chart('gantt', `<ganttDataset><ganttSeries>${tasks}</ganttSeries></ganttDataset>`),
    );
    const [south, north] = rectanglesOf(drawing, RED);
    expect([south!.width / north!.width, (south!.x - north!.x) / north!.width]).toEqual(near(4, 0.96));
  });

  it('gives each chart of a multi-axis chart a range axis on its own side', async () => {
    const thousands = CATEGORIES.replace('$F{amount}', '$F{amount}.intValue() * 1000');
    const plot = `<multiAxisPlot><plot/><axis>${chart('bar', CATEGORIES)}</axis>
      <axis position="rightOrBottom">${chart('line', thousands)}</axis></multiAxisPlot>`;
    const drawing = await drawInSummary(chart('multiAxis', plot));
    expect(labelOf(drawing, '400').x).toBeLessThan(30);
    expect(labelOf(drawing, '400,000').x).toBeGreaterThan(340);
  });

  it.each([[[]], [[0]], [[null]], [['1e-30', '2e-30']], [['-1e300', '1e300']]])(
    'stays finite for the values %j',
    async (amounts) => {
      const rows = amounts.map((amount, index) => ({ name: `Q${index}`, kind: 'Books', amount }));
      for (const type of ['bar3D', 'line', 'stackedArea']) {
        const template = report(`${FIELDS}<noData><band height="200">${chart(type, CATEGORIES)}</band></noData>
        <summary><band height="200">${chart(type, CATEGORIES)}</band></summary>`).replace(
          'name="test"',
          '$& whenNoDataType="NoDataSection"',
        );
        const [drawing] = await drawingsOf(template, { rows });
        const numbers = pathsOf(drawing!).flatMap(({ path }) => path.flatMap(([, ...coordinates]) => coordinates));
        expect(numbers.length).toBeGreaterThan(0);
        expect(numbers.filter((number) => !(Math.abs(number) < 1000))).toEqual([]);
      }
    },
  );
});
