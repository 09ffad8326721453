import type { FontFace } from '../../fonts/font-face.js';
import type { Anchor } from '../../print/link.js';
import type { Box, Color, Pen, Rotation, Style, TabStop, TextAlignment } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import type { Bounds, PlacedPicture } from '../pictures/place-picture.js';
import type { Destination } from './safe-link.js';

// A page as a word processor holds it: one table of texts, and floats behind and before it. Lengths are points.

export interface FlowLink extends Destination {
  readonly tooltip: string | undefined;
}

export interface FlowSpan {
  text: string;
  readonly format: TextFormat;
  readonly face: FontFace;
  readonly isRightToLeft: boolean;
  readonly link: FlowLink | undefined;
}

/** The element's padding is part of its indents and spacing, because Word gives all cells of a row the same. */
export interface FlowParagraph {
  readonly spans: readonly FlowSpan[];
  readonly isRightToLeft: boolean;
  readonly alignment: TextAlignment;
  readonly leftIndent: number;
  readonly rightIndent: number;
  readonly firstLineIndent: number;
  /** From the cell's edge. */
  readonly tabStops: readonly TabStop[];
  readonly spaceBefore: number;
  readonly spaceAfter: number;
}

export type LinePitch = { readonly exactly: number } | { readonly times: number };

export interface FlowText {
  readonly paragraphs: readonly FlowParagraph[];
  readonly pitch: LinePitch;
  /** What it needs, with its padding. */
  readonly height: number;
  readonly anchor: Anchor | undefined;
  readonly isHidden: boolean;
}

export interface CellLook {
  readonly fill: Color | undefined;
  readonly box: Box;
  readonly verticalAlignment: Style['verticalTextAlignment'];
  readonly rotation: Rotation;
}

/** Anything with a background, borders or text. It becomes a cell if it can. */
export interface Panel extends Bounds, CellLook {
  readonly kind: 'panel';
  readonly text: FlowText | undefined;
  /** The id of the late content that it stands for. */
  readonly awaits?: number;
}

export interface TextBox extends Bounds, Pick<CellLook, 'verticalAlignment' | 'rotation'> {
  readonly kind: 'text';
  readonly text: FlowText;
}

export interface Figure extends Bounds {
  readonly kind: 'rectangle' | 'ellipse';
  readonly fill: Color | undefined;
  readonly pen: Pen;
  readonly radius: number;
}

/** From corner to corner of its bounds, which have no width or no height unless it is a diagonal. */
export interface Rule extends Bounds {
  readonly kind: 'line';
  readonly pen: Pen;
  readonly isRising: boolean;
}

export interface FlowPicture extends PlacedPicture {
  readonly kind: 'picture';
  readonly description: string;
  readonly link: FlowLink | undefined;
  readonly anchor: Anchor | undefined;
}

/** A background that the cells on it take as theirs. */
export interface Shade extends Bounds {
  readonly fill: Color;
}

export type Item = Panel | Figure | Rule | FlowPicture;
export type Float = TextBox | Figure | Rule | FlowPicture;

export interface Layer {
  readonly isBehindText: boolean;
  /** Higher ones are painted later. */
  readonly depth: number;
}

export interface Cell {
  /** A cell that spans rows comes again in each later one, as `continued`. */
  readonly role: 'first' | 'continued' | 'gap';
  readonly columns: number;
  readonly rows: number;
  readonly width: number;
  readonly look: CellLook | undefined;
  /** Paragraphs as the format writes them. */
  readonly content: string;
}

export interface Table {
  readonly columnWidths: readonly number[];
  readonly rows: readonly { readonly height: number; readonly cells: readonly Cell[] }[];
}

/** The height of the paragraph that starts each page, to which its floats are tied. The table follows it. */
export const LEAD_HEIGHT = 1;

export interface FlowPage {
  /** From 1. */
  readonly number: number;
  readonly width: number;
  readonly height: number;
  /** As the format writes them. */
  readonly floats: string;
  readonly table: Table | undefined;
}

/** How one word processor's format spells the parts of a page. */
export interface FlowMarkup {
  canLieBehindText(item: Item): boolean;
  /** The content of a cell. */
  text(text: FlowText | undefined): string;
  float(float: Float, layer: Layer): string;
  page(page: FlowPage): string;
}
