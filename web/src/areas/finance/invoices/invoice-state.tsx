import { Group } from '@mantine/core';
import { StatusBadge } from '../../../kit/status-badge.js';
import { isCreditNote, isOverdue, type Invoice } from './invoice.js';

export function InvoiceState({ invoice }: { invoice: Invoice }) {
  const { status } = invoice;
  // A credit note that is set against an invoice was never paid.
  if (status === 'PAID' && isCreditNote(invoice)) return <StatusBadge status="SETTLED" color="green" />;
  if (!isOverdue(invoice)) return <StatusBadge status={status} />;
  return (
    <Group gap={4} wrap="nowrap" w="max-content">
      {status !== 'OPEN' && <StatusBadge status={status} />}
      <StatusBadge status="OVERDUE" />
    </Group>
  );
}
