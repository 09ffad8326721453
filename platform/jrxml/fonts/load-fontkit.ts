import { createRequire } from 'node:module';
import type { Font } from 'fontkit';
import type { FontFace } from './font-face.js';

const fonts = new WeakMap<FontFace, Font>();

/** The face as fontkit reads it. The fill is synchronous and few texts need fontkit, hence `require`. */
export function fontkitFont(face: FontFace): Font {
  let font = fonts.get(face);
  if (!font) {
    const file = (createRequire(import.meta.url)('fontkit') as typeof import('fontkit')).create(face.bytes);
    font = 'fonts' in file ? (file.getFont(face.postScriptName) ?? file.fonts[0]!) : file;
    fonts.set(face, font);
  }
  return font;
}
