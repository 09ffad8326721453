import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { answer, api } from '../../../api/client.js';
import classes from '../finance.module.css';
import { ChoiceBar } from './choice-bar.js';
import { useClosingDay } from './days.js';
import { Result, Section } from './section.js';
import { StatementPage } from './statement-page.js';

export function BalanceSheet() {
  const { t } = useTranslation();
  const days = { date: useClosingDay() };
  const query = useQuery({
    queryKey: ['balance-sheet', days],
    queryFn: () => answer(api.GET('/finance/balance-sheet', { params: { query: days } })),
  });
  const bar = <ChoiceBar days={days} />;
  return (
    <StatementPage name="balance-sheet" {...{ days, query, bar }} currencyCode={query.data?.currencyCode}>
      {({ date: to, assets, liabilities, equity, earnings, liabilitiesAndEquity, currencyCode: currency }) => (
        <div className={classes.sections}>
          <Stack>
            <Section title={t('finance.assets')} section={assets} days={{ to }} />
            <Result label={t('finance.assets.total')} amount={assets.total} currency={currency} />
          </Stack>
          <Stack>
            <Section title={t('finance.liabilities')} section={liabilities} days={{ to }} />
            <Section title={t('finance.equity')} section={equity} days={{ to }} />
            <Result label={t('finance.earnings')} amount={earnings} currency={currency} />
            <Result label={t('finance.liabilities.total')} amount={liabilitiesAndEquity} currency={currency} />
          </Stack>
        </div>
      )}
    </StatementPage>
  );
}
