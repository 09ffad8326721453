import type { Moment } from '../../compile/expression-scope.js';
import type { Group } from '../../design/index.js';
import type { BandFiller } from '../bands/band-filler.js';
import type { Task } from '../task.js';
import { Details } from './details.js';
import type { Flow } from './flow.js';
import type { PageFrame } from './page-frame.js';
import type { Run } from './run.js';

/** Walks the rows, and prints the headers and footers of their groups around them. */
export class Body {
  private readonly details: Details;
  /** The outermost group that the current row started. The headers of those around it repeat to the very end. */
  private lastChanged = 0;

  constructor(
    private readonly run: Run,
    private readonly frame: PageFrame,
    private readonly flow: Flow,
  ) {
    this.details = new Details(run, frame, flow);
  }

  /** Prints the current row and all that follow. */
  *printRows(): Task {
    const { dataset, bands } = this.run;
    yield* this.printHeaders(0);
    yield* this.details.print();
    while (yield* dataset.next()) {
      this.flow.noteNextRow();
      const changed = dataset.changedGroup();
      this.lastChanged = changed ?? bands.groups.length;
      if (changed === undefined) dataset.cross(undefined);
      else yield* this.changeGroups(changed);
      yield* this.details.print();
    }
    yield* this.printFooters(0, dataset.current);
  }

  *printWithoutRows(): Task {
    yield* this.printHeaders(0);
    yield* this.printFooters(0, this.run.dataset.current);
  }

  private *changeGroups(outermost: number): Task {
    const { dataset, keeps } = this.run;
    yield* this.printFooters(outermost, dataset.previous);
    keeps.sinkFooters();
    yield* this.frame.reachEndedGroups(dataset.previous);
    dataset.cross(outermost);
    yield* this.printHeaders(outermost);
  }

  private *printHeaders(outermost: number): Task {
    for (let depth = outermost; depth < this.run.bands.groups.length; depth++) yield* this.printHeader(depth);
  }

  private *printHeader(depth: number): Task {
    const { bands, dataset, ignoresPagination } = this.run;
    const { design, header } = bands.groups[depth]!;
    const moment = dataset.current;
    if (!ignoresPagination) yield* this.breakBefore(design, moment);
    let isStarted = false;
    for (const band of header) {
      if (!band.isWanted(moment)) continue;
      this.details.startLine();
      yield* this.flow.makeRoom(Math.max(band.startHeight, isStarted ? 0 : design.minHeightToStartNewPage), moment);
      if (!isStarted) this.startGroup(depth);
      isStarted = true;
      yield* this.printBand(band, moment);
    }
    if (!isStarted) this.startGroup(depth);
    this.flow.openGroups = depth + 1;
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

  private *printFooters(outermost: number, moment: Moment): Task {
    const { bands, keeps } = this.run;
    const { flow, frame } = this;
    // A footer that must not be an orphan takes the last row along, and so must the footers between the two.
    const guarded = bands.groups.findIndex(({ design }, depth) => depth >= outermost && design.preventOrphanFooter);
    for (let depth = bands.groups.length - 1; depth >= outermost; depth--) {
      const { design, footer } = bands.groups[depth]!;
      let isPrinted = false;
      for (const band of footer) {
        if (!band.isWanted(moment)) continue;
        isPrinted = true;
        this.details.startLine();
        if (guarded >= 0 && depth >= guarded) keeps.holdLastDetail();
        else keeps.releaseLastDetail();
        yield* this.printFooterBand(band, design, moment);
      }
      if (isPrinted) keeps.endFooter(design.footerPosition);
      keeps.endGroup(depth);
      frame.isNewPage = frame.isNewColumn = false;
      frame.endedGroups = depth;
      flow.openGroups = Math.max(depth, this.lastChanged);
    }
    keeps.releaseLastDetail();
    flow.openGroups = outermost;
  }

  private *printFooterBand(band: BandFiller, group: Group, moment: Moment): Task {
    const { flow } = this;
    const { sheet } = this.run;
    if (band.startHeight > sheet.room && !sheet.hasMostRoom) yield* flow.breakColumn(moment);
    flow.footerPosition = group.footerPosition;
    yield* this.printBand(band, moment);
    flow.footerPosition = 'Normal';
  }

  private *printBand(band: BandFiller, moment: Moment): Task {
    yield* this.flow.print(band, moment);
    // Where rows go across, a group's bands span the page, and the columns start anew under them.
    if (this.run.isAcross) this.run.sheet.isColumnEmpty = true;
  }
}
