import type { Crosstab, CrosstabCell } from '../../design/index.js';
import { TemplateError } from '../../faults.js';

/** Rows and columns are told apart by depth: that of the group they total, or the number of groups for a detail. */
export interface DataCells {
  readonly heights: readonly number[];
  readonly widths: readonly number[];
  /** By the depth of the row, then of the column. */
  readonly cells: (CrosstabCell | undefined)[][];
}

/** A size or a cell that the template leaves out is taken from the next inner total, or else from the detail. */
export function inheritDataCells(design: Crosstab): DataCells {
  const innermostFirst = design.cells
    .flatMap((cell) => {
      const row = depthOf(cell.rowTotalGroup, design.rowGroups, cell);
      const column = depthOf(cell.columnTotalGroup, design.columnGroups, cell);
      const totals = [design.rowGroups[row], design.columnGroups[column]];
      return totals.some((group) => group?.totalPosition === 'None') ? [] : [{ cell, row, column }];
    })
    .sort((first, second) => second.row - first.row || second.column - first.column);
  const heights = inheritSizes(
    design.rowGroups.length,
    (depth) => innermostFirst.find(({ cell, row }) => row === depth && cell.height !== undefined)?.cell.height,
  );
  const widths = inheritSizes(
    design.columnGroups.length,
    (depth) => innermostFirst.find(({ cell, column }) => column === depth && cell.width !== undefined)?.cell.width,
  );
  const cells = heights.map(() => widths.map((): CrosstabCell | undefined => undefined));
  for (const { cell, row, column } of innermostFirst) cells[row]![column] = cell;
  fillGaps({ heights, widths, cells });
  return { heights, widths, cells };
}

/** A missing cell takes the nearest of its size: from its own row if it can, else from an inner row. */
function fillGaps({ heights, widths, cells }: DataCells): void {
  for (let row = heights.length - 1; row >= 0; row--) {
    const asHigh = cells.filter((_, inner) => inner >= row && heights[inner] === heights[row]);
    for (let column = widths.length - 1; column >= 0; column--) {
      const isAsWide = (_: unknown, inner: number) => inner >= column && widths[inner] === widths[column];
      cells[row]![column] ??= asHigh.flatMap((line) => line.filter(isAsWide)).find((cell) => cell !== undefined);
    }
  }
}

function depthOf(name: string | undefined, groups: readonly { name: string }[], cell: CrosstabCell): number {
  if (name === undefined) return groups.length;
  const depth = groups.findIndex((group) => group.name === name);
  if (depth < 0) throw new TemplateError(`the crosstab has no group '${name}' to total`, cell);
  return depth;
}

function inheritSizes(groupCount: number, declaredAt: (depth: number) => number | undefined): number[] {
  const sizes: number[] = [];
  for (let depth = groupCount; depth >= 0; depth--) sizes.unshift(declaredAt(depth) ?? sizes[0] ?? 0);
  return sizes;
}
