import { Injectable } from '@nestjs/common';
import { ConflictError, ForbiddenError, message, type Message } from '../../api/v1/index.js';
import { EVERY_PERMISSION } from '../../platform/context/call-context.js';
import { invalidFields } from '../../platform/http/index.js';
import { MetadataRegistry } from '../../platform/metadata/metadata-registry.js';
import { PERMISSIONS } from '../../platform/metadata/sections.js';
import { Database } from '../../platform/persistence/database.js';
import { hasPermission } from '../../platform/security/permission-check.js';

export const ADMIN_ROLE = 'admin';

/**
 * Nobody hands out more than they hold, nor touches an account or role that holds more.
 * @param action Completes "You cannot …".
 */
export function requireAtLeast(permissions: readonly string[], action: Message): void {
  const lacking = permissions.find((permission) => !hasPermission(permission));
  if (lacking === undefined) return;
  throw new ForbiddenError(message('identity.authority.lacking', { action, lacking }));
}

/** Makes changes to users and roles take turns, so that two admins cannot each remove the other. */
export async function lockAuthority(database: Database): Promise<void> {
  await database.query('SELECT FROM identity__role WHERE code = $1 FOR NO KEY UPDATE', [ADMIN_ROLE]);
}

/** One who signs in through the provider is not enough: the provider may be down, or take the role away. */
export async function requireAnAdminLeft(database: Database): Promise<void> {
  const [admin] = await database.query<{ hasPassword: boolean }>(
    `SELECT password_hash IS NOT NULL AS "hasPassword" FROM identity__user account
     JOIN identity__user_role ON user_id = account.id JOIN identity__role role ON role.id = role_id
     WHERE account.enabled AND role.code = $1 ORDER BY 1 DESC LIMIT 1`,
    [ADMIN_ROLE],
  );
  if (admin?.hasPassword) return;
  const key = admin ? 'identity.role.last-local-admin' : 'identity.role.last-admin';
  throw new ConflictError(message(key, { code: ADMIN_ROLE }));
}

/** Checks the `permissions` field of a role or an API key. */
@Injectable()
export class Grants {
  constructor(private readonly metadata: MetadataRegistry) {}

  /**
   * Returns the keys in order, once each.
   * @param granted What was granted before. It may stay even if its plug-in is not running now.
   */
  check(permissions: readonly string[], granted: readonly string[] = []): string[] {
    const declared = this.metadata.list(PERMISSIONS).map(({ key }) => key);
    const known = new Set([EVERY_PERMISSION, ...declared, ...granted]);
    const problems = permissions.flatMap((key, index) =>
      known.has(key)
        ? []
        : { field: `permissions[${index}]`, message: message('identity.permission.unknown', { permission: key }) },
    );
    if (problems.length > 0) throw invalidFields(problems);
    requireAtLeast(permissions, message('identity.action.grant'));
    return [...new Set(permissions)].sort();
  }
}
