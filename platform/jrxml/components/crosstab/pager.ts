import type { Task } from '../../fill/task.js';
import type { PrintFrame } from '../../print/page.js';
import { edgesOf, headersIn, type Header } from './axis.js';
import type { Cells } from './cells.js';
import type { Figures } from './figures.js';
import type { CrosstabPlan } from './plan.js';
import { Strip, type SpanningCell } from './strip.js';

/** The cells of one strip on one page. */
export interface Panel {
  readonly cells: PrintFrame[];
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The rows of a strip that go on one page. */
interface Block {
  readonly strip: Strip;
  readonly start: number;
  readonly room: number;
  /** The first row, if it has no column headers above it. */
  readonly bareRow: number | undefined;
  /** The first row, if it has no corner cell above it. */
  readonly bareHeader: number | undefined;
}

/** Deals a crosstab's cells out to pages: down all rows of the columns that fit, then on to the next columns. */
export class Pager {
  private strip: Strip | undefined;
  private row = 0;

  constructor(
    private readonly plan: CrosstabPlan,
    private readonly figures: Figures,
    private readonly cells: Cells,
    private readonly width: number,
  ) {
    this.strip = this.stripFrom(0);
  }

  get isDone(): boolean {
    return this.strip === undefined;
  }

  /** Each panel takes `padding` more than its height. */
  *fill(room: number, padding: number): Task<Panel[]> {
    const panels: Panel[] = [];
    let top = 0;
    while (this.strip) {
      const panel = yield* this.fillPanel(this.strip, top, room - top - padding);
      if (panel) panels.push(panel);
      if (!panel || this.row < this.figures.rows.length) break;
      top += panel.height + padding + this.plan.design.columnBreakOffset;
      this.row = 0;
      this.strip = this.stripFrom(this.strip.end);
    }
    return panels;
  }

  private stripFrom(column: number): Strip | undefined {
    return column < this.figures.columns.length ? new Strip(this.plan, this.figures, column, this.width) : undefined;
  }

  /** The column headers and the rows that fit under them, or nothing if no row does. */
  private *fillPanel(strip: Strip, top: number, room: number): Task<Panel | undefined> {
    const { plan, row: start } = this;
    const hasHeading = start === 0 || plan.design.repeatColumnHeaders;
    const heading = hasHeading ? strip.headingCells(start) : [];
    const headingEdges = edgesOf(yield* this.fitHeading(heading, room));
    const rowsTop = headingEdges.at(-1)!;
    if (!(rowsTop <= room)) return undefined;

    const bareRow = hasHeading ? undefined : start;
    const bareHeader = hasHeading && plan.corner ? undefined : start;
    const heights = yield* this.fitRows({ strip, start, room: room - rowsTop, bareRow, bareHeader });
    if (heights.length === 0) return undefined;

    this.row = start + heights.length;
    const edges = edgesOf(heights, rowsTop);
    const headers = strip.rowHeaderCells(headersIn(this.figures.rows, { start, end: this.row }), bareHeader);
    const body = [...headers, ...heights.flatMap((_, offset) => strip.dataCells(start + offset, bareRow))];
    body.sort((first, second) => first.start - second.start);
    const cells: PrintFrame[] = [];
    yield* this.print(heading, headingEdges, 0, cells);
    yield* this.print(body, edges, start, cells);
    return { cells, top, width: strip.width, height: edges.at(-1)! };
  }

  /** Unlike a row of data, a row of the heading shrinks if all its cells remove blank lines. */
  private *fitHeading(cells: readonly SpanningCell[], room: number): Task<number[]> {
    const heights = new Array<number>(1 + this.plan.columns.groups.length).fill(0);
    const byEnd = cells.toSorted((first, second) => first.end - second.end);
    yield* this.grow(heights, 0, byEnd, room);
    return heights;
  }

  /** The heights of the rows that fit. */
  private *fitRows(block: Block): Task<number[]> {
    const { strip, start, room } = block;
    const { rows } = this.figures;
    const heights: number[] = [];
    const bottoms = [0];
    for (let index = start; index < rows.length; index++) {
      const { size, headers } = rows[index]!;
      const ending = headers.filter(({ end }) => end === index + 1);
      heights.push(size);
      const cells = [...strip.dataCells(index, block.bareRow), ...this.headerCells(block, ending, index + 1)];
      yield* this.grow(heights, start, cells, room);
      bottoms.push(bottoms.at(-1)! + heights.at(-1)!);
      if (bottoms.at(-1)! > room) break;
    }
    // A header that goes on to the next page must fit beside the rows that it has on this one.
    for (; heights.length > 0; heights.pop()) {
      const end = start + heights.length;
      const partsHeader = strip.hasRowHeaders && rows[end]?.mayStartPiece === false;
      if (bottoms[heights.length]! > room || partsHeader) continue;
      const cut = rows[end - 1]!.headers.filter((header) => header.end > end);
      yield* this.grow(heights, start, this.headerCells(block, cut, end), room);
      if (bottoms[heights.length - 1]! + heights.at(-1)! <= room) break;
    }
    return heights;
  }

  private headerCells({ strip, start, bareHeader }: Block, headers: readonly Header[], end: number): SpanningCell[] {
    const innermostFirst = headers.map((each) => ({ ...each, start: Math.max(start, each.start), end })).reverse();
    return strip.rowHeaderCells(innermostFirst, bareHeader);
  }

  /** A cell that needs more than its rows give it makes the last of them higher. `first` is the first row's index. */
  private *grow(heights: number[], first: number, cells: readonly SpanningCell[], room: number): Task {
    for (const cell of cells) {
      const given = heights.slice(cell.start - first, cell.end - first).reduce((sum, height) => sum + height, 0);
      const { contents, height } = cell.plan;
      const needed = contents?.isElastic ? yield* this.cells.heightOf(cell, this.figures, room) : height;
      if (needed > given) heights[cell.end - first - 1]! += needed - given;
    }
  }

  private *print(cells: readonly SpanningCell[], edges: readonly number[], first: number, into: PrintFrame[]): Task {
    for (const cell of cells) {
      const y = edges[cell.start - first]!;
      yield* this.cells.print(cell, this.figures, y, edges[cell.end - first]! - y, into);
    }
  }
}
