import { Injectable } from '@nestjs/common';
import {
  createLocalJWKSet,
  createRemoteJWKSet,
  errors,
  jwtVerify,
  type JWTVerifyGetKey,
  type JWTVerifyResult,
} from 'jose';
import type { ClientAuth, Configuration } from 'openid-client';
import { ApiError, ConflictError, message } from '../../../api/v1/index.js';
import { Log } from '../../../platform/logging/log.js';
import { readProviderSettings, type ProviderSettings } from '../../../platform/security/provider-settings.js';
import { Settings } from '../../../platform/settings/settings.js';
import { Fetched } from './fetched.js';

const TIMEOUT_SECONDS = 5;
const CLOCK_TOLERANCE_SECONDS = 30;

/** None with a shared secret: whoever knows that could sign. */
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => family + bits))
  .concat('EdDSA', 'Ed25519');

export class ProviderUnavailableError extends ApiError {
  override readonly name = 'ProviderUnavailableError';
  readonly status = 503;

  constructor() {
    super(message('identity.provider.unavailable'));
  }
}

/** The OpenID provider. Nothing is asked of it, and its library is not loaded, until somebody signs in through it. */
@Injectable()
export class Provider {
  /** Missing if single sign-on is off. */
  readonly settings: ProviderSettings | undefined;
  private readonly discovered = new Fetched(() => this.reach(() => discover(this.requireSettings())));
  private readonly keys = new Fetched(() => this.fetchKeys());

  constructor(
    settings: Settings,
    private readonly log: Log,
  ) {
    this.settings = readProviderSettings(settings);
  }

  requireSettings(): ProviderSettings {
    if (!this.settings) throw new ConflictError(message('identity.provider.off'));
    return this.settings;
  }

  configuration(): Promise<Configuration> {
    return this.discovered.get();
  }

  /** Checks a token's signature, issuer, audience and times. */
  async verify(token: string, audiences: readonly string[]): Promise<JWTVerifyResult> {
    const { issuer } = (await this.configuration()).serverMetadata();
    const findKey: JWTVerifyGetKey = async (header, signed) => {
      try {
        return await (
          await this.keys.get()
        )(header, signed);
      } catch (error) {
        if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
        // The provider may have begun to sign with a new key.
        return (await this.keys.refresh())(header, signed);
      }
    };
    return jwtVerify(token, findKey, {
      issuer,
      audience: [...audiences],
      algorithms: ALGORITHMS,
      requiredClaims: ['sub', 'exp', 'iat'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    });
  }

  private async fetchKeys(): Promise<JWTVerifyGetKey> {
    const { jwks_uri: address = '' } = (await this.configuration()).serverMetadata();
    return this.reach(async () => {
      const url = new URL(address);
      if (url.protocol !== 'https:' && url.protocol !== this.requireSettings().issuer.protocol) {
        throw new Error(`Its keys must be served over https, but are at ${address}.`);
      }
      // Only for the fetch: its own cache asks again at each request while the provider is down.
      const remote = createRemoteJWKSet(url, { timeoutDuration: TIMEOUT_SECONDS * 1000 });
      await remote.reload();
      return createLocalJWKSet(remote.jwks() ?? { keys: [] });
    });
  }

  private async reach<Value>(ask: () => Promise<Value>): Promise<Value> {
    try {
      return await ask();
    } catch (error) {
      this.log.warn('The OpenID provider cannot be used', { reason: reasonOf(error) });
      throw new ProviderUnavailableError();
    }
  }
}

/** The messages alone. The errors themselves carry the provider's answer, and with it tokens and claims. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const { error: code } = error as { error?: unknown };
  return [error.message, typeof code === 'string' && code.slice(0, 100), reasonOf(error.cause)]
    .filter(Boolean)
    .join(': ');
}

async function discover({ issuer, client }: ProviderSettings): Promise<Configuration> {
  const openid = await import('openid-client');
  const authenticate: ClientAuth = (server, ...request) => {
    const methods = server.token_endpoint_auth_methods_supported ?? ['client_secret_basic'];
    const withSecret = methods.includes('client_secret_post') ? openid.ClientSecretPost : openid.ClientSecretBasic;
    (client?.secret === undefined ? openid.None() : withSecret(client.secret))(server, ...request);
  };
  // The library wants a client's id even where only the provider's keys are needed.
  const configuration = await openid.discovery(issuer, client?.id ?? 'none', undefined, authenticate, {
    timeout: TIMEOUT_SECONDS,
    execute: issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : [],
  });
  // It also lets some providers stand for many tenants, of which any could then vouch for a subject.
  const named = configuration.serverMetadata().issuer;
  if (new URL(named).href !== issuer.href) throw new Error(`It calls itself ${named}, not ${issuer.href}.`);
  return configuration;
}
