import { create } from 'fontkit';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { readFaces } from './font-face.js';
import { subsetTrueType } from './subset-font.js';

const FONTS = ['@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf', 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'];

it.each(FONTS)('keeps the shapes of plain and composed glyphs of %s, without its hints', (file) => {
  const bytes = fs.readFileSync(createRequire(import.meta.url).resolve(file));
  const [face] = readFaces(file, bytes);
  const glyphs = [0, ...[...'Ag ü½ĄЖ€'].map((character) => face.glyphOf(character.codePointAt(0)))];
  const [whole, subset] = [create(bytes), create(subsetTrueType(face, glyphs, new Uint16Array(256)))];
  const shapeOf = (font, glyph) => font.getGlyph(glyph).path.toSVG();

  expect(glyphs.map((_, index) => shapeOf(subset, index))).toEqual(glyphs.map((glyph) => shapeOf(whole, glyph)));
  expect(Object.keys(subset.directory.tables)).toEqual(['cmap', 'glyf', 'head', 'hhea', 'hmtx', 'loca', 'maxp']);
});
