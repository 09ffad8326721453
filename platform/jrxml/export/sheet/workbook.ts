import type { Hyperlink } from '../../print/link.js';
import type { Color, Pen, Rotation, TextAlignment, VerticalTextAlignment } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import type { CellPosition } from './cell-reference.js';

export type CellFont = Omit<TextFormat, 'background' | 'link'>;

export interface CellFormat {
  /** In Excel's notation, such as `#,##0.00` or `dd.mm.yyyy`. */
  readonly code: string;
  /** The language tag that the report spelled the value for. */
  readonly locale?: string;
}

export interface CellStyle {
  readonly font?: CellFont;
  readonly format?: CellFormat;
  readonly background?: Color;
  readonly topPen?: Pen;
  readonly leftPen?: Pen;
  readonly bottomPen?: Pen;
  readonly rightPen?: Pen;
  readonly alignment?: TextAlignment;
  readonly verticalAlignment?: VerticalTextAlignment;
  readonly rotation?: Rotation;
  /** Points between the text and the side that it is aligned to. */
  readonly indent?: number;
  readonly wraps?: boolean;
  readonly shrinks?: boolean;
  readonly isUnlocked?: boolean;
  readonly hidesFormula?: boolean;
  /** Its text stays text when someone edits the cell, although it starts like a formula. */
  readonly isQuoted?: boolean;
}

export type ValueType = 'text' | 'number' | 'date' | 'time' | 'boolean';

/** What few cells have. */
export interface CellExtras {
  /** The text in stretches of one font, which is an index into the workbook's fonts. */
  readonly runs?: readonly (readonly [text: string, font: number, link: Hyperlink | null])[];
  /** In Excel's notation, without the equals sign. */
  readonly formula?: string;
  /** The element's own. */
  readonly link?: Hyperlink;
  /** The first link of its runs, if the text is short enough to be a link as a whole. */
  readonly linkOfRuns?: Hyperlink;
}

export interface CellContent {
  /** An index into the workbook's styles. */
  readonly style: number;
  readonly type: ValueType;
  /** As the report prints it. */
  readonly text: string;
  /** A decimal: the number, the days since 30 December 1899, or 1 for true. Empty for text. */
  readonly value: string;
  readonly extras: CellExtras | undefined;
}

export interface SheetCell extends CellPosition {
  readonly rowSpan: number;
  readonly columnSpan: number;
  readonly content: CellContent;
}

/** In points. `y` counts from the top of its row; `x` from the left of the page, or of its column once it has one. */
export interface SheetPicture {
  readonly path: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly link: Hyperlink | undefined;
}

export interface RowLook {
  /** In points. None if the program is to fit the row to its text. */
  readonly height: number | undefined;
  readonly outlineLevel: number;
  readonly startsPage: boolean;
}

export interface SheetRow {
  /** An index into the workbook's row looks. */
  readonly look: number;
  readonly index: number;
  /** By column, the cell that covers the slot. */
  readonly slots: readonly (SheetCell | undefined)[];
  readonly pictures: readonly (SheetPicture & { readonly column: number })[];
}

/** The left, centre and right part, in Excel's notation, where `&P` is the page number. */
export type RunningText = readonly (string | undefined)[];

/** Lengths are in points. */
export interface PageSetup {
  readonly width: number;
  readonly height: number;
  readonly margins: Readonly<Record<'top' | 'left' | 'bottom' | 'right' | 'header' | 'footer', number>>;
  /** A percentage, or how many pages across and down to fit on, where 0 is any number. */
  readonly scale: number | { readonly across: number; readonly down: number };
  readonly firstPageNumber: number | undefined;
  readonly header: RunningText;
  readonly footer: RunningText;
}

export interface Sheet {
  readonly name: string;
  /** In points. */
  readonly columnWidths: readonly number[];
  readonly rowCount: number;
  readonly deepestOutlineLevel: number;
  /** The first cell that scrolls. */
  readonly frozen: CellPosition;
  readonly filter: readonly [first: CellPosition, last: CellPosition] | undefined;
  readonly showsGridlines: boolean;
  readonly isRightToLeft: boolean;
  readonly tabColor: Color | undefined;
  readonly password: string | undefined;
  readonly page: PageSetup;
  /** Can be read once, after those of the sheets before. */
  readonly rows: Iterable<SheetRow>;
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
  /** The index of the only sheet that knows it. */
  readonly sheet: number | undefined;
}

export type Destination = { readonly address: string } | (CellPosition & { readonly sheetName: string });

/** A filled report as sheets, for a format to write down. */
export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly styles: readonly CellStyle[];
  readonly fonts: readonly CellFont[];
  readonly rowLooks: readonly RowLook[];
  readonly names: readonly DefinedName[];
  /** Nothing for a link that leads nowhere, or that is not safe to follow. */
  destinationOf(link: Hyperlink): Destination | undefined;
}
