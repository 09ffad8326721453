import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Client } from '../../test/harness/client.js';
import { ADMIN_PASSWORD as password, useServer } from '../../test/server.js';

const server = await useServer();
const { admin } = server;

const me = async (client: Client) => (await client.get('auth/me')).body;
const pathOfUser = async (client: Client) => `identity/users/${(await me(client)).id}`;
const pathOfRole = async (code: string) =>
  `identity/roles/${(await admin.get('identity/roles')).body.find((role) => role.code === code).id}`;
const pathOfRoleOf = async (client: Client) => pathOfRole((await me(client)).roles[0]);

describe('users and roles', () => {
  it('are created, found and changed, and show no password', async () => {
    const role = await admin.post('identity/roles', { code: 'clerk', permissions: ['identity.user.read'] });
    expect(role).toMatchObject({ status: 201, body: { code: 'clerk', permissions: ['identity.user.read'] } });
    const created = await admin.post('identity/users', {
      username: 'Ada',
      password,
      roles: ['CLERK'],
      email: 'ada@example.com',
    });
    expect(created.status).toBe(201);
    await admin.patch(`identity/users/${created.body.id}`, { displayName: '100% Ada', email: null });
    const { id, createdAt } = created.body;
    expect((await admin.get('identity/users?search=%25')).body).toEqual([
      {
        id,
        createdAt,
        username: 'Ada',
        displayName: '100% Ada',
        email: null,
        locale: null,
        enabled: true,
        roles: ['clerk'],
      },
    ]);
  });

  it.each([
    ['users', { username: 'ADMIN', password }, 409, "A user named 'ADMIN' already exists."],
    ['users', { username: 'bob', password: 'short' }, 400, 'password: must be text of 8 to 1024'],
    ['users', { username: 'system:jobs', password }, 400, 'username: must be'],
    ['users', { username: 'bob', password, email: 5 }, 400, 'email: must be an e-mail address'],
    ['users', { username: 'bob', password, roles: ['nope'] }, 400, "roles[0]: there is no role 'nope'"],
    ['roles', { code: 'Admin' }, 409, "A role with the code 'Admin' already exists."],
    [
      'roles',
      { code: 'typo', permissions: ['identity.user.raed'] },
      400,
      "permissions[0]: 'identity.user.raed' is not a permission",
    ],
  ])('%s: refuses %j', async (path, body, status, words) => {
    expect((await admin.post(`identity/${path}`, body)).body).toMatchObject({
      status,
      message: expect.stringContaining(words),
    });
    expect((await admin.get('identity/users?search=bob')).body).toEqual([]);
  });

  it('take effect on a token that is already out', async () => {
    const user = await server.userWith('identity.user.read');
    expect((await user.get('identity/users')).status).toBe(200);
    await admin.patch(await pathOfRoleOf(user), { permissions: ['identity.role.read'] });
    expect([(await user.get('identity/users')).status, (await user.get('identity/roles')).status]).toEqual([403, 200]);
    await admin.patch(await pathOfUser(user), { roles: [] });
    expect((await user.get('identity/roles')).status).toBe(403);
  });

  it('keep a role until nobody has it', async () => {
    const user = await server.userWith();
    const role = await pathOfRoleOf(user);
    expect((await admin.delete(role)).status).toBe(409);
    await admin.patch(await pathOfUser(user), { roles: [] });
    expect([(await admin.delete(role)).status, (await admin.get(role)).status]).toEqual([204, 404]);
  });

  it('let a role keep the permission of a plug-in that is not running', async () => {
    const { id } = (await admin.post('identity/roles', { code: 'printer' })).body;
    await server.sql(`UPDATE identity__role SET permissions = '{gone.read}' WHERE id = $1`, [id]);
    expect((await admin.patch(`identity/roles/${id}`, { name: 'Printer' })).body.permissions).toEqual(['gone.read']);
  });
});

describe('someone who manages users', async () => {
  const manager = await server.userWith(
    'identity.user.create',
    'identity.user.update',
    'identity.role.create',
    'identity.role.update',
  );
  const stronger = await server.userWith('identity.role.delete');

  it('can grant what they hold, and set the password of a weaker user', async () => {
    expect((await manager.post('identity/roles', { code: 'weak', permissions: ['identity.user.create'] })).status).toBe(
      201,
    );
    const { id } = (await manager.post('identity/users', { username: 'weak', password, roles: ['weak'] })).body;
    const weak = await server.logIn('weak', password);
    await manager.patch(`identity/users/${id}`, { password: 'another password' });
    expect((await weak.get('auth/me')).status).toBe(401);
    expect((await me(await server.logIn('weak', 'another password'))).id).toBe(id);
  });

  it('cannot grant more by any way', async () => {
    const replies = [
      await manager.post('identity/roles', { code: 'all', permissions: ['*'] }),
      await manager.post('identity/users', { username: 'puppet', password, roles: ['admin'] }),
      await manager.patch(await pathOfUser(manager), { roles: ['admin'] }),
      await manager.patch(await pathOfRoleOf(manager), { permissions: ['identity.role.delete'] }),
      await manager.post('auth/api-keys', { name: 'more', permissions: ['identity.role.delete'] }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  });

  it('cannot take over, disable or strip a stronger account', async () => {
    const path = await pathOfUser(stronger);
    const replies = [
      await manager.patch(path, { password }),
      await manager.patch(path, { enabled: false }),
      await manager.patch(path, { roles: [] }),
      await manager.delete(`${path}/api-keys/${randomUUID()}`),
      await manager.patch(await pathOfRoleOf(stronger), { permissions: [] }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  });
});

describe('an API key', () => {
  async function keyOf(user: Client, options = {}) {
    const { id, key } = (await user.post('auth/api-keys', { name: 'script', ...options })).body;
    return { id, key, script: new Client(server, key) };
  }

  it('acts as its user, is shown once, and stops when it is revoked', async () => {
    const user = await server.userWith('identity.user.read');
    const { id, key, script } = await keyOf(user);
    expect(await me(script)).toEqual(await me(user));
    const listed = await user.get('auth/api-keys');
    expect(listed.body).toMatchObject([{ id, lastCharacters: key.slice(-4) }]);
    expect(listed.text).not.toContain(key);
    expect((await admin.delete(`auth/api-keys/${id}`)).status).toBe(404);
    expect((await admin.delete(`${await pathOfUser(user)}/api-keys/${id}`)).status).toBe(204);
    expect((await script.get('auth/me')).status).toBe(401);
  });

  it('holds only what both it and its user hold', async () => {
    const user = await server.userWith('identity.user.read', 'identity.role.read', 'identity.role.create');
    const { script } = await keyOf(user, { permissions: ['identity.user.read', 'identity.role.read'] });
    await admin.patch(await pathOfRoleOf(user), { permissions: ['identity.role.read', 'identity.role.create'] });
    expect((await me(script)).permissions).toEqual(['identity.role.read']);
  });

  it("cannot widen itself through another key or its user's password", async () => {
    const { script } = await keyOf(admin, { permissions: ['identity.user.update'] });
    expect((await script.post('auth/api-keys', { name: 'wider' })).status).toBe(403);
    expect((await script.patch(await pathOfUser(admin), { password: 'another password' })).status).toBe(403);
  });

  it('stops when it expires or its user is disabled', async () => {
    const user = await server.userWith();
    const [expiring, lasting] = [await keyOf(user, { expiresAt: '2999-01-01T00:00:00Z' }), await keyOf(user)];
    expect((await expiring.script.get('auth/me')).status).toBe(200);
    await server.sql(`UPDATE identity__api_key SET expires_at = expires_at - interval '1000 years'`);
    expect([(await expiring.script.get('auth/me')).status, (await lasting.script.get('auth/me')).status]).toEqual([
      401, 200,
    ]);
    await admin.patch(await pathOfUser(user), { enabled: false });
    expect((await lasting.script.get('auth/me')).status).toBe(401);
  });
});

describe('the last admin', () => {
  it('cannot be disabled or lose the role, and the role cannot be changed', async () => {
    const replies = [
      await admin.patch(await pathOfUser(admin), { enabled: false }),
      await admin.patch(await pathOfUser(admin), { roles: [] }),
      await admin.patch(await pathOfRole('admin'), { permissions: [] }),
      await admin.delete(await pathOfRole('admin')),
    ];
    expect(replies.map(({ status }) => status)).toEqual([409, 409, 409, 409]);
  });

  it('stays when all admins are disabled at once', async () => {
    const root = await server.userWith('*');
    for (const username of ['one', 'two', 'three'])
      await root.post('identity/users', { username, password, roles: ['admin'] });
    const admins = (await root.get('identity/users')).body.filter(({ roles }) => roles.includes('admin'));
    const replies = await Promise.all(admins.map(({ id }) => root.patch(`identity/users/${id}`, { enabled: false })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 409]);
  });
});
