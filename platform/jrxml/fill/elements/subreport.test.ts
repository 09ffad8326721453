import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import {
  band,
  expression,
  FIELD_N,
  layout,
  placed,
  report,
  rows,
  section,
  tag,
  text,
  variable,
  type Placement,
} from '../../fixtures/templates.js';

const COUNTING = section('detail', '"s" + $V{REPORT_COUNT}');
const END = section('summary', '"end"');

function subreport(rowCount: string | number, placement: Placement = {}, ...settings: string[]): string {
  const source = expression('dataSourceExpression', `new JREmptyDataSource(${rowCount})`);
  const [parameters, returns] = [
    settings.filter((each) => !each.startsWith('<return')),
    settings.filter((each) => each.startsWith('<return')),
  ];
  return tag(
    'subreport',
    {},
    placed(placement),
    ...parameters,
    source,
    ...returns,
    expression('subreportExpression', '"inner.jasper"'),
  );
}

const inner = (...sections: string[]) => ({
  resources: { 'inner.jrxml': Buffer.from(report({ name: 'inner' }, ...sections)) },
});
const detail = (attributes: Placement, ...elements: string[]) => tag('detail', {}, band(attributes, ...elements));

describe('a subreport', () => {
  it('is placed where its element is, and pushes down what follows', async () => {
    expect(
      await layout(report({}, detail({ height: 30 }, subreport(2, { x: 50, y: 10 })), END), inner(COUNTING)),
    ).toEqual(['s1@50,10 s2@50,30 end@50']);
  });

  it('goes on over pages with its own headers, and has its footers right under its rows', async () => {
    const resources = inner(section('columnHeader', '"h"'), COUNTING, section('pageFooter', '"p" + $V{PAGE_NUMBER}'));
    expect(await layout(report({}, detail({}, subreport(4)), END), resources)).toEqual([
      'h@0 s1@20 s2@40 s3@60 p1@80',
      'h@0 s4@20 p2@40 end@60',
    ]);
  });

  it('has its footers at the bottom of the page if it runs to the bottom', async () => {
    const running = subreport(1).replace('<subreport>', '<subreport runToBottom="true">');
    expect(await layout(report({}, detail({}, running)), inner(COUNTING, section('pageFooter', '"f"')))).toEqual([
      's1@0 f@80',
    ]);
  });

  it('gives up its line if it has no rows and is to be removed when blank', async () => {
    expect(
      await layout(report({}, detail({}, subreport(0, { isRemoveLineWhenBlank: true })), END), inner(COUNTING)),
    ).toEqual(['end@0']);
  });

  it('takes parameters', async () => {
    const passed = tag('subreportParameter', { name: 'order' }, expression('subreportParameterExpression', '$F{n}'));
    const resources = inner(
      tag('parameter', { name: 'order', class: 'java.lang.Integer' }),
      section('detail', '"order " + $P{order}'),
    );
    expect(
      await fillTexts(report({}, FIELD_N, detail({}, subreport(1, {}, passed))), { ...rows(2), ...resources }),
    ).toEqual([['order 1', 'order 2']]);
  });

  describe('return values', () => {
    const TOTAL = variable('total', { calculation: 'System' });
    const returned = tag('returnValue', { subreportVariable: 'REPORT_COUNT', toVariable: 'total', calculation: 'Sum' });

    it('are there for a field that waits for its band', async () => {
      const shown = text('"=" + $V{total}', { x: 100 }, { evaluationTime: 'Band' });
      const template = report({}, FIELD_N, TOTAL, detail({}, subreport('$F{n}', {}, returned), shown));
      expect(await fillTexts(template, { ...rows(2), ...inner(COUNTING) })).toEqual([['s1', '=1', 's1', 's2', '=3']]);
    });

    it('count once when the band is moved to the next page and filled again', async () => {
      const elements = [subreport(1, {}, returned), subreport(3, { x: 100 })];
      const template = report(
        {},
        TOTAL,
        detail({ splitType: 'Prevent' }, ...elements),
        section('summary', '"=" + $V{total}'),
      );
      expect((await fillTexts(template, { ...rows(2), ...inner(COUNTING) })).flat().at(-1)).toBe('=2');
    });
  });

  it('is stopped when it includes itself without end', async () => {
    const recursive = detail({}, subreport(1));
    await expect(fill(report({}, recursive), inner(recursive))).rejects.toThrow(
      'inner.jrxml, line 2, <subreport>: reports are nested too deeply (limit subreportDepth = 32)',
    );
  });

  it('is an error when it is missing, but only if it is reached', async () => {
    await expect(fill(report({}, detail({}, subreport(1))))).rejects.toThrow(/<subreport>: .*inner\.jasper/);
    expect(await layout(report({}, detail({}, subreport(1, { when: 'false' })), END))).toEqual(['end@20']);
  });

  it('splits a band that is taller than any room it gets', async () => {
    const tall = detail({ height: 150 }, text('"top"'), text('"bottom"', { y: 130 }));
    expect((await fillTexts(report({}, detail({}, subreport(1))), inner(tall))).flat()).toEqual(['top', 'bottom']);
  });
});
