import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { probeImage } from '../../images/probe-image.js';
import { Canvas } from './canvas.js';
import { drawElements } from './draw-elements.js';
import { element, text } from './fixtures/write-pdf.js';
import { LinkRule } from './link-rule.js';
import { PdfFile } from './pdf-file.js';
import { SharedResources } from './shared-resources.js';

// The expected geometry is that of JasperReports' PDFs, with y counted down from the top of the page and negated.

function operatorsOf(...elements) {
  const canvas = new Canvas(new SharedResources(new PdfFile(), {}, () => {}));
  drawElements({ canvas, accepts: () => true, links: new LinkRule({}, () => {}), marks: [] }, elements, 0, 0);
  return Buffer.from(canvas.finish().content).toString('latin1').replace(/\s+/g, ' ');
}

const pen = (width, style = 'Solid', color = '#000000') => ({ width, style, color });

describe('pens', () => {
  it.each([
    [{ height: 1 }, '10 -20.5 m 110 -20.5 l S'],
    [{ width: 1 }, '10.5 -20 m 10.5 -70 l S'],
    [{ direction: 'TopDown' }, '10 -20 m 110 -70 l S'],
    [{ direction: 'BottomUp' }, '10 -70 m 110 -20 l S'],
  ])('draw a line of %j', (line, path) => {
    expect(operatorsOf(element('line', { ...line, style: { pen: pen(3) } }))).toContain(path);
  });

  it.each([
    ['line', 'Dashed', '3 w 0 J 0 j[15 9]0 d'],
    ['line', 'Dotted', '3 w 0 J 0 j[3 3]0 d'],
    ['rectangle', 'Dashed', '3 w 2 J 0 j[12 12]0 d'],
    ['ellipse', 'Dotted', '3 w 2 J 0 j[0 6]0 d'],
    ['rectangle', 'Double', '1 w 2 J 0 j[]0 d 9 -71 102 52 re S 11 -69 98 48 re S'],
  ])('draw a %s %s', (kind, style, operators) => {
    expect(operatorsOf(element(kind, { style: { pen: pen(3, style) } }))).toContain(operators);
  });

  it('round the corners of a rectangle', () => {
    const rectangle = element('rectangle', { style: { pen: pen(1), radius: 10 } });
    expect(operatorsOf(rectangle)).toContain('20 -70 m 100 -70 l 105.52 -70 110 -65.52 110 -60 c');
  });

  it('run each border on to the far side of its neighbours', () => {
    const box = { topPen: pen(3, 'Double'), leftPen: pen(6), rightPen: pen(12) };
    const operators = operatorsOf(element('frame', { elements: [], style: { box } }));
    expect(operators).toContain('7 -19 m 116 -19 l S 11 -21 m 108 -21 l S');
    expect(operators).toContain('10 -18.5 m 10 -70 l S');
  });

  it('draw four equal borders as one rectangle', () => {
    const box = { topPen: pen(2), leftPen: pen(2), bottomPen: pen(2), rightPen: pen(2) };
    expect(operatorsOf(element('frame', { elements: [], style: { box } }))).toMatch(/2 w .* 10 -70 100 50 re S $/);
  });

  it('underline a twelfth of the size below the baseline', () => {
    expect(operatorsOf(text('ab cd ', { style: { fontSize: 20, isUnderline: true } }))).toContain(
      '10 -40.43 m 58.9 -40.43 l S',
    );
  });

  it('turn opaque again after a translucent colour', () => {
    const [clear, solid] = ['#ff000080', '#ff0000'].map((backcolor) =>
      element('rectangle', { style: { isOpaque: true, backcolor } }),
    );
    expect(operatorsOf(clear, solid)).toMatch(/\/ca502 gs .* f .*\/ca1000 gs .* f/);
  });
});

describe('an image of 5 x 3 in an element of 100 x 50', () => {
  const picture = probeImage(readFileSync(new URL('../../images/fixtures/rgb.png', import.meta.url)), 100);

  it.each([
    [{ scaleImage: 'FillFrame' }, '100 0 0 50 10 -70 cm'],
    [{ scaleImage: 'RetainShape' }, '83.33333 0 0 50 10 -70 cm'],
    [{ scaleImage: 'RetainShape', horizontalImageAlignment: 'Center' }, '83.33333 0 0 50 18 -70 cm'],
    [
      { scaleImage: 'Clip', horizontalImageAlignment: 'Right', verticalImageAlignment: 'Bottom' },
      'W n q 5 0 0 3 105 -70 cm',
    ],
  ])('is placed by %j', (style, operators) => {
    expect(operatorsOf(element('image', { picture, style }))).toContain(operators);
  });
});
