import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { answer, api } from '../api/client.js';
import { DEFINITIONS } from '../api/query-client.js';

export const metadataQuery = queryOptions({
  queryKey: [DEFINITIONS, 'metadata'],
  queryFn: () => answer(api.GET('/_meta/metadata')),
});

export function useMetadata() {
  return useSuspenseQuery(metadataQuery).data;
}
