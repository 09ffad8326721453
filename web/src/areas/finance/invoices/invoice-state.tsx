import { StatusBadge } from '../../../kit/status-badge.js';
import { isCreditNote, isOverdue, type Invoice } from './invoice.js';

/** The one thing to know of it in a list. */
export function InvoiceBadge({ invoice }: { invoice: Invoice }) {
  // A credit note that is set against an invoice was never paid.
  if (invoice.status === 'PAID' && isCreditNote(invoice)) return <StatusBadge status="SETTLED" color="green" />;
  return <StatusBadge status={isOverdue(invoice) ? 'OVERDUE' : invoice.status} />;
}

export function InvoiceState({ invoice }: { invoice: Invoice }) {
  return (
    <>
      {isOverdue(invoice) && invoice.status === 'PARTLY_PAID' && <StatusBadge status={invoice.status} />}
      <InvoiceBadge invoice={invoice} />
    </>
  );
}
