import type { FontFace } from '../../fonts/font-face.js';
import type { Color } from '../../print/style.js';
import { onWhite } from '../flow/boxes.js';
import { fontNameOf, genericFamilyOf } from '../flow/font-names.js';

const FAMILIES = { monospace: '\\fmodern', serif: '\\froman', 'sans-serif': '\\fswiss' };

/** Text as ASCII. Each other UTF-16 unit goes by its signed number, with a question mark for readers without Unicode. */
export function escapeRtf(text: string): string {
  return text.replace(/[\\{}]|[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    if (character === '\t') return '\\tab ';
    if (code < 0x20) return '';
    return code < 0x7f ? `\\${character}` : `\\u${(code << 16) >> 16}?`;
  });
}

/** The fonts and colours of a document, which its text refers to by number. */
export class RtfTables {
  private readonly fonts = new Map([['\\fswiss\\fcharset0 Arial', 0]]);
  private readonly colors = new Map<string, number>();

  fontOf(face: FontFace): number {
    const font = `${FAMILIES[genericFamilyOf(face)]}\\fcharset0 ${escapeRtf(fontNameOf(face))}`;
    if (!this.fonts.has(font)) this.fonts.set(font, this.fonts.size);
    return this.fonts.get(font)!;
  }

  /** 0 is the reader's own colour. */
  colorOf(color: Color): number {
    const digits = onWhite(color);
    if (!this.colors.has(digits)) this.colors.set(digits, this.colors.size + 1);
    return this.colors.get(digits)!;
  }

  toString(): string {
    const fonts = [...this.fonts].map(([font, number]) => `{\\f${number}${font};}`);
    const colors = [...this.colors.keys()].map((digits) => {
      const [red, green, blue] = Buffer.from(digits, 'hex');
      return `\\red${red}\\green${green}\\blue${blue};`;
    });
    return `{\\fonttbl${fonts.join('')}}\n{\\colortbl;${colors.join('')}}\n`;
  }
}
