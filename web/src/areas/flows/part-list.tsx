import { Anchor, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { requestPage, type Query, type Row } from '../../api/client.js';
import { Panel } from '../../kit/page.js';
import { Loaded } from '../../kit/states.js';
import { RowsTable, type RowsTableProps } from '../../kit/table/rows-table.js';

const SHOWN = 10;

interface PartListProps extends Pick<RowsTableProps<Row>, 'columns' | 'rowLink'> {
  readonly title: string;
  /** Of the API's list, and of the screen that shows all of it. */
  readonly path: string;
  /** Also the filter of that screen. */
  readonly query: Readonly<Record<string, string>>;
  /** Narrows the list further, as that screen does by itself. */
  readonly scope?: Query;
  readonly actions?: ReactNode;
}

/** The first rows of a list, on the page of the record that they belong to. */
export function PartList({ title, path, query, scope, actions, ...table }: PartListProps) {
  const { t } = useTranslation();
  const list = useQuery({
    queryKey: ['part-list', path, query, scope],
    queryFn: () => requestPage(path, { query: { ...scope, ...query, limit: SHOWN } }),
  });
  return (
    <Panel title={title} actions={actions} padding={0}>
      <Loaded query={list}>
        {({ rows, total }) => (
          <>
            {total > 0 && <RowsTable {...table} label={title} rows={rows} />}
            {total === 0 && (
              <Text size="sm" c="dimmed" p="md">
                {t('record.linked.none')}
              </Text>
            )}
            {total > SHOWN && (
              <Anchor
                component={Link}
                to={`${path}?${new URLSearchParams(query).toString()}`}
                display="block"
                px="md"
                py="xs"
              >
                {t('flow.show-all', { total })}
              </Anchor>
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
