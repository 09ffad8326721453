import type { Drawing } from './drawing.js';
import type { Anchor, Hyperlink } from './link.js';
import type { Raster } from './raster.js';
import type { Style } from './style.js';
import type { TextBlock } from './text-block.js';

export type Properties = Readonly<Record<string, string>>;

/** The band that an element came from. `report` is the name of the subreport, if it was in one. */
export interface Origin {
  readonly band: string;
  readonly group: string | undefined;
  readonly report: string | undefined;
}

/** What all prints of one design element share: made once, at compile time. */
export interface ElementSource {
  readonly key: string | undefined;
  readonly origin: Origin | undefined;
  readonly properties: Properties | undefined;
}

/** Points from the top left corner of the page, or of the enclosing frame's area inside its padding. */
interface Placed {
  x: number;
  y: number;
  width: number;
  height: number;
  style: Style;
  source: ElementSource;
}

interface Linked {
  link: Hyperlink | undefined;
  anchor: Anchor | undefined;
}

export interface PrintText extends Placed, Linked {
  readonly kind: 'text';
  block: TextBlock;
  /** The whole text as evaluated, with its markup, however little of it fitted. */
  fullText: string;
  /** The value before formatting and its pattern, for typed spreadsheet cells. */
  value: unknown;
  pattern: string | undefined;
}

export interface PrintLine extends Placed {
  readonly kind: 'line';
  direction: 'TopDown' | 'BottomUp';
}

export interface PrintRectangle extends Placed {
  readonly kind: 'rectangle';
}

export interface PrintEllipse extends Placed {
  readonly kind: 'ellipse';
}

/** The exporter scales and aligns the picture by the style. Without one, only the background and box are drawn. */
export interface PrintImage extends Placed, Linked {
  readonly kind: 'image';
  picture: Raster | Drawing | undefined;
}

export interface PrintFrame extends Placed {
  readonly kind: 'frame';
  elements: PrintElement[];
}

/** Stands for an element that is evaluated later. Many placeholders may share an id, and so their content. */
export interface PrintPlaceholder extends Placed {
  readonly kind: 'placeholder';
  id: number;
}

export type PrintElement =
  PrintText | PrintLine | PrintRectangle | PrintEllipse | PrintImage | PrintFrame | PrintPlaceholder;

export interface PrintPage {
  readonly kind: 'page';
  readonly width: number;
  readonly height: number;
  readonly elements: readonly PrintElement[];
}

/**
 * What the placeholders of an id show, placed from the placeholder's top left corner. It comes once for each id,
 * before or after the pages that hold it; an id that never gets content stays empty.
 */
export interface LateContent {
  readonly kind: 'late';
  readonly id: number;
  readonly elements: readonly PrintElement[];
}

export type PrintEvent = PrintPage | LateContent;

/** What an exporter knows before the first page. The size is that of the blank page of a document with no pages. */
export interface PrintDocument {
  readonly name: string;
  readonly pageWidth: number;
  readonly pageHeight: number;
  readonly properties: Properties;
}
