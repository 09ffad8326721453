import type { CellPlan } from './cell-plan.js';
import type { Bucket } from './cube.js';
import type { OrderPlan } from './order.js';

export interface GroupPlan {
  readonly order: OrderPlan;
  readonly totalPosition: 'None' | 'Start' | 'End';
  readonly mergesHeaders: boolean;
  /** The width of a row group's headers, or the height of a column group's. */
  readonly thickness: number;
  readonly header: CellPlan;
  readonly totalHeader: CellPlan;
}

export interface AxisPlan {
  readonly groups: readonly GroupPlan[];
  /** The height of a row or width of a column: for each group that of its total, and last that of a detail. */
  readonly sizes: readonly number[];
}

/** The header of a bucket or of a total, over the lines from `start` up to `end`. */
export interface Header {
  readonly cell: CellPlan;
  readonly bucket: Bucket;
  readonly depth: number;
  /** A total's header reaches across the inner groups, up to this depth. */
  readonly endDepth: number;
  readonly start: number;
  end: number;
}

/** A row or a column. */
export interface Line {
  readonly bucket: Bucket;
  /** The group that it totals, or the number of groups for a detail. */
  readonly depth: number;
  readonly size: number;
  /** How many details there are up to here. */
  readonly count: number;
  /** Outermost first. */
  readonly headers: readonly Header[];
  mayStartPiece: boolean;
}

type Sorter = (buckets: Bucket[]) => Bucket[];

/** Lists the rows or the columns of a crosstab, in their order and with their totals. */
export function linesOf({ groups, sizes }: AxisPlan, root: Bucket, sorters: readonly Sorter[]): Line[] {
  const lines: Line[] = [];
  let details = 0;

  const addLine = (bucket: Bucket, depth: number, outer: readonly Header[]) => {
    const start = lines.length;
    const count = depth === groups.length ? ++details : details;
    const headers = outer.map((each) =>
      groups[each.depth]!.mergesHeaders ? each : { ...each, start, end: start + 1 },
    );
    lines.push({ bucket, depth, size: sizes[depth]!, count, headers, mayStartPiece: true });
  };

  const addBucket = (bucket: Bucket, depth: number, outer: readonly Header[]): void => {
    const group = groups[depth];
    if (!group) return addLine(bucket, depth, outer);
    const headerOf = (cell: CellPlan, owner: Bucket, endDepth: number): Header => {
      return { cell, bucket: owner, depth, endDepth, start: lines.length, end: lines.length + 1 };
    };
    const addTotal = () => addLine(bucket, depth, [...outer, headerOf(group.totalHeader, bucket, groups.length)]);
    const leastLines = 1 + groups.slice(depth + 1).filter(({ totalPosition }) => totalPosition !== 'None').length;

    if (group.totalPosition === 'Start') addTotal();
    for (const child of sorters[depth]!([...bucket.children.values()])) {
      const header = headerOf(group.header, child, depth + 1);
      addBucket(child, depth + 1, [...outer, header]);
      header.end = lines.length;
      if (group.mergesHeaders) keepEndsTogether(lines, header, leastLines);
    }
    if (group.totalPosition === 'End') addTotal();
  };

  addBucket(root, 0, []);
  return lines;
}

/** A header is designed for one detail and the totals inside it, so no piece of it may have fewer lines. */
function keepEndsTogether(lines: readonly Line[], { start, end }: Header, leastLines: number): void {
  for (let offset = 1; offset < leastLines; offset++) {
    lines[start + offset]!.mayStartPiece = false;
    lines[end - offset]!.mayStartPiece = false;
  }
}

/** The lines from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The headers of a range of lines, each cut to that range. */
export function headersIn(lines: readonly Line[], { start, end }: Range): Header[] {
  const headers = new Set(lines.slice(start, end).flatMap((line) => line.headers));
  return [...headers].map((each) => ({ ...each, start: Math.max(each.start, start), end: Math.min(each.end, end) }));
}

/** Where each of the sizes starts, and last where they all end. */
export function edgesOf(sizes: readonly number[], first = 0): number[] {
  const edges = [first];
  for (const size of sizes) edges.push(edges.at(-1)! + size);
  return edges;
}
