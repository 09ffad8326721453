import { useTranslation } from 'react-i18next';
import { FlowList } from '../../flows/flow-list.js';
import { nameOf } from '../../flows/names.js';
import { NextActions } from '../../flows/next-actions.js';
import { inOwnCurrency } from '../amounts.js';

const VIEWS = { all: {}, 'money-in': { direction: 'IN' }, 'money-out': { direction: 'OUT' } };

export function PaymentList() {
  const { t } = useTranslation();
  const partner = { ...nameOf('Partner', 'partnerCode'), label: t('field.partnerCode') };
  const columns = ['number', 'date', 'direction', partner, 'invoiceNumber', 'status', inOwnCurrency('amount')];
  // A payment is always for one document, and is recorded there.
  const open = { label: t('finance.open-invoices'), to: '/finance/invoices?view=receivables', when: true };
  const actions = <NextActions actions={[{ ...open, permission: 'finance.invoice.read' }]} />;
  return (
    <FlowList path="/finance/payments" {...{ columns, actions }} views={VIEWS} hint={t('finance.payments.hint')} />
  );
}
