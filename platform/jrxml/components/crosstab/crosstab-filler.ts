import type { Moment } from '../../compile/expression-scope.js';
import type { Crosstab } from '../../design/index.js';
import { FillError } from '../../faults.js';
import type { Gather } from '../../fill/dataset/gathering.js';
import { ElementFiller, type Space } from '../../fill/elements/element-filler.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Task } from '../../fill/task.js';
import type { PrintElement, PrintFrame } from '../../print/page.js';
import { Cells } from './cells.js';
import { Cube } from './cube.js';
import { Figures, NOWHERE } from './figures.js';
import { Pager, type Panel } from './pager.js';
import type { CrosstabPlan } from './plan.js';

/** The share of the spare width that goes to the left of the crosstab. */
const SHARE_LEFT = { Left: 0, Center: 0.5, Right: 1 };

export class CrosstabFiller extends ElementFiller<Crosstab> {
  private readonly cube: Cube;
  private readonly gather: Gather;
  private readonly cells: Cells;
  private figures: Figures | undefined;
  private pager: Pager | undefined;
  private panels: readonly Panel[] = [];

  constructor(
    private readonly plan: CrosstabPlan,
    context: FillContext,
  ) {
    super(plan, context);
    this.cube = new Cube(plan, context.render.limits);
    this.gather = plan.gathering.start(this.cube, context);
    this.cells = new Cells(plan.design, context);
  }

  override isRepeating(): boolean {
    return false;
  }

  print(into: PrintElement[], x: number, y: number): void {
    const { runDirection } = this.design;
    const { style, source } = this.appearance;
    for (const { cells, top, width, height } of this.panels) {
      if (runDirection === 'RTL') for (const cell of cells) cell.x = width - cell.x - cell.width;
      const outerWidth = width + this.paddingAcross;
      into.push({
        kind: 'frame',
        x: x + this.indentOf(outerWidth),
        y: y + top,
        width: outerWidth,
        height: height + this.paddingDown,
        style,
        source,
        elements: cells,
      });
    }
  }

  protected override *evaluateContent(moment: Moment): Task {
    yield* this.gather(moment) ?? [];
    this.figures = new Figures(this.plan, this.cube.hold(), moment, this.context);
    this.pager = undefined;
  }

  protected override restartContent(): void {
    this.pager = undefined;
  }

  protected override *measureContent(room: number, space: Space): Task {
    const { plan, design, context } = this;
    const figures = this.figures!;
    const width = (plan.ignoresWidth ?? context.ignoresPagination) ? Infinity : design.width - this.paddingAcross;
    const pager = (this.pager ??= new Pager(plan, figures, this.cells, width));
    this.panels = yield* figures.rows.length > 0 ? pager.fill(room, this.paddingDown) : this.fillNoData(figures, room);
    const last = this.panels.at(-1);
    this.continueLater(!pager.isDone);
    this.isStuck = !pager.isDone && !last;
    if (this.isStuck && space.isContinuation && context.band.hasMostRoom)
      throw new FillError(`the crosstab's next rows do not fit in the ${room} points that a page has`, design);
    if (!pager.isDone) this.neededHeight = room;
    else if (last) this.neededHeight = Math.max(this.neededHeight, last.top + last.height + this.paddingDown);
    else this.isPrinting = false;
  }

  /** A crosstab that is wider than its element sticks out on the right, unless it starts from there. */
  private indentOf(width: number): number {
    const { runDirection, horizontalPosition } = this.design;
    const position = horizontalPosition ?? (runDirection === 'RTL' ? 'Right' : 'Left');
    const spare = this.design.width - width;
    const sticksOutLeft = runDirection === 'RTL' && position === 'Right';
    return spare < 0 && !sticksOutLeft ? 0 : Math.trunc(spare * SHARE_LEFT[position]);
  }

  private get paddingAcross(): number {
    const { leftPadding, rightPadding } = this.appearance.style.box;
    return leftPadding + rightPadding;
  }

  private get paddingDown(): number {
    const { topPadding, bottomPadding } = this.appearance.style.box;
    return topPadding + bottomPadding;
  }

  private *fillNoData(figures: Figures, room: number): Task<Panel[]> {
    const { noData: plan } = this.plan;
    if (!plan.contents) return [];
    const { width } = plan;
    const cell = { plan, row: NOWHERE, column: NOWHERE, x: 0, width, open: 'none' } as const;
    const height = Math.min(room - this.paddingDown, yield* this.cells.heightOf(cell, figures, room));
    const cells: PrintFrame[] = [];
    yield* this.cells.print(cell, figures, 0, height, cells);
    return [{ cells, top: 0, width, height }];
  }
}
