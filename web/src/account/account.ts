import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { useCallback } from 'react';
import { answer, api } from '../api/client.js';
import { DEFINITIONS } from '../api/query-client.js';

const EVERY_PERMISSION = '*';

const accountQuery = queryOptions({
  queryKey: [DEFINITIONS, 'account'],
  queryFn: () => answer(api.GET('/auth/me')),
});

export function useAccount() {
  return useSuspenseQuery(accountQuery).data;
}

/** `can('catalog.item.create')` tells whether to offer something. What needs no permission is offered to all. */
export function useCan(): (permission: string | undefined) => boolean {
  const { permissions } = useAccount();
  return useCallback(
    (permission) => !permission || permissions.includes(EVERY_PERMISSION) || permissions.includes(permission),
    [permissions],
  );
}
