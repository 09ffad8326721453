import { useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import { requestPage } from '../../../api/client.js';
import { useReadableEntity } from '../../../kit/fields/use-references.js';
import { endpointOf } from '../../../metadata/entities.js';
import type { Entry } from '../managing/use-entry.js';
import { useOrder, type Order } from '../parameters/use-order.js';

/** The values that a template is tried with: those that the user came with, and for a bound report any record. */
export function useSample({ path, kind, entity: name }: Entry) {
  const brought = useLocation().state as Order | null;
  const entity = useReadableEntity(name ?? '');
  const { data: anyRecordId } = useQuery({
    queryKey: ['sample-record', name],
    enabled: entity !== undefined,
    staleTime: Infinity,
    queryFn: async () => (await requestPage(endpointOf(entity!), { query: { limit: 1 } })).rows[0]?.id ?? null,
  });
  const recordId = brought?.recordId ?? anyRecordId ?? undefined;
  return useOrder(kind === 'report' ? path : undefined, { suggested: { ...brought?.parameters, recordId } });
}
