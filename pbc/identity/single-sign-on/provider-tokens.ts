import { Injectable } from '@nestjs/common';
import { decodeJwt } from 'jose';
import { Log } from '../../../platform/logging/log.js';
import type { Caller } from '../../../platform/security/authentication.js';
import type { ProviderSettings } from '../../../platform/security/provider-settings.js';
import { Settings } from '../../../platform/settings/settings.js';
import { Callers } from '../callers.js';
import { isAccessToken, personOf, type Person } from './claims.js';
import { ProviderAccounts } from './provider-accounts.js';
import { Provider, ProviderUnavailableError, reasonOf } from './provider.js';

/** Lets the provider's access tokens stand where ours do. */
@Injectable()
export class ProviderTokens {
  constructor(
    private readonly provider: Provider,
    private readonly accounts: ProviderAccounts,
    private readonly callers: Callers,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async identify(token: string): Promise<Caller | undefined> {
    const { settings } = this.provider;
    // Checked first, so that an expired token of our own gets its 401 while the provider is down.
    if (!settings?.audiences.length || !claimsIssuer(token, settings.issuer)) return undefined;
    const person = await this.verify(token, settings);
    const userId = person && (await this.accounts.admit(person));
    return userId === undefined ? undefined : this.callers.lookUp(userId);
  }

  private async verify(token: string, { audiences, client }: ProviderSettings): Promise<Person | undefined> {
    try {
      const verified = await this.provider.verify(token, audiences);
      if (!isAccessToken(verified, client?.id)) throw new Error('It is not a bearer access token.');
      return personOf(verified.payload, this.settings.oidcGroupsClaim);
    } catch (error) {
      if (error instanceof ProviderUnavailableError) throw error;
      this.log.info("A token in the provider's name was refused", { reason: reasonOf(error) });
      return undefined;
    }
  }
}

function claimsIssuer(token: string, issuer: URL): boolean {
  try {
    return new URL(decodeJwt(token).iss ?? '').href === issuer.href;
  } catch {
    return false;
  }
}
