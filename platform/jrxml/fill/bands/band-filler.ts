import type { BandPlan } from '../../compile/compile-bands.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { Band } from '../../design/index.js';
import type { PrintElement } from '../../print/page.js';
import type { DatasetCursor } from '../dataset/dataset-cursor.js';
import type { FillContext } from '../fill-context.js';
import { runActions } from '../late/agenda.js';
import type { Work } from '../task.js';
import { BandState } from './band-state.js';
import { Container } from './container.js';

/** One band of one run of a report. */
export class BandFiller {
  readonly design: Band;
  readonly startHeight: number;
  readonly state = new BandState();
  readonly contents: Container;
  private readonly dataset: DatasetCursor;

  constructor(
    private readonly plan: BandPlan,
    context: Omit<FillContext, 'band'>,
  ) {
    this.design = plan.design;
    this.startHeight = plan.startHeight;
    this.dataset = context.dataset;
    this.contents = new Container(plan.container, { ...context, band: this.state });
  }

  isWanted(moment: Moment): boolean {
    return !this.plan.printWhen || this.plan.printWhen(moment) === true;
  }

  evaluate(moment: Moment): Work {
    this.state.commit();
    return this.contents.evaluate(moment);
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { state, contents } = this;
    contents.print(into, x, y);
    if (!contents.isContinuation) state.isFirstInColumn = false;
    if (state.newGroups.size > 0) state.newGroups.clear();
  }

  /** Takes back the evaluation of a band that is moved to another column before any of it is printed. */
  rewind(): void {
    this.contents.rewind();
    this.state.rewind();
  }

  /** Called once the band's last piece is printed. */
  complete(moment: Moment): Work {
    for (const { toVariable, formula, fold } of this.plan.returns) {
      this.dataset.receive(toVariable, formula?.(this.dataset.current) ?? null, fold);
    }
    return this.state.whenComplete.length > 0 ? runActions(this.state.whenComplete, moment) : undefined;
  }
}
