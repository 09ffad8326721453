import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FontLibrary } from '../../fonts/font-library.js';
import { DEFAULT_LIMITS } from '../../limits.js';
import { Typesetter } from '../../text/typesetter.js';
import { drawingsOf, labelsOf, leavesOf, pathsOf, report, textsOf } from '../vector/fixtures/inspect.js';
import { readSvg } from './index.js';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

function svg(content: string, attributes = 'width="100" height="100"') {
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;
}

function read(file: string | Uint8Array) {
  const warnings: string[] = [];
  const warn = (reason: string) => void warnings.push(reason);
  const typesetter = new Typesetter(new FontLibrary(), warn);
  return { drawing: readSvg(Buffer.from(file), { typesetter, limits: DEFAULT_LIMITS, warn })!, warnings };
}

const paths = (content: string, attributes?: string) => pathsOf(read(svg(content, attributes)).drawing);

describe('the geometry of an SVG', () => {
  it.each([
    ['<rect x="10" y="20" width="50%" height="30" rx="5"/>', [10, 20, 50, 30]],
    ['<circle cx="50" cy="50" r="20"/>', [30, 30, 40, 40]],
    ['<polygon points="0,0 10,5 -5,20"/>', [-5, 0, 15, 20]],
    ['<path d="m10 50a20 20 0 0140 0z"/>', [10, 30, 40, 20]],
    ['<path d="M0 0Q10 20 20 0t20 0"/>', [0, -10, 40, 20]],
    ['<g transform="translate(10) scale(2,3)"><rect width="5" height="5"/></g>', [10, 0, 10, 15]],
    ['<rect width="10" height="20" transform="rotate(90 50 50)"/>', [80, 0, 20, 10]],
    ['<defs><rect id="a" width="5" height="5"/></defs><use xlink:href="#a" x="7" y="8"/>', [7, 8, 5, 5]],
    [
      '<symbol id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#a" width="40" height="20"/>',
      [10, 0, 20, 20],
    ],
  ])('places %s', (content, bounds) => {
    expect(paths(content).map((path) => path.bounds)).toEqual([bounds]);
  });

  it('maps the view box onto a size in any unit', () => {
    const [path] = paths(
      '<rect x="5" y="5" width="10" height="10"/>',
      'width="1in" height="25.4mm" viewBox="5 5 20 20"',
    );
    expect(path!.bounds).toEqual([0, 0, 48, 48]);
  });

  it('takes its size from the view box when it states none', () => {
    expect(read(svg('', 'width="100%" viewBox="0 0 300 120"')).drawing).toMatchObject({ width: 300, height: 120 });
  });

  it('clips by a shape that the clip path only refers to', () => {
    const { drawing } = read(
      svg(`<defs><rect id="a" x="1" y="2" width="3" height="4"/></defs><clipPath id="b"><use xlink:href="#a"/></clipPath>
        <circle r="9" style="clip-path:url(#b)"/>`),
    );
    expect(drawing.shapes).toMatchObject([
      { shapes: [{ clip: [['M', 1, 2], ['L', 4, 2], ['L', 4, 6], ['L', 1, 6], ['Z']] }] },
    ]);
  });
});

describe('the paint of an SVG', () => {
  it('ranks the style attribute over rules by specificity, those over attributes, and those over inheritance', () => {
    const box = (attributes: string) => `<rect width="1" height="1" ${attributes}/>`;
    const found = paths(`<style>#b{fill:#00f} .a{fill:lime} g > .c{fill:rgb(1,2,3)}</style><g fill="red">
      ${['', 'fill="black"', 'fill="black" class="a"', 'id="b" class="a"', 'class="a" style="fill:#abc"', 'class="c a"'].map(box).join('')}</g>`);
    expect(found.map(({ fill }) => fill)).toEqual(['#ff0000', '#000000', '#00ff00', '#0000ff', '#aabbcc', '#010203']);
  });

  it('strokes with the current colour, its opacity and dashes', () => {
    const [line] = paths(
      '<line x2="9" color="teal" stroke="currentColor" stroke-opacity=".5" stroke-dasharray="2,1"/>',
    );
    expect(line!.stroke).toMatchObject({ color: '#00808080', width: 1, dash: [2, 1] });
  });

  it('spreads a gradient over the shape, with the stops of the one that it links to', () => {
    const [path] =
      paths(`<linearGradient id="a"><stop stop-color="red"/><stop offset="80%" style="stop-color:blue"/></linearGradient>
      <linearGradient id="b" xlink:href="#a" y2="1"/><rect x="10" y="20" width="30" height="40" fill="url(#b)"/>`);
    expect(path!.fill).toEqual({
      ...{ kind: 'linear', x1: 0, y1: 0, x2: 1, y2: 1, transform: [30, 0, 0, 40, 10, 20] },
      stops: [
        { offset: 0, color: '#ff0000' },
        { offset: 0.8, color: '#0000ff' },
      ],
    });
  });

  it('leaves out what is hidden', () => {
    expect(paths('<g display="none"><circle r="1"/></g><g visibility="hidden"><circle r="1"/></g>')).toEqual([]);
  });

  it('anchors a line of text with all its spans', () => {
    const { drawing } = read(
      svg('<text x="50" y="20" text-anchor="end">\n  A &amp; <tspan font-weight="bold">B</tspan>\n</text>'),
    );
    const [first, second] = labelsOf(drawing);
    expect([first!.text, second!.text, second!.y]).toEqual(['A &', 'B', 20]);
    expect(second!.x - first!.x - first!.width).toBeCloseTo(0.278 * 16, 1);
    expect(second!.x + second!.width).toBeCloseTo(50);
  });

  it('shows an embedded raster', () => {
    const { drawing } = read(svg(`<image width="10" height="10" xlink:href="data:image/png;base64,${PIXEL}"/>`));
    expect(leavesOf(drawing.shapes)).toMatchObject([
      { shape: { raster: { format: 'png' } }, matrix: [10, 0, 0, 10, 0, 0] },
    ]);
  });
});

describe('an SVG as it is really saved', () => {
  const text = svg('<text>Grüße</text>');

  it.each([
    ['with a byte order mark and CRLF', Buffer.from(`\ufeff<?xml version="1.0"?>\r\n${text}\r\n`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in Latin-1', Buffer.from(`<?xml version="1.0" encoding="iso-8859-1"?>${text}`, 'latin1')],
    ['compressed', gzipSync(text)],
  ])('is read %s', (_, file) => {
    expect(textsOf(read(file).drawing)).toEqual(['Grüße']);
  });

  it('is read with the entities and private data of Illustrator', () => {
    const { drawing, warnings } = read(`<?xml version="1.0"?><!-- Generator: Adobe Illustrator -->
      <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_svg "http://www.w3.org/2000/svg">]>
      <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" width="9px" height="9px"><switch>
      <foreignObject requiredExtensions="&ns_ai;"><i:pgfRef/></foreignObject><g i:extraneous="self"><circle r="2"/></g>
      </switch><i:pgf>data</i:pgf></svg>`);
    expect([pathsOf(drawing).length, warnings]).toEqual([1, []]);
  });

  it('is found by an image element, whose place its warnings name', async () => {
    const warnings: string[] = [];
    const [drawing] = await drawingsOf(
      report(`<title><band height="50"><image><reportElement x="0" y="0" width="50" height="50"/>
        <imageExpression>"logo.svg"</imageExpression></image></band></title>`),
      {
        resources: { 'logo.svg': Buffer.from(svg('<circle r="5" filter="url(#blur)"/>')) },
        onWarning: ({ message }) => warnings.push(message),
      },
    );
    expect(pathsOf(drawing!)).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(/line \d+, <image.*the effect 'filter', which is left out/)]);
  });

  it('is told from other files', () => {
    expect(read('<html><svg/></html>').drawing).toBeUndefined();
    expect(read('plain text').drawing).toBeUndefined();
  });
});

describe('an untrusted SVG', () => {
  it('reads no other file', () => {
    const { drawing, warnings } = read(svg('<image href="photo.png"/><use href="other.svg#a"/>'));
    expect(leavesOf(drawing.shapes)).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('not an embedded PNG'), expect.stringContaining('another file')]);
  });

  it('expands no entity', () => {
    expect(textsOf(read(`<!DOCTYPE svg [<!ENTITY a "expanded">]>${svg('<text>&a;</text>')}`).drawing)).toEqual(['&a;']);
  });

  it('draws an element that uses itself once', () => {
    const { drawing, warnings } = read(svg('<g id="a"><circle r="1"/><use href="#a"/></g>'));
    expect([pathsOf(drawing).length, warnings]).toEqual([
      1,
      ['the SVG uses an element within itself, which is left out'],
    ]);
  });

  it('is stopped when its uses multiply', () => {
    const levels = Array.from({ length: 30 }, (_, at) => `<g id="g${at + 1}">${`<use href="#g${at}"/>`.repeat(2)}</g>`);
    expect(() => read(svg(`<circle id="g0" r="1"/>${levels.join('')}`))).toThrow(/more than 2000000 steps/);
  });

  it('is refused when nested too deeply, or cut off', () => {
    expect(() => read(svg('<g>'.repeat(5000) + '</g>'.repeat(5000)))).toThrow(/nested more than 200 levels/);
    expect(() => read(svg('<g><circle r="1"/></g>').slice(0, -12))).toThrow(/not well-formed/);
  });

  it('gives only finite numbers, whatever its attributes hold', () => {
    const value = fc
      .array(fc.constantFrom(...'0 -1 1e308 .5 % em , ( ) M a z scale matrix url(#g) none #'.split(' '), ' '), {
        maxLength: 8,
      })
      .map((parts) => parts.join(''));
    const names = 'x y width height r rx d points transform viewBox fill stroke stroke-width font-size opacity style';
    const element = fc
      .tuple(
        fc.constantFrom('rect', 'circle', 'path', 'polygon', 'svg', 'text', 'use'),
        fc.dictionary(fc.constantFrom(...names.split(' ')), value),
      )
      .map(
        ([tag, given]) =>
          `<${tag} ${Object.entries(given)
            .map(([name, text]) => `${name}="${text}"`)
            .join(' ')}>a</${tag}>`,
      );
    const isFinite = (content: string) =>
      !JSON.stringify(read(svg(content)).drawing, (key, part) => (key === 'face' ? undefined : part)).includes('null');
    fc.assert(fc.property(element, isFinite), { seed: 3, numRuns: 500 });
  });
});
