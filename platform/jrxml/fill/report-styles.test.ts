import { describe, expect, it } from 'vitest';
import { fill } from '../fixtures/filled-pages.js';
import { band, element, expression, report, rows, section, tag, text } from '../fixtures/templates.js';

// The figures are those of JasperReports 6.18.1.

const SUBREPORT = element(
  'subreport',
  { y: 20 },
  expression('dataSourceExpression', 'new JREmptyDataSource(1)'),
  expression('subreportExpression', '"lines.jasper"'),
);
const defaultStyle = (name, fontSize) => tag('style', { name, isDefault: true, fontSize });
const detail = (...elements) => tag('detail', {}, band({ height: 40 }, ...elements));

async function drawn(main, subreport, input = {}) {
  const pages = await fill(main, { resources: { 'lines.jrxml': subreport }, ...input });
  const runs = pages.flatMap(({ elements }) => elements.flatMap(({ block }) => block?.runs ?? []));
  return runs.map(({ text, format }) => `${text} ${format.fontSize}`);
}

describe("a subreport's default style", () => {
  const lines = report({ name: 'lines' }, defaultStyle('base', 14), section('detail', '"inner"'));

  it.each([
    ['no default style', '', 14],
    ['a default style of another name', defaultStyle('house', 12), 14],
    ['a default style of the same name', defaultStyle('base', 12), 12],
  ])('in a report with %s', async (_, style, size) => {
    const main = report({}, style, detail(text('"outer"'), SUBREPORT));
    expect(await drawn(main, lines)).toEqual([`outer ${size}`, 'inner 14']);
  });

  it('reaches a field that is evaluated late', async () => {
    const main = report({}, detail(text('"late"', {}, { evaluationTime: 'Report' }), SUBREPORT));
    expect(await drawn(main, lines)).toEqual(['late 14', 'inner 14']);
  });

  it('leaves a stretching field as it was measured, if its text would not fit', async () => {
    const field = text('"aaa bbb ccc ddd eee"', {}, { isStretchWithOverflow: true });
    expect(await drawn(report({}, detail(field, SUBREPORT)), lines)).toEqual(['aaa bbb ccc ddd eee 10', 'inner 14']);
  });
});

describe('of conditional styles with one name', () => {
  const marked = (condition, fontSize) =>
    tag(
      'style',
      { name: 'marked' },
      tag('conditionalStyle', {}, expression('conditionExpression', condition), tag('style', { fontSize })),
    );
  const inner = tag('detail', {}, band({}, text('"inner"', { style: 'marked' })));
  const lines = report({ name: 'lines' }, marked('true', 16), inner);
  const main = (condition) =>
    report({}, marked(condition, 12), detail(text('"outer"', { style: 'marked' }), SUBREPORT));

  it('each report keeps its own if the outer one applies it first', async () => {
    expect(await drawn(main('true'), lines, rows(2))).toEqual(['outer 12', 'inner 16', 'outer 12', 'inner 16']);
  });

  it("the outer report takes the subreport's if that applied it first", async () => {
    const second = main('$V{REPORT_COUNT} == 2');
    expect(await drawn(second, lines, rows(2))).toEqual(['outer 10', 'inner 16', 'outer 16', 'inner 16']);
  });
});
