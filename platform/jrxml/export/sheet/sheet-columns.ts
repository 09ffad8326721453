import { LimitError } from '../../faults.js';
import { SHEET_LIMITS } from './cell-limits.js';

/** The columns of a sheet: every cut of each of its pages. Places are points from the left of the page. */
export class ColumnDraft {
  private readonly cuts = new Set<number>([0]);
  /** For each left edge of an element, the furthest right edge. */
  private readonly reaches = new Map<number, number>();
  private readonly widths = new Map<number, number>();

  /** No element is on the sheet yet: at most a margin. */
  get isUnused(): boolean {
    return this.reaches.size === 0;
  }

  cut(places: readonly number[]): void {
    for (const place of places) this.cuts.add(place);
    if (this.cuts.size > SHEET_LIMITS.columns + 1)
      throw new LimitError(`the report needs more than ${SHEET_LIMITS.columns} columns, which is all that a sheet has`);
  }

  use(left: number, right: number): void {
    if (right > (this.reaches.get(left) ?? 0)) this.reaches.set(left, right);
  }

  /** Sets the width of the column that starts there. The widest wish holds. */
  widen(left: number, width: number): void {
    this.widths.set(left, Math.max(width, this.widths.get(left) ?? 0));
  }

  settle({ removesEmpty, ratio }: { removesEmpty: boolean; ratio: number }): Columns {
    const cuts = [...this.cuts].sort((first, second) => first - second);
    const columns: Column[] = [];
    const columnsBefore = new Map<number, number>();
    let reach = 0;
    cuts.forEach((left, index) => {
      const right = cuts[index + 1];
      columnsBefore.set(left, columns.length);
      reach = Math.max(reach, this.reaches.get(left) ?? 0);
      if (right === undefined || (removesEmpty && reach <= left)) return;
      columns.push({ left, width: this.widths.get(left) ?? (right - left) * ratio });
    });
    return new Columns(columns, columnsBefore);
  }
}

interface Column {
  readonly left: number;
  readonly width: number;
}

export class Columns {
  constructor(
    private readonly columns: readonly Column[],
    private readonly columnsBefore: ReadonlyMap<number, number>,
  ) {}

  get widths(): number[] {
    return this.columns.map(({ width }) => width);
  }

  /** The number of columns to the left of a cut. */
  before(cut: number): number {
    return this.columnsBefore.get(cut)!;
  }

  /** The column at any place, and how far into it that is. */
  locate(place: number): { column: number; x: number } {
    const column = Math.max(
      0,
      this.columns.findLastIndex(({ left }) => left <= place),
    );
    const { left = 0, width = 0 } = this.columns[column] ?? {};
    return { column, x: Math.min(Math.max(0, place - left), width) };
  }
}
