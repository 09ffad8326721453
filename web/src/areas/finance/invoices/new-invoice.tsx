import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request } from '../../../api/client.js';
import { bodyOf } from '../../../kit/form/form-data.js';
import { RecordForm } from '../../../kit/form/record-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { INVOICES, type Invoice } from './invoice.js';
import { useInvoiceSchema } from './line-schema.js';

const FIELDS = ['kind', 'partnerCode', 'date', 'dueDate', 'currencyCode', 'reference', 'pricesIncludeTax', 'note'];
const LINE_FIELDS = ['itemCode', 'description', 'quantity', 'unitPrice', 'taxPercent', 'accountCode'];
const BLANK = { kind: 'INVOICE', lines: [{ quantity: '1' }] };

export function NewInvoice() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const schema = useInvoiceSchema(FIELDS, LINE_FIELDS);
  return (
    <MenuPage title={t('finance.invoice.new')} description={t('finance.invoice.new.hint')}>
      <RecordForm
        schema={schema}
        scope="Invoice"
        record={BLANK}
        action={t('finance.post')}
        onSave={(_changes, data) => request<Invoice>('POST', INVOICES, { body: bodyOf(schema, data) })}
        done={t('finance.posted')}
        onSuccess={({ id }) => void navigate(`${INVOICES}/${id}`, { replace: true })}
      />
    </MenuPage>
  );
}
