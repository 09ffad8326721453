import { Injectable } from '@nestjs/common';
import { message } from '../../../api/v1/index.js';
import type { Page, PageRequest } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { FailureCounts } from '../../../platform/security/failure-counts.js';
import { hashPassword } from '../../../platform/security/passwords.js';
import { lockAuthority, requireAnAdminLeft, requireAtLeast } from '../authority.js';
import { Roles } from '../roles/roles.js';
import {
  endSessions,
  getUser,
  insertUser,
  listUsers,
  loginNameOf,
  refusePasswordIfLinked,
  saveDetails,
  savePassword,
  saveRoles,
} from './accounts.js';
import type { NewUser, Profile, User, UserChange, UserFilter } from './user-shapes.js';

@Injectable()
export class Users {
  constructor(
    private readonly database: Database,
    private readonly roles: Roles,
    private readonly failures: FailureCounts,
  ) {}

  list(filter: UserFilter, paging: PageRequest): Promise<Page<User>> {
    return listUsers(this.database, filter, paging);
  }

  get(id: string): Promise<User> {
    return getUser(this.database, id);
  }

  async create({ password, roles = [], ...details }: NewUser): Promise<User> {
    const passwordHash = await hashPassword(password);
    await lockAuthority(this.database);
    const id = await insertUser(this.database, details, passwordHash);
    await this.giveRoles(id, roles);
    return this.get(id);
  }

  async update(id: string, { password, roles, ...details }: UserChange): Promise<User> {
    const passwordHash = password && (await hashPassword(password));
    const user = await this.lockForChange(id);
    await saveDetails(this.database, { ...user, ...details });
    if (roles) await this.giveRoles(id, roles);
    if (details.enabled === false) await endSessions(this.database, id);
    if (passwordHash) {
      refusePasswordIfLinked(user);
      await savePassword(this.database, id, passwordHash);
      await this.failures.forgetSubject(loginNameOf(user.username));
    }
    await requireAnAdminLeft(this.database);
    return this.get(id);
  }

  async updateProfile(id: string, profile: Profile): Promise<void> {
    await lockAuthority(this.database);
    await saveDetails(this.database, { ...(await this.get(id)), ...profile });
  }

  /** Refuses a user who may do more than the caller, whose account the caller could otherwise take over. */
  async lockForChange(id: string): Promise<User> {
    await lockAuthority(this.database);
    const user = await this.get(id);
    for (const { permissions } of await this.roles.named(user.roles)) {
      requireAtLeast(permissions, message('identity.action.change-user', { username: user.username }));
    }
    return user;
  }

  private async giveRoles(id: string, codes: readonly string[]): Promise<void> {
    const roles = await this.roles.named(codes);
    for (const { code, permissions } of roles)
      requireAtLeast(permissions, message('identity.action.give-role', { code }));
    await saveRoles(
      this.database,
      id,
      roles.map(({ code }) => code),
    );
  }
}
