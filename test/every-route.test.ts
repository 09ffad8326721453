import 'reflect-metadata';
import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, it } from 'vitest';
import { MODULES } from '../distribution/modules.js';
import { useApp } from '../platform/http/fixtures/open-app.js';
import { handlerInputs } from '../platform/http/routes/handler-inputs.js';
import { RouteTable, type Route } from '../platform/http/routes/route-table.js';
import type { Client } from './harness/client.js';
import { useServer } from './server.js';

// The router can be listed only from inside its process. The requests go to the built server.
const { routes } = (await useApp(MODULES)).app.get(RouteTable);
const server = await useServer();
const { admin, anonymous } = server;
const declared: string[] = (await anonymous.get('_meta/metadata')).body.permissions.map(({ key }) => key);

const nameOf = ({ method, url }: Route) => `${method} ${url.replace('/api/v1/', '')}`;
const withAccess = (...kinds: string[]) => routes.filter(({ access }) => kinds.includes(access.kind));
const namesWithAccess = (kind: string) =>
  withAccess(kind)
    .filter(({ method }) => method !== 'HEAD')
    .map(nameOf)
    .sort();
const permissionOf = ({ access }: Route) => (access.kind === 'permission' ? access.permission : '');

/** Not through fetch, which refuses some of the methods that a catch-all route answers. */
async function statusOf({ token }: Client, { method, url }: Route, body?: unknown) {
  const path = url.replace(/:\w+|\*/g, '00000000-0000-4000-8000-000000000000');
  const headers = { ...(token && { authorization: `Bearer ${token}` }), 'content-type': 'application/json' };
  const request = http.request(server.url + path, { method, headers }).end(JSON.stringify(body));
  const [response] = await once(request, 'response');
  return response.resume().statusCode;
}

describe('who may call a route', () => {
  it('is anyone for these routes alone', () => {
    expect(namesWithAccess('public')).toEqual([
      'GET _meta/docs',
      'GET _meta/docs/:name',
      'GET _meta/health',
      'GET _meta/messages',
      'GET _meta/metadata',
      'GET _meta/metadata/custom-fields',
      'GET _meta/metadata/custom-fields/:entity',
      'GET _meta/metadata/entities',
      'GET _meta/metadata/menus',
      'GET _meta/metadata/permissions',
      'GET _meta/openapi.json',
      'GET _meta/ready',
      'GET auth/single-sign-on',
      'POST auth/login',
      'POST auth/refresh',
      'POST auth/single-sign-on/finish',
      'POST auth/single-sign-on/start',
    ]);
  });

  it('is any user for these routes alone', () => {
    expect(namesWithAccess('own-account')).toEqual([
      'DELETE auth/api-keys/:id',
      'GET auth/api-keys',
      'GET auth/me',
      'PATCH auth/me',
      'POST auth/api-keys',
      'POST auth/change-password',
      'POST auth/logout',
    ]);
  });

  it("is left to the handler only for plug-ins' endpoints, custom entities and agents' tools", () => {
    const generated = /^\/api\/v1\/(plugins\/|entities\/:entity)|^\/mcp$/;
    expect(withAccess('per-request').filter(({ url }) => !generated.test(url))).toEqual([]);
  });

  it('is nobody without a valid token, for every other route', async () => {
    for (const route of withAccess('permission', 'own-account', 'per-request')) {
      expect(await statusOf(anonymous, route), nameOf(route)).toBe(401);
    }
  });

  it('is whoever holds its one declared permission, and nobody who holds all the others', async () => {
    const guarded = withAccess('permission');
    expect(guarded.map(nameOf)).toContain('POST identity/users');
    const holder = await server.userWith();
    const [role] = (await holder.get('auth/me')).body.roles;
    const { id } = (await admin.get('identity/roles')).body.find(({ code }) => code === role);
    const grant = async (permissions: string[]) =>
      expect((await admin.patch(`identity/roles/${id}`, { permissions })).status).toBe(200);

    for (const permission of new Set(guarded.map(permissionOf))) {
      expect(declared).toContain(permission);
      const itsRoutes = guarded.filter((route) => permissionOf(route) === permission);
      await grant(declared.filter((key) => key !== permission));
      for (const route of itsRoutes) expect(await statusOf(holder, route), nameOf(route)).toBe(403);
      await grant([permission]);
      for (const route of itsRoutes)
        expect([401, 403, 500], nameOf(route)).not.toContain(await statusOf(holder, route));
    }
  });
});

describe('what a route is sent', () => {
  const checked = withAccess('permission', 'own-account', 'public');

  it('has a shape that checks it', () => {
    const inputsOf = (route: Route) => [
      ...handlerInputs(route, 'query'),
      ...(route.body.kind === 'json' ? handlerInputs(route, 'body') : []),
    ];
    expect(checked.filter((route) => inputsOf(route).some(({ shape }) => !shape)).map(nameOf)).toEqual([]);
  });

  it('gets 400 if it is JSON of the wrong kind', async () => {
    for (const route of checked.filter((route) => handlerInputs(route, 'body').length > 0)) {
      expect(await statusOf(admin, route, [{ nonsense: true }]), nameOf(route)).toBe(400);
    }
  });
});

describe('the OpenAPI document', async () => {
  const { body: document, text } = await anonymous.get('_meta/openapi.json');

  it("has every route, with a summary and its answer's schema", () => {
    for (const route of withAccess('permission', 'own-account', 'public').filter(({ method }) => method !== 'HEAD')) {
      const { summary, responses } =
        document.paths[route.url.replace(/:(\w+)/g, '{$1}').replace(/\*$/, '{path}')][route.method.toLowerCase()];
      expect(summary, nameOf(route)).toBeTruthy();
      expect(responses[204] ?? (responses[200] ?? responses[201]).content, nameOf(route)).toBeDefined();
    }
  });

  it('refers to nothing that it lacks', () => {
    const references = [...text.matchAll(/"\$ref":"#\/(.*?)"/g)].map(([, path]) => path!.split('/'));
    expect(references.length).toBeGreaterThan(0);
    for (const path of references) expect(document).toHaveProperty(path);
  });

  it('describes a body as it is checked', () => {
    expect(document.paths['/api/v1/identity/users'].post).toMatchObject({
      'x-permission': 'identity.user.create',
      requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/NewUser' } } } },
    });
    expect(document.components.schemas.NewUser).toMatchObject({
      required: ['username', 'password'],
      properties: { password: { type: 'string', minLength: 8 }, roles: { type: 'array', items: { type: 'string' } } },
    });
  });

  it('has a page whose every file comes from this server', async () => {
    const page = await anonymous.get('_meta/docs');
    const files = [...page.text.matchAll(/(?:src|href)="(?!data:)(.*?)"/g)].map(([, url]) => url!);
    expect(files).toEqual(Array(3).fill(expect.stringMatching(/^\/api\/v1\/_meta\/docs\//)));
    for (const file of files) expect((await anonymous.get(file)).status).toBe(200);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'; script-src 'self'");
    expect((await anonymous.get('_meta/docs/..%2Fpackage.json')).status).toBe(404);
  });
});
