import { date, Field, listOf, nullable, oneOf, Optional, text, uuid } from '../../http/index.js';
import { code, currencyCode, dayOrInstant, money, VersionCheck } from '../../records/index.js';
import { MAX_LINES } from '../orders/order-shapes.js';
import { PartRequest } from '../parts/part-shapes.js';

export class OrderInvoiceRequest extends VersionCheck {
  @Optional(listOf(PartRequest, { min: 1, max: MAX_LINES })) lines?: PartRequest[];
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(date(), "By the partner's payment terms if left out.") dueDate?: string;
  @Optional(text(), "The partner's own number for it.") reference?: string;
  @Optional(text({ min: 0, max: 1000 })) note?: string;
}

/** What the books tell of an order's invoice, bill or credit note. */
export class InvoiceSummary {
  @Field(uuid()) id!: string;
  @Field(code()) number!: string;
  @Field(oneOf(['INVOICE', 'CREDIT_NOTE', 'BILL', 'SUPPLIER_CREDIT_NOTE'])) kind!: string;
  @Field(oneOf(['OPEN', 'PARTLY_PAID', 'PAID', 'CANCELLED'])) status!: string;
  @Field(code()) partnerCode!: string;
  @Field(nullable(uuid())) orderId!: string | null;
  @Field(nullable(code())) orderCode!: string | null;
  @Field(date()) date!: string;
  @Field(date()) dueDate!: string;
  @Field(currencyCode()) currencyCode!: string;
  @Field(money()) netTotal!: string;
  @Field(money()) taxTotal!: string;
  @Field(money()) total!: string;
  @Field(money()) openAmount!: string;
}
