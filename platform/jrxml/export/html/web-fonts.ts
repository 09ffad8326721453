import type { FontFace } from '../../fonts/font-face.js';
import { readFontTables, writeFontFile } from '../../fonts/sfnt.js';
import { subsetTrueType } from '../../fonts/subset-font.js';
import { NEEDS_SHAPING } from '../../text/shape.js';
import { fontNameOf, genericFamilyOf, isEverywhere } from '../flow/font-names.js';

const POST_HEADER_BYTES = 32;
const POST_WITHOUT_NAMES = 0x30000;

interface UsedFace {
  readonly family: string;
  readonly codePoints: Set<number>;
  isShaped: boolean;
}

/** The fonts that a reader may lack, which the file therefore carries. */
export class WebFonts {
  private readonly used = new Map<FontFace, UsedFace>();

  /** The value of `font-family`. */
  familiesOf(face: FontFace): string {
    const own = isEverywhere(face) ? '' : `${this.usedFace(face).family},`;
    const twin = isEverywhere(face) ? `${face.familyName},` : '';
    return `${own}"${fontNameOf(face)}",${twin}${genericFamilyOf(face)}`;
  }

  note(face: FontFace, text: string): void {
    if (isEverywhere(face)) return;
    const used = this.usedFace(face);
    used.isShaped ||= NEEDS_SHAPING.test(text);
    for (const character of text) used.codePoints.add(character.codePointAt(0)!);
  }

  *rules(): Generator<string> {
    for (const [face, { family, codePoints, isShaped }] of this.used) {
      // A subset has none of the tables by which letters join.
      const file = isShaped || face.tables.has('CFF ') ? wholeFont(face) : subset(face, codePoints);
      const variant = `font-weight:${face.isBold ? 700 : 400};font-style:${face.isItalic ? 'italic' : 'normal'}`;
      yield `@font-face{font-family:${family};${variant};src:url(data:font/ttf;base64,${file.toString('base64')})}`;
    }
  }

  private usedFace(face: FontFace): UsedFace {
    if (!this.used.has(face))
      this.used.set(face, { family: `embedded-${this.used.size + 1}`, codePoints: new Set([0x20]), isShaped: false });
    return this.used.get(face)!;
  }
}

/** Put together anew, because the face may be one of a collection. */
function wholeFont({ tables }: FontFace): Buffer {
  const file = writeFontFile(tables);
  if (tables.has('CFF ')) file.write('OTTO', 'latin1');
  return file;
}

/** The subset that a PDF takes, with what browsers insist on besides. */
function subset(face: FontFace, used: ReadonlySet<number>): Buffer {
  const codePoints = [...used].filter((code) => face.glyphOf(code) !== 0).sort((one, other) => one - other);
  const glyphs = [0, ...codePoints.map((code) => face.glyphOf(code))];
  const tables = new Map(readFontTables(subsetTrueType(face, glyphs, new Uint16Array(256)))[0]);
  const post = Buffer.alloc(POST_HEADER_BYTES);
  face.tables.get('post')?.copy(post);
  post.writeUInt32BE(POST_WITHOUT_NAMES);
  tables.set('post', post).set('cmap', characterMap(codePoints));
  for (const tag of ['name', 'OS/2']) if (face.tables.has(tag)) tables.set(tag, face.tables.get(tag)!);
  return writeFontFile(tables);
}

/** A Windows Unicode map in format 12, in which the nth code point has the nth glyph. */
function characterMap(codePoints: readonly number[]): Buffer {
  const directory = [1, (3 << 16) | 10, 12];
  const header = [12 << 16, 16 + 12 * codePoints.length, 0, codePoints.length];
  const groups = codePoints.flatMap((code, index) => [code, code, index + 1]);
  return Buffer.from(Uint32Array.from([...directory, ...header, ...groups]).buffer).swap32();
}
