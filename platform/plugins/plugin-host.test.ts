import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { useServer } from '../../test/server.js';
import { pluginWith } from './fixtures/test-plugins.js';

const ROUTES = `
  const { endpoints, permissionCheck } = context;
  endpoints.register('GET', '/plates/{id}', ({ params }) => ({ body: params }), { summary: 'One plate' });
  endpoints.register('GET', '/plates/new', () => ({ body: 'literal' }));
  endpoints.register('PUT', '/', ({ query, body, principal, locale }) => ({
    status: 201,
    body: { query, body, by: principal.label, locale, big: 2n ** 64n },
    headers: { Location: '/here', 'Set-Cookie': 'a=b' },
  }));
  endpoints.register('GET', '/page', () => ({ body: new TextEncoder().encode('<p>'), headers: { 'Content-Type': 'text/html' } }));
  endpoints.register('GET', '/guarded', async () => ({ body: await permissionCheck.has('routes.other') }), { permission: 'routes.read' });
  endpoints.register('GET', '/shapeless', () => ({ plates: [] }));
  endpoints.register('GET', '/late', () => endpoints.register('GET', '/later', () => ({})));
  const once = endpoints.register('DELETE', '/once', () => (once.close(), { status: 204 }));`;

const SEEDING = `
  const { jdbc, endpoints, logger } = context;
  const { id } = await jdbc.inTransaction(() => jdbc.queryForObject('INSERT INTO seed DEFAULT VALUES RETURNING id'));
  const instance = Math.random();
  logger.info('seeded');
  this.stop = () => jdbc.update('INSERT INTO seed VALUES (-1)');
  endpoints.register('GET', '/seed', async () => {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return { body: { id, instance } };
  });`;

const TYPESCRIPT = `interface Unused {
  lines: 'that the bundle lacks';
}
export default {
  start(context: any) {
    context.endpoints.register('GET', '/throw', () => {
      throw new Error('no ink');
    });
    context.endpoints.register('GET', '/sql', async () => {
      await context.jdbc.query('SELECT nope');
    });
  },
};`;

const compile = (sourcemap: 'inline' | 'external') =>
  transformSync(TYPESCRIPT, { loader: 'ts', sourcefile: 'src/shop.ts', sourcemap });
const requiring = (id: string, requires: string) =>
  pluginWith(id, '', { 'plugin.yml': `id: ${id}\nversion: 1.0\napi: ^1\nrequires: ${requires}` });

const server = await useServer({
  settings: { VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS: '2' },
  plugins: {
    routes: pluginWith('routes', ROUTES, { 'metadata/routes.yml': 'permissions: [routes.read, routes.other]' }),
    seeding: pluginWith('seeding', SEEDING, { 'db/001-create.sql': 'CREATE TABLE seed (id serial)' }),
    'inline-map': pluginWith('inline-map', '', { 'index.js': compile('inline').code }),
    'beside-map': pluginWith('beside-map', '', {
      'index.js': compile('external').code,
      'index.js.map': compile('external').map,
    }),
    throwing: pluginWith(
      'throwing',
      `context.endpoints.register('GET', '/ping', () => ({})); await context.jdbc.update('INSERT INTO seed VALUES (1)');
       throw new Error('no paper');`,
      { 'metadata/a.yml': 'permissions: [throwing.read]', 'db/001-create.sql': 'CREATE TABLE seed (id int)' },
    ),
    spinning: pluginWith('spinning', 'for (;;) Math.random();'),
    hanging: pluginWith('hanging', 'await new Promise(() => {});'),
    twice: pluginWith(
      'twice',
      `for (const name of 'ab') context.endpoints.register('GET', '/{' + name + '}', () => ({}));`,
    ),
    importing: pluginWith('importing', "await import('node:fs');", { 'db/001-create.sql': 'CREATE TABLE never ()' }),
    'no-manifest': { 'index.js': '' },
    'second-routes': pluginWith('routes', ''),
    'a-dependant': requiring('a-dependant', '[routes@^1]'),
    'too-new': requiring('too-new', '[routes@^2]'),
    orphan: requiring('orphan', '[throwing]'),
    hen: requiring('hen', '[egg]'),
    egg: requiring('egg', '[hen]'),
  },
});
const { admin } = server;
const statuses = (await admin.get('plugins')).body;

describe('starting', () => {
  it('runs the sound plug-ins, each after those that it requires', () => {
    const running = statuses.filter(({ state }) => state === 'RUNNING').map(({ id }) => id);
    expect(running).toEqual(['a-dependant', 'beside-map', 'inline-map', 'routes', 'seeding']);
  });

  it.each([
    ['throwing', /^index\.js:3:\d+: no paper$/],
    ['spinning', /^index\.js:\d+:\d+: .*time limit of 2 s/],
    ['hanging', /can never settle/],
    ['twice', /^index\.js:2:\d+: GET \/\{b\} is already registered/],
    ['importing', /^index\.js:2: imports 'node:fs'/],
    ['no-manifest', /has no plugin\.yml/],
    ['second-routes', /'routes' is already taken by the package routes/],
    ['too-new', /requires 'routes' \^2, but its version is 1\.0\.0/],
    ['orphan', /requires 'throwing' \*, which failed to start/],
    ['hen', /hen -> egg -> hen/],
  ])('lists and logs why %s failed', (id, cause) => {
    const { state, error } = statuses.find((status) => status.id === id);
    expect([state, error]).toEqual(['FAILED', expect.stringMatching(cause)]);
    expect(server.log.map(({ message }) => message)).toContain(`[plugin:${id}] Failed to start: ${error}`);
  });

  it('undoes a failed start with its migrations, and migrates nothing that failed the lint', async () => {
    expect((await admin.get('plugins/throwing/ping')).status).toBe(404);
    expect((await admin.get('_meta/metadata/permissions')).text).not.toContain('throwing');
    expect(await server.sql("SELECT to_regclass('plugin_throwing.seed') AS found")).toEqual([{ found: null }]);
    expect(await server.sql("SELECT to_regnamespace('plugin_importing') AS found")).toEqual([{ found: null }]);
  });

  it('does what start does once, and gives every instance the same answers', async () => {
    const replies = await Promise.all([1, 2, 3].map(() => admin.get('plugins/seeding/seed')));
    expect(new Set(replies.map(({ body }) => body.instance)).size).toBeGreaterThan(1);
    expect(replies.map(({ body }) => body.id)).toEqual([1, 1, 1]);
    expect(await server.sql('SELECT id FROM plugin_seeding.seed')).toEqual([{ id: 1 }]);
    expect(server.log.filter(({ message }) => message === '[plugin:seeding] seeded')).toHaveLength(1);
  });
});

describe('endpoints', () => {
  it('prefers a literal path, and decodes parameters', async () => {
    expect((await admin.get('plugins/routes/plates/new')).body).toBe('literal');
    expect((await admin.get('plugins/routes/plates/a%2Fb%20%C3%A9%25/')).body).toEqual({ id: 'a/b é%' });
  });

  it('passes the request in, and only harmless headers out', async () => {
    const { status, body, headers } = await admin.put(
      'plugins/routes?a=1&a=2',
      { b: [null] },
      { 'accept-language': 'zh-CN' },
    );
    expect(body).toEqual({
      query: { a: '2' },
      body: { b: [null] },
      by: 'user:admin',
      locale: 'zh-CN',
      big: '18446744073709551616',
    });
    expect([status, headers.get('location'), headers.get('set-cookie')]).toEqual([201, '/here', null]);
  });

  it('sends bytes as a download that cannot run', async () => {
    const { text, headers } = await admin.get('plugins/routes/page');
    expect([text, headers.get('content-disposition')]).toEqual(['<p>', 'attachment; filename="page"']);
    expect(headers.get('content-security-policy')).toContain('sandbox');
  });

  it('answers 401 without a token, and 404 for an unknown plug-in, path or method', async () => {
    const replies = await Promise.all([
      server.anonymous.get('plugins/routes/plates/new'),
      server.anonymous.get('plugins/nobody/ping'),
      admin.get('plugins/nobody/ping'),
      admin.get('plugins/routes/plates'),
      admin.post('plugins/routes/plates/new'),
    ]);
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 404, 404, 404]);
  });

  it("needs the endpoint's permission, or else the plug-in's own", async () => {
    const [reader, caller] = [await server.userWith('routes.read'), await server.userWith('plugins.routes.call')];
    const paths = ['plugins/routes/guarded', 'plugins/routes/plates/1', 'plugins'];
    const statusesOf = (client) => Promise.all(paths.map(async (path) => (await client.get(path)).status));
    expect([await statusesOf(reader), await statusesOf(caller)]).toEqual([
      [200, 403, 403],
      [403, 200, 403],
    ]);
    expect([(await reader.get(paths[0]!)).body, (await admin.get(paths[0]!)).body]).toEqual([false, true]);
  });

  it('is gone once it is closed', async () => {
    expect((await admin.delete('plugins/routes/once')).status).toBe(204);
    expect((await admin.delete('plugins/routes/once')).status).toBe(404);
  });

  it('is in the OpenAPI document', async () => {
    const { paths } = (await admin.get('_meta/openapi.json')).body;
    const path = Object.keys(paths).find((key) => key.endsWith('/plugins/routes/plates/{id}'))!;
    expect(paths[path].get.summary).toBe('One plate');
    expect(Object.keys(paths).filter((key) => key.includes('*'))).toEqual([]);
  });

  it.each([
    ['inline-map/throw', /\[plugin:inline-map\] GET \/throw failed: src\/shop\.ts:7:\d+: no ink/],
    ['beside-map/throw', /\[plugin:beside-map\] GET \/throw failed: src\/shop\.ts:7:\d+: no ink/],
    ['inline-map/sql', /GET \/sql failed: src\/shop\.ts:10:\d+: column \\"nope\\" does not exist/],
    ['routes/shapeless', /A handler must return \{ status, body, headers \}.*plates/],
    ['routes/late', /registered only while start\(\) runs/],
  ])('answers 500 for %s, and logs the cause with its place', async (path, logged) => {
    const { status, text } = await admin.get(`plugins/${path}`);
    expect(status).toBe(500);
    expect(text).not.toMatch(/shop\.ts|no ink|nope/);
    await server.command.waitFor(logged);
  });
});

it('lets a call finish, runs stop once and exits when the server is stopped', async () => {
  const call = admin.get('plugins/seeding/seed');
  await admin.get('plugins');
  expect([await server.stop(), (await call).status]).toEqual([0, 200]);
  expect(await server.sql('SELECT id FROM plugin_seeding.seed WHERE id < 0')).toEqual([{ id: -1 }]);
});
