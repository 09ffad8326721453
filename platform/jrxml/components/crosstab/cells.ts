import type { Crosstab } from '../../design/index.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Task } from '../../fill/task.js';
import { limitExceeded } from '../../limits.js';
import type { PrintFrame } from '../../print/page.js';
import { ruled, type OpenSides } from './borders.js';
import { CellFiller } from './cell-filler.js';
import type { CellPlan } from './cell-plan.js';
import type { Coordinate, Figures } from './figures.js';

/** One cell of the grid, whose height is not settled. */
export interface Cell {
  readonly plan: CellPlan;
  readonly row: Coordinate;
  readonly column: Coordinate;
  readonly x: number;
  readonly width: number;
  readonly open: OpenSides;
}

/** Measures and prints the cells of one crosstab. */
export class Cells {
  private readonly fillers = new Map<CellPlan, CellFiller>();

  constructor(
    private readonly design: Crosstab,
    private readonly context: FillContext,
  ) {}

  *heightOf({ plan, row, column, width }: Cell, figures: Figures, room: number): Task<number> {
    if (!plan.contents || plan.height > room) return plan.height;
    const pause = this.context.render.tick();
    if (pause) yield pause;
    return yield* this.fillerOf(plan).heightAt(figures.momentAt(row, column), width, room);
  }

  *print(cell: Cell, figures: Figures, y: number, height: number, into: PrintFrame[]): Task {
    const { plan, row, column, x, width, open } = cell;
    const { render } = this.context;
    const pause = render.tick();
    if (pause) yield pause;
    if (!plan.contents || width === 0 || height === 0) return;
    const frame = yield* this.fillerOf(plan).print(figures.momentAt(row, column), { x, y, width, height });
    frame.style = ruled(frame.style, open, this.design.runDirection);
    if (into.push(frame) > render.limits.elementsPerPage)
      throw limitExceeded('a page holds too many elements', 'elementsPerPage', render.limits, this.design);
  }

  private fillerOf(plan: CellPlan): CellFiller {
    const known = this.fillers.get(plan);
    return known ?? this.fillers.set(plan, new CellFiller(plan, plan.contents!, this.context)).get(plan)!;
  }
}
