import type { Settings } from '../settings/settings.js';

export const MCP_PATH = '/mcp';

/** A screen of the web app, which hands the provider's answer to the API. */
const CALLBACK_PATH = '/sign-in/callback';

/** How the installation is tied to its OpenID provider. */
export interface ProviderSettings {
  readonly issuer: URL;
  /** Set if people sign in to the web app through the provider. */
  readonly client?: { readonly id: string; readonly secret?: string; readonly redirectUri: string };
  /** The API takes the provider's access tokens for any of these. */
  readonly audiences: readonly string[];
  /** Set if agents can be sent to the provider for a token. They ask for this as its audience. */
  readonly mcpUrl?: string;
  readonly scopes: readonly string[];
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** @throws an error whose one line names the setting that is missing or wrong. */
export function readProviderSettings(settings: Settings): ProviderSettings | undefined {
  const fault = findFault(settings);
  if (fault) throw new Error(fault);
  const { oidcIssuer, oidcClientId: id, oidcClientSecret: secret, oidcAudience, publicUrl } = settings;
  if (oidcIssuer === undefined) return undefined;
  const mcpUrl = oidcAudience && publicUrl && settings.mcpEnabled ? new URL(MCP_PATH, publicUrl).href : undefined;
  return {
    issuer: new URL(oidcIssuer),
    client: id === undefined ? undefined : { id, secret, redirectUri: new URL(CALLBACK_PATH, publicUrl).href },
    audiences: [oidcAudience, mcpUrl].filter((audience) => audience !== undefined),
    mcpUrl,
    scopes: scopesOf(settings),
  };
}

function scopesOf({ oidcScopes }: Settings): string[] {
  return oidcScopes.match(/[^\s,]+/g) ?? [];
}

function findFault(settings: Settings): string | undefined {
  const { oidcIssuer, oidcClientId, oidcClientSecret, oidcAudience, oidcGroupRoles, publicUrl } = settings;
  if (oidcIssuer === undefined) {
    const dependents = {
      CLIENT_ID: oidcClientId,
      CLIENT_SECRET: oidcClientSecret,
      AUDIENCE: oidcAudience,
      GROUP_ROLES: oidcGroupRoles[0],
    };
    const [name] = Object.entries(dependents).find(([, value]) => value !== undefined) ?? [];
    return name && `VIBE_ERP_OIDC_${name} is set, so VIBE_ERP_OIDC_ISSUER must name the provider.`;
  }
  const issuer = new URL(oidcIssuer);
  const rules: [isBroken: unknown, fault: string][] = [
    [
      issuer.protocol === 'http:' && !isLoopback(issuer),
      'VIBE_ERP_OIDC_ISSUER must start with https://, unless the provider is on loopback.',
    ],
    [
      issuer.search || issuer.username || issuer.pathname.includes('/.well-known/'),
      'VIBE_ERP_OIDC_ISSUER must be the issuer itself, with no /.well-known/ path, query or user name.',
    ],
    [oidcClientSecret && !oidcClientId, 'VIBE_ERP_OIDC_CLIENT_SECRET is set, so VIBE_ERP_OIDC_CLIENT_ID must be too.'],
    [
      !oidcClientId && !oidcAudience,
      'VIBE_ERP_OIDC_ISSUER needs VIBE_ERP_OIDC_CLIENT_ID for the web app, VIBE_ERP_OIDC_AUDIENCE for the API, or both.',
    ],
    [
      oidcClientId && !publicUrl,
      'VIBE_ERP_OIDC_CLIENT_ID needs VIBE_ERP_PUBLIC_URL, where the provider sends browsers back to.',
    ],
    [
      publicUrl && new URL(publicUrl).pathname !== '/',
      'VIBE_ERP_PUBLIC_URL must have no path, such as https://erp.example.com.',
    ],
    [oidcClientId && !scopesOf(settings).includes('openid'), 'VIBE_ERP_OIDC_SCOPES must include openid.'],
  ];
  return rules.find(([isBroken]) => isBroken)?.[1];
}
