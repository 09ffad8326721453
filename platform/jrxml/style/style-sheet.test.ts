import { describe, expect, it } from 'vitest';
import { Faults } from '../faults.js';
import { DEFAULT_LIMITS as limits } from '../limits.js';
import { AT, inTitle, read, report } from '../read/fixtures/designs.js';
import { Resources } from '../resources/resources.js';
import { loadStyleSheet } from './style-sheet.js';

async function styleOf(styles, attributes = '', { kind = 'staticText', inner = '', files = {} } = {}) {
  const { design } = read(report(styles + inTitle(`<element kind="${kind}" ${AT} ${attributes}>${inner}</element>`)));
  const templates = design.templates.map((place) => ({ place, location: JSON.parse(place.text) }));
  const sheet = await loadStyleSheet(design, templates, {
    resources: new Resources(files, limits),
    faults: new Faults(),
    limits,
  });
  return sheet.styleOf(design.title.children[0], kind);
}

const when = (attributes) =>
  `<conditionalStyle ${attributes}><conditionExpression>$P{x}</conditionExpression></conditionalStyle>`;
const DEFAULT = '<style name="default" default="true" fontSize="14"/>';

describe('inheritance', () => {
  it("puts an element's attributes over its style's, its parent's and the default style's", async () => {
    const styles = `${DEFAULT}<style name="a" bold="true" italic="true" underline="true"/><style name="b" style="a" italic="false"/>`;
    const { base } = await styleOf(styles, 'style="b" underline="false"');
    expect(base).toMatchObject({ fontSize: 14, isBold: true, isItalic: false, isUnderline: false });
  });

  it("puts an element's all-round pen over its style's side pen", async () => {
    const style = '<style name="a"><box><topPen lineWidth="3" lineStyle="Dashed"/></box></style>';
    const { base } = await styleOf(style, 'style="a"', { inner: '<box><pen lineWidth="1"/></box>' });
    expect(base.box.topPen).toEqual({ width: 1, style: 'Dashed', color: '#000000' });
  });

  it("draws a pen in its style's forecolor rather than its element's", async () => {
    const { base } = await styleOf('<style name="a" forecolor="#00FF00"/>', 'style="a" forecolor="#0000FF"', {
      kind: 'line',
    });
    expect(base.pen).toEqual({ width: 1, style: 'Solid', color: '#00ff00' });
  });

  it("makes only shapes opaque, and an image's pen its border", async () => {
    expect((await styleOf('', '', { kind: 'rectangle' })).base.isOpaque).toBe(true);
    const { base } = await styleOf('', '', { kind: 'image', inner: '<pen lineWidth="2"/>' });
    expect(base).toMatchObject({ isOpaque: false, box: { leftPen: { width: 2 } } });
  });

  it('refuses an unknown style and a cycle', async () => {
    await expect(styleOf('', 'style="a"')).rejects.toThrow("<staticText>: there is no style 'a'");
    await expect(styleOf('<style name="a" style="b"/><style name="b" style="a"/>', 'style="a"')).rejects.toThrow(
      'inherits from itself',
    );
  });
});

describe('conditions', () => {
  const styles = `${DEFAULT}<style name="a">${when('forecolor="#FF0000"')}${when('forecolor="#00FF00" bold="true"')}</style>`;

  it('applies all that hold, the first winning, and gives one object for one outcome', async () => {
    const style = await styleOf(styles, 'style="a"');
    expect(style.resolve([true, true])).toMatchObject({ forecolor: '#ff0000', isBold: true });
    expect(style.resolve([false, true]).forecolor).toBe('#00ff00');
    expect(style.resolve([false, false])).toBe(style.base);
  });

  it("keeps a style's single side under a condition's all-round pen", async () => {
    const conditional = when('').replace('</conditionalStyle>', '<box><pen lineWidth="1"/></box>$&');
    const style = await styleOf(
      `<style name="a"><box><topPen lineWidth="4"/></box>${conditional}</style>`,
      'style="a"',
    );
    expect(style.resolve([true]).box).toMatchObject({ topPen: { width: 4 }, leftPen: { width: 1 } });
  });

  it('stops inheriting from the default style while one holds', async () => {
    const style = await styleOf(styles, 'style="a"');
    expect([style.base.fontSize, style.resolve([true, false]).fontSize]).toEqual([14, 10]);
  });
});

it("puts style properties over an element's own attributes", async () => {
  const properties = new Map([
    ['net.sf.jasperreports.style.backcolor', '#FF00FF'],
    ['net.sf.jasperreports.style.box.left.pen.lineWidth', '4'],
  ]);
  const { base } = (await styleOf('', 'backcolor="#000000"')).withProperties(properties);
  expect(base).toMatchObject({ backcolor: '#ff00ff', box: { leftPen: { width: 4 }, topPen: { width: 0 } } });
});

it('takes styles from style templates that include each other', async () => {
  const files = {
    'house.jrtx':
      '<jasperTemplate><template>base.jrtx</template><style name="house" style="base" bold="true"/></jasperTemplate>',
    'base.jrtx': '<jasperTemplate><template>house.jrtx</template><style name="base" fontSize="7"/></jasperTemplate>',
  };
  const { base } = await styleOf('<template>"styles/house.jrtx"</template>', 'style="house"', { files });
  expect(base).toMatchObject({ fontSize: 7, isBold: true });
});
