import { deflateSync } from 'node:zlib';
import type { FontFace } from '../../fonts/font-face.js';
import { requireTable } from '../../fonts/sfnt.js';
import { subsetCompactFont, subsetTrueType } from '../../fonts/subset-font.js';
import type { PdfDictionary, PdfFile, PdfObject } from './pdf-file.js';
import { pdfText } from './syntax.js';

const FLAGS = { nonSymbolic: 32, italic: 64 };
const QUESTION_MARK = 0x3f;
/** A CMap's blocks hold at most this many entries. */
const BLOCK_SIZE = 100;

/** Whether WinAnsiEncoding has the character at its own code point. */
export const isLatinCode = (code: number) =>
  (code >= 0x20 && code < 0x7f) || (code > 0xa0 && code <= 0xff && code !== 0xad);

/**
 * The glyphs of one face that a document uses. Latin-1 text is shown through a font of one-byte codes, which halves
 * what there is to write and compress; all other text through one of two-byte codes. Both share one subset.
 */
export class EmbeddedFont {
  readonly face: FontFace;
  readonly latinName: string;
  readonly wideName: string;
  readonly isTrueType: boolean;
  /** 1 at each one-byte code that has been shown. */
  readonly latinCodes = new Uint8Array(256);
  private readonly codes = new Map<number, number>();
  private readonly glyphs = [0];
  private readonly texts = [''];
  private isWideUsed = false;

  constructor(face: FontFace, number: number) {
    this.face = face;
    this.latinName = `F${number}`;
    this.wideName = `W${number}`;
    this.isTrueType = face.tables.has('glyf');
  }

  /** The two-byte code of a glyph that stands for `text`: its number in the subset. */
  wideCodeOf(glyph: number, text: string): number {
    this.isWideUsed = true;
    return this.include(glyph, text);
  }

  /** Writes the fonts, and returns their entries for the resource dictionary. */
  write(file: PdfFile): PdfDictionary {
    const latinGlyphs = new Uint16Array(256);
    for (let code = 0; code < 256; code++) {
      if (this.latinCodes[code]) latinGlyphs[code] = this.include(this.face.glyphs[code]!, String.fromCharCode(code));
    }
    const name = `${subsetTag(this.glyphs)}+${this.face.postScriptName.replace(/[^\w-]/g, '').slice(0, 100)}`;
    const descriptor = this.writeDescriptor(file, name, latinGlyphs);
    return {
      [this.latinName]: this.latinCodes.includes(1) ? this.writeLatin(file, name, descriptor) : undefined,
      [this.wideName]: this.isWideUsed ? this.writeWide(file, name, descriptor) : undefined,
    };
  }

  /** PDF/A forbids showing glyph 0. TrueType shows a copy of it; a compact font can hold none, and shows a stand-in. */
  private include(wanted: number, text: string): number {
    const glyph = wanted === 0 && !this.isTrueType ? this.face.glyphOf(QUESTION_MARK) : wanted;
    if (glyph === 0 && !this.isTrueType) return 0;
    // Characters may share a glyph, as the hyphen and soft hyphen do. Each gets a copy, so that text reads back right.
    const key = this.isTrueType ? glyph * 0x10000 + (text.charCodeAt(0) || 0) : glyph;
    let code = this.codes.get(key);
    if (code === undefined) {
      this.codes.set(key, (code = this.glyphs.push(glyph) - 1));
      this.texts.push(text);
    }
    return code;
  }

  private writeProgram(file: PdfFile, latinGlyphs: Uint16Array): PdfDictionary {
    if (this.isTrueType) {
      const subset = subsetTrueType(this.face, this.glyphs, latinGlyphs);
      return { FontFile2: file.writeStream(file.reserve({ Length1: subset.length }), subset) };
    }
    const subset = subsetCompactFont(this.face, this.glyphs);
    return { FontFile3: file.writeStream(file.reserve({ Subtype: 'CIDFontType0C' }), subset) };
  }

  private writeDescriptor(file: PdfFile, name: string, latinGlyphs: Uint16Array): PdfObject {
    const { face } = this;
    const head = requireTable(face.tables, 'head');
    return file.write({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: FLAGS.nonSymbolic + (face.isItalic ? FLAGS.italic : 0),
      FontBBox: [36, 38, 40, 42].map((at) => Math.round((head.readInt16BE(at) * 1000) / face.unitsPerEm)),
      ItalicAngle: face.isItalic ? -12 : 0,
      StemV: 80,
      CapHeight: Math.round(face.ascent * 1000),
      Ascent: Math.round(face.ascent * 1000),
      Descent: Math.round(face.descent * -1000),
      ...this.writeProgram(file, latinGlyphs),
    });
  }

  private writeLatin(file: PdfFile, name: string, descriptor: PdfObject): PdfObject {
    const { face, latinCodes } = this;
    const first = latinCodes.indexOf(1);
    const last = latinCodes.lastIndexOf(1);
    const widths = [];
    for (let code = first; code <= last; code++) widths.push(latinCodes[code] ? face.widths[face.glyphs[code]!] : 0);
    return file.write({
      Type: 'Font',
      Subtype: 'TrueType',
      BaseFont: name,
      FontDescriptor: descriptor,
      Encoding: 'WinAnsiEncoding',
      FirstChar: first,
      LastChar: last,
      Widths: widths,
      ToUnicode: file.writeStream(file.reserve({ Filter: 'FlateDecode' }), LATIN_TO_UNICODE),
    });
  }

  private writeWide(file: PdfFile, name: string, descriptor: PdfObject): PdfObject {
    const descendant = file.write({
      Type: 'Font',
      ...(this.isTrueType ? { Subtype: 'CIDFontType2', CIDToGIDMap: 'Identity' } : { Subtype: 'CIDFontType0' }),
      BaseFont: name,
      FontDescriptor: descriptor,
      W: [0, this.glyphs.map((glyph) => this.face.widths[glyph] ?? 0)],
      CIDSystemInfo: { Registry: pdfText('Adobe'), Ordering: pdfText('Identity'), Supplement: 0 },
    });
    const mappings = this.texts.flatMap((text, code) =>
      text === '' ? [] : `<${code.toString(16).padStart(4, '0')}><${utf16Hex(text)}>`,
    );
    let blocks = '';
    for (let start = 0; start < mappings.length; start += BLOCK_SIZE) {
      const block = mappings.slice(start, start + BLOCK_SIZE);
      blocks += `${block.length} beginbfchar\n${block.join('\n')}\nendbfchar\n`;
    }
    return file.write({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [descendant],
      ToUnicode: file.writeStream(file.reserve(), unicodeMap('<0000><ffff>', blocks)),
    });
  }
}

const utf16Hex = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('hex');

function unicodeMap(codeSpace: string, blocks: string): Buffer {
  return Buffer.from(
    '/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n' +
      '/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n' +
      `1 begincodespacerange\n${codeSpace}\nendcodespacerange\n${blocks}` +
      'endcmap CMapName currentdict/CMap defineresource pop end end',
  );
}

const LATIN_TO_UNICODE = deflateSync(unicodeMap('<00><ff>', '1 beginbfrange\n<20><ff><0020>\nendbfrange\n'));

/** Six capitals that differ between subsets, so that programs which merge PDFs do not take one for another. */
function subsetTag(glyphs: readonly number[]): string {
  const hash = glyphs.reduce((sum, glyph) => (sum * 31 + glyph) % 26 ** 6, 7);
  return String.fromCharCode(...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor(hash / 26 ** place) % 26)));
}
