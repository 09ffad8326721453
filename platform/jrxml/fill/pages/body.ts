import type { Moment } from '../../compile/expression-scope.js';
import type { Group } from '../../design/index.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import type { Flow } from './flow.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';

/** Prints the rows, and the headers and footers of their groups. */
export class Body {
  /** Where the last row was put, if rows go across the columns and nothing has been printed since. */
  private line: { readonly top: number; readonly bottom: number; readonly page: unknown } | undefined = undefined;

  /** The outermost group that the current row started. The headers of those around it repeat to the very end. */
  private lastChanged = 0;

  constructor(
    private readonly run: Run,
    private readonly frame: PageFrame,
    private readonly flow: Flow,
  ) {}

  /** Prints the current row and all that follow. */
  *printRows(): Task {
    const { dataset, keeps } = this.run;
    const { flow, frame } = this;
    yield* this.printHeaders(0);
    yield* this.printDetail();
    while (yield* dataset.next()) {
      flow.isRowOnPage = flow.isRowInColumn = false;
      const changed = dataset.changedGroup();
      this.lastChanged = changed ?? this.run.bands.groups.length;
      if (changed !== undefined) {
        yield* this.printFooters(changed, dataset.previous);
        keeps.sinkFooters();
        yield* frame.reachEndedGroups(dataset.previous);
        dataset.cross(changed);
        yield* this.printHeaders(changed);
      } else {
        dataset.cross(undefined);
      }
      yield* this.printDetail();
    }
    yield* this.printFooters(0, dataset.current);
  }

  *printHeaders(outermost: number): Task {
    this.flow.openGroups = outermost;
    for (let depth = outermost; depth < this.run.bands.groups.length; depth++) yield* this.printHeader(depth);
  }

  *printFooters(outermost: number, moment: Moment): Task {
    const { bands, keeps } = this.run;
    const guarded = bands.groups.findIndex(({ design }, depth) => depth >= outermost && design.preventOrphanFooter);
    for (let depth = bands.groups.length - 1; depth >= outermost; depth--) {
      const { design, footer } = bands.groups[depth]!;
      let isPrinted = false;
      for (const band of footer) {
        if (!band.isWanted(moment)) continue;
        isPrinted = true;
        this.startLine();
        if (guarded >= 0 && depth >= guarded) keeps.holdLastDetail();
        else keeps.releaseLastDetail();
        yield* this.printFooterBand(band, design.footerPosition, moment);
      }
      if (isPrinted) keeps.endFooter(design.footerPosition);
      keeps.endGroup(depth);
      this.frame.isNewPage = this.frame.isNewColumn = false;
      this.frame.endedGroups = depth;
      this.flow.openGroups = Math.max(depth, this.lastChanged);
    }
    keeps.releaseLastDetail();
    this.flow.openGroups = outermost;
  }

  private *printFooterBand(band: BandFiller, position: Group['footerPosition'], moment: Moment): Task {
    const { flow } = this;
    const { sheet } = this.run;
    if (band.startHeight > sheet.room && !sheet.hasMostRoom) yield* flow.breakColumn(moment);
    flow.footerPosition = position;
    yield* flow.print(band, moment);
    flow.footerPosition = 'Normal';
    this.restartColumns();
  }

  private *printHeader(depth: number): Task {
    const { bands, dataset } = this.run;
    const { flow } = this;
    const { design, header } = bands.groups[depth]!;
    const moment = dataset.current;
    if (!this.run.ignoresPagination) yield* this.breakBefore(design, moment);
    let isStarted = false;
    for (const band of header) {
      if (!band.isWanted(moment)) continue;
      this.startLine();
      yield* flow.makeRoom(Math.max(band.startHeight, isStarted ? 0 : design.minHeightToStartNewPage), moment);
      if (!isStarted) this.startGroup(depth);
      isStarted = true;
      yield* flow.print(band, moment);
      this.restartColumns();
    }
    if (!isStarted) this.startGroup(depth);
    flow.openGroups = depth + 1;
  }

  private *breakBefore(group: Group, moment: Moment): Task {
    const { flow, frame } = this;
    if ((group.startNewPage || group.resetPageNumber) && !frame.isNewPage) {
      yield* flow.breakPage(moment, group.resetPageNumber ? 1 : undefined);
    } else if (group.startNewColumn && !frame.isNewColumn) {
      yield* flow.breakColumn(moment);
    }
  }

  private startGroup(depth: number): void {
    const { bands, keeps } = this.run;
    this.run.announceGroup(bands.groups[depth]!.design.name);
    this.frame.endedGroups = depth + 1;
    keeps.startGroup(depth, this.frame);
  }

  private *printDetail(): Task {
    const { bands, dataset, sheet, keeps, plan, isAcross } = this.run;
    const { flow, frame } = this;
    const moment = dataset.current;
    const first = this.firstWanted(plan.bands.detailLooksAhead ? dataset.foresee() : moment);
    const isBeside = isAcross && this.hasRoomBeside();
    if (first && !isBeside && first.startHeight > sheet.room) yield* flow.makeRoom(first.startHeight, moment);
    dataset.count();
    flow.isRowUnplaced = true;
    const floor = sheet.y;
    if (isBeside) this.moveAlongLine();
    else this.startLine();

    let top = sheet.y;
    let isPrinted = false;
    keeps.startDetail(undefined);
    for (const band of bands.detail) {
      if (!band.isWanted(moment)) continue;
      if (!isPrinted) keeps.startDetail(sheet.mark(floor));
      isPrinted = true;
      if (band.startHeight > sheet.room) {
        yield* flow.makeRoom(band.startHeight, moment);
        top = sheet.y;
      }
      yield* isAcross ? this.printCell(band, moment) : flow.print(band, moment);
    }
    flow.isRowUnplaced = false;
    if (isPrinted) keeps.countDetail();
    if (isAcross) this.endCell(top, isBeside);
    frame.isNewPage = frame.isNewColumn = false;
  }

  private firstWanted(moment: Moment): BandFiller | undefined {
    for (const band of this.run.bands.detail) if (band.isWanted(moment)) return band;
    return undefined;
  }

  private *printCell(band: BandFiller, moment: Moment): Task {
    const { sheet } = this.run;
    const top = sheet.y;
    yield* this.frame.printFixed(band, moment);
    // Rows that go across cannot leave their line, so a page break only ends the line.
    if (band.state.wantsNewPage) sheet.column = this.run.design.columnCount - 1;
    sheet.y = top + band.design.height;
    sheet.noteBody();
    this.flow.isRowOnPage = this.flow.isRowInColumn = true;
  }

  private hasRoomBeside(): boolean {
    const { sheet } = this.run;
    return this.line?.page === sheet.elements && this.line.bottom === sheet.y && !sheet.isLastColumn;
  }

  private moveAlongLine(): void {
    const { sheet } = this.run;
    sheet.moveToColumn(sheet.column + 1);
    sheet.y = this.line!.top;
    this.frame.numberColumn();
  }

  private endCell(top: number, isBeside: boolean): void {
    const { sheet } = this.run;
    if (isBeside && this.line?.page === sheet.elements) sheet.y = Math.max(sheet.y, this.line.bottom);
    this.line = { top, bottom: sheet.y, page: sheet.elements };
  }

  /** Where rows go across, a group's bands span the page, and the columns start anew under them. */
  private restartColumns(): void {
    if (this.run.isAcross) this.run.sheet.isColumnEmpty = true;
  }

  private startLine(): void {
    if (!this.run.isAcross) return;
    this.line = undefined;
    this.run.sheet.moveToColumn(0);
    this.frame.numberColumn();
  }
}
