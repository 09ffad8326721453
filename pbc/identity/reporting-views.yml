users:
  permission: identity.user.read
  description: Who can sign in.
  from: identity__user
  columns:
    id: Its id in the API.
    username: The name for signing in.
    display_name: The name that others see.
    email: Mail address.
    locale: Their language.
    enabled: Whether they may sign in.
    created_at: When they were added.

user_roles:
  permission: identity.user.read
  description: A row for each role of each user.
  from: >-
    identity__user_role
    JOIN identity__user account ON account.id = user_id
    JOIN identity__role role ON role.id = role_id
  columns:
    username: The user.
    role_code: { sql: role.code, is: The role. }

roles:
  permission: identity.role.read
  description: Roles and what they allow.
  from: identity__role
  columns:
    code: Its unique code.
    name: Its name.
    description: What it is for.
    permissions: The keys of its permissions. A star stands for all.
