import { describe, expect, it } from 'vitest';
import { compile } from '../../../platform/jrxml/index.js';
import { readPdf } from '../../../test/pdf-text.js';
import { fitToPaper } from './fit-to-paper.js';

const template = (page: string, property = '<property value="true" name="vibeerp.anyPaper"/>') =>
  Buffer.from(`<jasperReport name="sheet" ${page}>${property}<title><band height="20"><staticText>
    <reportElement x="0" y="0" width="200" height="20"/><text>Größe</text></staticText></band></title></jasperReport>`);

async function printed(bytes: Uint8Array) {
  const [{ width, height, items }] = await readPdf(await (await compile(bytes)).render({}));
  return [width, height, items[0].x, items[0].text];
}

describe('a template for any paper', () => {
  it.each([
    ['pageWidth="595" pageHeight="842" columnWidth="499" leftMargin="56" rightMargin="40"', 'LETTER', [612, 792, 64]],
    [`pageWidth='612'\r\n pageHeight = "792" columnWidth="572"`, 'A4', [595, 842, 12]],
    ['pageWidth="842" pageHeight="595" columnWidth="762" leftMargin="40" rightMargin="40"', 'LETTER', [792, 612, 15]],
    ['', 'LETTER', [612, 792, 28]],
    ['pageWidth="842" pageHeight="595" columnWidth="802"', 'LETTER', [842, 595, 20]],
  ] as const)('with %j is laid on %s as far as it fits', async (page, paper, expected) => {
    expect(await printed(fitToPaper(template(page), undefined, paper))).toEqual([...expected, 'Größe']);
  });

  it('is the only kind that changes', () => {
    for (const property of ['', '<property name="vibeerp.anyPaper" value="false"/>']) {
      const label = template('pageWidth="288" pageHeight="432" columnWidth="248"', property);
      expect(fitToPaper(label, 'LETTER', 'A4')).toBe(label);
    }
  });
});
