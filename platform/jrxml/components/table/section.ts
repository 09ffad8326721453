import type { Band, Child, Source, TableCell, TableColumn, TableRow } from '../../design/index.js';
import { elementOf, frameOf } from './cell.js';
import type { PlacedColumn } from './columns.js';

export interface TableSection {
  /** A column group's cell is above its columns' cells in a header, and below them in a footer. */
  readonly groupCells: 'above' | 'below';
  readonly row: TableRow | undefined;
  /** A single column's cell stays a frame even if one text fills it. */
  readonly keepsFrames?: boolean;
  cellOf(column: TableColumn): TableCell | undefined;
}

interface PlacedCell {
  readonly cell: TableCell;
  readonly column: PlacedColumn;
  readonly y: number;
  /** Counted from the outermost group's cell inwards, in a footer too. A cell that spans rows has the innermost. */
  readonly level: number;
}

/** Makes a band of a section's cells. A section with no cells has none. */
export function bandOf(section: TableSection, columns: readonly PlacedColumn[], table: Source): Band | undefined {
  const cells: PlacedCell[] = [];
  const height = placeCells(section, columns, 0, 0, cells);
  if (cells.length === 0) return undefined;
  const { file, line, tag } = table;
  return {
    file,
    line,
    tag,
    height,
    splitType: section.row?.splitType ?? 'Prevent',
    printWhen: section.row?.printWhen,
    properties: new Map(),
    returnValues: [],
    children: rowsOf(cells, section, table),
  };
}

/** Gives the bottom of the cells that it has placed. */
function placeCells(
  section: TableSection,
  columns: readonly PlacedColumn[],
  top: number,
  outerRows: number,
  into: PlacedCell[],
): number {
  let lowest = top;
  for (const column of columns) {
    const cell = section.cellOf(column.design);
    const rows = outerRows + (cell ? Math.max(1, cell.rowSpan) : 0);
    const placeInner = (y: number) => placeCells(section, column.columns, y, rows, into);
    const placeOwn = (y: number) => {
      if (cell) into.push({ cell, column, y, level: rows - 1 });
      return y + (cell?.height ?? 0);
    };
    lowest = Math.max(lowest, section.groupCells === 'above' ? placeInner(placeOwn(top)) : placeOwn(placeInner(top)));
  }
  return lowest;
}

/** The cells of a row are a group, so that all grow alike.  */
function rowsOf(cells: readonly PlacedCell[], { keepsFrames }: TableSection, { file, line, tag }: Source): Child[] {
  const rows: Child[][] = [];
  for (const { cell, column, y, level } of cells) {
    const { x, width, design } = column;
    const place = { x, y, width, designWidth: design.width, stretchType: 'ElementGroupHeight' } as const;
    (rows[level] ??= []).push(keepsFrames && design.kind === 'column' ? frameOf(cell, place) : elementOf(cell, place));
  }
  return rows.flatMap((children) => [{ kind: 'elementGroup', file, line, tag, children }]);
}
