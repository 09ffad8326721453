import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { requireAnAdminLeft } from '../authority.js';
import { endSessions, savePassword } from '../users/accounts.js';
import type { User } from '../users/user-shapes.js';
import { Users } from '../users/users.js';
import { Provider } from './provider.js';

/** An administrator's word that a user and an account at the provider are the same person. Nothing else joins them. */
@Injectable()
export class Links {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly provider: Provider,
  ) {}

  /** The password goes, or it would outlast the day on which the provider shuts the person out. */
  async link(userId: string, subject: string): Promise<User> {
    const issuer = this.provider.requireSettings().issuer.href;
    const user = await this.users.lockForChange(userId);
    const [holder] = await this.database.query<Pick<User, 'id' | 'username'>>(
      `SELECT id, username FROM identity__provider_account JOIN identity__user ON id = user_id
       WHERE issuer = $1 AND subject = $2`,
      [issuer, subject],
    );
    if (holder?.id === userId) return user;
    if (holder) throw new ConflictError(message('identity.provider.taken', { username: holder.username }));
    await this.forget(userId);
    await this.database.query('INSERT INTO identity__provider_account (user_id, issuer, subject) VALUES ($1, $2, $3)', [
      userId,
      issuer,
      subject,
    ]);
    await savePassword(this.database, userId, null);
    await requireAnAdminLeft(this.database);
    return this.users.get(userId);
  }

  async unlink(userId: string): Promise<void> {
    const { singleSignOn } = await this.users.lockForChange(userId);
    if (!singleSignOn) return;
    await this.forget(userId);
    await endSessions(this.database, userId);
  }

  private async forget(userId: string): Promise<void> {
    await this.database.query('DELETE FROM identity__provider_account WHERE user_id = $1', [userId]);
    await this.database.query(`DELETE FROM identity__user_role WHERE user_id = $1 AND given_by = 'provider'`, [userId]);
  }
}
