import { expect, it } from 'vitest';
import { useServer } from '../../test/server.js';

const server = await useServer({ settings: { VIBE_ERP_ADMIN_PASSWORD: 'admin' } });

const logIn = (password: string, headers = {}) =>
  server.anonymous.post('auth/login', { username: 'admin', password }, headers);

it('accepts a short password that the operator chose, with a warning', async () => {
  expect((await server.admin.get('auth/me')).body).toMatchObject({ roles: ['admin'], permissions: ['*'] });
  expect(server.log).toContainEqual(
    expect.objectContaining({ level: 'warn', message: expect.stringContaining('shorter than 8') }),
  );
});

it('keeps the password, tokens and idempotency keys through a kill, whatever the setting then says', async () => {
  const create = () => server.admin.post('identity/roles', { code: 'once' }, { 'idempotency-key': 'once' });
  const before = await create();
  await server.kill();
  server.settings.VIBE_ERP_ADMIN_PASSWORD = 'a later setting';
  await server.start();
  expect(await create()).toMatchObject({ status: 201, body: before.body });
  expect([(await logIn('a later setting')).status, (await logIn('admin')).status]).toEqual([401, 200]);
});

it('resets a lost password from the command line, ending sessions and lifting the throttle', async () => {
  // With no trusted proxy, a forged address does not get round the throttle.
  for (let guess = 0; guess < 10; guess++) await logIn('guess', { 'x-forwarded-for': `192.0.2.${guess}` });
  expect((await logIn('admin')).status).toBe(429);
  const { code, stdout } = await server.run(['reset-password']);
  const password = /^New password for admin: (\w{22})\n$/.exec(stdout)![1]!;
  expect([code, (await logIn(password)).status, (await logIn('admin')).status]).toEqual([0, 200, 401]);
  expect((await server.admin.get('auth/me')).status).toBe(401);
});

it('names a user whom it cannot reset', async () => {
  expect(await server.run(['reset-password', 'nobody'])).toMatchObject({
    code: 1,
    stderr: "vibe-erp: There is no user named 'nobody'.\n",
  });
});
