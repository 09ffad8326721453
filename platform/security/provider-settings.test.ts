import { expect, it } from 'vitest';
import { readSettings } from '../settings/settings.js';
import { readProviderSettings } from './provider-settings.js';

const read = (given: Record<string, string>) =>
  readProviderSettings(
    readSettings(Object.fromEntries(Object.entries(given).map(([name, value]) => [`VIBE_ERP_${name}`, value]))),
  );

const API = { OIDC_ISSUER: 'https://id.test/realm', OIDC_AUDIENCE: 'erp-api' };
const WEB = { OIDC_ISSUER: 'https://id.test/realm', OIDC_CLIENT_ID: 'erp', PUBLIC_URL: 'https://erp.test/' };

it('is off with no settings, and serves the web app or the API alone', () => {
  expect(read({})).toBeUndefined();
  expect(read(API)).toMatchObject({ client: undefined, audiences: ['erp-api'] });
  expect(read(WEB)).toMatchObject({ client: { redirectUri: 'https://erp.test/sign-in/callback' }, audiences: [] });
});

it.each(['localhost', '127.0.0.1:9000', '[::1]'])('takes plain http on %s', (host) => {
  expect(read({ ...API, OIDC_ISSUER: `http://${host}` })?.issuer.host).toBe(host);
});

it.each([
  [{ OIDC_CLIENT_ID: 'erp' }, 'CLIENT_ID is set, so VIBE_ERP_OIDC_ISSUER must'],
  [{ OIDC_GROUP_ROLES: 'a=b' }, 'GROUP_ROLES is set, so VIBE_ERP_OIDC_ISSUER must'],
  [{ OIDC_ISSUER: 'https://id.test' }, 'needs VIBE_ERP_OIDC_CLIENT_ID for the web app'],
  [{ ...API, OIDC_CLIENT_SECRET: 'secret' }, 'CLIENT_ID must be too'],
  [{ ...API, OIDC_CLIENT_ID: 'erp' }, 'needs VIBE_ERP_PUBLIC_URL'],
  [{ ...API, OIDC_ISSUER: 'http://id.test' }, 'must start with https://'],
  [{ ...API, OIDC_ISSUER: 'http://127.0.0.1.id.test' }, 'must start with https://'],
  [{ ...API, OIDC_ISSUER: 'https://id.test/.well-known/openid-configuration' }, 'must be the issuer itself'],
  [{ ...WEB, PUBLIC_URL: 'https://erp.test/erp' }, 'must have no path'],
  [{ ...WEB, OIDC_SCOPES: 'profile' }, 'must include openid'],
])('refuses %j', (given, cause) => expect(() => read(given)).toThrow(cause));
