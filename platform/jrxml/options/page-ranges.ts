import { InputError } from '../faults.js';

const RANGE = /^(\d{1,9})?\s*([-–])?\s*(\d{1,9})?$/;
const MAX_RANGES = 1000;

interface Range {
  readonly first: number;
  last: number;
}

/** A set of pages, written as in a print dialog: `1-3,7,10-`. Pages count from 1 and keep their order. */
export class PageRanges {
  /** Ascending and apart. */
  private readonly ranges: Range[] = [];
  /** The document must reach this page, or one of the ranges would select nothing. */
  readonly lastStart: number;

  constructor(text: string) {
    const parts = text.split(',');
    if (parts.length > MAX_RANGES) throw new InputError(`'pages' has more than ${MAX_RANGES} ranges`);
    const given = parts.map(readRange).sort((one, other) => one.first - other.first);
    this.lastStart = given.at(-1)!.first;
    for (const range of given) {
      const previous = this.ranges.at(-1);
      if (previous && range.first <= previous.last) previous.last = Math.max(previous.last, range.last);
      else this.ranges.push(range);
    }
  }

  get last(): number {
    return this.ranges.at(-1)!.last;
  }

  /** The number that a page has among the selected ones, if it is one of them. */
  positionOf(page: number): number | undefined {
    let before = 0;
    for (const { first, last } of this.ranges) {
      if (page <= last) return page < first ? undefined : before + page - first + 1;
      before += last - first + 1;
    }
    return undefined;
  }
}

function readRange(text: string): Range {
  const [, from, dash, to] = (text.length <= 40 && RANGE.exec(text.trim())) || [];
  const first = Number(from ?? 1);
  const last = dash ? Number(to ?? Infinity) : first;
  const isWellFormed = dash ? (from ?? to) !== undefined : from !== undefined && to === undefined;
  if (isWellFormed && first >= 1 && first <= last) return { first, last };
  throw new InputError(`'pages': '${text.trim().slice(0, 40)}' is no range; write pages from 1, such as 1-3,7,10-`);
}
