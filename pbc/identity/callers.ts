import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { EVERY_PERMISSION } from '../../platform/context/call-context.js';
import { Database } from '../../platform/persistence/database.js';
import { AccessTokens } from '../../platform/security/access-tokens.js';
import type { Caller } from '../../platform/security/authentication.js';
import { digestOf } from '../../platform/security/secrets.js';
import { API_KEY_PREFIX } from './api-keys/api-keys.js';
import { PERMISSION_KEYS, ROLE_CODES } from './users/accounts.js';

const ACCOUNT = `account.id, username, locale, ${ROLE_CODES} AS roles, ${PERMISSION_KEYS} AS permissions`;

const BY_SESSION = {
  name: 'identity__caller_by_session',
  text: `SELECT ${ACCOUNT} FROM identity__session session JOIN identity__user account ON account.id = session.user_id
         WHERE session.id = $1 AND enabled AND (ends_at IS NULL OR ends_at > now())`,
};

const BY_API_KEY = {
  name: 'identity__caller_by_api_key',
  text: `SELECT ${ACCOUNT}, api_key.permissions AS "keyPermissions"
         FROM identity__api_key api_key JOIN identity__user account ON account.id = api_key.user_id
         WHERE key_digest = $1 AND enabled AND (expires_at IS NULL OR expires_at > now())`,
};

const BY_USER = {
  name: 'identity__caller_by_user',
  text: `SELECT ${ACCOUNT} FROM identity__user account WHERE account.id = $1 AND enabled`,
};

interface CallerRow {
  id: string;
  username: string;
  locale: string | null;
  roles: string[];
  permissions: string[];
  keyPermissions?: string[] | null;
}

/** One prepared statement a request and no cache, so that a revocation holds at once on every server. */
@Injectable()
export class Callers {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
  ) {}

  async identify(token: string): Promise<Caller | undefined> {
    if (token.startsWith(API_KEY_PREFIX)) {
      const [row] = await this.database.query<CallerRow>(BY_API_KEY, [digestOf(token)]);
      return row && toCaller(row);
    }
    const sessionId = await this.accessTokens.sessionIdOf(token);
    if (!sessionId) return undefined;
    const [row] = await this.database.query<CallerRow>(BY_SESSION, [sessionId]);
    return row && { ...toCaller(row), sessionId };
  }

  async lookUp(userId: string): Promise<Caller | undefined> {
    if (!isUUID(userId, 'loose')) return undefined;
    const [row] = await this.database.query<CallerRow>(BY_USER, [userId]);
    return row && toCaller(row);
  }
}

function toCaller({ id, username, locale, roles, permissions, keyPermissions }: CallerRow): Caller {
  return {
    principal: { kind: 'user', id, username, label: `user:${username}`, roles },
    permissions: narrow(new Set(permissions), keyPermissions ?? [EVERY_PERMISSION]),
    locale: locale ?? undefined,
  };
}

function narrow(held: ReadonlySet<string>, allowed: readonly string[]): ReadonlySet<string> {
  if (allowed.includes(EVERY_PERMISSION)) return held;
  return new Set(held.has(EVERY_PERMISSION) ? allowed : allowed.filter((key) => held.has(key)));
}
