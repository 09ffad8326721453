import { describe, expect, it } from 'vitest';
import { fill, type FillOptions } from '../../fixtures/filled-pages.js';
import { report } from '../vector/fixtures/inspect.js';

function iconLabel(attributes: string, label: string, top = 0) {
  const field = (font: string, text: string) => `<textField textAdjust="StretchHeight">
    <reportElement x="0" y="0" width="1" height="1"/><textElement><font ${font}/></textElement>
    <textFieldExpression>"${text}"</textFieldExpression></textField>`;
  return report(`<detail><band height="${top + 40}"><componentElement><reportElement x="0" y="${top}" width="200" height="40"/>
    <iconLabel ${attributes}><label>${field('fontName="Courier New" size="10"', label)}</label>
      <icon>${field('fontName="JasperReports Icons" size="12"', '\\uE001\\uE004')}</icon>
    </iconLabel></componentElement></band></detail>`);
}

async function textBoxes(template: string, options?: FillOptions) {
  const pages = await fill(template, options);
  return pages.map(({ elements }) => elements.filter(({ kind }) => kind === 'text'));
}

describe('an icon label', () => {
  it.each([
    ['', [0, 0, 27, 13], [33, 0, 24, 13]],
    [
      'iconPosition="Start" horizontalAlignment="Right" verticalAlignment="Bottom"',
      [173, 27, 27, 13],
      [143, 27, 24, 13],
    ],
    ['labelFill="Both"', [0, 0, 170, 40], [176, 0, 24, 40]],
  ])('sets its texts side by side, each as wide as it needs: %s', async (attributes, label, icon) => {
    const [boxes] = await textBoxes(iconLabel(attributes, 'Name'));
    expect(boxes!.map(({ x, y, width, height }) => [x, y, width, height])).toEqual([label, icon]);
  });

  it('has glyphs for the sort and filter icons', async () => {
    const warnings: string[] = [];
    const [boxes] = await textBoxes(iconLabel('', 'Name'), { onWarning: ({ reason }) => warnings.push(reason) });
    expect([boxes![1]!.text, warnings]).toEqual(['\ue001\ue004', []]);
  });

  it('continues a long label on the next page, without the icon', async () => {
    const pages = await textBoxes(iconLabel('', 'a\\nb\\nc\\nd\\ne', 760));
    expect(pages.map((boxes) => boxes.map(({ text }) => text!.trim()))).toEqual([
      ['a\nb\nc', '\ue001\ue004'],
      ['d\ne'],
    ]);
  });
});
