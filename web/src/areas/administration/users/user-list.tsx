import { GenericList } from '../../../generic/generic-list.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { roleName, useRoles } from '../roles/use-roles.js';

export function UserList() {
  const roles = useRoles();
  return (
    <GenericList
      path="/identity/users"
      table={{
        columns: [
          { name: 'username' },
          { name: 'displayName' },
          { name: 'email' },
          { name: 'roles', render: (user) => (user.roles as string[]).map((code) => roleName(roles, code)).join(', ') },
          { name: 'status', render: ({ enabled }) => <StatusBadge status={enabled ? 'ACTIVE' : 'DISABLED'} /> },
          { name: 'locale', kind: 'language', optional: true },
          { name: 'createdAt', kind: 'instant', optional: true },
        ],
      }}
    />
  );
}
