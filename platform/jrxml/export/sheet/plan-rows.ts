import type { Grid } from '../grid/grid.js';
import { SHEET_LIMITS } from './cell-limits.js';

export interface RowRules {
  readonly removesEmpty: boolean;
  readonly collapsesSpans: boolean;
}

/** Which rows of a sheet the rows of a page's grid become. */
export interface RowPlan {
  /** In points. */
  readonly heights: readonly number[];
  /** For each row cut of the grid, the number of sheet rows above it. */
  readonly rowsAbove: readonly number[];
}

/** A grid row is dropped, joined to the one above, kept, or split because no sheet row is that high. */
export function planRows({ rowCuts, slots, floating }: Grid, { removesEmpty, collapsesSpans }: RowRules): RowPlan {
  const heights: number[] = [];
  const rowsAbove = [0];
  slots.forEach((cells, row) => {
    const top = rowCuts[row]!;
    let height = rowCuts[row + 1]! - top;
    const isStart =
      cells.some((cell) => cell?.element && cell.row === row) || floating.some((each) => each.top === top);
    const isInUse =
      isStart || cells.some((cell) => cell?.element) || floating.some((each) => each.top < top && top < each.bottom);
    if (isInUse && !isStart && collapsesSpans) height += heights.pop()!;
    const count = isInUse || !removesEmpty ? Math.ceil(height / SHEET_LIMITS.rowHeight) : 0;
    for (let part = 0; part < count; part++) heights.push(height / count);
    rowsAbove.push(heights.length);
  });
  return { heights, rowsAbove };
}
