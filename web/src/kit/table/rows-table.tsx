import { Anchor, Group, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { MouseEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import type { Fact } from '../fields/facts.js';
import { FieldValue } from '../fields/field-value.js';
import { isNumeric, labelOf, valueAt } from '../fields/field.js';
import classes from './table.module.css';

export interface Column<Item> extends Fact<Item> {
  readonly sortable?: boolean;
  /** Shown only to a user who chooses it. */
  readonly optional?: boolean;
  readonly footer?: ReactNode;
}

export interface RowsTableProps<Item> {
  /** For screen readers. */
  readonly label: string;
  readonly rows: readonly Item[];
  readonly columns: readonly Column<Item>[];
  /** Where a row leads. Its first cell becomes the link. */
  readonly rowLink?: (row: Item) => string;
  readonly rowActions?: (row: Item) => ReactNode;
  /** As the API spells it: `-name`. */
  readonly sort?: string;
  readonly onSort?: (sort: string | undefined) => void;
  readonly isStale?: boolean;
}

/** Rows that are already at hand. `DataTable` fetches its own. */
export function RowsTable<Item extends object>(props: RowsTableProps<Item>) {
  const { label, rows, columns, rowLink, rowActions, sort, onSort, isStale } = props;
  const { t } = useTranslation();
  const navigate = useNavigate();
  function follow(event: MouseEvent<HTMLElement>, row: Item) {
    const target = event.target as HTMLElement;
    // A menu or dialog of the row is elsewhere in the page, yet React hands its clicks to the row.
    const isOnRow = event.currentTarget.contains(target) && !target.closest('a, button, input, label');
    if (rowLink && isOnRow && getSelection()?.isCollapsed) void navigate(rowLink(row));
  }
  function cell(row: Item, column: Column<Item>) {
    const content = column.render ? (
      column.render(row)
    ) : (
      <FieldValue field={column} value={valueAt(row, column.name)} />
    );
    if (!rowLink || column !== columns[0]) return content;
    const isBlank = !column.render && (valueAt(row, column.name) ?? '') === '';
    return (
      <Anchor component={Link} to={rowLink(row)} fw={500} aria-label={isBlank ? t('action.open') : undefined}>
        {content}
      </Anchor>
    );
  }
  const layoutOf = (column: Column<Item>) => ({
    'data-numeric': isNumeric(column) || undefined,
    'data-wraps': column.kind === 'longText' || undefined,
  });
  return (
    <div
      className={classes.scroller}
      aria-busy={isStale}
      role="group"
      aria-label={label}
      tabIndex={rowLink ? undefined : 0}
    >
      <table className={classes.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <Heading key={column.name} column={column} sort={sort} onSort={onSort} />
            ))}
            {rowActions && (
              <th>
                <VisuallyHidden>{t('table.actions')}</VisuallyHidden>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr
              key={`${String(valueAt(row, 'id'))} ${index}`}
              data-linked={rowLink && ''}
              onClick={(event) => follow(event, row)}
            >
              {columns.map((column) => (
                <td key={column.name} {...layoutOf(column)}>
                  {cell(row, column)}
                </td>
              ))}
              {rowActions && (
                <td className={classes.actions}>
                  <Group gap={4} justify="end" wrap="nowrap">
                    {rowActions(row)}
                  </Group>
                </td>
              )}
            </tr>
          ))}
        </tbody>
        {columns.some(({ footer }) => footer !== undefined) && (
          <tfoot>
            <tr>
              {columns.map((column) => (
                <td key={column.name} className="figures" {...layoutOf(column)}>
                  {column.footer}
                </td>
              ))}
              {rowActions && <td />}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

function Heading<Item>({
  column,
  sort,
  onSort,
}: { column: Column<Item> } & Pick<RowsTableProps<Item>, 'sort' | 'onSort'>) {
  const { name, sortable } = column;
  const direction = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined;
  const next = direction === undefined ? name : direction === 'ascending' ? `-${name}` : undefined;
  const Arrow = direction === 'ascending' ? IconArrowUp : IconArrowDown;
  return (
    <th scope="col" data-numeric={isNumeric(column) || undefined} aria-sort={direction}>
      {sortable && onSort ? (
        <UnstyledButton className={classes.sort} onClick={() => onSort(next)}>
          {labelOf(column)}
          {direction && <Arrow size={13} />}
        </UnstyledButton>
      ) : (
        labelOf(column)
      )}
    </th>
  );
}
