import { currentCall } from '../../../platform/context/call-context.js';
import { toMoney, type Decimal } from '../../../platform/decimal/index.js';
import type { Database } from '../../../platform/persistence/database.js';
import { mapInSlices } from '../valuation/map-in-slices.js';
import type { Movement } from '../valuation/movement.js';
import { keyOf } from '../valuation/stock-levels.js';
import type { PostingHead } from './draft-movements.js';
import type { LockedStock } from './locked-stock.js';

/** A stored movement whose cost has changed. */
export interface Correction {
  readonly before: Movement;
  readonly after: Movement;
}

/** All that one posting adds to the ledger. */
export interface Entries {
  readonly head: PostingHead;
  readonly movements: readonly Movement[];
  readonly corrections: readonly Correction[];
}

const APPEND = {
  name: 'inventory.append',
  text: `
    WITH movements AS (
      INSERT INTO inventory__movement (
        posting_id, date, note, created_by, reference_type, reference_code, id, reason, item_code, location_code,
        quantity, uom_code, value, stated_value, fallback_value, line_id, reversal_of)
      SELECT $1::uuid, $2::date, $3::text, $4::text, $5::text, $6::text, * FROM json_to_recordset($7) AS given (
        id uuid, reason text, "itemCode" text, "locationCode" text, quantity numeric, "uomCode" text, value numeric,
        "statedValue" numeric, "fallbackValue" numeric, "lineId" text, "reversalOf" uuid)
    ), corrections AS (
      INSERT INTO inventory__correction (posting_id, movement_id, date, item_code, value)
      SELECT $1, * FROM json_to_recordset($8) AS given (id uuid, date date, "itemCode" text, value numeric)
    ), balances AS (
      INSERT INTO inventory__balance (item_code, location_code, quantity)
      SELECT * FROM json_to_recordset($9) AS given ("itemCode" text, "locationCode" text, quantity numeric)
      ON CONFLICT (item_code, location_code) DO UPDATE SET quantity = excluded.quantity
    )
    UPDATE inventory__item_stock stock
    SET quantity = given.quantity, value = given.value, last_date = greatest(last_date, $2),
      last_unit_cost = coalesce(round(given.value / nullif(given.quantity, 0), 12), last_unit_cost)
    FROM json_to_recordset($10) AS given ("itemCode" text, quantity numeric, value numeric)
    WHERE item_code = given."itemCode" AND item_code = ANY($11)`,
};

/**
 * Resolves to a function that sends the one statement which writes the ledger and its totals. `stock` stands at the
 * ledger's end.
 */
export async function prepareAppend(
  database: Database,
  entries: Entries,
  stock: LockedStock,
): Promise<() => Promise<unknown>> {
  const { head, movements, corrections } = entries;
  const { levels } = stock;
  const money = (amount: Decimal) => toMoney(amount, head.currencyCode);
  const places = new Map(movements.map((movement) => [keyOf(movement), movement]));
  const tables = [
    movements.map((movement) => ({ ...movement, value: money(movement.value) })),
    await mapInSlices(corrections, ({ before, after: { id, date, itemCode, value } }) => ({
      id,
      date,
      itemCode,
      value: money(value.minus(before.value)),
    })),
    [...places.values()].map((place) => ({
      itemCode: place.itemCode,
      locationCode: place.locationCode,
      quantity: levels.at(place),
    })),
    stock.itemCodes.map((itemCode) => ({
      itemCode,
      quantity: levels.of(itemCode).quantity,
      value: money(levels.of(itemCode).value),
    })),
  ];
  const values = [
    head.postingId,
    head.date,
    head.note,
    currentCall().principal.label,
    head.reference?.type,
    head.reference?.code,
    ...tables.map((rows) => JSON.stringify(rows)),
    // Given again as a list, so that the planner looks the items up by their index.
    stock.itemCodes,
  ];
  return () => database.query(APPEND, values);
}
