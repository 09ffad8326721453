import i18next from 'i18next';
import type { Row } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import { StatusBadge } from '../../kit/status-badge.js';
import type { Column } from '../../kit/table/rows-table.js';

/** Nothing is owed for these, so "not invoiced" or "invoiced" would mislead. */
const NOT_AGREED = ['DRAFT', 'QUOTED', 'CANCELLED'];

export function InvoiceStatus({ order }: { order: Row }) {
  return NOT_AGREED.includes(String(order.status)) ? null : <StatusBadge status={String(order.invoiceStatus)} />;
}

function Total({ order }: { order: Row }) {
  return <span className="figures">{useFormat().money(String(order.total), String(order.currencyCode))}</span>;
}

export const summaryColumns = (): Column<Row>[] => [
  { name: 'date', kind: 'day' },
  { name: 'status', kind: 'status' },
  { name: 'invoiceStatus', render: (order) => <InvoiceStatus order={order} /> },
  { name: 'total', kind: 'money', label: i18next.t('field.total'), render: (order) => <Total order={order} /> },
];
