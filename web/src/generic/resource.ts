import { useSuspenseQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useCan } from '../account/account.js';
import { answer, api, requestPage, type Row } from '../api/client.js';
import { DEFINITIONS } from '../api/query-client.js';
import { useWithCustomFields } from '../metadata/custom-fields.js';
import { endpointOf, useEntities, type Entity } from '../metadata/entities.js';
import { useAllMenus } from '../metadata/menus.js';
import { useOperations, type Operation } from '../metadata/operations.js';
import { plainSchema, schemaOfValue, type Schema } from '../metadata/schema.js';
import { withoutDescriptions } from './record-schemas.js';
import { withCustomFieldsRequired, withoutBareFields, type Form } from './user-layout.js';

/** All that is known of the records under one menu path, from metadata and the OpenAPI document. */
export interface Resource {
  readonly path: string;
  readonly endpoint: string;
  readonly label: string;
  readonly entity?: Entity;
  readonly form?: Form;
  /** The fields of a record as it is read, the custom ones among them. */
  readonly schema: Schema;
  /** The route at the endpoint and this tail, such as `/{id}/archive`. */
  operation(method: string, tail?: string): Operation | undefined;
  /** The same, if the user may call it. */
  allowed(method: string, tail?: string): Operation | undefined;
}

const SAMPLE_SIZE = 20;

/** @param draft Stands in for the entity's form, while one is being designed. */
export function useResource(path: string, draft?: Form): Resource {
  const can = useCan();
  const find = useOperations();
  const menu = useAllMenus().find((entry) => entry.path === path);
  const entity = useEntities().find((candidate) => candidate.path === path);
  const endpoint = endpointOf(entity ?? { owner: menu?.owner ?? '', path });
  const operation = (method: string, tail = '') => find(method, endpoint + tail);
  const allowed = (method: string, tail = '') =>
    can(operation(method, tail)?.permission) ? operation(method, tail) : undefined;

  const stored = useForm(can('forms.form.read') && !draft ? entity : undefined) ?? draft;
  const form = useMemo(
    () => (stored ? withoutBareFields(stored) : entity?.schema && { schema: entity.schema }),
    [stored, entity],
  );
  const described = operation('GET', '/{id}')?.answer ?? operation('GET')?.answer.items ?? operation('GET')?.answer;
  const sample = useSample(allowed('GET') && !described?.type ? endpoint : undefined);
  const own = useMemo(() => {
    const known = described?.type ? withoutDescriptions(described) : schemaOfValue(sample);
    const declared = form ? plainSchema(form.schema).properties : {};
    return { ...known, properties: { ...known.properties, ...declared } };
  }, [described, sample, form]);
  const extended = useWithCustomFields(own, entity?.name);
  const schema = useMemo(() => withCustomFieldsRequired(extended, form?.schema), [extended, form]);
  return { path, endpoint, label: menu?.label ?? path, entity, form, schema, operation, allowed };
}

/** A form that has the entity's name as its id comes before the one that the entity names. */
function useForm(entity: Entity | undefined): Form | undefined {
  const { data } = useSuspenseQuery({
    queryKey: [DEFINITIONS, 'form-of', entity?.name, entity?.form],
    async queryFn() {
      if (!entity) return null;
      const forms = await answer(api.GET('/forms', { params: { query: { limit: 1000 } } }));
      const id = [entity.name, entity.form].find((wanted) => forms.some((form) => form.id === wanted));
      return id ? answer(api.GET('/forms/{id}', { params: { path: { id } } })) : null;
    },
  });
  return data ?? undefined;
}

/** A plug-in's answers have no schema, so their fields are learnt from its first rows. */
function useSample(endpoint: string | undefined): Row {
  return useSuspenseQuery({
    queryKey: ['sample', endpoint],
    async queryFn(): Promise<Row> {
      const { rows } = endpoint ? await requestPage(endpoint, { query: { limit: SAMPLE_SIZE } }) : { rows: [] };
      const entries = [rows].flat().flatMap((row) => Object.entries(row));
      return Object.fromEntries([...entries, ...entries.filter(([, value]) => value !== null)]);
    },
  }).data;
}
