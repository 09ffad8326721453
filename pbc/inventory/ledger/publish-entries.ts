import {
  STOCK_MOVED,
  STOCK_REVALUED,
  type EventBus,
  type StockEvent,
  type StockMovement,
  type StockValueChange,
  type Topic,
} from '../../../api/v1/index.js';
import { toMoney, type Decimal } from '../../../platform/decimal/index.js';
import { mapInSlices } from '../valuation/map-in-slices.js';
import { varianceOf, type Movement } from '../valuation/movement.js';
import type { Entries } from './append-entries.js';

/** Keeps an event well inside the size that a payload may have. */
const CHANGES_PER_EVENT = 200;

/** Tells every change of value, a day at a time, so that the books can follow the ledger on each day. */
export async function publishEntries(bus: EventBus, { head, movements, corrections }: Entries): Promise<void> {
  const { postingId, reference, currencyCode } = head;
  const changeOf = (movement: Movement, value: Decimal, variance: Decimal): StockValueChange => ({
    ...toStockMovement(movement),
    value: toMoney(value, currencyCode),
    variance: toMoney(variance, currencyCode),
  });
  const publish = async (topic: Topic<StockEvent>, date: string, all: readonly StockValueChange[]) => {
    for (let start = 0; start < all.length; start += CHANGES_PER_EVENT) {
      const changes = all.slice(start, start + CHANGES_PER_EVENT);
      await bus.publish({ topic, aggregateId: postingId, payload: { postingId, date, reference, changes } });
    }
  };

  const moved = movements.map((movement) => changeOf(movement, movement.value, varianceOf(movement)));
  await publish(STOCK_MOVED, head.date, moved);

  const correctedByDay = new Map<string, StockValueChange[]>();
  await mapInSlices(corrections, ({ before, after }) => {
    const changes = correctedByDay.get(after.date) ?? [];
    changes.push(changeOf(after, after.value.minus(before.value), varianceOf(after).minus(varianceOf(before))));
    correctedByDay.set(after.date, changes);
  });
  for (const [date, changes] of correctedByDay) await publish(STOCK_REVALUED, date, changes);
}

export function toStockMovement(movement: Movement): StockMovement {
  const { id, reason, reference, lineId, itemCode, locationCode, quantity, reversalOf } = movement;
  return {
    movementId: id,
    reason,
    reference,
    lineId,
    itemCode,
    locationCode,
    quantity: quantity.toFixed(),
    reversalOf,
  };
}
