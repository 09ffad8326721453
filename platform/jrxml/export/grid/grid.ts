import type { PrintElement, PrintFrame } from '../../print/page.js';
import type { Color, Pen } from '../../print/style.js';

/** Whole points from the top left corner of the page. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** An element out of its frames, with the part of the page that it covers. */
export interface PlacedElement extends Area {
  readonly element: PrintElement;
  /** Its place in the order of painting. */
  readonly depth: number;
}

export interface GridCell {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
  /** None in a cell that only shows the background or border of a frame, or of a shape that others overlap. */
  readonly element: Exclude<PrintElement, PrintFrame> | undefined;
  /** Texts and placeholders that this cell's element left no room for. A writer prints them in this cell too. */
  covered: PrintElement[] | undefined;
  /** Its own, or else that of the frame or shape behind it. */
  background: Color | undefined;
  /** Its own box, or else the frames, rectangles and lines along that edge. A line is a pen of its cell. */
  topPen: Pen | undefined;
  leftPen: Pen | undefined;
  bottomPen: Pen | undefined;
  rightPen: Pen | undefined;
}

/** A page as a table. */
export interface Grid {
  /** The edges of the columns, from 0 to the page's width: one more than there are columns. */
  readonly columnCuts: readonly number[];
  /** The edges of the rows, from 0 to the bottom of the lowest element. */
  readonly rowCuts: readonly number[];
  /** By row and column, the cell that covers the slot. It starts there if its own row and column are these. */
  readonly slots: readonly (readonly (GridCell | undefined)[])[];
  /** Images that overlap a text or another image, and so have no cell. */
  readonly floating: readonly PlacedElement[];
  /** Every element that passed the filter, frames too, in the order of painting. */
  readonly elements: readonly PlacedElement[];
}
