import type { TradeOrder } from '../../api/v1/index.js';
import type { Part, Step } from './parts/progress.js';

/** Provided by a side whose orders set the value of stock, as purchasing's do. Otherwise the stock ledger sets it. */
export abstract class StockValuation {
  /** The parts, those of goods with their `value`. The order is locked, and each part's line is as it was before it. */
  abstract valueParts(order: TradeOrder, step: Step, parts: readonly Part[], date?: string): Promise<readonly Part[]>;

  /** Forgets the values of parts whose invoice or credit note is cancelled. */
  abstract undoParts(step: 'invoice' | 'credit', parts: readonly Part[]): Promise<void>;
}
