import type { ReportDesign } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Work } from '../task.js';
import { ENDLESS, type FilledPage, type PageHost } from './page-host.js';

/** A place in the current column: all that is printed after it lies below it. */
export interface Mark {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  /** Where the page's content ends without all that. It is below `y` if there are rows beside the mark. */
  readonly floor: number;
}

/** Content taken off a column, placed from its own top left corner. */
export interface Cutting {
  readonly elements: readonly PrintElement[];
  readonly height: number;
}

/** The page being filled, and the place on it where the next band goes. */
export class Sheet {
  elements: PrintElement[] = [];
  x = 0;
  y = 0;
  column = 0;
  /** Where columns start, under the page header. */
  columnTop = 0;
  /** Where the column footer starts. */
  bodyBottom = 0;
  /** No band of the body is on the page yet, or in the column. */
  isPageEmpty = true;
  isColumnEmpty = true;
  /** The column holds no more than any other would: headers, and group headers printed again. */
  isColumnFresh = true;
  /** The title has taken some of the page. */
  isShortened = false;
  /** How far down the column had reached before content was taken off it. */
  private cutAt = 0;

  constructor(
    private readonly design: ReportDesign,
    private readonly host: PageHost,
  ) {}

  get room(): number {
    return this.bodyBottom - this.y;
  }

  /** Where the bottom margin starts. */
  get pageBottom(): number {
    return this.host.height - this.design.bottomMargin;
  }

  get isLastColumn(): boolean {
    return this.column >= this.design.columnCount - 1;
  }

  /** A break would lead to a column no roomier than this one. */
  get hasMostRoom(): boolean {
    return this.isColumnFresh && !this.isShortened && this.host.hasMostRoom;
  }

  /** Nothing of this report's body, nor of any that it is in, is above. A band gains nothing by moving from here. */
  get isAtTop(): boolean {
    return (this.design.printOrder === 'Horizontal' ? this.isPageEmpty : this.isColumnEmpty) && this.host.isAtTop;
  }

  begin(): void {
    this.elements = [];
    this.y = this.columnTop = this.design.topMargin;
    this.isPageEmpty = this.isColumnEmpty = this.isColumnFresh = true;
    this.isShortened = false;
    this.cutAt = 0;
    this.keepForFooter(this.design.pageFooter?.height ?? 0);
    this.moveToColumn(0);
  }

  end(): FilledPage {
    return { elements: this.elements, usedHeight: this.y + this.design.bottomMargin };
  }

  /** Ends the body under its content, or where that was before it was moved to the next column. */
  hugContent(): void {
    this.bodyBottom = Math.max(this.y, this.cutAt);
  }

  keepForFooter(pageFooterHeight: number): void {
    this.bodyBottom = this.bodyBottomAbove(pageFooterHeight);
  }

  bodyBottomAbove(pageFooterHeight: number): number {
    return this.pageBottom - pageFooterHeight - (this.design.columnFooter?.height ?? 0);
  }

  moveToColumn(column: number): void {
    const { leftMargin, rightMargin, pageWidth, columnWidth, columnSpacing, columnDirection } = this.design;
    const offset = column * (columnWidth + columnSpacing);
    this.column = column;
    this.x = columnDirection === 'RTL' ? pageWidth - rightMargin - columnWidth - offset : leftMargin + offset;
  }

  /** Bands that span the page start at its margin, whichever way the columns run. */
  moveToMargin(): void {
    this.x = this.design.leftMargin;
  }

  /** Lays out the band's next piece, to end no lower than `bottom`. */
  measure(band: BandFiller, bottom: number): Work {
    this.describeTo(band);
    return band.contents.measure(band.design.height, bottom - this.y);
  }

  /** Lays out a band that cannot go on to another page. */
  measureFixed(band: BandFiller, room: number): Work {
    this.describeTo(band);
    band.state.canOverflow = false;
    return band.contents.measureOnce(band.design.height, room);
  }

  /** Prints the piece that was measured, and moves below it. */
  place(band: BandFiller): void {
    band.print(this.elements, this.x, this.y);
    this.y += band.contents.height;
  }

  /** A group header that is printed again counts as content of one column among several, but not of a whole page. */
  noteRepeatedHeader(): void {
    this.isColumnEmpty &&= this.design.columnCount === 1;
  }

  noteBody(): void {
    this.isPageEmpty = this.isColumnEmpty = this.isColumnFresh = false;
  }

  mark(floor = this.y): Mark {
    return { index: this.elements.length, x: this.x, y: this.y, floor };
  }

  /** Takes off everything since the mark. */
  cut(from: Mark): Cutting {
    const cutting = { elements: this.elements.splice(from.index), height: this.y - from.y };
    move(cutting.elements, -from.x, -from.y);
    this.cutAt = Math.max(this.cutAt, this.y);
    this.y = from.floor;
    return cutting;
  }

  paste({ elements, height }: Cutting): void {
    move(elements, this.x, this.y);
    for (const element of elements) this.elements.push(element);
    this.y += height;
  }

  /** Moves everything since the mark down, so that it ends where the column's body does. */
  sink(from: Mark): void {
    if (this.host.height > ENDLESS / 2) return;
    if (this.room > 0) move(this.elements.slice(from.index), 0, this.room);
    this.y = this.bodyBottom;
  }

  private describeTo({ state }: BandFiller): void {
    state.isAtColumnTop = this.isColumnEmpty;
    state.isAtTop = this.isAtTop;
    state.isAtPageTop = this.isPageEmpty && this.host.isAtPageTop;
    state.hasMostRoom = this.hasMostRoom;
    state.hasContent = state.wantsNewPage = false;
  }
}

function move(elements: readonly PrintElement[], right: number, down: number): void {
  for (const element of elements) {
    element.x += right;
    element.y += down;
  }
}
