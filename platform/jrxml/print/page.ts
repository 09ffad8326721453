import type { JavaLocale, TimeZone } from '../java/index.js';
import type { Attachment } from './attachment.js';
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

/** Where numbers and dates are spelled for. */
export interface Region {
  readonly locale: JavaLocale;
  readonly timeZone: TimeZone;
}

/** What all prints of one design element share. It is one object for all of them, unless it has property expressions. */
export interface ElementSource {
  readonly key: string | undefined;
  readonly origin: Origin | undefined;
  readonly properties: Properties | undefined;
  /** If property expressions made this one: the one that stands for the design element. */
  readonly design?: ElementSource;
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
  /** What a text field's value was formatted for. A subreport's may differ from the document's. */
  region?: Region;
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

/** A part of a report book. The properties are those of the part's report, and over them the part's own. */
export interface PrintPart extends Omit<PrintReport, 'name' | 'bookmark'> {
  readonly name: string | undefined;
}

export interface PrintPage {
  readonly kind: 'page';
  readonly width: number;
  readonly height: number;
  readonly elements: readonly PrintElement[];
  /** On the first page of each part of a book. */
  readonly part?: PrintPart;
  /** On the first page of each report, if the file has several or the report has a bookmark. */
  readonly report?: PrintReport;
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

/** One filled report. Its properties are the template's, with their expressions evaluated and the caller's over them. */
export interface PrintReport extends Region {
  readonly name: string;
  readonly pageWidth: number;
  readonly pageHeight: number;
  readonly margins: { readonly top: number; readonly left: number; readonly bottom: number; readonly right: number };
  readonly orientation: 'Portrait' | 'Landscape';
  readonly properties: Properties;
  /** The title of its entry in the file's outline. */
  readonly bookmark?: string;
}

/** What an exporter knows before the first page: the first report. A document with no pages is a blank one of its size. */
export interface PrintDocument extends PrintReport {
  readonly attachments?: readonly Attachment[];
}
