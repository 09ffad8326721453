import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './api-error.js';

/** The first part of the key of a query that reads what is defined, which a change of records leaves as it is. */
export const DEFINITIONS = 'definitions';

const isPassing = (error: Error) => error instanceof ApiError && [0, 502, 503, 504].includes(error.status);

export const queryClient = new QueryClient({
  defaultOptions: {
    // The server may be on this machine or network, whatever the browser thinks of the internet.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && isPassing(error) },
    mutations: { networkMode: 'always' },
  },
});
queryClient.setQueryDefaults([DEFINITIONS], { staleTime: 60_000, gcTime: Infinity });

/** One change can show anywhere, as a shipment does in stock and in the books, so all that is shown is read again. */
export function refreshRecords(): Promise<void> {
  return queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== DEFINITIONS });
}

/** After a change of entities, fields, forms, roles or plug-ins. */
export function refreshDefinitions(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [DEFINITIONS] });
}
