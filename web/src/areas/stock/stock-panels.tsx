import { Anchor } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Row } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import type { Column } from '../../kit/table/rows-table.js';
import { MOVEMENTS } from '../flows/movements-panel.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { PartList } from '../flows/part-list.js';

export const BALANCES = '/inventory/balances';
export const IN_STOCK = { 'quantity.gt': 0 };

export function ItemStock({ record }: RecordPartProps) {
  if (record.itemType !== 'GOOD') return null;
  return (
    <StockPanel
      query={{ itemCode: String(record.code) }}
      columns={[{ name: 'locationCode' }, quantityIn('quantity')]}
    />
  );
}

export function LocationStock({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const value: Column<Row> = { name: 'value', kind: 'money', label: t('stock.value') };
  return (
    <StockPanel
      query={{ locationCode: String(record.code) }}
      columns={[linkTo('Item', 'itemCode'), quantityIn('quantity'), value]}
    />
  );
}

function StockPanel({ query, columns }: { query: Record<string, string>; columns: Column<Row>[] }) {
  const { t } = useTranslation();
  return (
    <PartList
      title={t('flow.on-hand')}
      path={BALANCES}
      query={query}
      scope={IN_STOCK}
      columns={columns}
      actions={
        <Anchor component={Link} to={`${MOVEMENTS}?${new URLSearchParams(query).toString()}`}>
          {t('flow.movements')}
        </Anchor>
      }
    />
  );
}
