import { IconBook2 } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { requestPage, type Schemas } from '../../../api/client.js';
import { Facts } from '../../../kit/fields/facts.js';
import { RecordPicker } from '../../../kit/fields/record-picker.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useListState } from '../../../kit/table/use-list-state.js';
import { unlessZero } from '../amounts.js';
import { ENTRIES, sourceLabel } from '../journal/source.js';
import { PeriodBar } from './choice-bar.js';
import { usePeriod, type Period } from './days.js';
import { PrintButton } from './print-button.js';

type Line = Schemas['LedgerRow'];

export function Ledger() {
  const { t } = useTranslation();
  const state = useListState();
  const period = usePeriod();
  const accountCode = state.get('accountCode');
  const choice = { accountCode, ...period };
  const columns: Column<Line>[] = [
    { name: 'date', kind: 'day' },
    {
      name: 'sourceCode',
      label: t('field.JournalEntry.sourceCode'),
      render: ({ sourceType, sourceCode }) => `${sourceLabel(sourceType)} ${sourceCode ?? ''}`,
    },
    { name: 'description', kind: 'longText', render: ({ description, partnerCode }) => description ?? partnerCode },
    unlessZero('debit'),
    unlessZero('credit'),
    { name: 'balance', kind: 'money', label: t('finance.running-balance') },
  ];
  return (
    <MenuPage actions={accountCode && <PrintButton report="ledger" parameters={choice} />}>
      <PeriodBar period={period}>
        <RecordPicker
          entity="Account"
          label={t('field.accountCode')}
          w={260}
          filter={{ archived: 'all' }}
          value={accountCode}
          onChange={(chosen) => state.change({ accountCode: chosen })}
        />
      </PeriodBar>
      {accountCode ? (
        <>
          <Turnover accountCode={accountCode} period={period} />
          <DataTable
            path="/finance/ledger"
            label={t('field.lines')}
            query={choice}
            columns={columns}
            searchable
            exportable
            rowLink={({ entryId }) => `${ENTRIES}/${entryId}`}
            empty={<Empty title={t('finance.nothing-booked')} />}
          />
        </>
      ) : (
        <Panel>
          <Empty icon={IconBook2} title={t('finance.ledger.choose')} hint={t('finance.ledger.choose.hint')} />
        </Panel>
      )}
    </MenuPage>
  );
}

/** The account's row of the trial balance. */
function Turnover({ accountCode, period }: { accountCode: string; period: Period }) {
  const { t } = useTranslation();
  const query = { accountCode, ...period };
  const { data } = useQuery({
    queryKey: ['turnover', query],
    enabled: useCan()('finance.statement.read'),
    queryFn: () => requestPage('/finance/trial-balance', { query }),
  });
  const [row] = data?.rows ?? [];
  const fields = ['openingBalance', 'debit', 'credit', 'balance'].map(
    (name) => ({ name, kind: 'money', label: t(`finance.column.${name}`) }) as const,
  );
  return (
    row && (
      <Panel>
        <Facts record={row} fields={fields} />
      </Panel>
    )
  );
}
