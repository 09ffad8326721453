import { cellsOf, type Cells } from './cells.js';
import { indentOf, type TextBox } from './text-boxes.js';

/** In points. An upright A4 page has the 132 columns of a line printer. */
export const DEFAULT_CHARACTER = { width: 4.5, height: 12 };

/** Lines whose middles are no further apart than this, in points, are read as one. */
const SAME_ROW = 4;

interface Piece {
  readonly box: TextBox;
  readonly cells: Cells;
  readonly column: number;
  readonly middle: number;
}

/** Lays a page out so that nothing is lost: a line that finds its place taken moves right, and rows come as needed. */
export function layOutYielding(boxes: readonly TextBox[], page: { width: number; height: number }): string[] {
  const lines: string[] = [];
  let previous = -DEFAULT_CHARACTER.height / 2;
  for (const row of rowsOf(boxes.flatMap((box) => piecesOf(box, page)))) {
    const { middle } = row[0]!;
    const blanks = Math.floor((middle - previous) / DEFAULT_CHARACTER.height + 0.25) - 1;
    for (let blank = 0; blank < blanks; blank++) lines.push('');
    lines.push(lineOf(row));
    previous = middle;
  }
  return lines;
}

/** What lies beyond the page comes to its edge. */
function piecesOf(box: TextBox, page: { width: number; height: number }): Piece[] {
  const columnAt = (x: number) => Math.round(Math.min(x, page.width) / DEFAULT_CHARACTER.width);
  const left = columnAt(box.x);
  return box.lines.map(({ text, middle }) => {
    const cells = cellsOf(text);
    const column = left + indentOf(box.alignment, columnAt(box.x + box.width) - left - cells.length);
    return { box, cells, column, middle: Math.min(box.y + middle, page.height) };
  });
}

function rowsOf(pieces: Piece[]): Piece[][] {
  const rows: Piece[][] = [];
  const boxesInRow = new Set<TextBox>();
  for (const piece of pieces.sort((one, other) => one.middle - other.middle)) {
    const first = rows.at(-1)?.[0];
    if (!first || piece.middle - first.middle > SAME_ROW || boxesInRow.has(piece.box)) {
      rows.push([]);
      boxesInRow.clear();
    }
    rows.at(-1)!.push(piece);
    boxesInRow.add(piece.box);
  }
  return rows;
}

function lineOf(row: readonly Piece[]): string {
  let line = '';
  let end = 0;
  for (const { cells, column } of row.toSorted((one, other) => one.column - other.column)) {
    const gap = Math.max(column - end, end === 0 ? 0 : 1);
    line += ' '.repeat(gap) + cells.join('');
    end += gap + cells.length;
  }
  return line;
}
