import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { requestPage, type Schemas } from '../../../api/client.js';
import { Panel } from '../../../kit/page.js';
import { Empty } from '../../../kit/states.js';
import { RowsTable, type Column } from '../../../kit/table/rows-table.js';
import { Money, sumOf, unlessZero } from '../amounts.js';
import { PeriodBar } from './choice-bar.js';
import { ledgerPath, usePeriod, type Period } from './days.js';
import { StatementPage } from './statement-page.js';

type Account = Schemas['TrialBalanceRow'];

const AMOUNTS = ['openingBalance', 'debit', 'credit', 'balance'] as const;

/** Every page, since the totals of only some accounts would seem not to balance. */
async function readAccounts(period: Period): Promise<Account[]> {
  const accounts: Account[] = [];
  for (;;) {
    const query = { ...period, offset: accounts.length };
    const { rows, total } = await requestPage<Account>('/finance/trial-balance', { query });
    accounts.push(...rows);
    if (rows.length === 0 || accounts.length >= total) return accounts;
  }
}

export function TrialBalance() {
  const { t } = useTranslation();
  const days = usePeriod();
  const canDrill = useCan()('finance.entry.read');
  const query = useQuery({ queryKey: ['trial-balance', days], queryFn: () => readAccounts(days) });
  const columnsOf = (rows: Account[]): Column<Account>[] => [
    { name: 'accountCode', footer: t('field.total') },
    { name: 'name', kind: 'longText' },
    ...AMOUNTS.map((name) => ({
      ...unlessZero(name, t(`finance.column.${name}`)),
      footer: <Money amount={sumOf(rows.map((row) => row[name]))} />,
    })),
  ];
  return (
    <StatementPage name="trial-balance" {...{ days, query }} bar={<PeriodBar period={days} />}>
      {(rows) => (
        <Panel padding={0}>
          {rows.length === 0 ? (
            <Empty title={t('finance.nothing-booked')} />
          ) : (
            <RowsTable
              label={t('finance.accounts')}
              rows={rows}
              columns={columnsOf(rows)}
              rowLink={canDrill ? ({ accountCode }) => ledgerPath(accountCode, days) : undefined}
            />
          )}
        </Panel>
      )}
    </StatementPage>
  );
}
