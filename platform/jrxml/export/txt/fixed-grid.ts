import { cellsOf, type Cells } from './cells.js';
import { indentOf, type TextBox } from './text-boxes.js';
import { justify, wrapCells } from './wrap-cells.js';

/** A page in characters, and a character in points. */
export interface GridSize {
  readonly columns: number;
  readonly rows: number;
  readonly characterWidth: number;
  readonly characterHeight: number;
}

/**
 * Lays a page out as JasperReports does: each box is rounded to whole cells, its text is wrapped again in those, and a
 * later text covers an earlier one. `lose` hears of each box that does not come out whole.
 */
export function layOutFixed(boxes: readonly TextBox[], size: GridSize, lose: (box: TextBox) => void): string[] {
  const grid = new FixedGrid(size, lose);
  for (const box of boxes) grid.place(box);
  return grid.lines();
}

interface Row {
  readonly cells: Cells;
  /** Of the cells that are not blank. */
  readonly owners: (TextBox | undefined)[];
}

class FixedGrid {
  private readonly rows = new Map<number, Row>();

  constructor(
    private readonly size: GridSize,
    private readonly lose: (box: TextBox) => void,
  ) {}

  place(box: TextBox): void {
    const { characterWidth, characterHeight } = this.size;
    const width = Math.round(box.width / characterWidth);
    const height = Math.round(box.height / characterHeight);
    if (width < 1 || height < 1) return this.lose(box);
    const lines = linesOf(box, width);
    if (lines.length > height) this.lose(box);
    const shown = lines.slice(0, height);
    const left = Math.round(box.x / characterWidth);
    const top = Math.round(box.y / characterHeight) + Math.floor((height - shown.length) * box.verticalShare);
    for (const [index, line] of shown.entries()) {
      const indent = indentOf(box.alignment, width - line.length);
      // Rounding can put a box on its neighbour's last letter, which an indent need not wipe out.
      const start = line.findIndex((cell) => cell !== ' ');
      for (const [offset, cell] of line.entries())
        if (offset >= start) this.put(cell, top + index, left + indent + offset, box);
    }
  }

  lines(): string[] {
    const blank = ' '.repeat(this.size.columns);
    return Array.from({ length: this.size.rows }, (_, index) => this.rows.get(index)?.cells.join('') ?? blank);
  }

  private put(cell: string, rowIndex: number, column: number, box: TextBox): void {
    const { rows, columns } = this.size;
    if (rowIndex < 0 || rowIndex >= rows || column < 0 || column >= columns)
      return void (cell.trim() && this.lose(box));
    const { cells, owners } = this.rowAt(rowIndex);
    if (owners[column] && cells[column] !== cell) this.lose(owners[column]);
    // Half of a wide character cannot stay.
    if (cell !== '' && cells[column] === '') cells[column - 1] = ' ';
    if (cells[column + 1] === '') cells[column + 1] = ' ';
    cells[column] = cell === '' && column === 0 ? ' ' : cell;
    owners[column] = cell === ' ' ? undefined : box;
  }

  private rowAt(index: number): Row {
    let row = this.rows.get(index);
    if (!row) this.rows.set(index, (row = { cells: Array<string>(this.size.columns).fill(' '), owners: [] }));
    return row;
  }
}

function linesOf({ lines, alignment }: TextBox, width: number): Cells[] {
  return lines.flatMap(({ text }) => {
    const wrapped = wrapCells(cellsOf(text), width);
    const isJustified = (index: number) => alignment === 'Justified' && index < wrapped.length - 1;
    return wrapped.map((line, index) => (isJustified(index) && line.length < width ? justify(line, width) : line));
  });
}
