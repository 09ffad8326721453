import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { answer, api, type Row } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import { RecordLink } from '../../kit/fields/field-value.js';
import { StatusBadge } from '../../kit/status-badge.js';
import type { Column } from '../../kit/table/rows-table.js';
import { useListState } from '../../kit/table/use-list-state.js';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { BalanceMenu, StockActions } from './stock-actions.js';
import { BALANCES, IN_STOCK } from './stock-panels.js';

const LOCATION: Column<Row> = {
  name: 'locationCode',
  render: ({ locationCode, locationType }) => (
    <>
      <RecordLink reference={{ entity: 'Location', by: 'code' }} value={String(locationCode)} />{' '}
      {locationType === 'QUARANTINE' && <StatusBadge status="QUARANTINE" color="yellow" />}
    </>
  ),
};

export function Balances() {
  const { t } = useTranslation();
  return (
    <FlowList
      path={BALANCES}
      hint={t('stock.empty')}
      views={{ 'in-stock': IN_STOCK, quarantine: { ...IN_STOCK, locationType: 'QUARANTINE' }, all: {} }}
      filters={[{ name: 'date', kind: 'day', label: t('stock.as-of') }]}
      columns={[
        linkTo('Item', 'itemCode'),
        LOCATION,
        quantityIn('quantity'),
        { name: 'value', label: t('stock.value') },
      ]}
      actions={<StockActions />}
      rowActions={(balance) => <BalanceMenu balance={balance} />}
    />
  );
}

export function Valuation() {
  const { t } = useTranslation();
  return (
    <FlowList
      path="/inventory/valuation"
      summary={<TotalValue />}
      hint={t('stock.empty')}
      filters={[{ name: 'date', kind: 'day', label: t('stock.as-of') }]}
      columns={[
        linkTo('Item', 'itemCode'),
        quantityIn('quantity'),
        { name: 'unitCost', label: t('stock.average-cost') },
        { name: 'value', label: t('stock.value') },
      ]}
    />
  );
}

/** Of all stock on the chosen day, whatever else the list is narrowed by. */
function TotalValue() {
  const { t } = useTranslation();
  const { money } = useFormat();
  const date = useListState().get('date');
  const { data } = useQuery({
    queryKey: ['stock-value', date],
    queryFn: () => answer(api.GET('/inventory/stock-summary', { params: { query: { date } } })),
  });
  return (
    data && (
      <Text size="sm" fw={600} mx="xs">
        {t('stock.total-value', { value: money(data.value, data.currencyCode) })}
      </Text>
    )
  );
}
