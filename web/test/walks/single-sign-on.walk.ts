import { once } from 'node:events';
import net from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { TestProvider } from '../../../pbc/identity/single-sign-on/fixtures/test-provider.js';
import { startServer } from '../../../test/server.js';
import { eventually, expectAccessible, field, visit } from '../browser.js';

const BUTTON = { name: 'Continue with single sign-on' };

async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

describe('single-sign-on', () => {
  it('leads through the provider to the screen that was asked for, and again when the session has expired', async () => {
    const provider = await new TestProvider().listen();
    onTestFinished(() => provider.close());
    provider.accounts.set('s-1', { preferred_username: 'zoe', name: 'Zoë Adler', groups: ['it'] });
    // A server of its own, since the provider must know its address beforehand.
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const settings = { ...provider.register(url), VIBE_ERP_PORT: String(port), VIBE_ERP_OIDC_GROUP_ROLES: 'it=admin' };
    const server = await startServer({ settings });
    const expectedErrors = new RegExp(`^(${url}|${provider.issuer})/`);
    const page = await visit(`${url}/identity/users?search=zoe`, { user: null, expectedErrors });

    await page.getByRole('button', BUTTON).click();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await eventually(() => page.getByRole('alert').textContent()).toContain('did not let you in');
    await expectAccessible(page);

    await page.getByRole('button', BUTTON).click();
    await page.getByRole('textbox', { name: 'Account' }).fill('s-1');
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.getByRole('link', { name: 'zoe', exact: true }).waitFor();
    expect(page.url()).toBe(`${url}/identity/users?search=zoe`);

    await server.sql(`UPDATE identity__session SET ends_at = now(), expires_at = now() WHERE ends_at IS NOT NULL`);
    await page.getByRole('link', { name: 'zoe', exact: true }).click();
    await page.getByRole('dialog').getByRole('button', BUTTON).click();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await eventually(() => page.getByRole('region', { name: 'Single sign-on' }).textContent()).toContain('s-1');
    await eventually(async () => page.context().pages().length).toBe(1);

    const { body: lee } = await server.admin.post('identity/users', {
      username: 'lee',
      password: 'a password of their own',
    });
    await page.goto(`${url}/identity/users/${lee.id}`);
    await page.getByRole('button', { name: 'Link', exact: true }).click();
    await field(page, 'Subject').fill('s-2');
    await page.keyboard.press('Enter');
    await eventually(() => page.getByRole('region', { name: 'Single sign-on' }).textContent()).toContain('s-2');
  });
});
