import { mapInSlices } from '../valuation/map-in-slices.js';
import type { LockedStock } from './locked-stock.js';
import { inLedgerOrder, type LedgerPoint, type StoredMovement, type StoredMovements } from './stored-movements.js';

/** After every movement of that day, where a new one stands. */
export function endOfDay(date: string): LedgerPoint {
  return { date, sequence: String(Number.MAX_SAFE_INTEGER) };
}

/**
 * Takes the locked stock back to just before `point`, and resolves to the movements from there on. What was made from
 * those items since then carries their cost, so it is locked and taken back too, and so on through every level.
 */
export async function rewind(
  stock: LockedStock,
  point: LedgerPoint,
  stored: StoredMovements,
): Promise<StoredMovement[]> {
  let later: StoredMovement[] = [];
  let itemCodes = stock.itemCodes;
  while (itemCodes.length > 0) {
    const movements = await stored.from(point, itemCodes, later.length);
    later = later.concat(movements);
    // Locked out of code order. In the rare deadlock, the transaction is run again.
    itemCodes = await stock.lock(await stored.outputsOf(movements));
  }
  await mapInSlices(later, (movement) => stock.levels.undo(movement));
  return later.sort(inLedgerOrder);
}
