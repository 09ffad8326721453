import type { TableColumn } from '../../design/index.js';

/** A column or column group that prints, where it lies once the hidden columns have closed up. */
export interface PlacedColumn {
  readonly design: TableColumn;
  readonly x: number;
  readonly width: number;
  /** Empty for a single column. */
  readonly columns: readonly PlacedColumn[];
}

export function allColumns(columns: readonly TableColumn[]): TableColumn[] {
  return columns.flatMap((column) => [column, ...(column.kind === 'columnGroup' ? allColumns(column.columns) : [])]);
}

/** A group is as wide as its columns that print, and is left out if none does. */
export function placeColumns(
  designs: readonly TableColumn[],
  hidden: ReadonlySet<TableColumn>,
  left = 0,
): PlacedColumn[] {
  const placed: PlacedColumn[] = [];
  let x = left;
  for (const design of designs) {
    if (hidden.has(design)) continue;
    const columns = design.kind === 'columnGroup' ? placeColumns(design.columns, hidden, x) : [];
    if (design.kind === 'columnGroup' && columns.length === 0) continue;
    const width = design.kind === 'columnGroup' ? widthOf(columns) : design.width;
    placed.push({ design, x, width, columns });
    x += width;
  }
  return placed;
}

export function widthOf(columns: readonly PlacedColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}
