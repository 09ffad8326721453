import { Button } from '@mantine/core';
import { IconPlus, IconUpload } from '@tabler/icons-react';
import { Suspense, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Row } from '../api/client.js';
import { lazyPart } from '../frame/area.js';
import { MenuPage } from '../kit/menu-page.js';
import { Empty } from '../kit/states.js';
import { DataTable, type DataTableProps } from '../kit/table/data-table.js';
import { recordPath } from '../metadata/entities.js';
import { columnsOf, filtersOf } from './list-columns.js';
import { useResource } from './resource.js';

const ImportDialog = lazyPart(() => import('../kit/table/import-dialog.js'), 'ImportDialog');

interface GenericListProps {
  /** The path of its menu entry. */
  readonly path: string;
  /** In place of "New". */
  readonly actions?: ReactNode;
  /** In place of what metadata gives. */
  readonly table?: Partial<DataTableProps<Row>>;
}

export function GenericList({ path, actions, table }: GenericListProps) {
  const { t } = useTranslation();
  const resource = useResource(path);
  const { endpoint, label, entity, form, operation, allowed } = resource;
  const [isImporting, setImporting] = useState(false);
  const query = operation('GET')?.query ?? {};
  const columns = columnsOf(resource);
  const creation = allowed('POST');
  const create = creation && (creation.body.properties || form) && (
    <Button component={Link} to={`${path}/new`} leftSection={<IconPlus size={15} />}>
      {t('action.new')}
    </Button>
  );
  const importing = allowed('POST', '/import') && (
    <Button variant="default" leftSection={<IconUpload size={15} />} onClick={() => setImporting(true)}>
      {t('action.import')}
    </Button>
  );
  return (
    <MenuPage
      actions={
        <>
          {importing}
          {actions ?? create}
        </>
      }
    >
      <DataTable
        path={endpoint}
        label={label}
        columns={columns}
        filters={filtersOf(resource)}
        searchable={entity?.searchable ?? 'search' in query}
        exportable={query.format?.enum?.includes('csv')}
        rowLink={allowed('GET', '/{id}') && ((row) => recordPath(resource, row.id))}
        empty={<Empty title={t('table.empty')} hint={create && !actions && t('table.empty.hint')} />}
        {...table}
      />
      <Suspense>
        {isImporting && (
          <ImportDialog path={`${endpoint}/import`} fields={columns} onClose={() => setImporting(false)} />
        )}
      </Suspense>
    </MenuPage>
  );
}
