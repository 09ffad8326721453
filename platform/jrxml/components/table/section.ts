import type { Band, Child, Source, TableCell, TableColumn, TableRow } from '../../design/index.js';
import { elementOf } from './cell.js';
import type { PlacedColumn } from './columns.js';

export interface TableSection {
  /** A column group's cell is above its columns' cells in a header, and below them in a footer. */
  readonly groupCells: 'above' | 'below';
  readonly row: TableRow | undefined;
  cellOf(column: TableColumn): TableCell | undefined;
}

interface PlacedCell {
  readonly cell: TableCell;
  readonly column: PlacedColumn;
  readonly y: number;
  /** The first of the section's rows that it is in. */
  readonly level: number;
}

/** Where the next cell goes. */
interface Edge {
  readonly y: number;
  readonly level: number;
}

/** Makes a band of a section's cells. A section with no cells has none. */
export function bandOf(section: TableSection, columns: readonly PlacedColumn[], table: Source): Band | undefined {
  const cells: PlacedCell[] = [];
  const { y: height } = placeCells(section, columns, { y: 0, level: 0 }, cells);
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
    children: rowsOf(cells, table),
  };
}

/** Gives the edge under the cells that it has placed. */
function placeCells(section: TableSection, columns: readonly PlacedColumn[], top: Edge, into: PlacedCell[]): Edge {
  let lowest = top;
  for (const column of columns) {
    const cell = section.cellOf(column.design);
    const placeOwn = ({ y, level }: Edge): Edge => {
      if (!cell) return { y, level };
      into.push({ cell, column, y, level });
      return { y: y + cell.height, level: level + cell.rowSpan };
    };
    const bottom =
      section.groupCells === 'above'
        ? placeCells(section, column.columns, placeOwn(top), into)
        : placeOwn(placeCells(section, column.columns, top, into));
    lowest = { y: Math.max(lowest.y, bottom.y), level: Math.max(lowest.level, bottom.level) };
  }
  return lowest;
}

/** The cells of a row are a group, so that all are as high as the highest. */
function rowsOf(cells: readonly PlacedCell[], { file, line, tag }: Source): Child[] {
  const rows: Child[][] = [];
  for (const { cell, column, y, level } of cells) {
    const { x, width, design } = column;
    const place = { x, y, width, designWidth: design.width, stretchType: 'ElementGroupHeight' } as const;
    (rows[level] ??= []).push(elementOf(cell, place));
  }
  return rows.flatMap((children) => [{ kind: 'elementGroup', file, line, tag, children }]);
}
