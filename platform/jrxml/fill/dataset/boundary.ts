import type { Dataset, ResetType } from '../../design/index.js';

/**
 * A point at which totals are carried or reset. Zero and above is a change of the group of that depth, which also
 * ends every group inside it.
 */
export type Boundary = number;

export const COLUMN: Boundary = -1;
export const PAGE: Boundary = -2;
export const REPORT: Boundary = -3;
/** For what follows every row rather than a boundary. */
export const NONE: Boundary = -4;

const BY_TYPE = { None: NONE, Report: REPORT, Master: REPORT, Page: PAGE, Column: COLUMN };

export function boundaryOf(type: ResetType, group: string | undefined, dataset: Dataset): Boundary {
  if (type !== 'Group') return BY_TYPE[type];
  const depth = dataset.groups.findIndex(({ name }) => name === group);
  return depth < 0 ? REPORT : depth;
}

/** Whether crossing one boundary also crosses the other: a new page is a new column. */
export function crosses(crossed: Boundary, own: Boundary): boolean {
  if (crossed >= 0) return own >= crossed;
  return crossed === REPORT || own === crossed || (crossed === PAGE && own === COLUMN);
}
