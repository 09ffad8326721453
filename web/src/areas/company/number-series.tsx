import { Button } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import type { Schemas } from '../../api/client.js';
import { today } from '../../i18n/dates.js';
import { humanize, messageAmong } from '../../i18n/labels.js';
import { MenuPage } from '../../kit/menu-page.js';
import { DataTable } from '../../kit/table/data-table.js';
import type { Column } from '../../kit/table/rows-table.js';
import { RouteDialog } from '../flows/route-dialog.js';

type Series = Schemas['NumberSeries'];

const SERIES = '/company/number-series';

const nameOf = ({ code }: Series) => messageAmong(`company.series.${code}`) ?? humanize(code);

const exampleOf = ({ prefix, digits }: Series) =>
  prefix.replaceAll('{year}', today().slice(0, 4)) + '1'.padStart(digits, '0');

export function SeriesScreen() {
  return (
    <MenuPage>
      <SeriesTable />
    </MenuPage>
  );
}

export function SeriesPanel() {
  return <SeriesTable title={useTranslation().t('company.series')} />;
}

function SeriesTable({ title }: { title?: string }) {
  const { t } = useTranslation();
  const [editing, setEditing] = useState<Series>();
  const canChange = useCan()('company.number-series.update');
  const columns: Column<Series>[] = [
    { name: 'code', label: t('company.series.document'), render: nameOf },
    { name: 'prefix' },
    { name: 'example', label: t('company.series.example'), render: exampleOf },
    { name: 'gapless', kind: 'boolean' },
  ];
  const editButton = (series: Series) => (
    <Button
      variant="subtle"
      size="compact-sm"
      aria-label={`${t('action.edit')} · ${nameOf(series)}`}
      onClick={() => setEditing(series)}
    >
      {t('action.edit')}
    </Button>
  );
  return (
    <>
      <DataTable
        path={SERIES}
        label={t('company.series')}
        {...{ title, columns }}
        rowActions={canChange ? editButton : undefined}
      />
      {editing && (
        <RouteDialog
          method="PATCH"
          route={`${SERIES}/{id}`}
          entity="NumberSeries"
          record={editing}
          initial={editing}
          fields={['prefix', 'digits', 'nextNumber']}
          title={nameOf(editing)}
          intro={t(editing.gapless ? 'company.series.gapless' : 'company.series.ordinary')}
          done={t('record.saved')}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
