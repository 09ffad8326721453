import i18next from 'i18next';
import type { Row } from '../api/client.js';
import { describeFields, isNumeric, type Field } from '../kit/fields/field.js';
import { inUsualOrder } from '../kit/form/default-layout.js';
import type { Filter } from '../kit/table/filters.js';
import type { Column } from '../kit/table/rows-table.js';
import { omitFields } from '../metadata/schema.js';
import { BOOKKEEPING } from './record-schemas.js';
import type { Resource } from './resource.js';

const SHOWN_AT_FIRST = 8;
const TIMES = ['createdAt', 'updatedAt'];

function fieldsOf({ schema, entity }: Resource): Field[] {
  const listed = omitFields(
    schema,
    BOOKKEEPING.filter((name) => !TIMES.includes(name)),
  );
  const fields = describeFields(listed, entity?.name).filter(
    ({ kind, name }) => kind !== 'json' && !/[a-z]Id$/.test(name),
  );
  const names = inUsualOrder(fields.map(({ name }) => name).filter((name) => !TIMES.includes(name)));
  const order = new Set([...(entity?.columns ?? []), ...names, ...TIMES]);
  return [...order].flatMap((name) => fields.find((field) => field.name === name) ?? []);
}

/** The entity's `columns`, or else its first fields. The user may choose the others. */
export function columnsOf(resource: Resource): Column<Row>[] {
  const fields = fieldsOf(resource);
  const query = resource.operation('GET')?.query ?? {};
  const brief = fields.filter(({ name, kind }) => kind !== 'longText' && !TIMES.includes(name));
  const shown = resource.entity?.columns ?? brief.slice(0, SHOWN_AT_FIRST).map(({ name }) => name);
  return fields.map((field) => ({
    ...field,
    optional: !shown.includes(field.name),
    sortable: 'sort' in query && (field.name in query || field.name.startsWith('ext.')),
  }));
}

/** The fields that the list's route can filter by. Search covers plain text. */
export function filtersOf(resource: Resource): Filter[] {
  const query = resource.operation('GET')?.query ?? {};
  const takesCustom = 'sort' in query;
  const filters = fieldsOf(resource).flatMap((field): Filter[] => {
    const { name, kind = 'text' } = field;
    const isCustom = name.startsWith('ext.');
    if (isCustom ? !takesCustom : !(name in query) || ['text', 'longText', 'list', 'instant'].includes(kind)) return [];
    const compares = isCustom || query[name]?.type === 'array';
    return [{ ...field, range: compares && (kind === 'day' || isNumeric(field)) }];
  });
  const valueLabels = { true: i18next.t('table.archived.only'), all: i18next.t('table.archived.too') };
  const archived: Filter = { name: 'archived', kind: 'choice', values: Object.keys(valueLabels), valueLabels };
  return [...('archived' in query ? [archived] : []), ...filters].sort(
    (one, other) => Number(one.range ?? false) - Number(other.range ?? false),
  );
}
