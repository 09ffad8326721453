import { Injectable } from '@nestjs/common';
import { ForbiddenError, message, NotFoundError, UnauthorizedError } from '../../../api/v1/index.js';
import { Log } from '../../../platform/logging/log.js';
import { digestOf, newSecret } from '../../../platform/security/secrets.js';
import { Settings } from '../../../platform/settings/settings.js';
import type { Tokens } from '../sessions/session-shapes.js';
import { Sessions } from '../sessions/sessions.js';
import { findClaim, personOf, type Person } from './claims.js';
import { ProviderAccounts } from './provider-accounts.js';
import { Provider, ProviderUnavailableError, reasonOf } from './provider.js';
import type { SignInAnswer, SignInAttempt } from './single-sign-on-shapes.js';

/** The groups are read only at a sign-in, so a session must not be renewed for ever. */
const SESSION_SECONDS = 12 * 3600;

/** Each is a one-way function of the ticket, so the two that travel in URLs give away neither it nor the third. */
function checksOf(ticket: string) {
  const derive = (purpose: string) => digestOf(`${purpose} ${ticket}`).toString('base64url');
  return { expectedState: derive('state'), expectedNonce: derive('nonce'), pkceCodeVerifier: derive('verifier') };
}

/**
 * The authorization code flow with PKCE. All that an attempt needs follows from a random ticket, which only the
 * browser keeps. So it can end on any server but in no other browser, and a stranger's attempts store nothing.
 */
@Injectable()
export class CodeFlow {
  constructor(
    private readonly provider: Provider,
    private readonly accounts: ProviderAccounts,
    private readonly sessions: Sessions,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async start(): Promise<SignInAttempt> {
    const { redirectUri, scopes } = this.requireClient();
    const { buildAuthorizationUrl, calculatePKCECodeChallenge } = await import('openid-client');
    const ticket = newSecret();
    const { expectedState, expectedNonce, pkceCodeVerifier } = checksOf(ticket);
    const url = buildAuthorizationUrl(await this.provider.configuration(), {
      redirect_uri: redirectUri,
      scope: scopes.join(' '),
      state: expectedState,
      nonce: expectedNonce,
      code_challenge: await calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: 'S256',
    });
    return { authorizationUrl: url.href, ticket };
  }

  async finish({ ticket, query }: SignInAnswer): Promise<Tokens> {
    const callback = new URL(this.requireClient().redirectUri);
    callback.search = query;
    if (callback.searchParams.get('state') !== checksOf(ticket).expectedState) {
      throw new UnauthorizedError(message('identity.provider.other-attempt'));
    }
    const person = await this.redeem(callback, ticket).catch((error: unknown) => {
      this.log.warn('A single sign-on failed', { reason: reasonOf(error) });
      throw explain(error);
    });
    const userId = await this.accounts.admit(person);
    const tokens = userId && (await this.sessions.openForProviderUser(userId, SESSION_SECONDS));
    if (!tokens) throw new ForbiddenError(message('identity.provider.disabled'));
    return tokens;
  }

  private async redeem(callback: URL, ticket: string): Promise<Person> {
    const { authorizationCodeGrant, fetchUserInfo } = await import('openid-client');
    const { oidcGroupsClaim: groupsClaim, oidcGroupRoles } = this.settings;
    const configuration = await this.provider.configuration();
    const tokens = await authorizationCodeGrant(configuration, callback, checksOf(ticket));
    // The library has checked its claims, and would trust the connection in place of its signature.
    const { payload } = await this.provider.verify(tokens.id_token ?? '', [this.requireClient().id]);

    // Some providers put no more than the subject into the ID token.
    const lacksGroups = oidcGroupRoles.length > 0 && findClaim(payload, groupsClaim) === undefined;
    const shouldAsk = (lacksGroups || !payload.preferred_username) && configuration.serverMetadata().userinfo_endpoint;
    const details = shouldAsk ? await fetchUserInfo(configuration, tokens.access_token, payload.sub ?? '') : {};
    // An address and the claim that it is verified must come from the same place.
    const verification = 'email' in payload ? { email_verified: payload.email_verified } : {};
    return personOf({ ...details, ...payload, ...verification }, groupsClaim);
  }

  private requireClient() {
    const { settings } = this.provider;
    if (!settings?.client) throw new NotFoundError(message('identity.provider.off'));
    return { ...settings.client, scopes: settings.scopes };
  }
}

/** The provider's own description is not passed on: it comes in a URL, which anybody can write. */
function explain(failure: unknown): Error {
  if (failure instanceof ProviderUnavailableError) return failure;
  const { error, code, cause } = failure as { error?: unknown; code?: unknown; cause?: { status?: number } };
  const isOutage = failure instanceof TypeError || code === 'OAUTH_TIMEOUT' || (cause?.status ?? 0) >= 500;
  if (isOutage) return new ProviderUnavailableError();
  if (error === 'access_denied') return new UnauthorizedError(message('identity.provider.denied'));
  return new UnauthorizedError(message('identity.provider.failed'));
}
