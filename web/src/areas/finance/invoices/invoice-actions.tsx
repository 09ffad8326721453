import { useTranslation } from 'react-i18next';
import { lazyPart } from '../../../frame/area.js';
import { NextActions, type NextAction } from '../../flows/next-actions.js';
import { useReversal } from '../use-reversal.js';
import { INVOICES, isCreditNote, isUnsettled, type Invoice } from './invoice.js';

const PaymentDialog = lazyPart(() => import('../payments/payment-dialog.js'), 'PaymentDialog');
const FullCreditDialog = lazyPart(() => import('./credit-dialogs.js'), 'FullCreditDialog');
const AllowanceDialog = lazyPart(() => import('./credit-dialogs.js'), 'AllowanceDialog');
const SetOffDialog = lazyPart(() => import('./credit-dialogs.js'), 'SetOffDialog');

export function InvoiceActions({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation();
  const isCredit = isCreditNote(invoice);
  const stands = invoice.status !== 'CANCELLED';
  const posting = (label: string, Dialog: typeof AllowanceDialog, when: boolean): NextAction => ({
    label,
    when,
    permission: 'finance.invoice.post',
    dialog: (onClose) => <Dialog {...{ invoice, label, onClose }} />,
  });
  const paying = t(isCredit ? 'finance.refund' : 'finance.pay');
  const actions: NextAction[] = [
    { ...posting(paying, PaymentDialog, isUnsettled(invoice)), permission: 'finance.payment.post', rank: 'next' },
    posting(t('finance.set-off'), SetOffDialog, isCredit && isUnsettled(invoice)),
    { ...posting(t('finance.credit'), FullCreditDialog, stands && !isCredit && !invoice.orderId), rank: 'rare' },
    { ...posting(t('finance.allowance'), AllowanceDialog, stands && !isCredit), rank: 'rare' },
    useReversal({
      route: `${INVOICES}/{id}/cancel`,
      id: invoice.id,
      name: invoice.number,
      words: 'finance.cancel',
      when: isCredit ? stands : invoice.status === 'OPEN',
      rank: 'rare',
    }),
  ];
  return <NextActions actions={actions} />;
}
