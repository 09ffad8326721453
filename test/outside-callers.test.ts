import { afterAll, describe, expect, it } from 'vitest';
import { describeBearerTokens } from '../pbc/identity/single-sign-on/fixtures/bearer-stories.js';
import { describeSignIn } from '../pbc/identity/single-sign-on/fixtures/sign-in-stories.js';
import { TestProvider } from '../pbc/identity/single-sign-on/fixtures/test-provider.js';
import { describePluginTools, TOOL_SETTINGS, TOOLBOX } from '../platform/mcp/fixtures/plugin-tool-stories.js';
import { describeProtocol } from '../platform/mcp/fixtures/protocol-stories.js';
import { describeTools } from '../platform/mcp/fixtures/tool-stories.js';
import { ADMIN_PASSWORD, useServer } from './server.js';

// Agents and single sign-on share one server.
const provider = await new TestProvider().listen();
afterAll(() => provider.close());
const server = await useServer({
  referencePlugin: true,
  plugins: TOOLBOX,
  settings: {
    ...provider.register('https://erp.test'),
    ...TOOL_SETTINGS,
    VIBE_ERP_OIDC_GROUP_ROLES: 'Sales team=seller, buyers=Buyer',
  },
});
for (const code of ['seller', 'buyer', 'auditor']) {
  await server.admin.post('identity/roles', { code, permissions: ['catalog.item.read'] });
}

describeProtocol(server, provider);
describeTools(server);
describePluginTools(server);
describeSignIn(server, provider);
describeBearerTokens(server, provider);

describe('a server that starts while the provider is down', () => {
  let answer: object;

  it('takes passwords, and says of the provider that it cannot be reached', async () => {
    const { authorizationUrl, ticket } = (await server.anonymous.post('auth/single-sign-on/start')).body;
    answer = { ticket, query: (await provider.visit(authorizationUrl, { account: 'traveller' })).search };
    provider.isDown = true;
    await server.restart({ VIBE_ERP_MCP: 'false' });

    expect((await (await server.logIn('admin', ADMIN_PASSWORD)).get('auth/me')).status).toBe(200);
    const unavailable = { status: 503, code: 'identity.provider.unavailable' };
    expect((await server.anonymous.post('auth/single-sign-on/start')).body).toMatchObject(unavailable);
    const asking = (token: string) => server.anonymous.get('auth/me', { authorization: `Bearer ${token}` });
    expect((await asking(await provider.sign({ sub: 'traveller' }))).body).toMatchObject(unavailable);
    expect((await asking('nonsense')).status).toBe(401);
  });

  it('finishes a sign-in that another process began, once the provider is back', async () => {
    provider.isDown = false;
    const finish = async () => (await server.anonymous.post('auth/single-sign-on/finish', answer)).status;
    await expect.poll(finish, { timeout: 30_000, interval: 250 }).toBe(200);
  });

  it('has neither /mcp nor the endpoints of tools if agents are turned off', async () => {
    expect((await server.admin.post('/mcp', {})).status).toBe(404);
    expect((await server.admin.post('plugins/tool-box/_tools/echo', {})).status).toBe(404);
  });
});
