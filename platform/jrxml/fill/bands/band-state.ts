import type { Action } from '../late/agenda.js';

/** What elements need to know of the band that they are in. */
export class BandState {
  /** This is the first time that the band is printed whole in this column. */
  isFirstInColumn = false;
  /** The groups that have started since the band was last printed. */
  readonly newGroups = new Set<string>();
  /** What is to be evaluated once the band is complete. */
  readonly whenComplete: Action[] = [];
  /** Set by a break element: the rest of the band goes on a new page, not just in a new column. */
  wantsNewPage = false;
  /** Nothing but headers is above the band in its column, and on its page. */
  isAtColumnTop = false;
  isAtPageTop = false;
  /** It would gain nothing by moving on whole. */
  isAtTop = false;
  /** An element of the piece being measured prints. */
  hasContent = false;
  /** What does not fit can go on to another page. It cannot in a footer. */
  canOverflow = true;
  /** Moving on to another column would give the band no more room than it has. */
  hasMostRoom = false;
  private readonly undoSteps: (() => void)[] = [];

  /** Registers how to take back an effect of evaluating the band, should it be moved and evaluated again. */
  onRewind(undo: () => void): void {
    this.undoSteps.push(undo);
  }

  rewind(): void {
    while (this.undoSteps.length > 0) this.undoSteps.pop()!();
  }

  commit(): void {
    if (this.undoSteps.length > 0) this.undoSteps.length = 0;
  }
}
