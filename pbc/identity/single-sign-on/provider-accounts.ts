import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { findCall, runInCall, systemCall } from '../../../platform/context/call-context.js';
import { Log } from '../../../platform/logging/log.js';
import { Database } from '../../../platform/persistence/database.js';
import { Settings } from '../../../platform/settings/settings.js';
import { lockAuthority } from '../authority.js';
import { findUser, insertUser } from '../users/accounts.js';
import type { Person } from './claims.js';
import { Provider } from './provider.js';

const ACTOR = 'single-sign-on';

// A token that is older than the last one seen changes nothing: it would bring back a role that its holder has lost.
const FIND_ACCOUNT = {
  name: 'identity__provider_account',
  text: `SELECT account.id, enabled, enabled AND (
           groups_as_of IS NULL OR groups_as_of < to_timestamp($3) OR groups_as_of = to_timestamp($3) AND EXISTS (
             SELECT FROM identity__role role
             LEFT JOIN identity__user_role held ON held.role_id = role.id AND held.user_id = account.id
             WHERE CASE WHEN lower(code) = ANY($4) THEN held.role_id IS NULL ELSE given_by IS NOT NULL END)
         ) AS "isBehind"
         FROM identity__provider_account JOIN identity__user account ON account.id = user_id
         WHERE issuer = $1 AND subject = $2`,
};

interface Account {
  readonly id: string;
  readonly enabled: boolean;
  /** Whether its roles have yet to follow this token's groups. */
  readonly isBehind: boolean;
}

/** Finds the user behind a person whom the provider vouches for, by issuer and subject alone. */
@Injectable()
export class ProviderAccounts {
  constructor(
    private readonly database: Database,
    private readonly provider: Provider,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  /** Makes the user on first sight, and brings their roles up to date. Returns their id, unless they are disabled. */
  async admit(person: Person): Promise<string | undefined> {
    const known = await this.find(person);
    const { id, enabled } = known && !known.isBehind ? known : await this.catchUp(person);
    return enabled ? id : undefined;
  }

  private catchUp(person: Person): Promise<Account> {
    const system = systemCall(ACTOR);
    return runInCall({ ...system, correlationId: findCall()?.correlationId ?? system.correlationId }, () =>
      this.database.transaction(async () => {
        await lockAuthority(this.database);
        const account = (await this.find(person)) ?? (await this.create(person));
        if (account.isBehind) await this.followGroups(account.id, person);
        return account;
      }),
    );
  }

  private async find(person: Person): Promise<Account | undefined> {
    const values = [this.issuer, person.subject, person.asOf, this.rolesFor(person)];
    return (await this.database.query<Account>(FIND_ACCOUNT, values))[0];
  }

  private async create({ subject, username: wanted, displayName, email }: Person): Promise<Account> {
    let username = wanted;
    while (await findUser(this.database, username)) username = `${wanted}-${randomBytes(3).toString('hex')}`;
    const id = await insertUser(this.database, { username, displayName, email }, null);
    await this.database.query('INSERT INTO identity__provider_account (user_id, issuer, subject) VALUES ($1, $2, $3)', [
      id,
      this.issuer,
      subject,
    ]);
    return { id, enabled: true, isBehind: true };
  }

  /** A role that was given by hand is left as it is, whatever the groups say. */
  private async followGroups(userId: string, person: Person): Promise<void> {
    const codes = this.rolesFor(person);
    const found = await this.database.query<{ code: string }>(
      `WITH wanted AS (SELECT id, lower(code) AS code FROM identity__role WHERE lower(code) = ANY($2)),
         lost AS (DELETE FROM identity__user_role
                  WHERE user_id = $1 AND given_by = 'provider' AND role_id NOT IN (SELECT id FROM wanted)),
         gained AS (INSERT INTO identity__user_role (user_id, role_id, given_by)
                    SELECT $1, id, 'provider' FROM wanted ON CONFLICT DO NOTHING),
         seen AS (UPDATE identity__provider_account SET groups_as_of = to_timestamp($3) WHERE user_id = $1)
       SELECT code FROM wanted`,
      [userId, codes, person.asOf],
    );
    const missing = codes.filter((code) => !found.some((role) => role.code === code));
    if (missing.length > 0) this.log.warn('VIBE_ERP_OIDC_GROUP_ROLES names roles that do not exist', { missing });
  }

  private rolesFor({ groups }: Person): string[] {
    return this.settings.oidcGroupRoles
      .filter(([group]) => groups.includes(group))
      .map(([, role]) => role.toLowerCase());
  }

  private get issuer(): string {
    return this.provider.requireSettings().issuer.href;
  }
}
