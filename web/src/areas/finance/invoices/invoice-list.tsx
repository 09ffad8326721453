import { useTranslation } from 'react-i18next';
import { today } from '../../../i18n/dates.js';
import { FlowList } from '../../flows/flow-list.js';
import { inOwnCurrency } from '../amounts.js';
import { InvoiceBadge } from './invoice-state.js';
import { INVOICES, UNSETTLED, type Invoice } from './invoice.js';

export function InvoiceList() {
  const { t } = useTranslation();
  const views = {
    all: {},
    receivables: { kind: ['INVOICE', 'CREDIT_NOTE'], status: UNSETTLED },
    overdue: { kind: 'INVOICE', status: UNSETTLED, 'dueDate.lt': today() },
    payables: { kind: ['BILL', 'SUPPLIER_CREDIT_NOTE'], status: UNSETTLED },
  };
  const columns = [
    'number',
    { name: 'partnerName', kind: 'longText' as const, label: t('field.partnerCode') },
    'date',
    'dueDate',
    { name: 'status', render: (row: object) => <InvoiceBadge invoice={row as Invoice} /> },
    inOwnCurrency('total'),
    inOwnCurrency('openAmount'),
  ];
  return <FlowList path={INVOICES} {...{ columns, views }} hint={t('finance.invoices.hint')} />;
}
