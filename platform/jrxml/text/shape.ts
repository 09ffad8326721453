import type { FontFace } from '../fonts/font-face.js';
import { fontkitFont } from '../fonts/load-fontkit.js';
import type { ShapedGlyph } from '../print/text-block.js';

/** Hebrew points, Arabic and its neighbours, and the scripts of India and South-East Asia. */
export const NEEDS_SHAPING = /[\u0591-\u05c7\u0600-\u109f\u1780-\u18af]/;

const PRESENTATION_FORMS = [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbff],
] as const;
const SARA_AM = '\u0e33';
const CACHED_WORDS = 5000;
const LONGEST_WORD = 256;
const WORDS = new RegExp(` +|[^ ]{1,${LONGEST_WORD}}`, 'gu');
const wordsByFace = new WeakMap<FontFace, Map<string, readonly ShapedGlyph[]>>();
const presentationFormsByFace = new WeakMap<FontFace, Map<number, string>>();

/** The glyphs of a text in reading order, which for Arabic and Hebrew is from right to left. */
export function shape(text: string, face: FontFace): ShapedGlyph[] {
  const cache = wordsByFace.get(face) ?? new Map<string, readonly ShapedGlyph[]>();
  wordsByFace.set(face, cache);
  return (text.match(WORDS) ?? []).flatMap((word) => {
    if (!NEEDS_SHAPING.test(word)) return unshaped(word, face);
    if (cache.size >= CACHED_WORDS) cache.clear();
    const glyphs = cache.get(word) ?? shapeWord(word, face);
    cache.set(word, glyphs);
    return glyphs;
  });
}

function unshaped(word: string, face: FontFace): ShapedGlyph[] {
  return Array.from(word, (text) => {
    const id = face.glyphOf(text.codePointAt(0)!);
    return { id, text, advance: face.widths[id]!, offsetX: 0, offsetY: 0 };
  });
}

function shapeWord(word: string, face: FontFace): ShapedGlyph[] {
  const run = fontkitFont(face).layout(word, { kern: false });
  const scale = 1000 / face.unitsPerEm;
  const glyphs = run.glyphs.map(({ id, codePoints }, index) => {
    const { xAdvance, xOffset, yOffset } = run.positions[index]!;
    const text = String.fromCodePoint(...codePoints);
    return { id, text, advance: Math.floor(xAdvance * scale), offsetX: xOffset * scale, offsetY: yOffset * scale };
  });
  if (run.direction === 'rtl') return glyphs.reverse();
  return word.includes(SARA_AM) ? rejoinSaraAm(glyphs, face) : glyphs;
}

/** Shaping splits this Thai vowel into a ring and a tail. Left so, words that have it could not be found in the PDF. */
function rejoinSaraAm(glyphs: readonly ShapedGlyph[], face: FontFace): ShapedGlyph[] {
  const [ring, tail] = SARA_AM.normalize('NFKD');
  let lastRing: ShapedGlyph | undefined;
  return glyphs.flatMap((glyph) => {
    if (glyph.text.includes(ring!)) {
      lastRing = glyph;
      // A ring that has merged with a tone mark stays, and stands for the tone mark.
      return glyph.text === ring ? [] : { ...glyph, text: glyph.text.replace(ring!, '') };
    }
    if (glyph.text !== tail || !lastRing) return glyph;
    const id = lastRing.text === ring ? face.glyphOf(SARA_AM.charCodeAt(0)) : glyph.id;
    lastRing = undefined;
    return { ...glyph, id, text: SARA_AM };
  });
}

/**
 * The Arabic presentation form that a joined glyph is, if the font says so. JasperReports' PDFs hold these, and they
 * keep the two letters of a ligature in order when a reader turns the line back into reading order.
 */
export function presentationFormOf(face: FontFace, glyph: number): string | undefined {
  let forms = presentationFormsByFace.get(face);
  if (!forms) presentationFormsByFace.set(face, (forms = readPresentationForms(face)));
  return forms.get(glyph);
}

function readPresentationForms({ glyphs }: FontFace): Map<number, string> {
  const forms = new Map<number, string>();
  for (const [first, last] of PRESENTATION_FORMS) {
    for (let code = first; code <= last; code++) {
      const form = String.fromCharCode(code);
      const letters = form.normalize('NFKC');
      // A letter's first form is the isolated one, for which shaping keeps the letter's own glyph.
      for (const glyph of [glyphs[code], letters.length === 1 && glyphs[letters.charCodeAt(0)]]) {
        if (glyph && !forms.has(glyph)) forms.set(glyph, form);
      }
    }
  }
  return forms;
}
