import { COLUMN_NUMBER, PAGE_NUMBER } from '../../compile/built-in-names.js';
import type { Moment } from '../../compile/expression-scope.js';
import { FillError } from '../../faults.js';
import { limitExceeded } from '../../limits.js';
import type { BandFiller } from '../bands/band-filler.js';
import { COLUMN, PAGE, type Boundary } from '../dataset/boundary.js';
import type { Task } from '../task.js';
import type { Run } from './run.js';

/** Starts and ends pages and columns, and prints what frames them: background, headers and footers. */
export class PageFrame {
  /** No row and no group footer has been printed since the page, or the column, began. */
  isNewPage = false;
  isNewColumn = false;
  /** Groups from this depth on have printed their footers, and have not started again. */
  endedGroups = Infinity;
  private pageNumber = 1;
  private pageFooter: BandFiller | undefined;

  constructor(private readonly run: Run) {
    this.pageFooter = run.bands.pageFooter;
  }

  *beginPage(): Task {
    const { sheet, bands, dataset, host, render, design } = this.run;
    if (!host.parent) render.output.countPage(design);
    sheet.begin();
    this.numberColumn();
    const { background } = bands;
    if (!background || background.design.height > sheet.pageBottom - sheet.y || !background.isWanted(dataset.current))
      return;
    sheet.moveToMargin();
    yield* this.printFixed(background, dataset.current, sheet.pageBottom - sheet.y);
    sheet.y = design.topMargin;
    sheet.moveToColumn(0);
  }

  /** Hands the page over, once its footers are printed, and begins a bare one. */
  *turnPage(closing: Moment, nextNumber = this.pageNumber + 1): Task {
    const { dataset, host } = this.run;
    yield* this.reach(PAGE, closing);
    dataset.cross(PAGE);
    this.checkPageSize();
    yield host.takePage(this.run.endPage());
    const pause = this.run.render.tick();
    if (pause) yield pause;
    this.pageNumber = nextNumber;
    dataset.setNumber(PAGE_NUMBER, nextNumber);
    yield* this.beginPage();
  }

  /** Moves to the top of the next column of this page, once the column footer is printed. */
  *turnColumn(closing: Moment): Task {
    const { sheet, dataset } = this.run;
    yield* this.reach(COLUMN, closing);
    dataset.cross(COLUMN);
    sheet.moveToColumn(sheet.column + 1);
    sheet.y = sheet.columnTop;
    this.numberColumn();
  }

  numberColumn(): void {
    this.run.dataset.setNumber(COLUMN_NUMBER, this.run.sheet.column + 1);
  }

  /** Evaluates what waited for the groups that have ended, and for the column or page. */
  *reach(boundary: Boundary, moment: Moment): Task {
    const { agenda } = this.run;
    yield* this.reachEndedGroups(moment);
    yield* agenda.reach(COLUMN, moment);
    if (boundary === PAGE) yield* agenda.reach(PAGE, moment);
  }

  *reachEndedGroups(moment: Moment): Task {
    const { agenda, bands } = this.run;
    for (let depth = this.endedGroups; depth < bands.groups.length; depth++) yield* agenda.reach(depth, moment);
  }

  *printPageHeader(moment: Moment): Task {
    const { sheet, bands, dataset } = this.run;
    this.run.announceColumn();
    if (bands.pageHeader?.isWanted(dataset.current)) {
      sheet.moveToMargin();
      while (!(yield* this.printWhole(bands.pageHeader, moment))) {
        yield* this.turnPage(moment);
        sheet.moveToMargin();
      }
      sheet.moveToColumn(0);
    }
    sheet.columnTop = sheet.y;
    this.isNewPage = true;
  }

  *printColumnHeader(moment: Moment): Task {
    const { sheet, bands } = this.run;
    this.run.announceColumn();
    sheet.isColumnEmpty = sheet.isColumnFresh = true;
    while (bands.columnHeader && !(yield* this.tryColumnHeaders(bands.columnHeader, moment))) {
      yield* this.printPageFooter(moment);
      yield* this.turnPage(moment);
      yield* this.printPageHeader(moment);
    }
    this.isNewColumn = true;
  }

  *printColumnFooter(moment: Moment): Task {
    const { sheet, bands, design, host, keeps, isAcross, ignoresPagination } = this.run;
    keeps.sinkFooters();
    // The first column of a report inside another decides how long all of its columns are.
    if (host.hugsContent && (isAcross || sheet.column === 0)) sheet.hugContent();
    const floats = design.floatColumnFooter || ignoresPagination;
    const top = floats ? sheet.y : sheet.bodyBottom;
    let height = 0;
    for (const column of this.columnsToFrame()) {
      this.moveToColumn(column);
      sheet.y = top;
      if (bands.columnFooter?.isWanted(moment)) yield* this.printFixed(bands.columnFooter, moment);
      height = Math.max(height, sheet.y - top);
    }
    sheet.y = (ignoresPagination ? top : sheet.bodyBottom) + height;
  }

  *printPageFooter(moment: Moment): Task {
    const { sheet, host, ignoresPagination } = this.run;
    const footer = this.pageFooter;
    sheet.moveToMargin();
    if (!host.hugsContent && !ignoresPagination) sheet.y = sheet.pageBottom - (footer?.design.height ?? 0);
    if (footer?.isWanted(moment)) yield* this.printFixed(footer, moment);
  }

  /** From now on, the page ends with the last page footer. */
  makeLastPage(): void {
    const { sheet, bands } = this.run;
    this.pageFooter = bands.lastPageFooter ?? bands.pageFooter;
    sheet.keepForFooter(this.pageFooter?.design.height ?? 0);
  }

  /** Prints a band that does not split, and grows only if it is given more room than its own height. */
  *printFixed(band: BandFiller, moment: Moment, room = band.design.height): Task {
    const { sheet } = this.run;
    yield* band.evaluate(moment) ?? [];
    yield* sheet.measureFixed(band, room) ?? [];
    sheet.place(band);
    this.checkPageSize();
    yield* band.complete(moment) ?? [];
  }

  checkPageSize(): void {
    const { sheet, render, design } = this.run;
    if (sheet.elements.length <= render.limits.elementsPerPage) return;
    throw limitExceeded('a page holds too many elements', 'elementsPerPage', render.limits, design);
  }

  /** Rows that run across the page have all their column headers and footers printed at once. */
  private columnsToFrame(): Iterable<number> {
    const { design, sheet, isAcross } = this.run;
    return isAcross ? Array<number>(design.columnCount).keys() : [sheet.column];
  }

  private moveToColumn(column: number): void {
    this.run.sheet.moveToColumn(column);
    if (this.run.isAcross) this.numberColumn();
  }

  private *tryColumnHeaders(header: BandFiller, moment: Moment): Task<boolean> {
    const { sheet, dataset, isAcross } = this.run;
    const top = sheet.y;
    let bottom = top;
    for (const column of this.columnsToFrame()) {
      this.moveToColumn(column);
      sheet.y = top;
      if (header.isWanted(dataset.current) && !(yield* this.printWhole(header, moment))) return false;
      bottom = Math.max(bottom, sheet.y);
    }
    sheet.y = bottom;
    if (isAcross) this.moveToColumn(0);
    return true;
  }

  /** Prints a header if all of it fits. A header that fits on no page is a fault, since every page would need it. */
  private *printWhole(band: BandFiller, moment: Moment): Task<boolean> {
    const { sheet } = this.run;
    if (band.design.height <= sheet.room) {
      yield* band.evaluate(moment) ?? [];
      yield* sheet.measure(band, sheet.bodyBottom) ?? [];
      if (!band.contents.overflows) {
        sheet.place(band);
        yield* band.complete(moment) ?? [];
        return true;
      }
      band.rewind();
    }
    if (!sheet.hasMostRoom) return false;
    throw new FillError(
      `the header does not fit in the ${Math.max(0, sheet.room)} points that a page has for it`,
      band.design,
    );
  }
}
