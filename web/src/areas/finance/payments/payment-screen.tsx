import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../../api/client.js';
import { valueLabel } from '../../../i18n/labels.js';
import { Facts, type Fact } from '../../../kit/fields/facts.js';
import { Panel } from '../../../kit/page.js';
import { LinkedDocuments } from '../../../kit/record/linked-documents.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { linkTo } from '../../flows/names.js';
import { NextActions } from '../../flows/next-actions.js';
import { useRelated } from '../../flows/use-related.js';
import { WithRecord } from '../../flows/with-record.js';
import { difference, inOwnCurrency, isZero, Money } from '../amounts.js';
import { useEntries } from '../use-entries.js';
import { useReversal } from '../use-reversal.js';

type Payment = Schemas['Payment'];

export function PaymentScreen() {
  return <WithRecord<Payment> path="/finance/payments">{(payment) => <Stored payment={payment} />}</WithRecord>;
}

function Stored({ payment }: { payment: Payment }) {
  const { t } = useTranslation();
  const { id, number, companyAmount, bookedAmount } = payment;
  const reversal = useReversal({
    route: '/finance/payments/{id}/reverse',
    id,
    name: number,
    words: 'finance.reverse-payment',
    when: payment.status === 'POSTED',
  });
  const documents = [
    ...useRelated('Invoice', { id: payment.invoiceId }, ({ kind }) => valueLabel(String(kind))),
    ...useEntries('Payment', number),
  ];
  const isIncoming = payment.direction === 'IN';
  const gain = isIncoming ? difference(companyAmount, bookedAmount) : difference(bookedAmount, companyAmount);
  const fields: (Fact<Payment> | false)[] = [
    linkTo('Partner', 'partnerCode'),
    { name: 'date', kind: 'day' },
    inOwnCurrency('amount'),
    linkTo('Account', 'accountCode'),
    { name: 'reference' },
    companyAmount !== payment.amount && {
      name: 'companyAmount',
      kind: 'money',
      label: t('field.Payment.companyAmount'),
    },
    !isZero(gain) && { name: 'gain', label: t('finance.exchange-result'), render: () => <Money amount={gain} /> },
    payment.reversedOn !== null && { name: 'reversedOn', kind: 'day', label: t('field.Payment.reversedOn') },
  ];
  return (
    <RecordPage
      entity="Payment"
      record={payment}
      description={t(isIncoming ? 'finance.payment.in' : 'finance.payment.out')}
      actions={<NextActions actions={[reversal]} />}
      side={<LinkedDocuments documents={documents} />}
    >
      <Panel>
        <Facts record={payment} fields={fields.filter((field) => field !== false)} />
      </Panel>
    </RecordPage>
  );
}
