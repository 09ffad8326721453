import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { answer, api } from '../../../api/client.js';
import classes from '../finance.module.css';
import { PeriodBar } from './choice-bar.js';
import { usePeriod } from './days.js';
import { Result, Section } from './section.js';
import { StatementPage } from './statement-page.js';

export function ProfitAndLoss() {
  const { t } = useTranslation();
  const days = usePeriod();
  const query = useQuery({
    queryKey: ['profit-and-loss', days],
    queryFn: () => answer(api.GET('/finance/profit-and-loss', { params: { query: days } })),
  });
  const bar = <PeriodBar period={days} />;
  return (
    <StatementPage name="profit-and-loss" {...{ days, query, bar }} currencyCode={query.data?.currencyCode}>
      {({ income, expenses, profit, currencyCode }) => (
        <>
          <div className={classes.sections}>
            <Section title={t('finance.income')} section={income} days={days} />
            <Section title={t('finance.expenses')} section={expenses} days={days} />
          </div>
          <Result
            label={t(profit.startsWith('-') ? 'finance.loss' : 'finance.profit')}
            amount={profit}
            currency={currencyCode}
          />
        </>
      )}
    </StatementPage>
  );
}
