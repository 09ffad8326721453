import type { Grid, GridCell, PlacedElement } from '../grid/grid.js';
import type { CellReader } from './cell-reader.js';
import type { LateCells } from './late-cells.js';
import { planRows, type RowRules } from './plan-rows.js';
import type { DraftCell } from './row-spool.js';
import type { SheetPicture } from './workbook.js';

/** A row of a sheet, before it is known which sheet. */
export interface PageRow {
  readonly height: number;
  readonly cells: DraftCell[];
  readonly pictures: SheetPicture[];
  /** The elements that start in it. */
  readonly starting: PlacedElement[];
  /** Those that end in it, if they have spreadsheet properties. */
  readonly ending: PlacedElement[];
}

const isLate = ({ element, covered }: GridCell) =>
  element?.kind === 'placeholder' || covered?.some(({ kind }) => kind === 'placeholder');

export function draftPage(grid: Grid, rules: RowRules, reader: CellReader, late: LateCells): PageRow[] {
  const { heights, rowsAbove } = planRows(grid, rules);
  const rows = heights.map((height): PageRow => ({ height, cells: [], pictures: [], starting: [], ending: [] }));
  if (rows.length === 0) return rows;

  grid.slots.forEach((slots, row) => {
    slots.forEach((cell, column) => {
      if (cell?.row !== row || cell.column !== column) return;
      const rowSpan = rowsAbove[row + cell.rowSpan]! - rowsAbove[row]!;
      if (rowSpan === 0) return;
      const left = grid.columnCuts[column]!;
      const right = grid.columnCuts[column + cell.columnSpan]!;
      const elements = cell.element ? [cell.element] : [];
      const content = isLate(cell)
        ? late.add(cell, left, reader)
        : reader.contentOf(cell, cell.covered?.concat(elements) ?? elements);
      rows[rowsAbove[row]!]!.cells.push({ left, right, rowSpan: rules.collapsesSpans ? 1 : rowSpan, content });
    });
  });

  const rowsAboveCut = new Map(grid.rowCuts.map((cut, index) => [cut, rowsAbove[index]!]));
  for (const placed of grid.elements) {
    const { element } = placed;
    const first = Math.min(rowsAboveCut.get(placed.top)!, rows.length - 1);
    rows[first]!.starting.push(placed);
    if (reader.options.of(element.source).own)
      rows[Math.max(first, rowsAboveCut.get(placed.bottom)! - 1)]!.ending.push(placed);
    const picture = element.kind === 'image' && reader.pictureOf(element, placed);
    if (picture) rows[first]!.pictures.push(picture);
  }
  return rows;
}
