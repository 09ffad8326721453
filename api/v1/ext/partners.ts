import type { PostalAddress } from './company.js';

/** What a partner is to the company. */
export type PartnerType = 'CUSTOMER' | 'SUPPLIER' | 'BOTH';

/** When an invoice falls due. */
export interface PaymentTerms {
  /** Such as `NET30`. */
  readonly code: string;
  /** For a document to show. */
  readonly name: string;
  /** Days to pay. */
  readonly days: number;
  /** Whether the days count from the end of the invoice's month, and not from its date. */
  readonly endOfMonth: boolean;
}

/** A customer or supplier. Its code never changes. */
export interface TradingPartner {
  /** A UUID. */
  readonly id: string;
  /** How other modules name it. Letter case counts. */
  readonly code: string;
  /** Its legal name. */
  readonly name: string;
  /** Whether it buys, sells or both. */
  readonly type: PartnerType;
  /** Its tax or VAT number. */
  readonly taxId: string | null;
  /** Where documents are mailed. */
  readonly email: string | null;
  /** The language of its documents. */
  readonly locale: string | null;
  /** The currency it trades in; null for the company's. */
  readonly currencyCode: string | null;
  /** Null if its invoices are due at once. */
  readonly paymentTerms: PaymentTerms | null;
  /** Its first billing address, or else its main one. */
  readonly billingAddress: PostalAddress;
  /** Its first shipping address, or else its main one. */
  readonly shippingAddress: PostalAddress;
  /** An archived partner gets no new order, but what is under way can be finished. */
  readonly archived: boolean;
}

/** Customers and suppliers. */
export abstract class PartnersFacade {
  /** The partners that exist among these, archived ones too, in no set order. */
  abstract findPartners(codes: readonly string[]): Promise<TradingPartner[]>;

  /**
   * The partner of a new document.
   * @throws ValidationError at `partnerCode` if it is unknown, archived, or neither `role` nor `BOTH`.
   */
  abstract requirePartner(code: string, role: 'CUSTOMER' | 'SUPPLIER'): Promise<TradingPartner>;
}

/** The day on which an invoice of this day falls due. Both are `YYYY-MM-DD`. */
export function dueDateOf(invoiceDate: string, terms: Pick<PaymentTerms, 'days' | 'endOfMonth'> | null): string {
  const due = new Date(`${invoiceDate}T00:00:00Z`);
  if (terms?.endOfMonth) due.setUTCMonth(due.getUTCMonth() + 1, 0);
  due.setUTCDate(due.getUTCDate() + (terms?.days ?? 0));
  return due.toISOString().slice(0, 10);
}
