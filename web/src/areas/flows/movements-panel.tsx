import { useQuery } from '@tanstack/react-query';
import i18next from 'i18next';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { requestPage, type Row } from '../../api/client.js';
import { DataTable } from '../../kit/table/data-table.js';
import type { Column } from '../../kit/table/rows-table.js';
import { captionOf, Quantity } from './names.js';

export const MOVEMENTS = '/inventory/movements';

/** The ledger tells the direction apart from the quantity. People read it from the sign. */
export const signedQuantity = (): Column<Row> => ({
  name: 'quantity',
  kind: 'decimal',
  label: i18next.t('field.quantity'),
  render: ({ direction, quantity, uomCode }) => (
    <Quantity value={`${direction === 'OUT' ? '-' : ''}${String(quantity)}`} unit={uomCode} />
  ),
});

/** What a document has done to the stock, once it has done something. */
export function MovementsPanel({ entity, code }: { entity: string; code: string }) {
  const { t } = useTranslation();
  const query = { referenceType: entity, referenceCode: code };
  const { data } = useQuery({
    queryKey: ['has-movements', query],
    enabled: useCan()('inventory.stock.read'),
    queryFn: () => requestPage(MOVEMENTS, { query: { ...query, limit: 1 } }),
  });
  if (!data?.total) return null;
  const title = t('flow.movements');
  return (
    <DataTable
      {...{ title, query }}
      label={title}
      path={MOVEMENTS}
      statePrefix="movements."
      pageSize={20}
      rowLink={({ id }) => `${MOVEMENTS}/${String(id)}`}
      columns={[
        { name: 'date', kind: 'day' },
        { name: 'reason', kind: 'choice', label: t('field.StockMovement.reason') },
        captionOf('Item', 'itemCode'),
        { name: 'locationCode' },
        signedQuantity(),
        { name: 'value', kind: 'money', label: t('field.StockMovement.value') },
      ]}
    />
  );
}
