import { Anchor } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Row } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { RecordLink } from '../../kit/fields/field-value.js';
import { StatusBadge } from '../../kit/status-badge.js';
import type { Column } from '../../kit/table/rows-table.js';
import { MOVEMENTS } from '../flows/movements-panel.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { PartList } from '../flows/part-list.js';

export const BALANCES = '/inventory/balances';
export const IN_STOCK = { 'quantity.gt': 0 };

export const locationColumn = (): Column<Row> => ({
  name: 'locationCode',
  render: ({ locationCode, locationType }) => (
    <>
      <RecordLink reference={{ entity: 'Location', by: 'code' }} value={String(locationCode)} />{' '}
      {locationType === 'QUARANTINE' && <StatusBadge status="QUARANTINE" color="yellow" />}
    </>
  ),
});

export function ItemStock({ record }: RecordPartProps) {
  if (record.itemType !== 'GOOD') return null;
  return <StockPanel query={{ itemCode: String(record.code) }} first={locationColumn()} />;
}

export function LocationStock({ record }: RecordPartProps) {
  return <StockPanel query={{ locationCode: String(record.code) }} first={linkTo('Item', 'itemCode')} />;
}

function StockPanel({ query, first }: { query: Record<string, string>; first: Column<Row> }) {
  const { t } = useTranslation();
  return (
    <PartList
      title={t('flow.on-hand')}
      path={BALANCES}
      query={query}
      scope={IN_STOCK}
      columns={[first, quantityIn('quantity'), { name: 'value', kind: 'money', label: t('stock.value') }]}
      actions={
        <Anchor component={Link} to={`${MOVEMENTS}?${new URLSearchParams(query).toString()}`}>
          {t('flow.movements')}
        </Anchor>
      }
    />
  );
}
