import type { StockMove, StockPosting, StockReason, StockReference } from '../../../api/v1/index.js';
import { Field, listOf, oneOf, Optional, text } from '../../../platform/http/index.js';
import { code, dayOrInstant, notNegative, positive } from '../../../platform/records/index.js';
import { REASON_NAMES } from '../valuation/reasons.js';

export const MAX_LINES = 10_000;

/** A caller may pass a cost that it has worked out and not rounded. */
const cost = notNegative({ digits: 30, places: 110 });

class Reference implements StockReference {
  @Field(code()) type!: string;
  @Field(text()) code!: string;
}

export class CheckedMove implements StockMove {
  @Field(oneOf(REASON_NAMES)) reason!: StockReason;
  @Field(code()) itemCode!: string;
  @Optional(code()) locationCode?: string;
  @Optional(code()) toLocationCode?: string;
  @Field(positive()) quantity!: string;
  @Optional(code()) uomCode?: string;
  @Optional(cost) unitCost?: string;
  @Optional(cost) value?: string;
  @Optional(code()) lineId?: string;
  @Optional(text({ min: 0 })) path?: string;
}

/** The facade's callers are checked as a request is. */
export class CheckedPosting implements StockPosting {
  @Optional(dayOrInstant()) date?: string;
  @Optional(Reference) reference?: Reference;
  @Optional(text({ min: 0, max: 1000 })) note?: string;
  @Field(listOf(CheckedMove, { max: MAX_LINES })) lines!: CheckedMove[];
}
