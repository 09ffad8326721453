import { BigDecimal } from '../../java/number/big-decimal.js';
import { DECIMAL_MARKS, numberReadings, type DecimalMark } from './spellings/numbers.js';
import type { Cell, TableRow } from './table.js';

const TOTAL =
  /^((grand|sub) ?)?(totals?|totale|totaal|sum|suma|summa|(gesamt|zwischen)?summe|gesamt(ergebnis)?|insgesamt|razem|celkem|итого|всего|合计|总计|合計)\s?:?$/i;

/** A sum may be shown rounded to cents, but 1.5 does not add up to 2. */
const LEAST_PLACES = 2;

export function looksLikeTotal({ cells }: TableRow): boolean {
  const [first] = cells.values();
  return first !== undefined && TOTAL.test(first.text);
}

function amountOf(cell: Cell | undefined, mark: DecimalMark): BigDecimal | undefined {
  const plain = cell?.type === 'text' ? numberReadings(cell.text).get(mark) : cell?.type === 'number' && cell.text;
  return plain ? BigDecimal.parse(plain) : undefined;
}

/** Total is also the name of a company, so a row counts as a total only if one of its cells is the sum of those above. */
export async function addsUp(
  total: TableRow,
  rows: AsyncIterable<readonly TableRow[]> | Iterable<readonly TableRow[]>,
): Promise<boolean> {
  const sums = [...total.cells].flatMap(([index, cell]) =>
    DECIMAL_MARKS.flatMap((mark) => {
      const stated = amountOf(cell, mark);
      return stated && stated.signum() !== 0 ? [{ index, mark, stated, sum: BigDecimal.ZERO }] : [];
    }),
  );
  for await (const batch of rows) {
    for (const row of batch.filter((other) => !looksLikeTotal(other)))
      for (const each of sums)
        each.sum = each.sum.add(amountOf(row.cells.get(each.index), each.mark) ?? BigDecimal.ZERO);
  }
  return sums.some(
    ({ stated, sum }) => sum.setScale(Math.max(stated.scale, LEAST_PLACES), 'HALF_UP').compareTo(stated) === 0,
  );
}
