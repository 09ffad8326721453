import { defineTopic } from '../events.js';

/** An invoice and its credit note go to a customer. A bill and its credit note come from a supplier. */
export type InvoiceKind = 'INVOICE' | 'CREDIT_NOTE' | 'BILL' | 'SUPPLIER_CREDIT_NOTE';

/** `PAID` means that nothing is open, whether payments or credit notes settled it. */
export type InvoiceStatus = 'OPEN' | 'PARTLY_PAID' | 'PAID' | 'CANCELLED';

/**
 * `foreignUnits` of a currency are worth `companyUnits` of the company's. Both sides are kept, so that a rate quoted
 * either way round stays exact: an amount is worth `amount × companyUnits ÷ foreignUnits`.
 */
export interface ExchangeRate {
  /** So much of the foreign currency. */
  readonly foreignUnits: string;
  /** The same value in the company's currency. */
  readonly companyUnits: string;
}

/** One line of a document to post. It needs an item or a description. */
export interface InvoiceLineRequest {
  /** What was sold or bought. */
  readonly itemCode?: string;
  /** The item's name if left out. */
  readonly description?: string;
  /** Above zero, on a credit note too. */
  readonly quantity: string;
  /** The unit of the quantity and the price. */
  readonly uomCode?: string;
  /** In the document's currency. */
  readonly unitPrice: string;
  /** 0 if left out. */
  readonly discountPercent?: string;
  /** 0 if left out. */
  readonly taxPercent?: string;
  /**
   * If every line has this and `taxAmount`, they are taken as they are, so that the invoices for the parts of an order
   * add up to it exactly.
   */
  readonly netAmount?: string;
  /** See `netAmount`. */
  readonly taxAmount?: string;
  /** In place of the account for sales or for purchased services. */
  readonly accountCode?: string;
  /** The position of the order's line. It comes back if the document is cancelled. */
  readonly orderLine?: number;
  /**
   * For goods on a bill or a supplier's credit note: the stock value, in the company's currency, at which this quantity
   * was received or sent back. It clears the goods received and not invoiced, and the rest is a price difference.
   */
  readonly receivedValue?: string;
}

/** A document to post. */
export interface InvoiceRequest {
  /** `INVOICE` if left out. */
  readonly kind?: InvoiceKind;
  /** The customer or supplier. On an order's document it may be archived. */
  readonly partnerCode: string;
  /** A day or an instant. Today if left out. */
  readonly date?: string;
  /** By the partner's payment terms if left out. */
  readonly dueDate?: string;
  /** The partner's, or else the company's, if left out. */
  readonly currencyCode?: string;
  /** If left out: on a credit note the rate of what it credits, and otherwise the day's. */
  readonly exchangeRate?: ExchangeRate;
  /** False if left out. */
  readonly pricesIncludeTax?: boolean;
  /** The partner's own number for it. */
  readonly reference?: string;
  /** Free text. */
  readonly note?: string;
  /** The order that it is for. A credit note is set against that order's open invoices, oldest first. */
  readonly orderId?: string;
  /** That order's code. */
  readonly orderCode?: string;
  /** 1 to 1,000. */
  readonly lines: readonly InvoiceLineRequest[];
}

/** An invoice, bill or credit note that is in the books. Its amounts are in its own currency, and never negative. */
export interface PostedInvoice {
  /** A UUID. */
  readonly id: string;
  /** From the gapless series of its kind, such as `INV-000001`. */
  readonly number: string;
  /** Who owes whom. */
  readonly kind: InvoiceKind;
  /** How far it is settled. */
  readonly status: InvoiceStatus;
  /** The customer or supplier. */
  readonly partnerCode: string;
  /** The order that it is for. */
  readonly orderId: string | null;
  /** That order's code. */
  readonly orderCode: string | null;
  /** The day on which it is booked. */
  readonly date: string;
  /** The last day to pay. */
  readonly dueDate: string;
  /** ISO 4217. */
  readonly currencyCode: string;
  /** Without tax. */
  readonly netTotal: string;
  /** Taken on the sum per rate. */
  readonly taxTotal: string;
  /** With tax. */
  readonly total: string;
  /** What is still to be paid. */
  readonly openAmount: string;
}

/** The books. */
export abstract class FinanceFacade {
  /**
   * Numbers a document and books it. Other postings of its kind then wait for the commit, so call this last.
   * @throws ValidationError, or ConflictError if its day is closed or has no exchange rate.
   */
  abstract postInvoice(request: InvoiceRequest): Promise<PostedInvoice>;

  /** An order's documents, oldest first, cancelled ones too. */
  abstract invoicesOfOrder(orderId: string): Promise<PostedInvoice[]>;

  /** The latest rate on or before the day; 1 to 1 for the company's currency. @throws ConflictError if there is none. */
  abstract exchangeRate(currencyCode: string, day: string): Promise<ExchangeRate>;

  /** Whether the books still take entries of this day. Whatever is booked is checked anyway. */
  abstract isPeriodOpen(day: string): Promise<boolean>;
}

/** A document that was cancelled by reversal. */
export interface CancelledInvoice extends PostedInvoice {
  /** What it was for, so that its order can invoice it anew. */
  readonly lines: readonly {
    /** As it was posted. */
    readonly orderLine: number | null;
    /** As it was posted. */
    readonly quantity: string;
    /** As it was posted. */
    readonly netAmount: string;
    /** As it was posted. */
    readonly taxAmount: string;
    /** As it was posted. */
    readonly receivedValue: string | null;
  }[];
}

/** Money paid for one document. */
export interface InvoicePayment {
  /** A UUID. */
  readonly id: string;
  /** Such as `PAY-000001`. */
  readonly number: string;
  /** The day on which it, or its reversal, is booked. */
  readonly date: string;
  /** In the document's currency. */
  readonly amount: string;
  /** The document as it is afterwards. */
  readonly invoice: PostedInvoice;
}

/** An invoice, bill or credit note was posted. */
export const INVOICE_POSTED = defineTopic<PostedInvoice>('finance.invoice.posted');

/** An invoice, bill or credit note was cancelled. */
export const INVOICE_CANCELLED = defineTopic<CancelledInvoice>('finance.invoice.cancelled');

/** A payment was booked. */
export const PAYMENT_POSTED = defineTopic<InvoicePayment>('finance.payment.posted');

/** A payment was reversed, and its amount is open again. */
export const PAYMENT_REVERSED = defineTopic<InvoicePayment>('finance.payment.reversed');
