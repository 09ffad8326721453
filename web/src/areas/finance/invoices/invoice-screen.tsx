import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { valueLabel } from '../../../i18n/labels.js';
import { useFormat } from '../../../i18n/use-format.js';
import type { Fact } from '../../../kit/fields/facts.js';
import { LinkedDocuments } from '../../../kit/record/linked-documents.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { Details } from '../../flows/details.js';
import { linkTo } from '../../flows/names.js';
import { useRelated } from '../../flows/use-related.js';
import { WithRecord } from '../../flows/with-record.js';
import { InvoicePayments } from '../payments/invoice-payments.js';
import { useEntries } from '../use-entries.js';
import { InvoiceActions } from './invoice-actions.js';
import { InvoiceLines } from './invoice-lines.js';
import { InvoiceState } from './invoice-state.js';
import { INVOICES, isForeign, isSale, type Invoice } from './invoice.js';

export function InvoiceScreen() {
  const can = useCan();
  return (
    <WithRecord<Invoice> path={INVOICES}>
      {(invoice) => (
        <RecordPage
          entity="Invoice"
          record={invoice}
          description={valueLabel(invoice.kind)}
          state={<InvoiceState invoice={invoice} />}
          actions={<InvoiceActions invoice={invoice} />}
          side={<Documents invoice={invoice} />}
        >
          <Particulars invoice={invoice} />
          <InvoiceLines invoice={invoice} />
          {can('finance.payment.read') && <InvoicePayments invoiceId={invoice.id} />}
        </RecordPage>
      )}
    </WithRecord>
  );
}

function Particulars({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation();
  const { money, number } = useFormat();
  const { currencyCode, exchangeRate } = invoice;
  const rate = `${number(exchangeRate.foreignUnits)} ${currencyCode} = ${number(exchangeRate.companyUnits)}`;
  const conversion: Fact<Invoice>[] = [
    { name: 'exchangeRate', label: t('entity.ExchangeRate'), render: () => rate },
    { name: 'companyTotal', kind: 'money', label: t('field.Invoice.companyTotal') },
  ];
  const fields: Fact<Invoice>[] = [
    linkTo('Partner', 'partnerCode', valueLabel(isSale(invoice) ? 'CUSTOMER' : 'SUPPLIER')),
    { name: 'date', kind: 'day' },
    { name: 'dueDate', kind: 'day' },
    {
      name: 'openAmount',
      render: ({ openAmount }) => (
        <Text span inherit fw={600} className="figures">
          {money(openAmount, currencyCode)}
        </Text>
      ),
    },
    { name: 'reference' },
    { name: 'partnerTaxId', label: t('field.taxId') },
    ...(isForeign(invoice) ? conversion : []),
    { name: 'cancelledOn', kind: 'day', label: t('field.Invoice.cancelledOn') },
  ];
  return <Details entity="Invoice" record={invoice} fields={fields} />;
}

function Documents({ invoice }: { invoice: Invoice }) {
  const kindOf = ({ kind }: { kind?: unknown }) => valueLabel(String(kind));
  const documents = [
    ...useRelated(isSale(invoice) ? 'SalesOrder' : 'PurchaseOrder', { id: invoice.orderId }),
    ...useRelated('Invoice', { id: invoice.creditedInvoiceId }, kindOf),
    ...useRelated('Invoice', { creditedInvoiceId: invoice.id }, kindOf),
    ...useEntries('Invoice', invoice.number),
  ];
  return <LinkedDocuments documents={documents} />;
}
