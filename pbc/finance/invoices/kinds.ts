import type { InvoiceKind, NumberSeriesDefinition } from '../../../api/v1/index.js';
import type { Role } from '../accounts/roles.js';

interface KindRules {
  readonly partnerRole: 'CUSTOMER' | 'SUPPLIER';
  readonly controlRole: Role;
  readonly netRole: Role;
  readonly taxRole: Role;
  /** 1 if it debits the control account, so that money is to come in; -1 if money is to go out. */
  readonly sign: 1 | -1;
  readonly series: NumberSeriesDefinition;
  /** On a credit note: the kind that it takes back. */
  readonly credits?: InvoiceKind;
  readonly creditedBy?: InvoiceKind;
}

const SELLING = {
  partnerRole: 'CUSTOMER',
  controlRole: 'RECEIVABLES',
  netRole: 'SALES',
  taxRole: 'OUTPUT_TAX',
} as const;
const BUYING = {
  partnerRole: 'SUPPLIER',
  controlRole: 'PAYABLES',
  netRole: 'PURCHASED_SERVICES',
  taxRole: 'INPUT_TAX',
} as const;

const gapless = (code: string, prefix: string) => ({ code, prefix, gapless: true });

export const KINDS: Readonly<Record<InvoiceKind, KindRules>> = {
  INVOICE: { ...SELLING, sign: 1, series: gapless('invoice', 'INV-'), creditedBy: 'CREDIT_NOTE' },
  CREDIT_NOTE: { ...SELLING, sign: -1, series: gapless('credit-note', 'CN-'), credits: 'INVOICE' },
  BILL: { ...BUYING, sign: -1, series: gapless('bill', 'BILL-'), creditedBy: 'SUPPLIER_CREDIT_NOTE' },
  SUPPLIER_CREDIT_NOTE: { ...BUYING, sign: 1, series: gapless('supplier-credit-note', 'SCN-'), credits: 'BILL' },
};

export const KIND_NAMES = Object.keys(KINDS) as InvoiceKind[];
