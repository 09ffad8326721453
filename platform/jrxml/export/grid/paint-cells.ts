import type { PrintElement } from '../../print/page.js';
import type { Color, Pen } from '../../print/style.js';
import type { GridCell, PlacedElement } from './grid.js';
import type { Slots, Span } from './slots.js';

type Side = 'topPen' | 'leftPen' | 'bottomPen' | 'rightPen';

const SIDES: readonly Side[] = ['topPen', 'leftPen', 'bottomPen', 'rightPen'];
const OPPOSITE = { topPen: 'bottomPen', leftPen: 'rightPen', bottomPen: 'topPen', rightPen: 'leftPen' } as const;
/** An edge that runs through a cell, no further than this from the cell's own, becomes the cell's border. */
const SNAP_POINTS = 4;

export function paintOwnLook(cell: GridCell, element: PrintElement): void {
  cell.background = backgroundOf(element);
  cell.topPen = penOf(element, 'topPen');
  cell.leftPen = penOf(element, 'leftPen');
  cell.bottomPen = penOf(element, 'bottomPen');
  cell.rightPen = penOf(element, 'rightPen');
}

/** Gives a frame's or an overlapped shape's background and outline to the cells in its area that have none yet. */
export function paintOverCells(slots: Slots, placed: PlacedElement): void {
  const span = slots.spanOf(placed);
  const background = backgroundOf(placed.element);
  if (background) {
    for (const cell of cellsIn(slots, span)) if (holdsMiddleOf(slots, placed, cell)) cell.background ??= background;
  }
  for (const side of SIDES) {
    const pen = penOf(placed.element, side);
    if (!pen) continue;
    const edge = edgeOf(slots, span, side);
    for (const cell of cellsIn(slots, stripAlong(span, side))) {
      const nearSide = [side, OPPOSITE[side]].find((each) => Math.abs(edgeOf(slots, cell, each) - edge) <= SNAP_POINTS);
      if (nearSide) cell[nearSide] ??= pen;
    }
  }
}

function backgroundOf({ kind, style }: PrintElement): Color | undefined {
  return style.isOpaque && kind !== 'line' ? style.backcolor : undefined;
}

function penOf(element: PrintElement, side: Side): Pen | undefined {
  const { kind, style } = element;
  if (kind === 'line' && side !== (element.width >= element.height ? 'topPen' : 'leftPen')) return undefined;
  const pen = kind === 'line' || kind === 'rectangle' || kind === 'ellipse' ? style.pen : style.box[side];
  return pen.width > 0 ? pen : undefined;
}

/** Free slots become cells on the way. */
function cellsIn(slots: Slots, span: Span): GridCell[] {
  const cells: GridCell[] = [];
  for (let row = span.row; row < span.row + span.rowSpan; row++) {
    for (let column = span.column; column < span.column + span.columnSpan; column++) {
      const cell = slots.rows[row]![column] ?? slots.occupy({ row, column, rowSpan: 1, columnSpan: 1 }, undefined);
      if (cell !== cells.at(-1)) cells.push(cell);
    }
  }
  return cells;
}

function holdsMiddleOf(slots: Slots, { left, top, right, bottom }: PlacedElement, cell: GridCell): boolean {
  const x = slots.columnCuts[cell.column]! + slots.widthOf(cell) / 2;
  const y = slots.rowCuts[cell.row]! + slots.heightOf(cell) / 2;
  return left <= x && x <= right && top <= y && y <= bottom;
}

function edgeOf({ columnCuts, rowCuts }: Slots, { row, column, rowSpan, columnSpan }: Span, side: Side): number {
  if (side === 'topPen' || side === 'bottomPen') return rowCuts[side === 'topPen' ? row : row + rowSpan]!;
  return columnCuts[side === 'leftPen' ? column : column + columnSpan]!;
}

function stripAlong(span: Span, side: Side): Span {
  if (side === 'topPen' || side === 'bottomPen')
    return { ...span, row: side === 'topPen' ? span.row : span.row + span.rowSpan - 1, rowSpan: 1 };
  return { ...span, column: side === 'leftPen' ? span.column : span.column + span.columnSpan - 1, columnSpan: 1 };
}
