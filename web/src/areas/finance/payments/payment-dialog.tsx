import { useTranslation } from 'react-i18next';
import { request, type Row } from '../../../api/client.js';
import { useFormat } from '../../../i18n/use-format.js';
import { bodyOf } from '../../../kit/form/form-data.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import type { Schema } from '../../../metadata/schema.js';
import { isForeign, type InvoiceDialogProps } from '../invoices/invoice.js';

export function PaymentDialog({ invoice, label, onClose }: InvoiceDialogProps) {
  const { t } = useTranslation();
  const { money } = useFormat();
  const companyAmount = { type: 'string', format: 'decimal', description: t('finance.pay.converted') };
  const schema: Schema = {
    type: 'object',
    required: ['amount'],
    properties: {
      amount: { type: 'string', format: 'decimal' },
      ...(isForeign(invoice) && { companyAmount }),
      date: { type: 'string', format: 'date', description: t('hint.date') },
      accountCode: { type: 'string', description: t('finance.pay.account') },
      reference: { type: 'string' },
    },
  };
  function pay(data: Row) {
    const { companyAmount: companyUnits, ...payment } = bodyOf(schema, data) as Row;
    // The two sums of the bank statement are the rate, exactly.
    const exchangeRate = companyUnits && payment.amount ? { foreignUnits: payment.amount, companyUnits } : undefined;
    return request('POST', '/finance/payments', { body: { ...payment, exchangeRate, invoiceId: invoice.id } });
  }
  return (
    <FormDialog
      {...{ schema, onClose }}
      title={`${label} · ${invoice.number}`}
      intro={t('finance.pay.hint', { amount: money(invoice.openAmount, invoice.currencyCode) })}
      scope="Payment"
      initial={{ amount: invoice.openAmount }}
      action={label}
      onSubmit={pay}
      done={t('finance.pay.done')}
    />
  );
}
