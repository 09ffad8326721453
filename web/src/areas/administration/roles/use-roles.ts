import { useSuspenseQuery } from '@tanstack/react-query';
import { useCan } from '../../../account/account.js';
import { answer, api, type Schemas } from '../../../api/client.js';

export type Role = Schemas['Role'];

export const EVERYTHING = '*';

/** All roles, or `null` for a user who may not see them. */
export function useRoles(): Role[] | null {
  const mayRead = useCan()('identity.role.read');
  return useSuspenseQuery({
    queryKey: ['roles', mayRead],
    queryFn: async () => (mayRead ? answer(api.GET('/identity/roles', { params: { query: { limit: 1000 } } })) : null),
  }).data;
}

export function roleName(roles: readonly Role[] | null, code: string): string {
  return roles?.find((role) => role.code === code)?.name ?? code;
}
