import { message, type FieldProblemInput } from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import { mustBe } from '../../http/shapes/field.js';
import { columnsOf, type Column, type ListDefinition } from './list-definition.js';
import type { ListRequest } from './list-route.js';

const MAX_VALUES = 200;
const MAX_SEARCH_WORDS = 10;
const COMPARISONS = { '': '=', '.gt': '>', '.gte': '>=', '.lt': '<', '.lte': '<=' };

/** `?field=value`, repeated for any of several, and `?field.gte=value`. Values are appended to `params`. */
export function filterConditions(columns: readonly Column[], request: ListRequest, params: unknown[]): string[] {
  const filters = withArchiveDefault(request);
  const problems: FieldProblemInput[] = [];
  const conditions: string[] = [];
  for (const { name, type, sql, kind } of columns.filter(({ kind }) => kind !== 'json')) {
    for (const [suffix, operator] of Object.entries(COMPARISONS)) {
      const field = name + suffix;
      const texts = [filters[field] ?? []].flat().filter((text) => text !== '');
      if (texts.length === 0) continue;
      const values = texts.map((text) => (type.convert ? type.convert(text) : text));
      if (values.length > MAX_VALUES)
        problems.push({ field, message: message('records.filter.too-many', { max: MAX_VALUES }) });
      else if (!values.every((value) => type.accepts(value))) problems.push({ field, message: mustBe(type) });
      const cast = kind === 'number' ? '::numeric' : '';
      conditions.push(values.map((value) => `(${sql}) ${operator} $${params.push(value)}${cast}`).join(' OR '));
    }
  }
  if (problems.length > 0) throw invalidFields(problems);
  return conditions;
}

/** Each word must be in one of the list's searched fields. `%` and `_` are letters like any other. */
export function searchConditions<Row extends object>(
  list: ListDefinition<Row>,
  search: string,
  params: unknown[],
): string[] {
  const columns = columnsOf(list).filter(({ name }) => list.search?.some((field) => field === name));
  if (columns.length === 0) return [];
  const words = search.split(/\s+/).filter(Boolean);
  if (words.length > MAX_SEARCH_WORDS) {
    throw invalidFields([{ field: 'search', message: message('records.filter.too-many', { max: MAX_SEARCH_WORDS }) }]);
  }
  // Codes have the collation "C", under which only ASCII letters have a lower case.
  const searched = list.searchColumn
    ? `record.${list.searchColumn}`
    : `lower(concat_ws(' ', ${columns.map(({ sql }) => sql).join(', ')}) COLLATE "default")`;
  const patterns = words.map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  const matches = patterns.map((pattern) => `${searched} LIKE lower($${params.push(pattern)})`);
  // A single letter has no keys, and an index that is asked for none is read whole.
  const keyed = words.filter((word) => [...word].length > 1).join(' ');
  if (!list.searchKeys || !keyed) return matches;
  const keysOf = (text: string) => `${list.searchKeys}(${text})`;
  return [...matches, `${keysOf(searched)} COLLATE "C" @> ${keysOf(`lower($${params.push(keyed)})`)}`];
}

function withArchiveDefault(request: ListRequest): ListRequest {
  const archived = request.archived || 'false';
  return { ...request, archived: archived === 'all' ? undefined : archived };
}
