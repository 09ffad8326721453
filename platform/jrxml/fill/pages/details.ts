import type { Moment } from '../../compile/expression-scope.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import type { Flow } from './flow.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';

/** A line of rows that go across the columns. The page is known by its elements. */
interface Line {
  readonly page: unknown;
  readonly top: number;
  readonly bottom: number;
}

/** Counts each row and prints its detail bands: under the row before, or beside it. */
export class Details {
  private line: Line | undefined = undefined;

  constructor(
    private readonly run: Run,
    private readonly frame: PageFrame,
    private readonly flow: Flow,
  ) {}

  *print(): Task {
    const { bands, dataset, sheet, keeps, plan, isAcross } = this.run;
    const { flow, frame } = this;
    const moment = dataset.current;
    const beside = isAcross ? this.lineWithRoom() : undefined;
    // The page is turned before the row is counted, so that it counts on the page where it starts.
    const first = this.firstWanted(plan.bands.detailLooksAhead ? dataset.foresee() : moment);
    if (first && !beside && this.roomFor(first) > sheet.room) yield* flow.makeRoom(this.roomFor(first), moment);
    dataset.count();
    flow.isRowUnplaced = true;

    const floor = sheet.y;
    if (beside) this.moveAlong(beside);
    else this.startLine();
    let top = sheet.y;
    let isPrinted = false;
    keeps.startDetail(undefined);
    for (const band of bands.detail) {
      if (!band.isWanted(moment)) continue;
      if (!isPrinted) keeps.startDetail(sheet.mark(floor));
      isPrinted = true;
      if (this.roomFor(band) > sheet.room) {
        yield* flow.makeRoom(this.roomFor(band), moment);
        top = sheet.y;
      }
      yield* isAcross ? this.printCell(band, moment) : flow.print(band, moment);
    }
    if (isPrinted) keeps.countDetail();
    if (isAcross) this.endCell(top, beside);
    flow.isRowUnplaced = frame.isNewPage = frame.isNewColumn = false;
  }

  /** Goes back to the first column, if rows go across. */
  startLine(): void {
    if (!this.run.isAcross) return;
    this.line = undefined;
    this.run.sheet.moveToColumn(0);
    this.frame.numberColumn();
  }

  /** A row that goes across cannot split, whatever its split type says. */
  private roomFor(band: BandFiller): number {
    return this.run.isAcross ? band.design.height : band.startHeight;
  }

  private firstWanted(moment: Moment): BandFiller | undefined {
    for (const band of this.run.bands.detail) if (band.isWanted(moment)) return band;
    return undefined;
  }

  private lineWithRoom(): Line | undefined {
    const { sheet } = this.run;
    const { line } = this;
    return line?.page === sheet.elements && line.bottom === sheet.y && !sheet.isLastColumn ? line : undefined;
  }

  private moveAlong(line: Line): void {
    const { sheet } = this.run;
    sheet.moveToColumn(sheet.column + 1);
    sheet.y = line.top;
    this.frame.numberColumn();
  }

  /** A row that goes across neither grows nor splits, so a page break in it only ends its line. */
  private *printCell(band: BandFiller, moment: Moment): Task {
    const { sheet, design } = this.run;
    const top = sheet.y;
    yield* this.frame.printFixed(band, moment);
    if (band.state.wantsNewPage) sheet.column = design.columnCount - 1;
    sheet.y = top + band.design.height;
    this.flow.notePrinted(moment);
  }

  private endCell(top: number, beside: Line | undefined): void {
    const { sheet } = this.run;
    if (beside?.page === sheet.elements) sheet.y = Math.max(sheet.y, beside.bottom);
    this.line = { page: sheet.elements, top, bottom: sheet.y };
  }
}
