import type { Schemas } from '../../../api/client.js';
import { today } from '../../../i18n/dates.js';

export type Invoice = Schemas['InvoiceWithLines'];

export const INVOICES = '/finance/invoices';
export const UNSETTLED = ['OPEN', 'PARTLY_PAID'];

/** The kind of document that each kind of credit note takes back. */
export const CREDITED_KINDS: Partial<Record<Invoice['kind'], Invoice['kind']>> = {
  CREDIT_NOTE: 'INVOICE',
  SUPPLIER_CREDIT_NOTE: 'BILL',
};

export const isCreditNote = ({ kind }: Invoice) => kind in CREDITED_KINDS;

export const isSale = ({ kind }: Pick<Invoice, 'kind'>) => kind === 'INVOICE' || kind === 'CREDIT_NOTE';

export const isUnsettled = ({ status }: Invoice) => UNSETTLED.includes(status);

export const isOverdue = (invoice: Invoice) =>
  isUnsettled(invoice) && !isCreditNote(invoice) && invoice.dueDate < today();

export const isForeign = ({ exchangeRate }: Invoice) => exchangeRate.foreignUnits !== exchangeRate.companyUnits;

export interface InvoiceDialogProps {
  readonly invoice: Invoice;
  /** That of the action which opened it. */
  readonly label: string;
  readonly onClose: () => void;
}
