import { describe, expect, it } from 'vitest';
import type { Warning } from '../../faults.js';
import { fill, fillTexts } from '../../fixtures/filled-pages.js';
import { band, expression, FIELD_N, layout, lines, placed, report, rows, tag, text } from '../../fixtures/templates.js';

const title = (...elements: string[]) => tag('title', {}, band({}, ...elements));

async function warningsOf(template: string): Promise<string[]> {
  const warnings: Warning[] = [];
  await fill(template, { onWarning: (warning) => warnings.push(warning) });
  return warnings.map(({ reason }) => reason);
}

describe('a text field', () => {
  it('prints null as "null", unless it is blank when null', async () => {
    expect(await fillTexts(report({}, title(text('null'), text('null', {}, { isBlankWhenNull: true }))))).toEqual([
      ['null', ''],
    ]);
  });

  it("formats by its pattern in the report's locale, and a pattern expression wins", async () => {
    const chosen = tag(
      'textField',
      { pattern: '0' },
      placed({}),
      expression('textFieldExpression', '0.5'),
      expression('patternExpression', '"0%"'),
    );
    const template = report({}, title(text('1234.5', {}, { pattern: '#,##0.00' }), chosen));
    expect(await fillTexts(template, { locale: 'de-DE' })).toEqual([['1.234,50', '50%']]);
  });

  it('prints a word that is wider than the field whole, if it stretches', async () => {
    const word = 'W'.repeat(40);
    expect(await layout(report({}, title(text(`"${word}"`, {}, { isStretchWithOverflow: true }))))).toEqual([
      `${word}@0+45`,
    ]);
  });

  it('warns when a page footer cuts it off, or its box is too low for any of it', async () => {
    expect(await warningsOf(report({}, tag('pageFooter', {}, band({}, lines('a', 3)))))).toEqual([
      'only what fits is printed, because its band cannot grow',
    ]);
    expect(await warningsOf(report({}, title(text('"a"', { height: 9 }))))).toEqual([
      'the box is lower than one line of its font, so it is left blank',
    ]);
  });

  it('carries its link and its bookmark', async () => {
    const linked = tag(
      'textField',
      { hyperlinkType: 'Reference', bookmarkLevel: 1 },
      placed({}),
      expression('textFieldExpression', '"a"'),
      expression('anchorNameExpression', '"start"'),
      expression('hyperlinkReferenceExpression', '"https://example.com/" + 7'),
    );
    expect((await fill(report({}, title(linked))))[0]!.elements[0]).toMatchObject({
      link: { type: 'Reference', reference: 'https://example.com/7' },
      anchor: { name: 'start', bookmarkLevel: 1 },
    });
  });
});

describe('the look of an element', () => {
  const colours = async (...parts: string[]) =>
    (await fill(report({}, FIELD_N, ...parts), rows(2)))[0]!.elements.map(({ style }) => style.forecolor);

  it('follows a conditional style from row to row', async () => {
    const style = tag(
      'style',
      { name: 's' },
      tag('conditionalStyle', {}, expression('conditionExpression', '$F{n} == 2'), '<style forecolor="#FF0000"/>'),
    );
    const template = report({}, style, FIELD_N, tag('detail', {}, band({}, text('"a"', { style: 's' }))));
    expect((await fill(template, rows(2)))[0]!.elements.map((each) => each.style.forecolor)).toEqual([
      '#000000',
      '#ff0000',
    ]);
  });

  it('follows a property expression', async () => {
    const property =
      '<propertyExpression name="net.sf.jasperreports.style.forecolor">"#00000" + $F{n}</propertyExpression>';
    const field = text('"a"').replace('</reportElement>', `${property}</reportElement>`);
    expect(await colours(tag('detail', {}, band({}, field)))).toEqual(['#000001', '#000002']);
  });
});

describe('an image', () => {
  const svg = (width: number, height: number) =>
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`);
  const image = (attributes: Record<string, string>) =>
    tag('image', attributes, placed({}), expression('imageExpression', '"logo.svg"'));

  it("takes the picture's height at the element's width, or the picture's own size", async () => {
    const sizeOf = async (scaleImage: string, picture: Buffer) => {
      const [page] = await fill(report({}, title(image({ scaleImage }))), { resources: { 'logo.svg': picture } });
      return [page!.elements[0]!.width, page!.elements[0]!.height];
    };
    expect(await sizeOf('RealHeight', svg(200, 120))).toEqual([100, 60]);
    expect(await sizeOf('RealSize', svg(40, 50))).toEqual([40, 50]);
  });

  it('is an error when it is missing, or a warning if the template allows for that', async () => {
    await expect(fill(report({}, title(image({}))))).rejects.toThrow(/<image>: .*logo\.svg/);
    expect(await warningsOf(report({}, title(image({ onErrorType: 'Blank' }))))).toEqual([
      expect.stringContaining('logo.svg'),
    ]);
  });
});
