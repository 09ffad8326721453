import { message, type CustomField } from '../../../api/v1/index.js';
import { extValueSql } from '../../entities/fields/ext-filter.js';
import { invalidFields } from '../../http/index.js';
import type { Column } from './list-definition.js';

/** What follows `ORDER BY`, for keys such as `-date,code`. */
export function orderOf(keys: string, columns: readonly Column[], customFields: readonly CustomField[]): string {
  const sortable = new Map<string, { sql: string; mayBeMissing: boolean }>();
  for (const { name, sql, kind, type } of columns) {
    if (kind !== 'json') sortable.set(name, { sql: `(${sql})`, mayBeMissing: type.nullable === true });
  }
  for (const field of customFields) {
    sortable.set(`ext.${field.key}`, { sql: extValueSql('record.ext', field), mayBeMissing: true });
  }
  const terms = keys.split(',').map((written) => {
    const key = written.trim();
    const column = sortable.get(key.replace(/^-/, ''));
    if (!column) {
      throw invalidFields([
        { field: 'sort', message: message('records.sort.unknown', { fields: [...sortable.keys()] }) },
      ]);
    }
    if (!key.startsWith('-')) return column.sql;
    // Missing values come last either way. Saying so where none can be missing would keep an index from being used.
    return `${column.sql} DESC${column.mayBeMissing ? ' NULLS LAST' : ''}`;
  });
  return terms.join(', ');
}
