import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request, type Row } from '../../../api/client.js';
import { bodyOf } from '../../../kit/form/form-data.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { omitFields, type Schema } from '../../../metadata/schema.js';
import { CREDITED_KINDS, INVOICES, UNSETTLED, type Invoice, type InvoiceDialogProps } from './invoice.js';
import { useInvoiceSchema } from './line-schema.js';

const useCreditSchema = () =>
  useInvoiceSchema(['date', 'reference', 'note'], ['description', 'quantity', 'unitPrice', 'taxPercent']);

export function FullCreditDialog(props: InvoiceDialogProps) {
  const { t } = useTranslation();
  return <CreditDialog {...props} schema={omitFields(useCreditSchema(), ['lines'])} intro={t('finance.credit.hint')} />;
}

export function AllowanceDialog(props: InvoiceDialogProps) {
  const { t } = useTranslation();
  const { number, lines } = props.invoice;
  const line = {
    description: t('finance.allowance.line', { number }),
    quantity: '1',
    taxPercent: lines[0]?.taxPercent,
  };
  const intro = t('finance.allowance.hint');
  return <CreditDialog {...props} schema={useCreditSchema()} intro={intro} initial={{ lines: [line] }} />;
}

function CreditDialog({
  invoice,
  label,
  ...form
}: InvoiceDialogProps & { schema: Schema; intro: string; initial?: Row }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  return (
    <FormDialog
      {...form}
      title={`${label} · ${invoice.number}`}
      size="xl"
      scope="Invoice"
      action={t('finance.post')}
      onSubmit={(data) =>
        request<Invoice>('POST', `${INVOICES}/${invoice.id}/credit`, { body: bodyOf(form.schema, data) })
      }
      done={t('finance.posted')}
      onSuccess={({ id }) => void navigate(`${INVOICES}/${id}`)}
    />
  );
}

export function SetOffDialog({ invoice, label, onClose }: InvoiceDialogProps) {
  const { t } = useTranslation();
  const { partnerCode, currencyCode } = invoice;
  const filter = { partnerCode, currencyCode, status: UNSETTLED, kind: CREDITED_KINDS[invoice.kind] ?? [] };
  const schema: Schema = {
    type: 'object',
    required: ['invoiceId'],
    properties: {
      invoiceId: { type: 'string', title: t('finance.set-off.target'), 'x-references': 'Invoice', 'x-filter': filter },
      amount: { type: 'string', format: 'decimal', description: t('finance.set-off.amount') },
      date: { type: 'string', format: 'date', description: t('hint.date') },
    },
  };
  return (
    <FormDialog
      {...{ schema, onClose }}
      title={`${label} · ${invoice.number}`}
      action={label}
      onSubmit={(data) => request('POST', `${INVOICES}/${invoice.id}/apply`, { body: bodyOf(schema, data) })}
      done={t('finance.set-off.done')}
    />
  );
}
