import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../account/account.js';
import { request, type Row } from '../../api/client.js';
import { endpointOf, useEntity, type Entity } from '../../metadata/entities.js';
import type { Reference } from './field.js';
import { findByCode } from './find-by-code.js';

/** The entity, if its records can be listed and the user may. */
export function useReadableEntity(name: string): Entity | undefined {
  const can = useCan();
  const entity = useEntity(name);
  return entity?.path && can(entity.access?.read) ? entity : undefined;
}

export function useReferencedRecord({ entity: name, by }: Reference, value: string | undefined): Row | undefined {
  const entity = useReadableEntity(name);
  const endpoint = entity && endpointOf(entity);
  const { data } = useQuery({
    queryKey: ['reference', endpoint, by, value],
    enabled: Boolean(endpoint && value),
    staleTime: 60_000,
    async queryFn() {
      if (by === 'id') return request('GET', `${endpoint}/${encodeURIComponent(String(value))}`);
      return findByCode(String(endpoint), String(value));
    },
  });
  return data ?? undefined;
}
