entities:
  - name: User
    table: identity__user
    description: A person or a script that can log in.
    parts:
      - { name: roles, table: identity__user_role, parent: user_id }
      - { name: singleSignOn, table: identity__provider_account, parent: user_id, derived: [groups_as_of] }
    path: /identity/users
    access: { read: identity.user.read, update: identity.user.update }
    columns: [username, displayName, email, roles, enabled]
  - name: Role
    table: identity__role
    description: A named set of permissions.
    path: /identity/roles
    access: { read: identity.role.read, update: identity.role.update }

permissions:
  - key: identity.user.read
    description: See users and their API keys.
  - key: identity.user.create
    description: Create users.
  - key: identity.user.update
    description: Change and disable users, set their passwords, link them for single sign-on and revoke their API keys.
  - key: identity.role.read
    description: See roles.
  - key: identity.role.create
    description: Create roles.
  - key: identity.role.update
    description: Change roles.
  - key: identity.role.delete
    description: Delete roles that nobody has.

menus:
  - path: /identity/users
    label: Users
    section: Administration
    order: 900
    permission: identity.user.read
  - path: /identity/roles
    label: Roles
    section: Administration
    order: 910
    permission: identity.role.read
