import type { StockReason, StockReference } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';

export const ZERO = new Decimal(0);

/** A row of the ledger, stored or about to be. */
export interface Movement {
  readonly id: string;
  readonly postingId: string;
  readonly date: string;
  readonly reason: StockReason;
  readonly itemCode: string;
  readonly locationCode: string;
  readonly uomCode: string;
  /** Negative if stock leaves. */
  readonly quantity: Decimal;
  /** With its corrections so far, and the sign of `quantity`. Zero until it is first valued. */
  readonly value: Decimal;
  /** What its document says that it costs. */
  readonly statedValue: Decimal | null;
  /** What it costs if it arrives with no stated cost, and there is no stock to take an average from. */
  readonly fallbackValue: Decimal | null;
  readonly reference: StockReference | null;
  readonly lineId: string | null;
  readonly reversalOf: string | null;
}

/** What a supplier's credit lacks, or has over, the value that a purchase return took out of stock. */
export function varianceOf({ reason, statedValue, quantity, value }: Movement): Decimal {
  if (reason !== 'PURCHASE_RETURN' || !statedValue) return ZERO;
  return (quantity.isNegative() ? statedValue.negated() : statedValue).minus(value);
}

export function reversalOf(movement: Movement, ids: Pick<Movement, 'id' | 'postingId'>): Movement {
  const { id, quantity, value } = movement;
  return { ...movement, ...ids, quantity: quantity.negated(), value: value.negated(), reversalOf: id };
}
