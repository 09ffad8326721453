import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Panel } from '../page.js';
import { Empty } from '../states.js';
import { ListFooter, NoMatch } from './list-parts.js';
import { RowsTable, type RowsTableProps } from './rows-table.js';
import { SearchBox } from './search-box.js';
import classes from './table.module.css';
import { useListState } from './use-list-state.js';

const PAGE_SIZE = 50;

interface LocalTableProps<Item> extends RowsTableProps<Item> {
  /** What a search looks through. */
  readonly textsOf: (row: Item) => readonly (string | undefined)[];
  readonly title?: string;
  readonly toolbar?: ReactNode;
  readonly empty?: ReactNode;
}

/** Whether each word of the search is in one of the texts, in any letter case. */
export function matches(search: string, texts: readonly (string | undefined)[]): boolean {
  const text = texts.join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

/** A list that is wholly at hand, such as one from metadata, searched and paged in the browser. */
export function LocalTable<Item extends object>({ textsOf, title, toolbar, empty, ...table }: LocalTableProps<Item>) {
  const { t } = useTranslation();
  const state = useListState();
  const search = state.get('search');
  const found = table.rows.filter((row) => !search || matches(search, textsOf(row)));
  const rows = found.slice((state.page - 1) * PAGE_SIZE, state.page * PAGE_SIZE);
  return (
    <Panel title={title} padding={0}>
      <div className={classes.toolbar}>
        <SearchBox search={search} onSearch={(typed) => state.change({ search: typed })} />
        {toolbar}
      </div>
      {table.rows.length === 0 ? (
        (empty ?? <Empty title={t('table.empty')} />)
      ) : rows.length === 0 ? (
        <NoMatch onShowAll={() => state.change({ search: undefined })} />
      ) : (
        <>
          <RowsTable {...table} rows={rows} />
          <ListFooter state={state} pageSize={PAGE_SIZE} total={found.length} />
        </>
      )}
    </Panel>
  );
}
