import { lazyPart, type Area } from '../../frame/area.js';

export const area: Area = {
  routes: [
    {
      path: '/identity/users',
      permission: 'identity.user.read',
      screen: lazyPart(() => import('./users/user-list.js'), 'UserList'),
    },
    {
      path: '/identity/users/new',
      permission: 'identity.user.create',
      screen: lazyPart(() => import('./users/user-pages.js'), 'NewUser'),
    },
    {
      path: '/identity/users/:id',
      permission: 'identity.user.read',
      screen: lazyPart(() => import('./users/user-pages.js'), 'UserPage'),
    },
    {
      path: '/identity/roles',
      permission: 'identity.role.read',
      screen: lazyPart(() => import('./roles/role-list.js'), 'RoleList'),
    },
    {
      path: '/identity/roles/new',
      permission: 'identity.role.create',
      screen: lazyPart(() => import('./roles/role-page.js'), 'NewRole'),
    },
    {
      path: '/identity/roles/:id',
      permission: 'identity.role.read',
      screen: lazyPart(() => import('./roles/role-page.js'), 'RolePage'),
    },
    { path: '/auth/api-keys', screen: lazyPart(() => import('./keys/own-keys.js'), 'OwnKeys') },
    {
      path: '/audit/entries',
      permission: 'audit.entry.read',
      screen: lazyPart(() => import('./audit/audit-trail.js'), 'AuditTrail'),
    },
  ],
  // Everybody may have keys, and reaches them from the account's menu. This entry is for those who look for them here.
  menus: [{ path: '/auth/api-keys', section: 'Administration', order: 915, permission: 'identity.user.read' }],
  frameParts: [{ slot: 'account-menu', component: lazyPart(() => import('./keys/keys-menu-item.js'), 'KeysMenuItem') }],
};
