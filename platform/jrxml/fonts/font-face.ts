import { readCharacterMap } from './character-map.js';
import { type FontTables, readFontTables, readNames, requireTable } from './sfnt.js';

const HEAD_BYTES = 54;

/**
 * One weight and slant of a font, with its metrics in flat arrays. Lengths are fractions of the font size.
 * Only the few tables that plain text needs are read here, because loading fontkit costs more than a whole render.
 */
export class FontFace {
  readonly bytes: Uint8Array;
  readonly tables: FontTables;
  readonly familyName: string;
  readonly fullName: string;
  readonly postScriptName: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
  /** By UTF-16 code unit. */
  readonly glyphs: Uint16Array;
  /** By glyph id. The fill measures with these. */
  readonly advances: Float32Array;
  /** By glyph id, in whole thousandths, rounded down. JasperReports' PDF places glyphs with these. */
  readonly widths: Uint16Array;
  private readonly supplementaryGlyphs: ReadonlyMap<number, number>;

  constructor(bytes: Uint8Array, tables: FontTables) {
    const head = requireTable(tables, 'head');
    const header = requireTable(tables, 'hhea');
    const glyphCount = requireTable(tables, 'maxp').readUInt16BE(4);
    const names = readNames(tables);
    if (!tables.has('CFF ')) for (const tag of ['glyf', 'loca']) requireTable(tables, tag);

    this.bytes = bytes;
    this.tables = tables;
    this.familyName = names.get(1) ?? '';
    this.fullName = names.get(4) ?? this.familyName;
    this.postScriptName = names.get(6) ?? this.fullName;
    this.isBold = (head.readUInt16BE(44) & 1) !== 0;
    this.isItalic = (head.readUInt16BE(44) & 2) !== 0;
    this.unitsPerEm = head.readUInt16BE(18);
    this.ascent = header.readInt16BE(4) / this.unitsPerEm;
    this.descent = Math.abs(header.readInt16BE(6)) / this.unitsPerEm;
    this.leading = Math.max(0, header.readInt16BE(8)) / this.unitsPerEm;
    if (head.length < HEAD_BYTES || this.unitsPerEm < 16 || this.ascent <= 0)
      throw new Error('its metrics are damaged');

    const { basic, supplementary } = readCharacterMap(requireTable(tables, 'cmap'), glyphCount);
    this.glyphs = basic;
    this.supplementaryGlyphs = supplementary;
    this.advances = new Float32Array(glyphCount);
    this.widths = new Uint16Array(glyphCount);
    this.readAdvances(requireTable(tables, 'hmtx'), header.readUInt16BE(34));
  }

  /** 0 if the face has no glyph for it. */
  glyphOf(codePoint: number): number {
    return codePoint < 0x10000 ? this.glyphs[codePoint]! : (this.supplementaryGlyphs.get(codePoint) ?? 0);
  }

  private readAdvances(metrics: Buffer, count: number): void {
    if (count === 0 || 4 * count > metrics.length) throw new Error('its glyph widths are damaged');
    for (let glyph = 0; glyph < this.advances.length; glyph++) {
      const at = 4 * Math.min(glyph, count - 1);
      const units = (metrics[at]! << 8) | metrics[at + 1]!;
      this.advances[glyph] = units / this.unitsPerEm;
      this.widths[glyph] = (units * 1000) / this.unitsPerEm;
    }
  }
}

const facesByFile = new WeakMap<Uint8Array, FontFace[]>();

/** The faces of a .ttf, .otf or .ttc file. */
export function readFaces(name: string, bytes: Uint8Array): FontFace[] {
  try {
    const faces = facesByFile.get(bytes) ?? readFontTables(bytes).map((tables) => new FontFace(bytes, tables));
    facesByFile.set(bytes, faces);
    return faces;
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'the file is damaged' : (cause as Error).message;
    throw new Error(`Cannot use the font ${name}: ${reason}.`, { cause });
  }
}
