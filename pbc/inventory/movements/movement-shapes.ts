import type { StockReason } from '../../../api/v1/index.js';
import {
  boolean,
  date,
  Field,
  instant,
  integer,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../../../platform/http/index.js';
import { code, dayOrInstant, money, notNegative, number, positive } from '../../../platform/records/index.js';
import { REASON_NAMES } from '../valuation/reasons.js';

const sequence = integer({ min: 1, max: Number.MAX_SAFE_INTEGER });

export class LedgerMovement {
  @Field(uuid()) id!: string;
  @Field(date()) date!: string;
  @Field(oneOf(REASON_NAMES)) reason!: StockReason;
  @Field(oneOf(['IN', 'OUT'])) direction!: 'IN' | 'OUT';
  @Field(code()) itemCode!: string;
  @Field(code()) locationCode!: string;
  @Field(number(), "In the item's base unit. Above zero in either direction.") quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(money(), 'Its value for one base unit, to six places at most.') unitCost!: string;
  @Field(money(), 'Its cost, with all corrections. Never negative.') value!: string;
  @Field(money(), 'Its cost when it was posted.') postedValue!: string;
  @Field(nullable(code()), 'The kind of document that made it; null if it was entered by hand.')
  referenceType!: string | null;
  @Field(nullable(text())) referenceCode!: string | null;
  @Field(nullable(text({ min: 0, max: 1000 }))) note!: string | null;
  @Field(nullable(uuid()), 'The movement that this one undoes.') reversalOf!: string | null;
  @Field(boolean()) reversed!: boolean;
  @Field(uuid(), 'The same for all movements that were posted together.') postingId!: string;
  @Field(sequence, 'Orders the movements of one day.') sequence!: number;
  @Field(text()) createdBy!: string;
  @Field(instant()) createdAt!: Date;
}

export class LedgerCorrection {
  @Field(date(), "The corrected movement's day.") date!: string;
  @Field(uuid()) movementId!: string;
  @Field(oneOf(REASON_NAMES)) reason!: StockReason;
  @Field(code()) itemCode!: string;
  @Field(nullable(text())) referenceCode!: string | null;
  @Field(money(), "The change in the stock's value: negative if an issue now costs more.") value!: string;
  @Field(uuid(), 'The back-dated posting or the reversal that caused it.') postingId!: string;
  @Field(sequence) sequence!: number;
  @Field(instant()) createdAt!: Date;
}

class HandEntry {
  @Field(code()) itemCode!: string;
  @Field(code()) locationCode!: string;
  @Field(positive()) quantity!: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
  @Optional(dayOrInstant(), "Today if left out. An instant falls on a day in the company's time zone.") date?: string;
  @Optional(text({ min: 0, max: 1000 })) note?: string;
}

export class NewMovement extends HandEntry {
  @Field(oneOf(['RECEIPT', 'ISSUE', 'SCRAP', 'OPENING'])) reason!: StockReason;
  @Optional(notNegative(), 'For one uomCode that arrives; the average if left out. Stock always leaves at the average.')
  unitCost?: string;
}

export class NewRelease extends HandEntry {
  @Field(code()) toLocationCode!: string;
}
