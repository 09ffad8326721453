import type { FontFace } from '../fonts/font-face.js';
import type { TextFormat } from '../print/text-block.js';
import { isInsideCharacter } from './break-opportunities.js';
import { type Directions, directionsOf, RIGHT_TO_LEFT } from './direction.js';
import { NEEDS_SHAPING, shape } from './shape.js';
import { glyphSizeOf, type StyledText } from './styled-text.js';

/** Characters of one format, face and direction. Without a face they are not drawn. */
export interface Piece {
  readonly start: number;
  end: number;
  readonly format: TextFormat;
  readonly face: FontFace | undefined;
  /** The format's own face. It sets the line's height even for borrowed glyphs, so a fallback never moves a line. */
  readonly chosenFace: FontFace;
  readonly level: number;
}

export interface FaceSource {
  faceOf(format: TextFormat): FontFace;
  fallbackFor(codePoint: number, format: TextFormat): FontFace | undefined;
}

const INVISIBLE = /[\p{Cc}\p{Cs}\p{Variation_Selector}\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff]/u;
const JOINERS = /[\u200c\u200d]/;
const BEYOND_EUROPE = /[\u0590-\u1cff\u2e80-\uffff]/;
const UNSPACED_OR_INDIC = /[\u0900-\u109f\u1780-\u18af\u2e80-\ud7a3\uf900-\ufaff\uff00-\uffef]/;

const THOUSANDTH = Math.fround(0.001);

/** Typed arrays are slow to allocate one by one, so short texts take a slice of a shared one. */
const POOL_SIZE = 4096;
let pool = new Float32Array(POOL_SIZE);
let poolUsed = 0;

function allocate(length: number): Float32Array {
  if (length > POOL_SIZE / 4) return new Float32Array(length);
  if (poolUsed + length > POOL_SIZE) [pool, poolUsed] = [new Float32Array(POOL_SIZE), 0];
  return pool.subarray(poolUsed, (poolUsed += length));
}

/** A text with a face and a width for every character. It is measured once, however many pages it runs over. */
export class MeasuredText {
  readonly source: StyledText;
  readonly text: string;
  readonly pieces: Piece[] = [];
  /** In points: exact, as the fill measures, and rounded, as the PDF draws. */
  readonly advances: Float32Array;
  readonly widths: Float32Array;
  /** Only if some of it runs from right to left. */
  readonly directions: Directions | undefined;
  readonly needsShaping: boolean;
  /** Whether it is in a script that cannot be broken at spaces and hyphens alone. */
  readonly needsScriptBreaks: boolean;

  constructor(source: StyledText, faces: FaceSource) {
    const { text, spans } = source;
    const isBeyondEurope = BEYOND_EUROPE.test(text);
    this.source = source;
    this.text = text;
    this.advances = allocate(text.length);
    this.widths = allocate(text.length);
    this.directions = isBeyondEurope && RIGHT_TO_LEFT.test(text) ? directionsOf(text) : undefined;
    this.needsShaping = isBeyondEurope && NEEDS_SHAPING.test(text);
    this.needsScriptBreaks = isBeyondEurope && UNSPACED_OR_INDIC.test(text);

    let start = 0;
    for (const { end, format } of spans) {
      this.measureSpan(start, end, format, faces);
      start = end;
    }
    if (this.needsShaping) for (const piece of this.pieces) this.measureShaped(piece);
  }

  /** The index of the piece that holds the character; past the end, of the last one. */
  pieceIndexAt(index: number): number {
    let low = 0;
    for (let high = this.pieces.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.pieces[middle]!.end <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private measureSpan(start: number, end: number, format: TextFormat, faces: FaceSource): void {
    const { text, advances, widths, directions } = this;
    const chosenFace = faces.faceOf(format);
    const size = glyphSizeOf(format);
    let piece: Piece | undefined;
    for (let index = start; index < end;) {
      const codePoint = text.codePointAt(index)!;
      const isPlain = codePoint >= 0x20 && codePoint < 0x7f && chosenFace.glyphs[codePoint] !== 0;
      const face = isPlain ? chosenFace : this.faceAt(index, format, chosenFace, piece?.face, faces);
      const level = directions ? directions.levels[index]! : 0;
      if (!piece || piece.face !== face || piece.level !== level) {
        this.pieces.push((piece = { start: index, end: index, format, face, chosenFace, level }));
      }
      if (face) {
        const glyph = face.glyphOf(codePoint);
        advances[index] = face.advances[glyph]! * size;
        // In single precision at each step, which decides whether a line that fills its box exactly still fits.
        widths[index] = Math.fround(face.widths[glyph]! * THOUSANDTH) * size;
      }
      piece.end = index = Math.min(end, index + (codePoint > 0xffff ? 2 : 1));
    }
  }

  private faceAt(index: number, format: TextFormat, chosen: FontFace, last: FontFace | undefined, faces: FaceSource) {
    const codePoint = this.text.codePointAt(index)!;
    if (codePoint >= 0xa0 && codePoint < 0x300 && chosen.glyphs[codePoint] !== 0) return chosen;
    const character = String.fromCodePoint(codePoint);
    if (INVISIBLE.test(character)) return undefined;
    if (JOINERS.test(character)) return this.needsShaping && last?.glyphOf(codePoint) ? last : undefined;
    if (last?.glyphOf(codePoint) && isInsideCharacter(this.text, index)) return last;
    return chosen.glyphOf(codePoint) !== 0 ? chosen : faces.fallbackFor(codePoint, format);
  }

  /** Gives each glyph's advance to the first of the characters that it stands for. */
  private measureShaped({ start, end, face, format }: Piece): void {
    const text = this.text.slice(start, end);
    if (!face || !NEEDS_SHAPING.test(text)) return;
    const scale = glyphSizeOf(format) / 1000;
    let index = start;
    this.widths.fill(0, start, end);
    for (const glyph of shape(text, face)) {
      this.widths[Math.min(index, end - 1)]! += glyph.advance * scale;
      index += glyph.text.length;
    }
    this.advances.set(this.widths.subarray(start, end), start);
  }
}

export function sumOf(widths: Float32Array, start: number, end: number): number {
  let sum = 0;
  for (let index = start; index < end; index++) sum += widths[index]!;
  return sum;
}

/** Java's idea of white space, which leaves out the no-break spaces. */
export function isSpace(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return (code >= 0x2000 && code <= 0x200a && code !== 0x2007) || code === 0x3000;
}

export function withoutTrailingSpace(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}
