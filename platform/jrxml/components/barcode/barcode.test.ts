import { describe, expect, it } from 'vitest';
import type { Drawing } from '../../print/drawing.js';
import { drawingsOf, labelsOf, rectanglesOf, report, textsOf } from '../vector/fixtures/inspect.js';
import { barcodeReport, decode, LINEAR_SAMPLES, OTHER_MATRIX_SAMPLES, QR_SAMPLES } from './fixtures/samples.js';

const PIXELS_PER_POINT = 4;
const PAPER_MARGIN = 50;

async function draw(component: string, code: string, children?: string) {
  const [drawing] = await drawingsOf(barcodeReport(component, children), { parameters: { code } });
  return drawing!;
}

const barsOf = (drawing: Drawing) => rectanglesOf(drawing, '#000000');

function scan(drawing: Drawing) {
  const pixel = (points: number) => Math.round((points + PAPER_MARGIN) * PIXELS_PER_POINT);
  const [width, height] = [pixel(drawing.width + PAPER_MARGIN), pixel(drawing.height + PAPER_MARGIN)];
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (const bar of barsOf(drawing)) {
    for (let row = pixel(bar.y); row < pixel(bar.y + bar.height); row++) {
      data.fill(0, 4 * (row * width + pixel(bar.x)), 4 * (row * width + pixel(bar.x + bar.width)));
    }
  }
  return decode({ data, width, height });
}

describe('what a barcode holds', () => {
  it.each([...LINEAR_SAMPLES, ...QR_SAMPLES, ...OTHER_MATRIX_SAMPLES])(
    'scans: %s',
    async (component, code, expected) => {
      expect(await scan(await draw(component, code))).toEqual([expected]);
    },
  );

  it('reads the syntax of version 7 alike', async () => {
    const template = report(`<title height="80"><element kind="component" x="0" y="0" width="300" height="80">
      <component kind="barcode4j:EAN13" orientation="up"><codeExpression>"400638133393"</codeExpression></component>
    </element></title>`);
    expect(barsOf((await drawingsOf(template))[0]!)).toEqual(barsOf(await draw('EAN13', '400638133393')));
  });

  it('separates GS1 fields of open length only, and brackets their identifiers for the reader', async () => {
    const drawing = await draw('EAN128', '010401234500001\u00f010AB\u00f12112');
    expect(await scan(drawing)).toEqual(['010401234500001610AB\u001d2112']);
    expect(textsOf(drawing)).toEqual(['(01)04012345000016(10)AB(21)12']);
  });

  it('splits GS1 fields by the lengths of a template', async () => {
    const drawing = await draw('EAN128', '10ABC2112', '<templateExpression>"(10)an3(21)an1-20"</templateExpression>');
    expect(textsOf(drawing)).toEqual(['(10)ABC(21)12']);
  });

  it('writes POSTNET as tall and short bars, with frame bars and the check digit', async () => {
    const bars = barsOf(await draw('POSTNET', '01234'));
    const pattern = bars.map(({ height }) => (height > 20 ? '1' : '0')).join('');
    expect(pattern).toBe(['1', '11000', '00011', '00101', '00110', '01001', '11000', '1'].join(''));
  });

  it('writes the four states of an Intelligent Mail barcode', async () => {
    const bars = barsOf(await draw('USPSIntelligentMail', '01234567094987654321'));
    const top = Math.min(...bars.map(({ y }) => y)) + 0.1;
    const bottom = Math.max(...bars.map(({ y, height }) => y + height)) - 0.1;
    const states = bars.map(({ y, height }) => 'TDAF'[(y < top ? 2 : 0) + (y + height > bottom ? 1 : 0)]).join('');
    expect(states).toBe('ATTFATTDTTADTAATTDTDTATTDAFDDFADFDFTFFFFFTATFAAAATDFFTDAADFTFDTDT');
  });
});

describe('how a barcode is placed', () => {
  it('has its own module width and quiet zone, and is as high as the element', async () => {
    const drawing = await draw('Code128 moduleWidth="1" quietZone="5" textPosition="none"', 'ABC123456');
    expect(barsOf(drawing)[0]).toEqual({ x: 5, y: 0, width: 2, height: 80 });
  });

  it('shrinks in proportion when it is wider than the element', async () => {
    const bars = barsOf(await draw('Code128 moduleWidth="6" quietZone="0" textPosition="none"', 'ABC123456'));
    expect(bars.at(-1)!.x + bars.at(-1)!.width).toBeCloseTo(300);
    expect(bars[0]!.height).toBeCloseTo((80 * 300) / (112 * 6));
  });

  it('keeps the width of a barbecue code in a low element, and takes the room for its text from the bars', async () => {
    const template = barcodeReport('barbecue type="Code128" drawText="true"').replace('height="80"', 'height="25"');
    const [drawing] = await drawingsOf(template, { parameters: { code: 'ABC123456' } });
    const last = barsOf(drawing!).at(-1)!;
    expect(last.x + last.width).toBeCloseTo((300 * 122) / 132);
    expect(labelsOf(drawing!)).toMatchObject([
      { text: 'ABC123456', y: expect.toSatisfy((y) => y > last.height && y < 25) },
    ]);
  });

  it('puts the text above the bars when asked', async () => {
    const drawing = await draw('Code128 textPosition="top"', 'ABC');
    expect(labelsOf(drawing)[0]!.y).toBeLessThan(barsOf(drawing)[0]!.y);
  });

  it('centres a QR code, with its margin in cells', async () => {
    const [corner] = barsOf(await draw('QRCode margin="2"', 'Hello'));
    const cell = 80 / (21 + 2 * 2);
    expect([corner!.x, corner!.y, corner!.width]).toEqual(
      [110 + 2 * cell, 2 * cell, 7 * cell].map((at) => expect.closeTo(at)),
    );
  });

  it('formats the text by a pattern', async () => {
    const drawing = await draw('Code128', '20081124X', '<patternExpression>"##__/__/__"</patternExpression>');
    expect(textsOf(drawing)).toEqual(['08/11/24X']);
  });
});

describe('a code that cannot be drawn', () => {
  it('prints nothing for null', async () => {
    expect(await drawingsOf(barcodeReport('Code128'))).toEqual([]);
  });

  it('prints nothing for an empty text, and warns', async () => {
    const warnings: string[] = [];
    await drawingsOf(barcodeReport('QRCode'), {
      parameters: { code: '' },
      onWarning: ({ reason }) => warnings.push(reason),
    });
    expect(warnings).toEqual(['the code is empty, so no barcode is printed']);
  });

  it.each([
    ['EAN13', '4006381333932', /line 4, <EAN13>: "4006381333932" cannot be written as EAN13: .*check digit/],
    ['EAN8', '12', /"12" cannot be written as EAN8: .*7 or 8 digits/],
    ['Interleaved2Of5 checksumMode="check"', '12345671', /its check digit is 1, but should be 0/],
    ['Code128', '日本', /only characters of Latin-1/],
    ['DataMatrix maxSymbolWidth="10"', 'far too long for that', /no allowed size/],
    ['QRCode', 'x'.repeat(8000), /more than 7089 characters/],
  ])('is an error that names the element and the cause: %s', async (component, code, message) => {
    await expect(draw(component, code)).rejects.toThrow(message);
  });
});
