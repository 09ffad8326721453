import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError } from '../../../api/v1/index.js';
import { invalidFields, selectPage, type Page, type PageRequest } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { digestOf, newSecret } from '../../../platform/security/secrets.js';
import { Grants } from '../authority.js';
import type { ApiKey, IssuedApiKey, NewApiKey } from './api-key-shapes.js';

/** Tells a key from an access token, and lets secret scanners find one that has leaked. */
export const API_KEY_PREFIX = 'vek_';

const MAX_KEYS_PER_USER = 100;
const COLUMNS = `id, name, last_characters AS "lastCharacters", permissions, created_at AS "createdAt", expires_at AS "expiresAt"`;

@Injectable()
export class ApiKeys {
  constructor(
    private readonly database: Database,
    private readonly grants: Grants,
  ) {}

  list(userId: string, paging: PageRequest): Promise<Page<ApiKey>> {
    const select = `SELECT ${COLUMNS} FROM identity__api_key WHERE user_id = $1 ORDER BY created_at, id`;
    return selectPage(this.database, paging, select, [userId]);
  }

  async create(userId: string, { name, permissions, expiresAt }: NewApiKey): Promise<IssuedApiKey> {
    if (expiresAt && expiresAt.getTime() <= Date.now()) {
      throw invalidFields([{ field: 'expiresAt', message: message('identity.api-key.expiry-past') }]);
    }
    const key = API_KEY_PREFIX + newSecret();
    await this.database.query('SELECT FROM identity__user WHERE id = $1 FOR NO KEY UPDATE', [userId]);
    const [created] = await this.database.query<ApiKey>(
      `INSERT INTO identity__api_key (user_id, name, key_digest, last_characters, permissions, expires_at)
       SELECT $1, $2, $3, $4, $5, $6 WHERE (SELECT count(*) FROM identity__api_key WHERE user_id = $1) < $7
       RETURNING ${COLUMNS}`,
      [
        userId,
        name,
        digestOf(key),
        key.slice(-4),
        permissions && this.grants.check(permissions),
        expiresAt,
        MAX_KEYS_PER_USER,
      ],
    );
    if (!created) throw new ConflictError(message('identity.api-key.too-many', { max: MAX_KEYS_PER_USER }));
    return { ...created, key };
  }

  async revoke(userId: string, id: string): Promise<void> {
    const { rowCount } = await this.database.execute('DELETE FROM identity__api_key WHERE user_id = $1 AND id = $2', [
      userId,
      id,
    ]);
    if (rowCount === 0) throw new NotFoundError(message('identity.api-key.not-found', { id }));
  }
}
