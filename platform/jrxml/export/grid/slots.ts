import type { Area, GridCell } from './grid.js';

export type Span = Pick<GridCell, 'row' | 'column' | 'rowSpan' | 'columnSpan'>;

/** The slots of a grid while cells are being placed in them. */
export class Slots {
  readonly rows: (GridCell | undefined)[][];
  private readonly columnAt: Map<number, number>;
  private readonly rowAt: Map<number, number>;

  constructor(
    readonly columnCuts: readonly number[],
    readonly rowCuts: readonly number[],
  ) {
    this.columnAt = new Map(columnCuts.map((cut, index) => [cut, index]));
    this.rowAt = new Map(rowCuts.map((cut, index) => [cut, index]));
    const emptyRow = columnCuts.slice(1).map((): GridCell | undefined => undefined);
    this.rows = rowCuts.slice(1).map(() => emptyRow.slice());
  }

  spanOf({ left, top, right, bottom }: Area): Span {
    const row = this.rowAt.get(top)!;
    const column = this.columnAt.get(left)!;
    return { row, column, rowSpan: this.rowAt.get(bottom)! - row, columnSpan: this.columnAt.get(right)! - column };
  }

  widthOf({ column, columnSpan }: Span): number {
    return this.columnCuts[column + columnSpan]! - this.columnCuts[column]!;
  }

  heightOf({ row, rowSpan }: Span): number {
    return this.rowCuts[row + rowSpan]! - this.rowCuts[row]!;
  }

  isFree(span: Span): boolean {
    return this.firstCellIn(span) === undefined;
  }

  firstCellIn({ row, column, rowSpan, columnSpan }: Span): GridCell | undefined {
    for (let y = row; y < row + rowSpan; y++) {
      const slots = this.rows[y]!;
      for (let x = column; x < column + columnSpan; x++) if (slots[x]) return slots[x];
    }
    return undefined;
  }

  occupy({ row, column, rowSpan, columnSpan }: Span, element: GridCell['element']): GridCell {
    const cell: GridCell = {
      row,
      column,
      rowSpan,
      columnSpan,
      element,
      covered: undefined,
      background: undefined,
      topPen: undefined,
      leftPen: undefined,
      bottomPen: undefined,
      rightPen: undefined,
    };
    for (let y = row; y < row + rowSpan; y++) {
      const slots = this.rows[y]!;
      for (let x = column; x < column + columnSpan; x++) slots[x] = cell;
    }
    return cell;
  }

  /** The free rectangle within a span that covers the most of the page. */
  largestFreePart(span: Span): Span | undefined {
    const freeRowsAbove = new Array<number>(span.columnSpan).fill(0);
    let best: Span | undefined;
    let bestArea = 0;
    for (let row = span.row; row < span.row + span.rowSpan; row++) {
      for (let last = 0; last < span.columnSpan; last++) {
        freeRowsAbove[last] = this.rows[row]![span.column + last] ? 0 : freeRowsAbove[last]! + 1;
        let rowSpan = Infinity;
        for (let first = last; first >= 0 && freeRowsAbove[first]! > 0; first--) {
          rowSpan = Math.min(rowSpan, freeRowsAbove[first]!);
          const part = { row: row + 1 - rowSpan, column: span.column + first, rowSpan, columnSpan: last + 1 - first };
          const area = this.widthOf(part) * this.heightOf(part);
          if (area > bestArea) [best, bestArea] = [part, area];
        }
      }
    }
    return best;
  }
}
