import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { requestPage, type Row, type Schemas } from '../../api/client.js';
import { humanize, messageAmong } from '../../i18n/labels.js';
import { describeField, valueAt } from '../../kit/fields/field.js';
import { DataTable } from '../../kit/table/data-table.js';
import type { Entity } from '../../metadata/entities.js';
import { schemaOfValue } from '../../metadata/schema.js';
import { Actions } from './declared-actions.js';
import { urlOf, useMayCall } from './routes.js';

interface DeclaredListProps {
  readonly entity: Entity;
  readonly list: Schemas['EntityList'];
  readonly record: Row;
}

export function DeclaredList({ entity, list, record }: DeclaredListProps) {
  useTranslation();
  const isAllowed = useMayCall(entity)('GET', list.endpoint);
  const path = urlOf(entity, list.endpoint, record);
  // A plug-in's answers have no schema, so the first row tells which columns hold numbers and dates.
  const sample = useQuery({
    queryKey: ['first-row', path],
    queryFn: () => requestPage(path, { query: { limit: 1 } }),
    enabled: isAllowed,
  }).data?.rows[0];
  if (!isAllowed) return null;
  const { name, actions } = list;
  const label = messageAmong(`list.${entity.name}.${name}`) ?? list.label ?? humanize(name);
  return (
    <DataTable
      title={label}
      label={label}
      path={path}
      statePrefix={`${name}.`}
      pageSize={10}
      columns={list.columns.map((column) => describeField(column, schemaOfValue(valueAt(sample, column)), entity.name))}
      rowActions={
        actions &&
        ((row) => <Actions {...{ entity, actions }} record={row} look={{ variant: 'subtle', size: 'compact-sm' }} />)
      }
    />
  );
}
