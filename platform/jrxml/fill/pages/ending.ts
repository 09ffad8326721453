import type { Moment } from '../../compile/expression-scope.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import { checkProgress, type Flow } from './flow.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';

/** Ends a report: the summary, the last column's footer, and the last page's footer, in whichever order they fit. */
export class Ending {
  private readonly moment: Moment;
  private readonly summary: BandFiller | undefined;
  private readonly lastFooter: BandFiller | undefined;
  private readonly wantsNewPage: boolean;
  private isStarted = false;

  constructor(
    private readonly run: Run,
    private readonly frame: PageFrame,
    private readonly flow: Flow,
  ) {
    const { summary, lastPageFooter } = run.bands;
    this.moment = run.dataset.current;
    // Designers leave an empty band behind for a summary that is not used. It opens no page.
    const isLeftover = summary?.design.height === 0 && summary.design.children.length === 0;
    this.summary = summary?.isWanted(this.moment) && !(isLeftover && run.design.summaryNewPage) ? summary : undefined;
    this.lastFooter = lastPageFooter;
    this.wantsNewPage = run.design.summaryNewPage && !run.ignoresPagination;
  }

  print(): Task {
    if (this.run.isAcross) this.run.sheet.moveToColumn(0);
    if (this.run.design.summaryWithPageHeaderAndFooter && this.summary) return this.printFramedSummary(this.summary);
    return this.lastFooter ? this.printWithLastFooter(this.lastFooter) : this.printPlainly();
  }

  /** The summary's own pages are bare. */
  private *printPlainly(): Task {
    const { summary } = this;
    const { sheet } = this.run;
    if (summary && this.fitsAbove(sheet.bodyBottom)) yield* this.startSummary(summary);
    yield* this.printFooters();
    yield* this.finishOnBarePages();
  }

  /** Every page has its header and footer, and the very last has the last page footer. */
  private *printFramedSummary(summary: BandFiller): Task {
    const { frame, moment, lastFooter } = this;
    const { sheet, bands } = this.run;
    if (this.fitsAbove(sheet.bodyBottom)) yield* this.startSummary(summary);
    if (lastFooter && this.isComplete && sheet.y <= sheet.bodyBottomAbove(lastFooter.design.height)) {
      frame.makeLastPage();
      return yield* this.printFooters();
    }
    yield* frame.printColumnFooter(moment);
    let isColumnPage = true;
    while (!this.isComplete) {
      yield* this.turnFramedPage();
      yield* this.printPiece(summary, sheet.pageBottom - (bands.pageFooter?.design.height ?? 0));
      isColumnPage = false;
    }
    if (lastFooter && (isColumnPage || lastFooter.design.height > sheet.pageBottom - sheet.y))
      yield* this.turnFramedPage();
    frame.makeLastPage();
    yield* frame.printPageFooter(moment);
  }

  /** The last page footer ends the last page that has a page header. Bare pages of the summary may follow it. */
  private *printWithLastFooter(lastFooter: BandFiller): Task {
    const { frame, summary, moment } = this;
    const { sheet } = this.run;
    const lastBottom = sheet.bodyBottomAbove(lastFooter.design.height);
    if (this.fitsAbove(lastBottom)) {
      frame.makeLastPage();
      if (summary) yield* this.startSummary(summary);
      yield* this.printFooters();
    } else if (this.fitsAbove(sheet.bodyBottom)) {
      if (summary) yield* this.startSummary(summary);
      const needsAnotherPage = this.isStarted || sheet.y > lastBottom;
      if (needsAnotherPage) yield* this.flow.breakPage(moment);
      frame.makeLastPage();
      if (needsAnotherPage && summary && !this.isComplete) yield* this.printPiece(summary, sheet.bodyBottom);
      yield* this.printFooters();
    } else if (sheet.column === 0 && sheet.y <= lastBottom) {
      frame.makeLastPage();
      yield* this.printFooters();
    } else {
      yield* frame.printColumnFooter(moment);
      yield* this.turnFramedPage();
      frame.makeLastPage();
      if (summary && !this.wantsNewPage) yield* this.startSummary(summary);
      yield* frame.printPageFooter(moment);
    }
    yield* this.finishOnBarePages();
  }

  private get isComplete(): boolean {
    return !this.summary || (this.isStarted && !this.summary.contents.overflows);
  }

  /** The summary spans the page, so it can only follow rows that have not left the first column. */
  private fitsAbove(bottom: number): boolean {
    const { sheet, bands } = this.run;

    return !this.wantsNewPage && sheet.column === 0 && (bands.summary?.startHeight ?? 0) <= bottom - sheet.y;
  }

  /** Starts the summary under the body, unless it would split and must not. */
  private *startSummary(summary: BandFiller): Task {
    const { sheet, keeps } = this.run;
    // Group footers that go to the bottom leave it no room, but it counts as started all the same.
    keeps.sinkFooters();
    yield* summary.evaluate(this.moment) ?? [];
    yield* sheet.measure(summary, sheet.bodyBottom) ?? [];
    if (summary.contents.overflows && summary.design.splitType === 'Prevent' && !sheet.isAtTop) return summary.rewind();
    yield* this.place(summary);
  }

  private *printPiece(summary: BandFiller, bottom: number): Task {
    if (!this.isStarted) yield* summary.evaluate(this.moment) ?? [];
    yield* this.run.sheet.measure(summary, bottom) ?? [];
    if (this.isStarted) checkProgress(summary);
    yield* this.place(summary);
  }

  private *place(summary: BandFiller): Task {
    const { sheet } = this.run;
    sheet.moveToMargin();
    sheet.place(summary);
    this.isStarted = true;
    if (this.isComplete) yield* summary.complete(this.moment) ?? [];
  }

  private *finishOnBarePages(): Task {
    while (this.summary && !this.isComplete) {
      yield* this.frame.turnPage(this.moment);
      yield* this.printPiece(this.summary, this.run.sheet.pageBottom);
    }
  }

  private *printFooters(): Task {
    yield* this.frame.printColumnFooter(this.moment);
    yield* this.frame.printPageFooter(this.moment);
  }

  private *turnFramedPage(): Task {
    yield* this.frame.printPageFooter(this.moment);
    yield* this.frame.turnPage(this.moment);
    yield* this.frame.printPageHeader(this.moment);
  }
}
