import { ConflictError, message, NotFoundError } from '../../../api/v1/index.js';
import { selectPage, type Page, type PageRequest } from '../../../platform/http/index.js';
import type { Database } from '../../../platform/persistence/database.js';
import type { ProviderAccount } from '../single-sign-on/single-sign-on-shapes.js';
import type { NewUser, User, UserFilter } from './user-shapes.js';

const ROLES_OF_ACCOUNT = 'identity__user_role JOIN identity__role role ON role.id = role_id WHERE user_id = account.id';

/** Expressions on a row of `identity__user` named `account`. */
export const ROLE_CODES = `ARRAY(SELECT code FROM ${ROLES_OF_ACCOUNT} ORDER BY code)`;
export const PERMISSION_KEYS = `ARRAY(SELECT DISTINCT unnest(role.permissions) FROM ${ROLES_OF_ACCOUNT})`;

const SELECT_USERS = `
  SELECT id, username, display_name AS "displayName", email, locale, enabled, ${ROLE_CODES} AS roles, created_at AS "createdAt",
    (SELECT json_build_object('issuer', issuer, 'subject', subject) FROM identity__provider_account
     WHERE user_id = account.id) AS "singleSignOn"
  FROM identity__user account`;

/** The one spelling of all names that count as the same. Folded here, as PostgreSQL's folding depends on its locale. */
export const loginNameOf = (username: string) => username.trim().normalize('NFKC').toLowerCase();

type UserRow = Omit<User, 'singleSignOn'> & { readonly singleSignOn: ProviderAccount | null };

const toUser = ({ singleSignOn, ...user }: UserRow): User => (singleSignOn ? { ...user, singleSignOn } : user);

export async function listUsers(
  database: Database,
  { search, enabled }: UserFilter,
  paging: PageRequest,
): Promise<Page<User>> {
  const page = await selectPage<UserRow>(
    database,
    paging,
    `${SELECT_USERS}
     WHERE ($1::text IS NULL OR strpos(lower(concat_ws(' ', username, display_name, email)), lower($1)) > 0)
       AND ($2::boolean IS NULL OR enabled = $2)
     ORDER BY login_name`,
    [search, enabled],
  );
  return page.map(toUser);
}

export async function getUser(database: Database, id: string): Promise<User> {
  const [user] = await database.query<UserRow>(`${SELECT_USERS} WHERE id = $1`, [id]);
  if (!user) throw new NotFoundError(message('identity.user.not-found', { id }));
  return toUser(user);
}

export async function findUser(database: Database, username: string): Promise<User | undefined> {
  const [user] = await database.query<UserRow>(`${SELECT_USERS} WHERE login_name = $1`, [loginNameOf(username)]);
  return user && toUser(user);
}

/** Returns the new user's id. */
export async function insertUser(
  database: Database,
  user: Omit<NewUser, 'password' | 'roles'>,
  passwordHash: string | null,
): Promise<string> {
  const [inserted] = await database.query<{ id: string }>(
    `INSERT INTO identity__user (username, login_name, password_hash, display_name, email, locale)
     VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING RETURNING id`,
    [user.username, loginNameOf(user.username), passwordHash, user.displayName, user.email, user.locale],
  );
  if (!inserted) throw new ConflictError(message('identity.user.duplicate', { username: user.username }));
  return inserted.id;
}

export async function saveDetails(
  database: Database,
  { id, displayName, email, locale, enabled }: User,
): Promise<void> {
  await database.query(
    'UPDATE identity__user SET display_name = $2, email = $3, locale = $4, enabled = $5 WHERE id = $1',
    [id, displayName, email, locale, enabled],
  );
}

/** Leaves alone the roles that stay, so that the audit trail shows only what changed, and a group's stay the group's. */
export async function saveRoles(database: Database, userId: string, codes: readonly string[]): Promise<void> {
  await database.query(
    `DELETE FROM identity__user_role
     WHERE user_id = $1 AND role_id NOT IN (SELECT id FROM identity__role WHERE code = ANY($2))`,
    [userId, codes],
  );
  await database.query(
    `INSERT INTO identity__user_role (user_id, role_id) SELECT $1, id FROM identity__role WHERE code = ANY($2)
     ON CONFLICT DO NOTHING`,
    [userId, codes],
  );
}

export function refusePasswordIfLinked({ username, singleSignOn }: User): void {
  if (singleSignOn) throw new ConflictError(message('identity.provider.no-password', { username }));
}

/** Whoever knew the old password is logged out, except in `keptSessionId`. */
export async function savePassword(
  database: Database,
  userId: string,
  passwordHash: string | null,
  keptSessionId?: string,
): Promise<void> {
  await database.query('UPDATE identity__user SET password_hash = $2 WHERE id = $1', [userId, passwordHash]);
  await endSessions(database, userId, keptSessionId);
}

export async function endSessions(database: Database, userId: string, keptSessionId?: string): Promise<void> {
  await database.query('DELETE FROM identity__session WHERE user_id = $1 AND id IS DISTINCT FROM $2', [
    userId,
    keptSessionId,
  ]);
}
