import { expect, it } from 'vitest';
import { BASE_MODULES, useApp } from '../../platform/http/fixtures/open-app.js';
import { Authentication } from '../../platform/security/authentication.js';

const { app, admin, addUser } = await useApp(BASE_MODULES);
const authentication = app.get(Authentication);

it('looks a user up with the rights that they have now, and not at all once disabled', async () => {
  const { id } = (await (await addUser('clerk', ['identity.role.read'])).get('auth/me')).body;
  expect((await authentication.lookUp(id)).permissions).toEqual(new Set(['identity.role.read']));
  await admin.patch(`identity/users/${id}`, { roles: [] });
  expect((await authentication.lookUp(id)).permissions).toEqual(new Set());
  await admin.patch(`identity/users/${id}`, { enabled: false });
  expect([await authentication.lookUp(id), await authentication.lookUp('anonymous')]).toEqual([undefined, undefined]);
});
