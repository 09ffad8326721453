import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { mapInSlices } from '../valuation/map-in-slices.js';
import type { Movement } from '../valuation/movement.js';

const MAX_REVALUED = 100_000;

/** SQL for the value of the movement called `record`, with its corrections. */
export const CORRECTED_VALUE = `(record.value +
  coalesce((SELECT sum(value) FROM inventory__correction WHERE movement_id = record.id), 0))`;

export const IS_REVERSED = `EXISTS (SELECT FROM inventory__movement WHERE reversal_of = record.id)`;

const IN_FORCE = `reversal_of IS NULL AND NOT ${IS_REVERSED}`;

/** A place in the ledger's order: by day, and within a day by the time of entry. */
export interface LedgerPoint {
  readonly date: string;
  readonly sequence: string;
}

export type StoredMovement = Movement & LedgerPoint;

type Row = { [Field in keyof StoredMovement]: AsText<StoredMovement[Field]> };
type AsText<Value> = Value extends Decimal ? string : Value;

/**
 * Reads the movements that count, in the ledger's order. A reversed movement and its reversal cancel exactly and share
 * a day, so both are left out.
 */
@Injectable()
export class StoredMovements {
  constructor(private readonly database: Database) {}

  withId(id: string): Promise<StoredMovement[]> {
    return this.where('id = $1', [id]);
  }

  ofPosting(postingId: string): Promise<StoredMovement[]> {
    return this.where('posting_id = $1', [postingId]);
  }

  ofDocument(referenceCode: string): Promise<StoredMovement[]> {
    return this.where('reference_code = $1', [referenceCode]);
  }

  /** The first movement of these items at each location. */
  firstOf(itemCodes: readonly string[]): Promise<StoredMovement[]> {
    const firstIds = `
      SELECT DISTINCT ON (item_code, location_code) id FROM inventory__movement record
      WHERE item_code = ANY($1) AND ${IN_FORCE} ORDER BY item_code, location_code, date, sequence`;
    return this.where(`id IN (${firstIds})`, [itemCodes]);
  }

  async hasPosting(postingId: string): Promise<boolean> {
    const rows = await this.database.query('SELECT FROM inventory__movement WHERE posting_id = $1 LIMIT 1', [
      postingId,
    ]);
    return rows.length > 0;
  }

  /** @throws ConflictError if they are too many to re-value, together with the `known` ones. */
  async from(point: LedgerPoint, itemCodes: readonly string[], known: number): Promise<StoredMovement[]> {
    const condition = 'item_code = ANY($1) AND (date, sequence) >= ($2::date, $3::bigint)';
    const room = MAX_REVALUED - known;
    const movements = await this.where(condition, [itemCodes, point.date, point.sequence], room + 1);
    if (movements.length <= room) return movements;
    throw new ConflictError(message('inventory.posting.too-far-back', { date: point.date, max: MAX_REVALUED }));
  }

  /** What was made from these movements. */
  async outputsOf(movements: readonly Movement[]): Promise<StoredMovement[]> {
    const runs = movements.filter(({ reason }) => reason === 'PRODUCTION_INPUT').map(({ postingId }) => postingId);
    return runs.length > 0 ? this.where(`reason = 'PRODUCTION_OUTPUT' AND posting_id = ANY($1)`, [runs]) : [];
  }

  /** Every movement whose cost one of these could take on. */
  async sourcesOf(movements: readonly Movement[]): Promise<StoredMovement[]> {
    const runs = movements.filter(({ reason }) => reason === 'PRODUCTION_OUTPUT').map(({ postingId }) => postingId);
    const orders = movements.filter(({ reason }) => reason === 'SALES_RETURN').map(({ reference }) => reference?.code);
    if (runs.length + orders.length === 0) return [];
    return this.where(
      `(reason = 'PRODUCTION_INPUT' AND posting_id = ANY($1))
       OR (reason IN ('SHIPMENT', 'SALES_RETURN') AND reference_code = ANY($2))`,
      [runs, orders],
    );
  }

  private async where(condition: string, params: readonly unknown[], limit?: number): Promise<StoredMovement[]> {
    const rows = await this.database.query<Row>(
      `SELECT id, sequence, posting_id AS "postingId", date, reason, item_code AS "itemCode",
         location_code AS "locationCode", uom_code AS "uomCode", quantity, ${CORRECTED_VALUE} AS value,
         stated_value AS "statedValue", fallback_value AS "fallbackValue", line_id AS "lineId",
         reversal_of AS "reversalOf",
         CASE WHEN reference_type IS NOT NULL THEN json_build_object('type', reference_type, 'code', reference_code)
         END AS reference
       FROM inventory__movement record
       WHERE (${condition}) AND ${IN_FORCE}
       ORDER BY date, sequence LIMIT ${limit ?? 'ALL'}`,
      params,
    );
    return mapInSlices(rows, toMovement);
  }
}

export function inLedgerOrder(one: LedgerPoint, other: LedgerPoint): number {
  if (one.date !== other.date) return one.date < other.date ? -1 : 1;
  return Number(one.sequence) - Number(other.sequence);
}

function toMovement(row: Row): StoredMovement {
  const optional = (text: string | null) => (text === null ? null : new Decimal(text));
  return {
    ...row,
    quantity: new Decimal(row.quantity),
    value: new Decimal(row.value),
    statedValue: optional(row.statedValue),
    fallbackValue: optional(row.fallbackValue),
  };
}
