import { useTranslation } from 'react-i18next';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { BalanceMenu, StockActions } from './stock-actions.js';
import { BALANCES, IN_STOCK, locationColumn } from './stock-panels.js';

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
        locationColumn(),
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
