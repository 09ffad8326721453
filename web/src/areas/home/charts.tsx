import { Text } from '@mantine/core';
import { IconCash, IconChartBar, IconPackages } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Panel } from '../../kit/page.js';
import { Empty, Loaded } from '../../kit/states.js';
import { ageingSummaryQuery, AGES } from '../finance/statements/ageing-summary.js';
import { Columns, Rows, type Bar } from './bars.js';
import { salesQuery, stockQuery, useRoundFormat } from './summaries.js';

const FEWEST_MONTHS = 6;
const TONES: Record<string, Bar['tone']> = { upTo30: 'warning', upTo60: 'warning', upTo90: 'danger', over90: 'danger' };

function lastDayOf(month: string): string {
  const first = new Date(month);
  return new Date(Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + 1, 0)).toISOString().slice(0, 10);
}

export function SalesChart() {
  const { t } = useTranslation();
  const format = useRoundFormat();
  const query = useQuery(salesQuery);
  const unit = query.data && (
    <Text size="xs" c="dimmed">
      {t('home.sales.unit', { currencyCode: query.data.currencyCode })}
    </Text>
  );
  return (
    <Panel title={t('home.sales')} actions={unit}>
      <Loaded query={query}>
        {({ months, currencyCode }) => {
          const first = months.findIndex(({ amount }) => Number(amount) !== 0);
          if (first < 0)
            return <Empty icon={IconChartBar} title={t('home.sales.none')} hint={t('home.sales.none.hint')} />;
          const bars = months.slice(Math.min(first, months.length - FEWEST_MONTHS)).map(({ month, amount }) => ({
            label: format.month(month, { month: 'long', year: 'numeric' }),
            shortLabel: format.month(month, { month: 'short' }),
            size: Number(amount),
            figure: format.whole(amount, currencyCode),
            to: `/finance/invoices?kind=INVOICE&date.gte=${month}&date.lte=${lastDayOf(month)}`,
            // The last month is not over yet.
            tone: month === months.at(-1)?.month ? ('faint' as const) : undefined,
          }));
          return <Columns bars={bars} />;
        }}
      </Loaded>
    </Panel>
  );
}

export function ReceivablesChart() {
  const { t } = useTranslation();
  const format = useRoundFormat();
  return (
    <Panel title={t('home.receivables')}>
      <Loaded query={useQuery(ageingSummaryQuery('RECEIVABLES'))}>
        {(summary) => {
          const bars = AGES.map((age) => ({
            label: t(`finance.age.${age}`),
            size: Number(summary[age]),
            figure: format.whole(summary[age], summary.currencyCode),
            to: `/finance/ageing?sort=-${age}`,
            tone: TONES[age],
          }));
          const isOwed = bars.some(({ size }) => size !== 0);
          return isOwed ? <Rows bars={bars} /> : <Empty icon={IconCash} title={t('finance.nothing-open')} />;
        }}
      </Loaded>
    </Panel>
  );
}

export function StockChart() {
  const { t } = useTranslation();
  const format = useRoundFormat();
  return (
    <Panel title={t('home.stock.largest')}>
      <Loaded query={useQuery(stockQuery)}>
        {({ largest, currencyCode }) => {
          const bars = largest.map(({ itemCode, name, value }) => ({
            label: name,
            size: Number(value),
            figure: format.whole(value, currencyCode),
            to: `/inventory/balances?${new URLSearchParams({ itemCode })}`,
          }));
          return bars.length > 0 ? <Rows bars={bars} /> : <Empty icon={IconPackages} title={t('home.stock.none')} />;
        }}
      </Loaded>
    </Panel>
  );
}
