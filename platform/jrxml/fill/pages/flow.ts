import type { Moment } from '../../compile/expression-scope.js';
import type { Group } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';
import type { Cutting } from './sheet.js';

/** Lets the bands of the body run on from column to column and from page to page. */
export class Flow {
  /** Something of the current row is on this page, or in this column. If not, their footers show the row before. */
  private isRowOnPage = true;
  private isRowInColumn = true;
  /** The current row is in the variables, but none of its detail is printed yet. */
  isRowUnplaced = false;
  /** The headers of this many groups, from the outermost, are printed again after a break if they ask for it. */
  openGroups = 0;
  /** The position of the group footer being printed. */
  footerPosition: Group['footerPosition'] = 'Normal';
  private isReprinting = false;

  constructor(
    private readonly run: Run,
    private readonly frame: PageFrame,
  ) {}

  noteNextRow(): void {
    this.isRowOnPage = this.isRowInColumn = false;
  }

  /** A band of the body was printed with the values of this moment. */
  notePrinted(moment: Moment): void {
    this.run.sheet.noteBody();
    this.isRowUnplaced = false;
    if (moment === this.run.dataset.current) this.isRowOnPage = this.isRowInColumn = true;
  }

  /** Breaks until there is this much room, or no more is to be had. */
  *makeRoom(height: number, moment: Moment): Task {
    const { sheet } = this.run;
    while (height > sheet.room && !sheet.hasMostRoom) yield* this.breakColumn(moment);
  }

  /** Prints a band of the body, on as many columns as it takes. */
  *print(band: BandFiller, moment: Moment): Task {
    const { sheet, keeps } = this.run;
    const { contents } = band;
    if (!this.isReprinting) keeps.startFooter(this.footerPosition);
    let work = band.evaluate(moment);
    if (work) yield* work;
    work = sheet.measure(band, sheet.bodyBottom);
    if (work) yield* work;
    if (contents.overflows && ((band.design.splitType === 'Prevent' && !sheet.isAtTop) || keeps.isHolding)) {
      if (!(yield* this.moveWhole(band, moment))) return;
    }
    this.place(band, moment);
    while (contents.isContentLeft) {
      yield* this.breakAfter(band, moment);
      keeps.startFooter(this.footerPosition);
      yield* sheet.measure(band, sheet.bodyBottom) ?? [];
      checkProgress(band);
      this.place(band, moment);
    }
    work = band.complete(moment);
    if (work) yield* work;
  }

  *breakColumn(opening: Moment): Task {
    const { sheet, keeps, dataset, isAcross } = this.run;
    if (isAcross || sheet.isLastColumn) return yield* this.breakPage(opening);
    const closing = this.isRowInColumn ? opening : dataset.previous;
    const reprinted = this.groupsToReprint();
    const cuttings = keeps.endColumn();
    yield* this.frame.printColumnFooter(closing);
    yield* this.frame.turnColumn(closing);
    yield* this.frame.printColumnHeader(opening);
    this.isRowInColumn = opening === dataset.current && sheet.y > sheet.columnTop;
    yield* this.reprintHeaders(reprinted, opening, (group) => group.reprintHeaderOnEachColumn);
    yield* this.paste(cuttings, opening);
  }

  *breakPage(opening: Moment, nextNumber?: number): Task {
    const { keeps, dataset, sheet, design } = this.run;
    const closing = this.isRowOnPage ? opening : dataset.previous;
    const reprinted = this.groupsToReprint();
    const cuttings = keeps.endColumn();
    yield* this.frame.printColumnFooter(this.isRowInColumn ? opening : dataset.previous);
    yield* this.frame.printPageFooter(closing);
    yield* this.frame.turnPage(closing, nextNumber);
    yield* this.frame.printPageHeader(opening);
    yield* this.frame.printColumnHeader(opening);
    this.isRowOnPage = this.isRowInColumn = opening === dataset.current && sheet.y > design.topMargin;
    yield* this.reprintHeaders(
      reprinted,
      opening,
      (group) => group.reprintHeaderOnEachPage || (group.reprintHeaderOnEachColumn && !this.run.isAcross),
    );
    yield* this.paste(cuttings, opening);
  }

  private place(band: BandFiller, moment: Moment): void {
    this.run.sheet.place(band);
    this.frame.checkPageSize();
    if (!this.isReprinting) this.notePrinted(moment);
  }

  /** Starts the band over in the next column. Tells whether it is still wanted there. */
  private *moveWhole(band: BandFiller, moment: Moment): Task<boolean> {
    const { sheet } = this.run;
    band.rewind();
    yield* this.breakAfter(band, moment);
    // The row was counted where it did not fit, but belongs to the totals of the page that it is printed on.
    if (this.isRowUnplaced) this.run.dataset.recount();
    if (!band.isWanted(moment)) return false;
    yield* band.evaluate(moment) ?? [];
    yield* sheet.measure(band, sheet.bodyBottom) ?? [];
    return true;
  }

  private breakAfter(band: BandFiller, moment: Moment): Task {
    if (this.isReprinting) throw new FillError('the group header is too tall to be printed on every page', band.design);
    const { sheet, design } = this.run;
    if (band.state.wantsNewPage) sheet.moveToColumn(design.columnCount - 1);
    return this.breakColumn(moment);
  }

  /** A group that moves to the next column takes its own header along. */
  private groupsToReprint(): number {
    return Math.min(this.openGroups, this.run.keeps.heldGroup() ?? Infinity);
  }

  private *reprintHeaders(count: number, moment: Moment, isReprinted: (group: Group) => boolean): Task {
    const { bands, sheet } = this.run;
    for (const { design, header } of bands.groups.slice(0, count)) {
      for (const band of isReprinted(design) ? header : []) {
        if (!band.isWanted(moment)) continue;
        if (band.startHeight > sheet.room && !sheet.hasMostRoom) return yield* this.breakColumn(moment);
        this.isReprinting = true;
        yield* this.print(band, moment);
        this.isReprinting = false;
        if (!this.run.isAcross) sheet.noteRepeatedHeader();
      }
    }
  }

  private *paste(cuttings: readonly Cutting[], moment: Moment): Task {
    const { sheet } = this.run;
    const height = cuttings.reduce((sum, cutting) => sum + cutting.height, 0);
    if (height === 0) return;
    yield* this.makeRoom(height, moment);
    for (const cutting of cuttings) sheet.paste(cutting);
    sheet.noteBody();
  }
}

/** A piece that adds nothing, where there is all the room to be had, would be followed by the same piece for ever. */
export function checkProgress({ contents, state, design }: BandFiller): void {
  if (contents.overflows && !contents.hasProgressed && state.hasMostRoom) {
    throw new FillError('what is left of the band does not fit on any page', design);
  }
}
