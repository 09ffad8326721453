import { Skeleton, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { answer, api } from '../../api/client.js';
import { today } from '../../i18n/dates.js';
import { valueLabel } from '../../i18n/labels.js';
import { ageingSummaryQuery, type Side } from '../finance/statements/ageing-summary.js';
import classes from './home.module.css';
import { salesQuery, stockQuery, useRoundFormat } from './summaries.js';

interface Reading {
  readonly amount: string;
  readonly remark: string;
  readonly isAlarming?: boolean;
}

interface FigureProps<Data> {
  readonly label: string;
  readonly to: string;
  readonly query: UseQueryResult<Data>;
  readonly read: (data: Data, whole: (amount: string) => string) => Reading;
}

function Figure<Data extends { currencyCode: string }>({ label, to, query, read }: FigureProps<Data>) {
  const { t } = useTranslation();
  const format = useRoundFormat();
  const { data, isError } = query;
  const whole = (amount: string) => format.whole(amount, data?.currencyCode ?? '');
  const reading = data && read(data, whole);
  return (
    <Link to={to} className={classes.figure} aria-busy={query.isPending}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <div className={classes.amount}>
        {reading ? whole(reading.amount) : isError ? '–' : <Skeleton h={20} w="60%" />}
      </div>
      <Text size="xs" c={reading?.isAlarming ? 'red' : 'dimmed'} mih="1lh">
        {reading?.remark ?? (isError && t('error.load'))}
      </Text>
    </Link>
  );
}

export function SalesFigure() {
  const { t } = useTranslation();
  return (
    <Figure
      label={t('home.sales.month')}
      to="/finance/invoices?kind=INVOICE"
      query={useQuery(salesQuery)}
      read={({ months }, whole) => ({
        amount: months.at(-1)?.amount ?? '0',
        remark: t('home.sales.before', { amount: whole(months.at(-2)?.amount ?? '0') }),
      })}
    />
  );
}

export function ProfitFigure() {
  const { t } = useTranslation();
  const days = { from: `${today().slice(0, 4)}-01-01`, to: today() };
  const query = useQuery({
    queryKey: ['profit-and-loss', days],
    queryFn: () => answer(api.GET('/finance/profit-and-loss', { params: { query: days } })),
  });
  return (
    <Figure
      label={t('home.profit')}
      to="/finance/profit-and-loss"
      query={query}
      read={({ profit, income }, whole) => ({
        amount: profit,
        remark: t('home.income', { amount: whole(income.total) }),
      })}
    />
  );
}

export function AgeingFigure({ side }: { side: Side }) {
  const { t } = useTranslation();
  return (
    <Figure
      label={valueLabel(side)}
      to={`/finance/ageing?side=${side}`}
      query={useQuery(ageingSummaryQuery(side))}
      read={({ total, overdue }, whole) => {
        const isAlarming = Number(overdue) > 0;
        const remark = isAlarming ? t('home.overdue', { amount: whole(overdue) }) : t('home.overdue.none');
        return { amount: total, remark, isAlarming };
      }}
    />
  );
}

export function StockFigure() {
  const { t } = useTranslation();
  return (
    <Figure
      label={t('home.stock')}
      to="/inventory/valuation"
      query={useQuery(stockQuery)}
      read={({ value, itemCount }) => ({ amount: value, remark: t('home.stock.items', { itemCount }) })}
    />
  );
}
