import { ConflictError, message, type StockOnHand } from '../../../api/v1/index.js';
import { Decimal, sum } from '../../../platform/decimal/index.js';
import type { Goods } from '../documents/document-checks.js';

export interface Pick extends Goods {
  readonly locationCode: string;
}

export type Shelf = Omit<StockOnHand, 'locationType'>;

/**
 * Chooses where to take each item from, with as few stops as its stock allows.
 * @param promised What other open pick lists will take.
 * @throws ConflictError if too little is free.
 */
export function planPicks(wanted: readonly Goods[], stock: readonly Shelf[], promised: readonly Shelf[]): Pick[] {
  const [stockByItem, promisedByItem] = [byItem(stock), byItem(promised)];
  const picks = [...byItem(wanted)].flatMap(([itemCode, lines]) => {
    const free = freeShelves(stockByItem.get(itemCode) ?? [], promisedByItem.get(itemCode) ?? []);
    return pickItem({ ...lines[0], quantity: total(lines).toFixed() }, free);
  });
  return picks.sort(
    (one, other) => byCode(one.locationCode, other.locationCode) || byCode(one.itemCode, other.itemCode),
  );
}

function pickItem(goods: Goods, shelves: readonly Shelf[]): Pick[] {
  const free = total(shelves);
  if (free.lt(goods.quantity))
    throw new ConflictError(message('warehousing.pick-list.short', { ...goods, free: free.toFixed() }));
  const fullestFirst = [...shelves].sort((one, other) => new Decimal(other.quantity).comparedTo(one.quantity));
  const picks: Pick[] = [];
  let missing = new Decimal(goods.quantity);
  for (const { locationCode, quantity } of fullestFirst) {
    if (missing.isZero()) break;
    const taken = Decimal.min(missing, quantity);
    picks.push({ ...goods, locationCode, quantity: taken.toFixed() });
    missing = missing.minus(taken);
  }
  return picks;
}

function freeShelves(stock: readonly Shelf[], promised: readonly Shelf[]): Shelf[] {
  const promisedAt = new Map(promised.map(({ locationCode, quantity }) => [locationCode, quantity]));
  return stock.flatMap((shelf) => {
    const free = Decimal.sub(shelf.quantity, promisedAt.get(shelf.locationCode) ?? 0);
    return free.gt(0) ? [{ ...shelf, quantity: free.toFixed() }] : [];
  });
}

function byItem<Row extends { readonly itemCode: string }>(rows: readonly Row[]): Map<string, [Row, ...Row[]]> {
  const groups = new Map<string, [Row, ...Row[]]>();
  for (const row of rows) {
    const group = groups.get(row.itemCode);
    if (group) group.push(row);
    else groups.set(row.itemCode, [row]);
  }
  return groups;
}

function total(rows: readonly { readonly quantity: string }[]): Decimal {
  return sum(rows.map(({ quantity }) => quantity));
}

/** Aisle 2 comes before aisle 10. */
function byCode(one: string, other: string): number {
  return one.localeCompare(other, 'en', { numeric: true });
}
