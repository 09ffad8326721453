import { SegmentedControl } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Query, Row } from '../../api/client.js';
import { GenericList } from '../../generic/generic-list.js';
import { columnsOf, filtersOf } from '../../generic/list-columns.js';
import { useResource } from '../../generic/resource.js';
import { Empty } from '../../kit/states.js';
import type { DataTableProps } from '../../kit/table/data-table.js';
import type { Filter } from '../../kit/table/filters.js';
import type { Column } from '../../kit/table/rows-table.js';
import { useListState } from '../../kit/table/use-list-state.js';

interface FlowListProps extends Pick<DataTableProps<Row>, 'rowActions'> {
  readonly path: string;
  /** Those shown at first: a field's name, or a column to lay over the field's own. The user may choose the others. */
  readonly columns: readonly (string | Column<Row>)[];
  /** Filters that are one click away, each named by `view.<name>`. The first holds until another is chosen. */
  readonly views?: Readonly<Record<string, Query>>;
  /** Besides those of its fields. */
  readonly filters?: readonly Filter[];
  readonly actions?: ReactNode;
  /** Stands in place of the views. */
  readonly summary?: ReactNode;
  /** Says where its records come from, while there are none. */
  readonly hint: string;
}

/** The generic list, with chosen columns and views. */
export function FlowList({
  path,
  columns,
  views = {},
  filters = [],
  actions,
  summary,
  hint,
  rowActions,
}: FlowListProps) {
  const { t } = useTranslation();
  const resource = useResource(path);
  const state = useListState();
  const names = Object.keys(views);
  const view = names.find((name) => name === state.get('view')) ?? names[0];
  const toolbar =
    summary ??
    (view && (
      <SegmentedControl
        size="sm"
        withItemsBorders={false}
        aria-label={t('flow.view')}
        data={names.map((value) => ({ value, label: t(`view.${value}`) }))}
        value={view}
        onChange={(chosen) => state.change({ view: chosen === names[0] ? undefined : chosen })}
      />
    ));
  const empty =
    view === names[0] ? (
      <Empty title={t('table.empty')} hint={hint} />
    ) : (
      <Empty icon={IconSearchOff} title={t('table.no-match')} />
    );
  const tailored = tailor(columnsOf(resource), columns);
  const labelOf = ({ name, label }: Filter) => tailored.find((column) => column.name === name)?.label ?? label;
  const table = {
    columns: tailored,
    filters: [...filters, ...filtersOf(resource).map((filter) => ({ ...filter, label: labelOf(filter) }))],
    query: view ? views[view] : undefined,
  };
  return <GenericList path={path} actions={actions} table={{ ...table, toolbar, empty, rowActions }} />;
}

function tailor(all: readonly Column<Row>[], wanted: FlowListProps['columns']): Column<Row>[] {
  const shown = wanted
    .map((column) => (typeof column === 'string' ? { name: column } : column))
    .map((column) => ({ ...all.find(({ name }) => name === column.name), optional: false, ...column }));
  const others = all.filter(({ name, kind }) => kind !== 'list' && !shown.some((column) => column.name === name));
  return [...shown, ...others.map((column) => ({ ...column, optional: true }))];
}
