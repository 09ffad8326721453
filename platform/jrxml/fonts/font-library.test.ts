import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { create } from 'fontkit';
import { describe, expect, it } from 'vitest';
import { readFaces } from './font-face.js';
import { FontLibrary } from './font-library.js';
import { subsetTrueType } from './subset-font.js';

const installed = (path) => readFileSync(createRequire(import.meta.url).resolve(path));
const CONDENSED = installed('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf');
const CONDENSED_BOLD = installed('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf');
const SMALL = installed('@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf');

const faceName = (fonts, fontName, isBold = false, isItalic = false) =>
  fonts.faceOf({ fontName, isBold, isItalic }).postScriptName;

describe('bundled fonts', () => {
  it.each([
    ['SansSerif', 'Arimo-Regular', undefined],
    ['Verdana', 'Arimo-Regular', 'Arimo'],
    ['Times New Roman', 'Tinos-Regular', 'Tinos'],
    ['Serif', 'Tinos-Regular', undefined],
    ['Consolas', 'Cousine-Regular', 'Cousine'],
    ['DejaVu Sans Mono', 'DejaVuSansMono', undefined],
  ])('set %s in %s', (fontName, face, substitute) => {
    const fonts = new FontLibrary();
    expect([faceName(fonts, fontName), fonts.substituteFor(fontName)]).toEqual([face, substitute]);
  });

  it('are read once for all reports', () => {
    const choice = { fontName: 'Arial', isBold: true, isItalic: true };
    expect(new FontLibrary().faceOf(choice)).toBe(new FontLibrary().faceOf(choice));
  });
});

describe("a template's own fonts", () => {
  it('answer to their family and file names, in the nearest weight', async () => {
    const fonts = new FontLibrary();
    await fonts.addFile('fonts/house.ttf', CONDENSED);
    await fonts.addFile('fonts/house-bold.ttf', CONDENSED_BOLD);
    expect(faceName(fonts, 'House')).toBe('DejaVuSansCondensed');
    expect(faceName(fonts, 'DejaVu Sans Condensed', true, true)).toBe('DejaVuSansCondensed-Bold');
    expect(fonts.substituteFor('DejaVu Sans Condensed')).toBeUndefined();
  });

  it.each([
    '<fontFamilies><fontFamily name="House"><normal><![CDATA[f/a.ttf]]></normal><bold><ttf>f/b.ttf</ttf></bold></fontFamily></fontFamilies>',
    '<beans><bean id="x"><property name="name" value="House"/><property name="normal" value="f/a.ttf"/><property name="bold"><value>f/b.ttf</value></property></bean></beans>',
  ])('take the names that a font extension gives them: %s', async (xml) => {
    const jar = zipSync({ 'f/a.ttf': SMALL, 'f/b.ttf': CONDENSED_BOLD, 'f/fonts.xml': strToU8(xml) }, { level: 0 });
    const fonts = new FontLibrary();
    await fonts.discover(['House'], async (name) => (name === 'fonts-extension.jar' ? jar : undefined));
    expect([faceName(fonts, 'House'), faceName(fonts, 'House', true)]).toEqual([
      'NotoSansThai-Regular',
      'DejaVuSansCondensed-Bold',
    ]);
  });

  it('are found by name in resources that cannot be listed', async () => {
    const files = { 'HouseSans-Regular.ttf': CONDENSED, 'HouseSans-Bold.ttf': CONDENSED_BOLD };
    const fonts = new FontLibrary();
    await fonts.discover(['House Sans'], async (name) => files[name]);
    expect([faceName(fonts, 'House Sans'), faceName(fonts, 'House Sans', true)]).toEqual([
      'DejaVuSansCondensed',
      'DejaVuSansCondensed-Bold',
    ]);
  });

  it.each([
    ['a.ttf', strToU8('<html>not found</html>'), 'Cannot use the font a.ttf: it is not a TrueType or OpenType font.'],
    ['a.ttf', SMALL.subarray(0, 9000), 'Cannot use the font a.ttf: the file is cut off.'],
    ['a.jar', strToU8('x'), 'Cannot use the font extension a.jar'],
  ])('are refused by name if damaged: %s', async (name, bytes, message) => {
    await expect(new FontLibrary().addFile(name, bytes)).rejects.toThrow(message);
  });

  it('are refused, or else can be embedded, however they are damaged', () => {
    const damage = fc.array(fc.tuple(fc.oneof(fc.nat(700), fc.nat(SMALL.length - 1)), fc.nat(255)), { maxLength: 12 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Uint8Array.from(SMALL);
        for (const [at, value] of changes) bytes[at] = value;
        let face;
        try {
          [face] = readFaces('a.ttf', bytes);
        } catch (error) {
          return /^Cannot use the font a\.ttf: (it|the file)/.test(error.message);
        }
        return subsetTrueType(face, [...face.advances.keys()].slice(0, 400), new Uint16Array(256)).length > 0;
      }),
      { seed: 4, numRuns: 200 },
    );
  });
});

it('subsets a font to the same outlines, with the parts of accented letters', () => {
  const [face] = readFaces('a.ttf', CONDENSED);
  const latinGlyphs = new Uint16Array(256);
  latinGlyphs[0xe9] = 1;
  const subset = create(subsetTrueType(face, [0, face.glyphOf(0xe9)], latinGlyphs));
  const [copy, original] = [subset, create(CONDENSED)].map((font) => font.glyphForCodePoint(0xe9));
  expect(subset.numGlyphs).toBe(4);
  expect([copy.path.toSVG(), copy.advanceWidth]).toEqual([original.path.toSVG(), original.advanceWidth]);
});
