import type { InvoiceKind, InvoiceLineRequest, InvoiceRequest } from '../../../api/v1/index.js';
import { boolean, date, Field, integer, listOf, oneOf, Optional, text, uuid } from '../../../platform/http/index.js';
import { code, currencyCode, dayOrInstant, notNegative, percent, positive } from '../../../platform/records/index.js';
import { CurrencyRatio } from '../currencies/rate-shapes.js';
import { MAX_LINES, MAX_TEXT } from '../journal/entry-shapes.js';
import { KIND_NAMES } from './kinds.js';

const prose = () => text({ min: 0, max: MAX_TEXT });

export class NewInvoiceLine implements InvoiceLineRequest {
  @Optional(code(), 'A line needs an item or a description. No stock moves.') itemCode?: string;
  @Optional(prose(), "The item's name if left out.") description?: string;
  @Field(positive()) quantity!: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
  @Field(notNegative()) unitPrice!: string;
  @Optional(percent()) discountPercent?: string;
  @Optional(percent(), "If left out: the item's, or else 0.") taxPercent?: string;
  @Optional(code(), 'In place of the account for sales or for purchased services.') accountCode?: string;
}

class InvoiceParticulars {
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(text({ min: 0 }), "The partner's own number for it.") reference?: string;
  @Optional(prose()) note?: string;
}

export class NewInvoice extends InvoiceParticulars implements InvoiceRequest {
  @Optional(oneOf(KIND_NAMES), 'INVOICE if left out.') kind?: InvoiceKind;
  @Field(code()) partnerCode!: string;
  @Optional(date(), "By the partner's payment terms if left out.") dueDate?: string;
  @Optional(currencyCode(), "If left out: the partner's, or else the company's.") currencyCode?: string;
  @Optional(CurrencyRatio, "The day's rate if left out.") exchangeRate?: CurrencyRatio;
  @Optional(boolean()) pricesIncludeTax?: boolean;
  @Field(listOf(NewInvoiceLine, { min: 1, max: MAX_LINES })) lines!: NewInvoiceLine[];
}

class NewOrderInvoiceLine extends NewInvoiceLine {
  @Optional(integer()) orderLine?: number;
  @Optional(notNegative({ digits: 30 })) netAmount?: string;
  @Optional(notNegative({ digits: 30 })) taxAmount?: string;
  @Optional(notNegative({ digits: 30 })) receivedValue?: string;
}

/** What another module may send through the facade. */
export class NewOrderInvoice extends NewInvoice {
  @Optional(uuid()) orderId?: string;
  @Optional(code()) orderCode?: string;
  @Field(listOf(NewOrderInvoiceLine, { min: 1, max: MAX_LINES })) override lines: NewOrderInvoiceLine[] = [];
}

export class NewCreditNote extends InvoiceParticulars {
  @Optional(
    listOf(NewInvoiceLine, { min: 1, max: MAX_LINES }),
    "All of its lines if left out. An order's invoice needs them.",
  )
  lines?: NewInvoiceLine[];
}

export class CreditApplication {
  @Field(uuid(), 'An open invoice or bill of the same partner and currency.') invoiceId!: string;
  @Optional(positive(), 'As much as possible if left out.') amount?: string;
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
}
