import {
  anyObject,
  boolean,
  date,
  Field,
  integer,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
  uuid,
} from '../../http/index.js';
import {
  code,
  combine,
  currencyCode,
  dayOrInstant,
  money,
  notNegative,
  number,
  partial,
  percent,
  positive,
  StoredRecord,
  VersionCheck,
} from '../../records/index.js';

export const MAX_LINES = 1000;

export class NewOrderLine {
  @Field(code()) itemCode!: string;
  @Field(positive()) quantity!: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
  @Optional(notNegative(), "The catalog's if left out.") unitPrice?: string;
  @Optional(percent()) discountPercent?: string;
  @Optional(percent(), "The item's tax rate if left out.") taxPercent?: string;
  @Optional(text({ max: 1000 }), "The item's name if left out.") description?: string;
}

/** What is agreed, and so fixed once the order is confirmed. */
export class OrderTerms {
  @Field(code()) partnerCode!: string;
  @Field(listOf(NewOrderLine, { min: 1, max: MAX_LINES }), 'A change replaces them all.') lines!: NewOrderLine[];
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(currencyCode(), "The partner's, or else the company's, if left out.") currencyCode?: string;
  @Optional(boolean()) pricesIncludeTax?: boolean;
}

class OrderNotes {
  @Optional(nullable(date()), 'When the goods are wanted.') deliveryDate?: string | null;
  @Optional(nullable(date()), 'The last day on which a quote can be confirmed.') validUntil?: string | null;
  @Optional(nullable(text()), "The partner's own number for it.") reference?: string | null;
  @Optional(nullable(text({ min: 0, max: 4000 }))) note?: string | null;
  @Optional(anyObject(), 'Custom fields.') ext?: object;
}

export class NewOrder extends combine(OrderTerms, OrderNotes) {
  @Optional(code(), 'The next of its number series if left out. It never changes.') code?: string;
}

export class OrderChange extends combine(partial(OrderTerms), OrderNotes, VersionCheck) {}

export class OrderLine {
  @Field(uuid()) id!: string;
  @Field(integer()) lineNo!: number;
  @Field(code()) itemCode!: string;
  @Field(oneOf(['GOOD', 'SERVICE'])) itemType!: string;
  @Field(text({ max: 1000 })) description!: string;
  @Field(number()) quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(number(), "In the item's base unit.") baseQuantity!: number;
  @Field(money()) unitPrice!: string;
  @Field(number()) discountPercent!: number;
  @Field(number()) taxPercent!: number;
  @Field(money()) netAmount!: string;
  @Field(money()) taxAmount!: string;
  @Field(number(), 'Shipped or received. A return does not lower it.') deliveredQuantity!: number;
  @Field(number()) returnedQuantity!: number;
  @Field(number(), 'Invoiced or billed, less credit notes.') invoicedQuantity!: number;
}

class OrderSummary {
  @Field(code()) code!: string;
  @Field(text()) status!: string;
  @Field(oneOf(['NOT_INVOICED', 'PARTLY_INVOICED', 'INVOICED'])) invoiceStatus!: string;
  @Field(code()) partnerCode!: string;
  @Field(text(), 'As it was when the order was written.') partnerName!: string;
  @Field(date()) date!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(boolean()) pricesIncludeTax!: boolean;
  @Field(money()) netTotal!: string;
  @Field(money()) taxTotal!: string;
  @Field(money()) total!: string;
}

/** Each side narrows `status` to its own states. */
export class Order extends combine(StoredRecord, OrderSummary, OrderNotes) {
  @Field(listOf(OrderLine)) lines!: OrderLine[];
  @Field(listOf(text()), 'What its status allows next.') actions!: string[];
}

class PreviewLine {
  @Field(code()) itemCode!: string;
  @Field(text({ max: 1000 })) description!: string;
  @Field(code()) uomCode!: string;
  @Field(money()) unitPrice!: string;
  @Field(number()) taxPercent!: number;
  @Field(money()) netAmount!: string;
}

/** What an order with some terms would come to. */
export class OrderPreview {
  @Field(currencyCode()) currencyCode!: string;
  @Field(listOf(PreviewLine)) lines!: PreviewLine[];
  @Field(money()) netTotal!: string;
  @Field(money()) taxTotal!: string;
  @Field(money()) total!: string;
}
