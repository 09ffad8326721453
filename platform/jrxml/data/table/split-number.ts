import type { Table, TableRow } from './table.js';

/** `13,75` without quotes in a comma file moves every later cell, even if what falls off the end is empty. */
export function hasSplitNumber(
  { cells, width = 0 }: TableRow,
  { header, separator }: Pick<Table, 'separator'> & { readonly header: TableRow },
  numberColumns: readonly number[],
): boolean {
  if (width <= (header.width ?? Infinity) || separator !== ',') return false;
  const textAt = (index: number) => cells.get(index)?.text ?? '';
  return numberColumns.some(
    (index) => /^-?\d[\d.]*,\d[\d.]*$/.test(`${textAt(index)},${textAt(index + 1)}`) && !/\.\d\d?$/.test(textAt(index)),
  );
}
