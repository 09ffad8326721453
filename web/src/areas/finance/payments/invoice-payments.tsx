import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { requestPage, type Schemas } from '../../../api/client.js';
import { Panel } from '../../../kit/page.js';
import { Loaded } from '../../../kit/states.js';
import { RowsTable, type Column } from '../../../kit/table/rows-table.js';
import { inOwnCurrency } from '../amounts.js';

type Payment = Schemas['Payment'];

const MAX_PAGE = 1000;
const COLUMNS: Column<Payment>[] = [
  { name: 'number' },
  { name: 'date', kind: 'day' },
  { name: 'reference' },
  { name: 'status', kind: 'status' },
  inOwnCurrency('amount'),
];

export function InvoicePayments({ invoiceId }: { invoiceId: string }) {
  const { t } = useTranslation();
  const label = t('finance.payments');
  const payments = useQuery({
    queryKey: ['payments-of', invoiceId],
    queryFn: () => requestPage<Payment>('/finance/payments', { query: { invoiceId, limit: MAX_PAGE } }),
  });
  return (
    <Panel title={label} padding={0}>
      <Loaded query={payments}>
        {({ rows }) =>
          rows.length > 0 ? (
            <RowsTable {...{ label, rows }} columns={COLUMNS} rowLink={({ id }) => `/finance/payments/${id}`} />
          ) : (
            <Text size="sm" c="dimmed" p="md">
              {t('record.linked.none')}
            </Text>
          )
        }
      </Loaded>
    </Panel>
  );
}
