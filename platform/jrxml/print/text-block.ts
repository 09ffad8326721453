import type { FontFace } from '../fonts/font-face.js';
import type { Hyperlink } from './link.js';
import type { Color } from './style.js';

/** How a stretch of characters looks. */
export interface TextFormat {
  readonly fontName: string;
  readonly fontSize: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly isUnderline: boolean;
  readonly isStrikeThrough: boolean;
  readonly script: 'normal' | 'superscript' | 'subscript';
  readonly color: Color;
  readonly background: Color | undefined;
  readonly link: Hyperlink | undefined;
}

/** A glyph placed by shaping. Lengths are in thousandths of the font size; `text` is what it stands for. */
export interface ShapedGlyph {
  readonly id: number;
  readonly text: string;
  readonly advance: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** Characters of one format and one face on one line, placed from the top left corner of their block. */
export interface TextRun {
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  readonly text: string;
  readonly format: TextFormat;
  readonly face: FontFace;
  /** Points added after each space of a justified line. */
  readonly wordSpacing: number;
  /** From left to right. Without it, each character is one glyph. */
  readonly glyphs: readonly ShapedGlyph[] | undefined;
}

/**
 * Text broken into lines. The runs lie inside the element's padding and before its rotation; the exporter adds the
 * vertical alignment, because the element may still be stretched after its text is laid out.
 */
export interface TextBlock {
  /** The characters that fitted, without markup. */
  readonly text: string;
  readonly runs: readonly TextRun[];
  readonly textHeight: number;
}

/** How much of an element's spare height goes above its text. JasperReports sets justified text at the top. */
export const VERTICAL_SHARE = { Top: 0, Justified: 0, Middle: 0.5, Bottom: 1 } as const;
