import {
  message,
  type InvoiceKind,
  type InvoiceStatus,
  type PostalAddress,
  type PostedInvoice,
} from '../../../api/v1/index.js';
import {
  anyObject,
  boolean,
  date,
  Field,
  integer,
  listOf,
  nullable,
  oneOf,
  text,
  uuid,
} from '../../../platform/http/index.js';
import {
  code,
  currencyCode,
  money,
  number,
  StateTable,
  StoredRecord,
  type RecordKind,
} from '../../../platform/records/index.js';
import { CurrencyRatio } from '../currencies/rate-shapes.js';
import { KIND_NAMES } from './kinds.js';

const STATUSES: readonly InvoiceStatus[] = ['OPEN', 'PARTLY_PAID', 'PAID', 'CANCELLED'];

export class Invoice extends StoredRecord implements PostedInvoice {
  @Field(code()) number!: string;
  @Field(oneOf(KIND_NAMES)) kind!: InvoiceKind;
  @Field(oneOf(STATUSES)) status!: InvoiceStatus;
  @Field(date()) date!: string;
  @Field(date()) dueDate!: string;
  @Field(code()) partnerCode!: string;
  @Field(text(), 'As it was when the document was posted, like the tax id and address.') partnerName!: string;
  @Field(nullable(text())) partnerTaxId!: string | null;
  @Field(anyObject()) billingAddress!: PostalAddress;
  @Field(nullable(text())) reference!: string | null;
  @Field(nullable(text())) note!: string | null;
  @Field(nullable(uuid())) orderId!: string | null;
  @Field(nullable(code())) orderCode!: string | null;
  @Field(nullable(uuid())) creditedInvoiceId!: string | null;
  @Field(currencyCode()) currencyCode!: string;
  @Field(CurrencyRatio) exchangeRate!: CurrencyRatio;
  @Field(boolean()) pricesIncludeTax!: boolean;
  @Field(money()) netTotal!: string;
  @Field(money()) taxTotal!: string;
  @Field(money()) total!: string;
  @Field(money(), 'Never negative, on a credit note either.') openAmount!: string;
  @Field(money(), "The total as it is booked, in the company's currency.") companyTotal!: string;
  @Field(money(), 'What of that is still on the control account.') companyOpenAmount!: string;
  @Field(nullable(uuid()), 'Null if there was no value to book.') journalEntryId!: string | null;
  @Field(nullable(date())) cancelledOn!: string | null;
}

export class InvoiceTax {
  @Field(number()) taxPercent!: number;
  @Field(money()) netAmount!: string;
  @Field(money()) taxAmount!: string;
  @Field(money()) grossAmount!: string;
}

export class InvoiceLine extends InvoiceTax {
  @Field(integer()) position!: number;
  @Field(nullable(code())) itemCode!: string | null;
  @Field(text()) description!: string;
  @Field(number()) quantity!: number;
  @Field(nullable(code())) uomCode!: string | null;
  @Field(money()) unitPrice!: string;
  @Field(number()) discountPercent!: number;
  @Field(nullable(code())) accountCode!: string | null;
  @Field(nullable(integer())) orderLine!: number | null;
  @Field(nullable(money()), 'The stock value of the goods that it pays for.') receivedValue!: string | null;
}

export class InvoiceWithLines extends Invoice {
  @Field(listOf(InvoiceLine)) lines!: InvoiceLine[];
  @Field(listOf(InvoiceTax), 'One for each rate, the lowest first.') taxes!: InvoiceTax[];
}

export const INVOICES: RecordKind<Invoice> = {
  name: 'invoices',
  noun: message('finance.noun.invoice'),
  shape: Invoice,
  table: 'finance__invoice',
  sql: {
    exchangeRate: `json_build_object(
      'foreignUnits', record.foreign_units::text, 'companyUnits', record.company_units::text)`,
  },
  search: ['number', 'partnerCode', 'partnerName', 'reference', 'orderCode'],
  searchColumn: 'search_text',
  order: '-date,-number,-kind',
};

const STATES = new StateTable<InvoiceStatus, 'settle' | 'credit' | 'cancel'>(INVOICES.noun, {
  settle: ['OPEN', 'PARTLY_PAID'],
  credit: ['OPEN', 'PARTLY_PAID', 'PAID'],
  cancel: ['OPEN', 'PARTLY_PAID', 'PAID'],
});

export function requireState(action: Parameters<typeof STATES.require>[0], { number, status }: Invoice): void {
  STATES.require(action, { code: number, status });
}

/** The part of a document that its events carry. */
export function summaryOf(invoice: Invoice): PostedInvoice {
  const { id, number, kind, status, partnerCode, orderId, orderCode, date, dueDate } = invoice;
  const { currencyCode, netTotal, taxTotal, total, openAmount } = invoice;
  const amounts = { currencyCode, netTotal, taxTotal, total, openAmount };
  return { id, number, kind, status, partnerCode, orderId, orderCode, date, dueDate, ...amounts };
}
