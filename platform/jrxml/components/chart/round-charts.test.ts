import { describe, expect, it } from 'vitest';
import { labelsOf, pathsOf, rectanglesOf, textsOf } from '../vector/fixtures/inspect.js';
import { chart, drawInSummary, expressions, RED, SERIES } from './fixtures/charts.js';

const NO_LEGEND = { attributes: 'isShowLegend="false"' };
const rowsOf = (...amounts: number[]) => amounts.map((amount, index) => ({ name: `P${index}`, amount }));
const slices = (attributes = '') =>
  `<pieDataset ${attributes}>${expressions({ key: '$F{name}', value: '$F{amount}' })}</pieDataset>`;
const range = (low: number, high: number) => `<dataRange>${expressions({ low, high })}</dataRange>`;
const reading = (value: number) => `<valueDataset>${expressions({ value })}</valueDataset>`;

describe('a pie chart', () => {
  it('starts at twelve o’clock and runs clockwise', async () => {
    const drawing = await drawInSummary(chart('pie', `${slices()}<piePlot isShowLabels="false"/>`, NO_LEGEND), {
      rows: rowsOf(1, 3),
    });
    expect(pathsOf(drawing).find(({ fill }) => fill === RED)!.bounds).toEqual([200, 6, 94, 94]);
  });

  it('fills the key, value, share and total into its labels and legend', async () => {
    const plot = '<piePlot labelFormat="{0} {2}" legendLabelFormat="{1} of {3}"/>';
    const drawing = await drawInSummary(chart('pie', slices() + plot), { rows: rowsOf(500.5, 1500) });
    expect(textsOf(drawing)).toEqual(['500.5 of 2,000.5', '1,500 of 2,000.5', 'P0 25%', 'P1 75%']);
  });

  it.each(['maxCount="2"', 'minPercentage="20"'])('folds small slices into one with %s', async (attribute) => {
    const plot = '<piePlot isShowLabels="false" legendLabelFormat="{0}={1}"/>';
    const drawing = await drawInSummary(chart('pie', slices(attribute) + plot), { rows: rowsOf(5, 50, 10, 35) });
    expect(textsOf(drawing)).toEqual(['P1=50', 'P3=35', 'Other=15']);
  });

  it('keeps the labels of thin slices off each other', async () => {
    const drawing = await drawInSummary(chart('pie3D', slices(), NO_LEGEND), { rows: rowsOf(1, 1, 1, 1, 500) });
    const levels = labelsOf(drawing)
      .slice(0, 4)
      .map(({ y }) => y);
    expect(levels.slice(1).map((y, index) => Math.round(y - levels[index]!))).toEqual([12, 12, 12]);
  });

  it('counts the entries that its legend has no room for', async () => {
    const rows = rowsOf(...Array<number>(300).fill(1));
    const texts = textsOf(await drawInSummary(chart('pie', `${slices()}<piePlot isShowLabels="false"/>`), { rows }));
    expect(texts.at(-1)).toBe(`+${300 - (texts.length - 1)}`);
  });
});

describe('a gauge', () => {
  it('points the needle of a meter at the value', async () => {
    const plot = `<meterPlot units="km" needleColor="#010101"><valueDisplay mask="0.0"/>${range(0, 200)}
      <meterInterval label="Far" color="#ff0000">${range(150, 200)}</meterInterval></meterPlot>`;
    const drawing = await drawInSummary(chart('meter', reading(50) + plot));
    const [needle, hub] = pathsOf(drawing).filter(({ fill }) => fill === '#010101');
    const [tipX = 0, tipY = 0] = needle!.bounds;
    const [x = 0, y = 0, size = 0] = hub!.bounds;
    expect((Math.atan2(y + size / 2 - tipY, x + size / 2 - tipX) * 180) / Math.PI).toBeCloseTo(45, 0);
    expect(textsOf(drawing)).toEqual(['Far', '0.0', '150.0', '200.0', '50.0 km']);
  });

  it('fills a thermometer to the value, in the colour of its range', async () => {
    const plot = `<thermometerPlot>${range(0, 100)}<mediumRange>${range(30, 70)}</mediumRange></thermometerPlot>`;
    const drawing = await drawInSummary(chart('thermometer', reading(50) + plot));
    const [mercury, medium] = rectanglesOf(drawing, '#ffc800');
    expect(mercury!.y).toBeCloseTo(medium!.y + medium!.height / 2);
  });
});

describe('a spider chart', () => {
  it('reaches along each spoke in proportion to the value', async () => {
    const rows = rowsOf(1, 4, 3, 4).map((row) => ({ ...row, kind: 'Books' }));
    const drawing = await drawInSummary(
      `<componentElement><reportElement x="0" y="0" width="400" height="200"/><spiderChart><chartSettings/>
        <spiderDataset><categorySeries>${SERIES}</categorySeries></spiderDataset><spiderPlot/></spiderChart></componentElement>`,
      { rows },
    );
    const [, , width = 0, height = 0] = pathsOf(drawing).find(({ stroke }) => stroke?.color === RED)!.bounds;
    expect(width / height).toBeCloseTo(2);
    expect(textsOf(drawing)).toEqual(['Books', 'P0', 'P1', 'P2', 'P3']);
  });
});
