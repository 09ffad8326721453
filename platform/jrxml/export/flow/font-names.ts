import type { FontFace } from '../../fonts/font-face.js';

/** Fonts that every reader has, or has a twin of, with the very widths that the text was laid out with. */
const TWINS: ReadonlyMap<string, string> = new Map([
  ['Arimo', 'Arial'],
  ['Tinos', 'Times New Roman'],
  ['Cousine', 'Courier New'],
]);

export const isEverywhere = (face: FontFace) => TWINS.has(face.familyName);

/** The font to ask a reader for. A font file names itself, so its name is cut down to what is safe in every format. */
export const fontNameOf = (face: FontFace) =>
  TWINS.get(face.familyName) ?? (face.familyName.replace(/[^\p{L}\p{N} ._-]/gu, '').slice(0, 31) || 'Arial');

export function genericFamilyOf(face: FontFace): 'monospace' | 'serif' | 'sans-serif' {
  if (/cousine|mono/i.test(face.familyName)) return 'monospace';
  return /tinos|(?<!sans.?)serif/i.test(face.familyName) ? 'serif' : 'sans-serif';
}
