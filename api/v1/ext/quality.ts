import { defineTopic } from '../events.js';
import type { StockReference } from './inventory.js';

/** An inspection of a receipt, or of a work order's output, has found the goods in order. */
export interface InspectionApproved {
  /** The inspection's code. */
  readonly code: string;
  /** The purchase order or work order; null for a receipt entered by hand. */
  readonly source: StockReference | null;
  /** The item. */
  readonly itemCode: string;
  /** How much was inspected, in the item's base unit. */
  readonly quantity: string;
}

/** An inspection has found fault with some or all of the goods. */
export interface InspectionRejected extends InspectionApproved {
  /** Above zero, and at most `quantity`. */
  readonly rejectedQuantity: string;
  /** Where the rejected goods are. */
  readonly locationCode: string;
  /** Where they must go. */
  readonly quarantineLocationCode: string;
}

/** Published when an inspection rejects nothing. */
export const INSPECTION_APPROVED = defineTopic<InspectionApproved>('quality.inspection.approved');

/** Inventory subscribes, and moves the rejected goods to quarantine in the same transaction. */
export const INSPECTION_REJECTED = defineTopic<InspectionRejected>('quality.inspection.rejected');
