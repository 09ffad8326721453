import { Injectable } from '@nestjs/common';
import { Log } from '../../platform/logging/log.js';
import { Database } from '../../platform/persistence/database.js';
import {
  generatePassword,
  hashPassword,
  MAX_PASSWORD_LENGTH,
  MIN_PASSWORD_LENGTH,
} from '../../platform/security/passwords.js';
import { Settings } from '../../platform/settings/settings.js';
import { ADMIN_ROLE, lockAuthority } from './authority.js';
import { insertUser, saveRoles } from './users/accounts.js';

export const FIRST_USERNAME = 'admin';

@Injectable()
export class FirstAdmin {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  /** Creates `admin` if there is no user yet. Returns the password only if it was made up here and must be shown. */
  ensure(): Promise<string | undefined> {
    return this.database.transaction(async () => {
      await lockAuthority(this.database);
      const users = await this.database.query('SELECT FROM identity__user LIMIT 1');
      if (users.length > 0) return undefined;
      const chosen = this.chosenPassword();
      const password = chosen ?? generatePassword();
      const id = await insertUser(this.database, { username: FIRST_USERNAME }, await hashPassword(password));
      await saveRoles(this.database, id, [ADMIN_ROLE]);
      return chosen === undefined ? password : undefined;
    });
  }

  private chosenPassword(): string | undefined {
    const { adminPassword } = this.settings;
    if (adminPassword === undefined) return undefined;
    if (adminPassword.length > MAX_PASSWORD_LENGTH) {
      throw new Error(`VIBE_ERP_ADMIN_PASSWORD must be at most ${MAX_PASSWORD_LENGTH} characters.`);
    }
    if (adminPassword.length < MIN_PASSWORD_LENGTH) {
      this.log.warn(
        `VIBE_ERP_ADMIN_PASSWORD is shorter than ${MIN_PASSWORD_LENGTH} characters. Change the password before others can reach this server.`,
      );
    }
    return adminPassword;
  }
}
