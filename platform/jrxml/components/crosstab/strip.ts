import { FillError } from '../../faults.js';
import { edgesOf, headersIn, type Header, type Line, type Range } from './axis.js';
import type { OpenSides } from './borders.js';
import type { CellPlan } from './cell-plan.js';
import type { Cell } from './cells.js';
import { NOWHERE, type Figures } from './figures.js';
import type { CrosstabPlan } from './plan.js';

/** A cell over a range of rows: those of the data, or the title and the column groups. */
export interface SpanningCell extends Cell, Range {}

const sidesOf = (isTopOpen: boolean, isStartOpen: boolean): OpenSides =>
  isTopOpen ? (isStartOpen ? 'both' : 'top') : isStartOpen ? 'start' : 'none';

/** As many columns as fit side by side. All of their rows are printed before the next columns. */
export class Strip {
  readonly end: number;
  readonly width: number;
  readonly hasRowHeaders: boolean;
  private readonly columns: readonly Line[];

  private readonly headerEdges: readonly number[];
  private readonly columnEdges: readonly number[];

  constructor(
    private readonly plan: CrosstabPlan,
    private readonly figures: Figures,
    readonly start: number,
    room: number,
  ) {
    this.hasRowHeaders = start === 0 || plan.design.repeatRowHeaders;
    this.headerEdges = edgesOf(this.hasRowHeaders ? plan.rows.groups.map(({ thickness }) => thickness) : []);
    const left = this.headerEdges.at(-1)!;
    this.end = lastBreak(figures.columns, start, room - left);
    if (this.end === start)
      throw new FillError(`the crosstab's width of ${room} points is too little for its next columns`, plan.design);
    this.columns = figures.columns.slice(start, this.end);
    this.columnEdges = edgesOf(
      this.columns.map(({ size }) => size),
      left,
    );
    this.width = this.columnEdges.at(-1)!;
  }

  /** The cells above the data. Their row 0 is that of the title, which prints once, and the column groups follow. */
  headingCells(firstRow: number): SpanningCell[] {
    const { plan, figures, columnEdges } = this;
    const whole = { row: NOWHERE, column: NOWHERE, x: 0, open: 'none' } as const;
    const cell = (design: CellPlan, width: number, start: number, end: number) => ({
      ...whole,
      plan: design,
      width,
      start,
      end,
    });
    const corners = [
      ...(plan.corner ? [cell(plan.corner, plan.corner.width, 1, 1 + plan.columns.groups.length)] : []),
      ...plan.groupCorners.map((corner, depth) => cell(corner, corner.width, depth + 1, depth + 2)),
    ];
    const isStartOpen = !this.hasRowHeaders || !plan.corner;
    const headers = headersIn(figures.columns, this).map((header): SpanningCell => {
      const x = columnEdges[header.start - this.start]!;
      return {
        plan: header.cell,
        row: figures.allRows,
        column: { bucket: header.bucket, count: figures.columns[header.start]!.count },
        x,
        width: columnEdges[header.end - this.start]! - x,
        open: sidesOf(false, isStartOpen && header.start === this.start),
        start: header.depth + 1,
        end: header.endDepth + 1,
      };
    });
    return [
      ...(plan.title && this.start === 0 && firstRow === 0 ? [cell(plan.title, this.width, 0, 1)] : []),
      ...(this.hasRowHeaders ? corners.filter((corner) => corner.plan.contents) : []),
      ...headers.sort((first, second) => first.start - second.start),
    ];
  }

  /** `top` is the row that starts the piece without column headers above it, if one does. */
  dataCells(index: number, top: number | undefined): SpanningCell[] {
    const row = this.figures.rows[index]!;
    return this.columns.map((column, place) => ({
      plan: this.plan.cells[row.depth]![column.depth]!,
      row,
      column,
      x: this.columnEdges[place]!,
      width: column.size,
      open: sidesOf(index === top, place === 0 && !this.hasRowHeaders),
      start: index,
      end: index + 1,
    }));
  }

  /** `top` is the row whose headers have nothing above them, if any has not. */
  rowHeaderCells(headers: readonly Header[], top: number | undefined): SpanningCell[] {
    if (!this.hasRowHeaders) return [];
    const { figures, headerEdges } = this;
    return headers.map(({ cell, bucket, depth, endDepth, start, end }) => ({
      plan: cell,
      row: { bucket, count: figures.rows[start]!.count },
      column: figures.allColumns,
      x: headerEdges[depth]!,
      width: headerEdges[endDepth]! - headerEdges[depth]!,
      open: sidesOf(start === top, false),
      start,
      end,
    }));
  }
}

/** The end of the longest run of lines that fits and may be parted from the rest. */
function lastBreak(lines: readonly Line[], start: number, room: number): number {
  let end = start;
  for (let index = start, used = 0; index < lines.length; index++) {
    used += lines[index]!.size;
    if (used > room) break;
    if (lines[index + 1]?.mayStartPiece ?? true) end = index + 1;
  }
  return end;
}
