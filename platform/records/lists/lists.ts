import { Injectable } from '@nestjs/common';
import type { CustomField } from '../../../api/v1/index.js';
import { CustomFields } from '../../entities/index.js';
import { Page, type Answer, type PageRequest } from '../../http/index.js';
import { readPaging } from '../../http/routes/paging.js';
import { readQuery } from '../../http/shapes/read-shape.js';
import { Database } from '../../persistence/database.js';
import { exportTable, type ExportColumn } from '../../tables/export/export-table.js';
import { customValueKindOf } from '../../tables/value-kind.js';
import { filterConditions, searchConditions } from './filter-rows.js';
import {
  answerColumns,
  columnsOf,
  sourceOf,
  type Column,
  type ListDefinition,
  type ListScope,
} from './list-definition.js';
import { ListOptions, type ListRequest } from './list-route.js';
import { orderOf } from './sort-rows.js';

const ROWS_PER_FETCH = 1000;
const EXPORTED_LAST = ['archived', 'createdAt', 'updatedAt', 'version', 'id'];

/** The rows that a request asks for. */
interface Selection {
  /** From `FROM` to the end of `WHERE`. */
  readonly rows: string;
  readonly order: string;
  readonly params: readonly unknown[];
}

/** Answers list routes: with a page, or with a file for `?format=`. */
@Injectable()
export class Lists {
  private cursorCount = 0;

  constructor(
    private readonly database: Database,
    private readonly customFields: CustomFields,
  ) {}

  async answer<Row extends object>(
    list: ListDefinition<Row>,
    request: ListRequest,
    scope: ListScope = {},
  ): Promise<Page<Row> | Answer> {
    const { format = 'json' } = readQuery(ListOptions, request);
    const selection = await this.select(list, request, scope);
    if (format === 'json') return this.page(list, selection, readPaging(request));
    const columns = exportColumns(columnsOf(list), await this.customFieldsOf(list));
    return exportTable(format, { name: list.name, columns, batches: this.fetch(list, selection) });
  }

  /** For rows worked out in code, such as a statement's: paging and export, but no filters. */
  async answerWith<Row extends object>(
    list: Pick<ListDefinition<Row>, 'name' | 'shape'>,
    request: ListRequest,
    rows: readonly Row[],
  ): Promise<Page<Row> | Answer> {
    const { format = 'json' } = readQuery(ListOptions, request);
    if (format === 'json') return Page.of(rows, readPaging(request));
    return exportTable(format, { name: list.name, columns: exportColumns(columnsOf(list), []), batches: [rows] });
  }

  /** Every row in the list's order, with its numbers as exact as the database has them. It needs a transaction. */
  async *batches<Row extends object>(list: ListDefinition<Row>, scope: ListScope): AsyncGenerator<Row[]> {
    yield* this.fetch(list, await this.select(list, {}, scope));
  }

  private async select<Row extends object>(
    list: ListDefinition<Row>,
    request: ListRequest,
    scope: ListScope,
  ): Promise<Selection> {
    const { search, sort } = readQuery(ListOptions, request);
    const columns = columnsOf(list);
    const params = [...(scope.params ?? [])];
    const conditions = [
      scope.where ?? 'TRUE',
      ...filterConditions(columns, request, params),
      ...(search ? searchConditions(list, search, params) : []),
      list.entity ? (await this.customFields.filter(list.entity, request)).toSql('record.ext', params) : 'TRUE',
    ];
    const customFields = sort?.includes('ext.') ? await this.customFieldsOf(list) : [];
    return {
      rows: `FROM ${sourceOf(list)} WHERE ${conditions.map((condition) => `(${condition})`).join(' AND ')}`,
      order: orderOf(sort ? `${sort},${list.order}` : list.order, columns, customFields),
      params,
    };
  }

  private async page<Row extends object>(
    list: ListDefinition<Row>,
    selection: Selection,
    paging: PageRequest,
  ): Promise<Page<Row>> {
    const { rows, order, params } = selection;
    const { limit, offset } = paging;
    const columns = answerColumns(list);
    // The page is cut first, or a subquery such as an order's lines would be worked out for every row that is skipped.
    const table = `(SELECT record.* ${rows} ORDER BY ${order} LIMIT ${limit} OFFSET ${offset})`;
    const select = `SELECT ${columns} FROM ${sourceOf({ ...list, table })} ORDER BY ${order}`;
    const items = await this.database.query<Row>(select, params);
    const isLastPage = items.length < limit && (items.length > 0 || offset === 0);
    if (isLastPage) return new Page(items, offset + items.length, paging);
    // Not `selectPage`, whose count would sort every row first.
    const counting = `SELECT count(*) AS total FROM (SELECT ${columns} ${rows}) listed`;
    const [count] = await this.database.query<{ total: string }>(counting, params);
    return new Page(items, Number(count?.total), paging);
  }

  /** Through a cursor, so that the file shows one moment and is never whole in memory. */
  private async *fetch<Row extends object>(list: ListDefinition<Row>, selection: Selection): AsyncGenerator<Row[]> {
    const { rows, order, params } = selection;
    const exact = columnsOf(list).map(({ sql, name }) => `${sql} AS "${name}"`);
    // A report may read several lists at once.
    const cursor = `listed_${++this.cursorCount}`;
    await this.database.query(
      `DECLARE ${cursor} NO SCROLL CURSOR FOR SELECT ${exact.join(', ')} ${rows} ORDER BY ${order}`,
      params,
    );
    let batch: Row[];
    do {
      yield (batch = await this.database.query<Row>(`FETCH ${ROWS_PER_FETCH} FROM ${cursor}`));
    } while (batch.length === ROWS_PER_FETCH);
    await this.database.query(`CLOSE ${cursor}`);
  }

  private async customFieldsOf({ entity }: Pick<ListDefinition, 'entity'>): Promise<readonly CustomField[]> {
    return entity ? this.customFields.of(entity) : [];
  }
}

/** What people look for comes first, and each custom field gets a column. */
function exportColumns(columns: readonly Column[], customFields: readonly CustomField[]): ExportColumn[] {
  const plain = ({ name, kind }: Column): ExportColumn => ({ name, kind, valueIn: (row) => Reflect.get(row, name) });
  const custom = (field: CustomField): ExportColumn => ({
    name: `ext.${field.key}`,
    kind: customValueKindOf(field),
    valueIn: (row) => Object.getOwnPropertyDescriptor(Reflect.get(row, 'ext'), field.key)?.value,
  });
  return [
    ...columns.filter(({ name }) => name !== 'ext' && !EXPORTED_LAST.includes(name)).map(plain),
    ...customFields.map(custom),
    ...EXPORTED_LAST.flatMap((field) => columns.filter(({ name }) => name === field)).map(plain),
  ];
}
