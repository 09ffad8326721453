import type { CompileContext } from '../../compile/compile-context.js';
import type { ExpressionScope } from '../../compile/expression-scope.js';
import type { Crosstab, CrosstabColumnGroup, CrosstabRowGroup } from '../../design/index.js';
import type { AxisPlan, GroupPlan } from './axis.js';
import { planCell, type CellPlan, type CellShape } from './cell-plan.js';
import { inheritDataCells } from './data-cells.js';
import type { GridPlan } from './plan.js';

type Group = CrosstabRowGroup | CrosstabColumnGroup;

const sum = (sizes: readonly number[]) => sizes.reduce((total, size) => total + size, 0);
const thicknessOf = (group: Group) => ('width' in group ? group.width : group.height);

/** Compiles every cell of a crosstab. The context has the crosstab's own names, and `report` those around it. */
export async function compileGrid(
  design: Crosstab,
  context: CompileContext,
  report: ExpressionScope,
): Promise<GridPlan> {
  const { rowGroups, columnGroups, titleCell, headerCell } = design;
  const data = inheritDataCells(design);
  const headersWidth = sum(rowGroups.map(thicknessOf));

  const cells: CellPlan[][] = [];
  for (const [row, height] of data.heights.entries()) {
    cells.push([]);
    for (const [column, width] of data.widths.entries())
      cells[row]!.push(await planCell(data.cells[row]![column]?.contents, { width, height }, context));
  }
  const groupCorners: CellPlan[] = [];
  for (const { crosstabHeader, height } of columnGroups)
    groupCorners.push(await planCell(crosstabHeader, { width: headersWidth, height }, context));

  const titleWidth = headersWidth + leastLength(columnGroups, data.widths, -1);
  const titleShape = titleCell && { width: titleWidth, height: titleCell.height, across: titleCell.contentsPosition };
  const ordered = (groups: readonly Group[]) => (design.dataPreSorted ? groups.map(inArrivalOrder) : groups);
  const cornerShape = { width: headersWidth, height: sum(columnGroups.map(thicknessOf)) };
  return {
    rows: await compileAxis(ordered(rowGroups), data.heights, context, report),
    columns: await compileAxis(ordered(columnGroups), data.widths, context, report),
    cells,
    title: titleShape && (await planCell(titleCell.contents, titleShape, context)),
    corner: headerCell && (await planCell(headerCell, cornerShape, context)),
    groupCorners,
    noData: await planCell(design.whenNoDataCell, { width: design.width, height: design.height }, context),
  };
}

function inArrivalOrder(group: Group): Group {
  return group.bucket.orderBy ? group : { ...group, bucket: { ...group.bucket, order: 'None' } };
}

async function compileAxis(
  designs: readonly Group[],
  sizes: readonly number[],
  context: CompileContext,
  report: ExpressionScope,
): Promise<AxisPlan> {
  const groups: GroupPlan[] = [];
  for (const [depth, group] of designs.entries()) {
    const { bucket, totalPosition } = group;
    const thickness = thicknessOf(group);
    const headerShape = shapeOf(group, leastLength(designs, sizes, depth), thickness);
    const { width, height } = shapeOf(group, sizes[depth]!, sum(designs.slice(depth).map(thicknessOf)));
    groups.push({
      order: {
        design: bucket,
        orderBy: context.scope.optional(bucket.orderBy),
        comparator: report.optional(bucket.comparator),
      },
      totalPosition,
      mergesHeaders: group.mergeHeaderCells,
      thickness,
      header: await planCell(group.header, headerShape, context),
      totalHeader: await planCell(totalPosition === 'None' ? undefined : group.totalHeader, { width, height }, context),
    });
  }
  return { groups, sizes };
}

/** One detail, and the totals of the groups inside that of the given depth. */
function leastLength(groups: readonly Group[], sizes: readonly number[], depth: number): number {
  return sum(sizes.filter((_, inner) => inner > depth && groups[inner]?.totalPosition !== 'None'));
}

function shapeOf(group: Group, length: number, thickness: number): CellShape {
  return 'width' in group
    ? { width: thickness, height: length, down: group.headerPosition }
    : { width: length, height: thickness, across: group.headerPosition };
}
