import { SegmentedControl } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../../api/client.js';
import { valueLabel } from '../../../i18n/labels.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useListState } from '../../../kit/table/use-list-state.js';
import { Money, unlessZero } from '../amounts.js';
import { ageingSummaryQuery, AGES, type Side } from './ageing-summary.js';
import { ChoiceBar } from './choice-bar.js';
import { useClosingDay } from './days.js';
import { PrintIcon } from './print-button.js';

type Debtor = Schemas['AgeingRow'];

const SIDES: readonly Side[] = ['RECEIVABLES', 'PAYABLES'];

export function Ageing() {
  const { t } = useTranslation();
  const state = useListState();
  const date = useClosingDay();
  const side = SIDES.find((name) => name === state.get('side')) ?? 'RECEIVABLES';
  const { data: summary } = useQuery(ageingSummaryQuery(side, date));
  // They are of all partners, and would not be the sums of those that a search has found.
  const totals = state.get('search') ? undefined : summary;
  const columns: Column<Debtor>[] = [
    {
      name: 'partnerName',
      kind: 'longText',
      label: t('field.partnerCode'),
      sortable: true,
      footer: totals && t('finance.all-partners'),
    },
    ...[...AGES, 'total' as const].map((name) => ({
      ...unlessZero(name, t(name === 'total' ? 'field.total' : `finance.age.${name}`)),
      sortable: true,
      footer: totals && <Money amount={totals[name]} />,
    })),
  ];
  const printStatement = ({ partnerCode, partnerName }: Debtor) => (
    <PrintIcon
      report="customer-statement"
      parameters={{ partnerCode, date }}
      label={t('finance.print.statement', { partnerName })}
    />
  );
  const documentsOf = ({ partnerCode }: Debtor) =>
    `/finance/invoices?${new URLSearchParams({ view: side.toLowerCase(), partnerCode })}`;
  return (
    <MenuPage description={t('finance.ageing.hint')}>
      <ChoiceBar days={{ date }}>
        <SegmentedControl
          size="sm"
          aria-label={t('flow.view')}
          data={SIDES.map((value) => ({ value, label: valueLabel(value) }))}
          value={side}
          onChange={(chosen) => state.change({ side: chosen })}
        />
      </ChoiceBar>
      <DataTable
        path="/finance/ageing"
        label={valueLabel(side)}
        query={{ side, date, sort: '-total' }}
        columns={columns}
        searchable
        exportable
        rowLink={documentsOf}
        rowActions={side === 'RECEIVABLES' ? printStatement : undefined}
        empty={<Empty title={t('finance.nothing-open')} />}
      />
    </MenuPage>
  );
}
