import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import type { Schemas } from '../../../api/client.js';
import { Panel } from '../../../kit/page.js';
import { RowsTable } from '../../../kit/table/rows-table.js';
import { Money } from '../amounts.js';
import classes from '../finance.module.css';
import { ledgerPath, type Period } from './days.js';

interface SectionProps {
  readonly title: string;
  readonly section: Schemas['StatementSection'];
  /** Of the ledger that each account leads to. */
  readonly days: Partial<Period>;
}

export function Section({ title, section: { accounts, total }, days }: SectionProps) {
  const { t } = useTranslation();
  const canDrill = useCan()('finance.entry.read');
  return (
    <Panel title={title} padding={0}>
      {accounts.length === 0 ? (
        <Text size="sm" c="dimmed" p="md">
          {t('finance.nothing-booked')}
        </Text>
      ) : (
        <RowsTable
          label={title}
          rows={accounts}
          rowLink={canDrill ? ({ accountCode }) => ledgerPath(accountCode, days) : undefined}
          columns={[
            {
              name: 'accountCode',
              render: ({ accountCode, name }) => `${accountCode} · ${name}`,
              footer: t('field.total'),
            },
            { name: 'amount', kind: 'money', footer: <Money amount={total} /> },
          ]}
        />
      )}
    </Panel>
  );
}

export function Result({ label, amount, currency }: { label: string; amount: string; currency: string }) {
  return (
    <Panel>
      <dl className={classes.result}>
        <dt>{label}</dt>
        <dd>
          <Money {...{ amount, currency }} />
        </dd>
      </dl>
    </Panel>
  );
}
