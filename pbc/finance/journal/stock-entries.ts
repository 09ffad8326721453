import type { StockEvent, StockReason, StockValueChange } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import type { Role } from '../accounts/roles.js';
import type { EntryDraft } from './journal.js';
import { condense, type Posting } from './postings.js';

/** Where the value of stock comes from, or goes. A move between locations has no value. */
const ROLE_BY_REASON: Readonly<Record<StockReason, Role>> = {
  OPENING: 'OPENING_BALANCES',
  RECEIPT: 'STOCK_ADJUSTMENTS',
  ISSUE: 'STOCK_ADJUSTMENTS',
  COUNT_GAIN: 'STOCK_ADJUSTMENTS',
  COUNT_LOSS: 'STOCK_ADJUSTMENTS',
  PURCHASE_RECEIPT: 'RECEIVED_NOT_INVOICED',
  PURCHASE_RETURN: 'RECEIVED_NOT_INVOICED',
  SHIPMENT: 'COST_OF_SALES',
  SALES_RETURN: 'COST_OF_SALES',
  PRODUCTION_INPUT: 'WORK_IN_PROGRESS',
  PRODUCTION_OUTPUT: 'WORK_IN_PROGRESS',
  SCRAP: 'SCRAP',
  TRANSFER: 'STOCK_ADJUSTMENTS',
  QUARANTINE: 'STOCK_ADJUSTMENTS',
  RELEASE: 'STOCK_ADJUSTMENTS',
};

export function entryForMovements({ date, reference, changes }: StockEvent): EntryDraft {
  const postings = condense(changes.flatMap(postingsOf));
  return { date, sourceType: reference?.type ?? 'StockMovement', sourceCode: reference?.code, postings };
}

export function entryForCorrections(event: StockEvent): EntryDraft {
  return { ...entryForMovements(event), sourceType: 'StockCorrection' };
}

function postingsOf({ reason, value, variance }: StockValueChange): Posting[] {
  return [
    { role: 'INVENTORY', amount: new Decimal(value) },
    { role: 'PRICE_DIFFERENCES', amount: new Decimal(variance) },
    { role: ROLE_BY_REASON[reason], amount: Decimal.add(value, variance).negated() },
  ];
}
