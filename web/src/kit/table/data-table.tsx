import { Group } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { requestPage, type Query, type Row } from '../../api/client.js';
import { Panel } from '../page.js';
import { Empty, Loaded } from '../states.js';
import { Filters, noneOf, parametersOf, type Filter } from './filters.js';
import { ListFooter, NoMatch } from './list-parts.js';
import { RowsTable, type RowsTableProps } from './rows-table.js';
import { SearchBox } from './search-box.js';
import { ColumnChooser, ExportMenu } from './table-menus.js';
import classes from './table.module.css';
import { useListState } from './use-list-state.js';

export interface DataTableProps<Item> extends Pick<
  RowsTableProps<Item>,
  'label' | 'columns' | 'rowLink' | 'rowActions'
> {
  /** The API's path of the list, such as `/catalog/items`. */
  readonly path: string;
  /** Sent with every request. The user's own filters and order come first. */
  readonly query?: Query;
  readonly searchable?: boolean;
  readonly exportable?: boolean;
  readonly filters?: readonly Filter[];
  /** Stands after the filters. */
  readonly toolbar?: ReactNode;
  /** Stands in place of a list that has no rows at all. */
  readonly empty?: ReactNode;
  /** A heading, for a list that is one of several things on its screen. */
  readonly title?: string;
  /** Starts the names of its parameters in the address, where a screen has several lists. */
  readonly statePrefix?: string;
  readonly pageSize?: number;
  readonly refetchInterval?: number;
}

/** A list of the API, which the server searches, filters, sorts and pages. */
export function DataTable<Item extends object = Row>(props: DataTableProps<Item>) {
  const { path, columns, searchable, exportable, filters = [], toolbar, empty, pageSize = 50, refetchInterval } = props;
  const { t } = useTranslation();
  const state = useListState(props.statePrefix);
  const parameters = parametersOf(filters);
  const given = (names: string[]) =>
    names.flatMap((name) => (state.get(name) ? [[name, state.get(name)] as const] : []));
  const narrowing = given(['search', ...parameters.map(({ name }) => name)]);
  const query = { ...props.query, ...Object.fromEntries([...narrowing, ...given(['sort'])]) };
  const offset = (state.page - 1) * pageSize;
  const list = useQuery({
    queryKey: ['list', path, query, offset, pageSize],
    queryFn: ({ signal }) => requestPage<Item>(path, { query: { ...query, limit: pageSize, offset }, signal }),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
  const [choices, setChoices] = useLocalStorage<Record<string, boolean>>({
    key: `vibe-erp.columns.${path}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const shown = columns.filter(({ name, optional }) => choices[name] ?? !optional);
  const hasChoice = columns.some(({ optional }) => optional);

  const nothing =
    narrowing.length > 0 || offset > 0 ? (
      <NoMatch onShowAll={() => state.change({ search: undefined, ...noneOf(parameters) })} />
    ) : (
      (empty ?? <Empty title={t('table.empty')} />)
    );
  return (
    <Panel title={props.title} padding={0}>
      {(searchable || exportable || hasChoice || parameters.length > 0 || toolbar) && (
        <div className={classes.toolbar}>
          {searchable && <SearchBox search={state.get('search')} onSearch={(search) => state.change({ search })} />}
          {parameters.length > 0 && <Filters parameters={parameters} state={state} />}
          {toolbar}
          <Group gap="xs" ml="auto">
            {exportable && <ExportMenu path={path} query={query} />}
            {hasChoice && (
              <ColumnChooser
                columns={columns}
                shown={shown}
                onChoose={(choice) => setChoices({ ...choices, ...choice })}
              />
            )}
          </Group>
        </div>
      )}
      <Loaded query={list}>
        {({ rows, total }) =>
          rows.length === 0 ? (
            nothing
          ) : (
            <>
              <RowsTable
                {...props}
                rows={rows}
                columns={shown}
                sort={state.get('sort')}
                onSort={(sort) => state.change({ sort })}
                isStale={list.isPlaceholderData}
              />
              <ListFooter state={state} pageSize={pageSize} total={total} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
