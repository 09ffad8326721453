import { describe, expect, it } from 'vitest';
import { pluginWith, probePlugin, runIn } from '../platform/plugins/fixtures/test-plugins.js';
import { startServer, useServer } from './server.js';

const METADATA = `
entities:
  - { name: Press, table: plugin_shop__press, secrets: [pin] }
customFields:
  - { entity: Press, key: colors, type: integer, label: Colours, labels: { de: Farben } }
  - { targetEntity: Press, key: size, type: { kind: enum, allowedValues: [a, b] } }
  - { entity: Press, key: spare, type: reference, references: Press }
  - { entity: NotInstalled, key: note, type: string, maxLength: 32 }`;
const PRESS_FORM = {
  id: 'press_spec',
  entity: 'Press',
  schema: { type: 'object', properties: { code: { type: 'string', pattern: '^P-\\d+$' } }, required: ['code'] },
  uiSchema: { type: 'VerticalLayout', elements: [{ type: 'Control', scope: '#/properties/ext/properties/colors' }] },
};
const manifestWith = (id: string, forms: string) => `id: ${id}\nversion: 1\napi: "^1"\nmetadata:\n  forms: ${forms}`;

const server = await useServer({
  plugins: {
    shop: probePlugin('shop', {
      'plugin.yml': manifestWith('shop', '[press_spec, screens/note.json]'),
      'db/001-presses.sql':
        'CREATE TABLE plugin_shop__press (id integer PRIMARY KEY); INSERT INTO plugin_shop__press VALUES (7)',
      'metadata/shop.yml': METADATA,
      'metadata/forms/press.json': JSON.stringify(PRESS_FORM),
      'screens/note.json': '\ufeff{"id": "note",\r\n"schema": {}}',
    }),
    quiet: pluginWith('quiet', ''),
    broken: pluginWith('broken', '', {
      'metadata/broken.yml': 'customFields: [{ entity: Press, key: broken, type: date }]',
      'metadata/forms/bad.json': '{"id": "bad", "schema": {"type": "objekt"}}',
    }),
    lacking: pluginWith('lacking', '', { 'plugin.yml': manifestWith('lacking', 'gone') }),
  },
});
const { admin, anonymous } = server;

const trailOf = async (entity: string, id: string) =>
  (await admin.get(`audit/entries?entity=${entity}&recordId=${id}`)).body;
const errorOf = async (id: string) => (await admin.get('plugins')).body.find((plugin) => plugin.id === id).error;
const permissionKeys = async () => (await anonymous.get('_meta/metadata/permissions')).body.map(({ key }) => key);

async function define(name: string, fields: object[]) {
  expect((await admin.post('metadata/entities', { name, fields })).body).toMatchObject({ name, owner: 'user' });
  return (ext: object) => admin.post(`entities/${name}`, { ext });
}

describe("a plug-in's metadata", () => {
  const validateExt = (ext: unknown, stored?: object) =>
    runIn(admin, 'shop', ({ entityRegistry, input }) => entityRegistry.validateExt('Press', input.ext, input.stored), {
      ext,
      stored,
    });

  it('lists custom fields by entity, installed or not, and none of a plug-in that failed', async () => {
    const fieldsOf = async (entity: string) => (await anonymous.get(`_meta/metadata/custom-fields/${entity}`)).body;
    expect((await fieldsOf('Press')).map(({ key }) => key)).toEqual(['colors', 'size', 'spare']);
    expect(await fieldsOf('NotInstalled')).toMatchObject([{ key: 'note', maxLength: 32, owner: 'plugin:shop' }]);
    expect(server.command.stdout).toContain("'note' has no effect until an entity named exactly 'NotInstalled'");
  });

  it('has the call permission only if an endpoint relies on it', async () => {
    expect((await permissionKeys()).filter((key) => key.endsWith('.call'))).toEqual(['plugins.shop.call']);
  });

  it.each([
    [{ colors: 'x' }, "ext.colors: not a valid integer: 'x'"],
    [{ colors: 1.5 }, "ext.colors: not a valid integer: '1.5'"],
    [{ size: 'x' }, "ext.size: value 'x' is not in allowed set [a, b]"],
    [{ key: 1 }, "ext contains undeclared key(s) for 'Press': [key]"],
    [{ spare: 8 }, "ext.spare: there is no Press with the id '8'"],
    [{ spare: 'x' }, "ext.spare: there is no Press with the id 'x'"],
    [[1], 'ext: must be an object'],
  ])('refuses the ext %j', async (ext, message) => {
    expect(await validateExt(ext)).toMatchObject({ status: 400, body: { message } });
  });

  it('merges an ext into the stored one', async () => {
    const { body } = await validateExt({ colors: '4', size: null, spare: 7 }, { size: 'a', old: true });
    expect(body).toEqual({ colors: 4, spare: '7', old: true });
  });

  it('cannot be changed or doubled by users', async () => {
    const double = await admin.post('metadata/custom-fields', { entity: 'Press', key: 'size', type: 'date' });
    expect(double.body.message).toBe("The custom field 'Press.size' is already declared by plugin:shop.");
    expect((await admin.delete('metadata/custom-fields/Press/size')).status).toBe(409);
    expect((await admin.put('forms/note', { schema: {} })).status).toBe(409);
  });
});

it.each([
  [{ entity: 'Nothing' }, "entity: there is no entity 'Nothing'"],
  [{ entity: 'Role' }, 'entity: Role takes no custom fields'],
  [{ key: "a'b" }, 'key: must start with a letter'],
  [{ key: 'constructor' }, 'key: is a reserved word'],
  [{ type: 'reference', references: 'Nothing' }, "references: there is no entity 'Nothing'"],
])("a user's custom field is refused for %j", async (fault, message) => {
  const { body } = await admin.post('metadata/custom-fields', { entity: 'Press', key: 'k', type: 'date', ...fault });
  expect(body.message).toContain(message);
});

describe('a custom entity', async () => {
  const addTool = await define('Tool', [
    { key: 'name', type: 'string', maxLength: 10, required: true },
    { key: 'price', type: 'decimal' },
    { key: 'bought', type: 'date' },
    { key: 'sharp', type: 'boolean', default: false },
    { key: 'keeper', type: 'reference', references: 'User' },
  ]);
  await addTool({ name: 'Saw', price: '9.50', sharp: true });
  await addTool({ name: 'Hammer', price: 10.25, bought: '2030-01-31' });
  await addTool({ name: "100% o'ak", price: '123456789012345.123456' });

  it.each([
    ['ext.price=9.5', ['Saw']],
    ['ext.price=123456789012345.123457', []],
    ['ext.price.gte=10&ext.price.lt=11', ['Hammer']],
    ['ext.sharp=false&ext.bought.gt=2030-01-01', ['Hammer']],
    ["ext.name=Saw&ext.name=100%25 o'ak", ['Saw', "100% o'ak"]],
    ['search=MME', ['Hammer']],
    ['search=%25', ["100% o'ak"]],
    ['sort=-ext.price&limit=2&offset=1', ['Hammer', 'Saw']],
  ])('is listed by ?%s', async (query, names) => {
    expect((await admin.get(`entities/Tool?${query}`)).body.map(({ ext }) => ext.name)).toEqual(names);
  });

  it.each(['ext.price=x', "ext.a'b=1", 'sort=ext.nothing'])('refuses ?%s', async (query) => {
    expect((await admin.get(`entities/Tool?${query}`)).status).toBe(400);
  });

  it('names every wrong field at once', async () => {
    const { body } = await addTool({
      price: 0.1 + 0.2,
      bought: '2030-02-30',
      sharp: 'maybe',
      keeper: crypto.randomUUID(),
    });
    expect(body.errors.map(({ field }) => field)).toEqual([
      'ext.price',
      'ext.bought',
      'ext.sharp',
      'ext.name',
      'ext.keeper',
    ]);
    expect(body.errors[0].message).toContain('up to 15 digits before the point and 6 after it');
  });

  it('lets one of several updates of the same version through, and audits each step', async () => {
    const add = await define('Bin', [
      { key: 'load', type: 'decimal' },
      { key: 'row', type: 'integer' },
    ]);
    const { id } = (await add({ load: '1.10', row: 1 })).body;
    const update = () => admin.patch(`entities/Bin/${id}`, { version: 1, ext: { load: '2.20' } });
    const replies = await Promise.all([update(), update(), update()]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect((await admin.get(`entities/Tool/${id}`)).status).toBe(404);
    expect((await admin.delete(`entities/Bin/${id}?version=2`)).status).toBe(204);
    expect((await trailOf('Bin', id)).map(({ action, before, after }) => [action, before, after])).toEqual([
      ['delete', { 'ext.load': '2.20', 'ext.row': 1 }, null],
      ['update', { 'ext.load': '1.10' }, { 'ext.load': '2.20' }],
      ['create', null, { 'ext.load': '1.10', 'ext.row': 1 }],
    ]);
  });

  it('has a permission for each action, and typed OpenAPI paths', async () => {
    const [reader, stranger] = [await server.userWith('entities.Tool.read'), await server.userWith()];
    const [{ id }] = (await reader.get('entities/Tool')).body;
    const refused = [
      await stranger.get('entities/Tool'),
      await stranger.get(`entities/Tool/${id}`),
      await reader.post('entities/Tool', {}),
      await reader.patch(`entities/Tool/${id}`, { ext: {} }),
      await reader.delete(`entities/Tool/${id}`),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
    expect((await admin.get('entities/User')).status).toBe(404);
    const { post } = (await anonymous.get('_meta/openapi.json')).body.paths['/api/v1/entities/Tool'];
    expect(post['x-permission']).toBe('entities.Tool.create');
    expect(post.requestBody.content['application/json'].schema.properties.ext.required).toEqual(['name']);
  });

  it('keeps values that outlive their field, and records that outlive the entity', async () => {
    const add = await define('Crate', [
      { key: 'old', type: 'string' },
      { key: 'count', type: 'integer' },
    ]);
    const { id, ext } = (await add({ old: 'kept', count: 1 })).body;
    await admin.delete('metadata/custom-fields/Crate/old');
    const update = (changed: object) => admin.patch(`entities/Crate/${id}`, { ext: changed });
    expect((await update({ ...ext, count: 2 })).body.ext).toEqual({ old: 'kept', count: 2 });
    expect((await update({ old: 'changed' })).status).toBe(400);

    expect((await admin.delete('metadata/entities/Crate')).status).toBe(204);
    expect((await admin.get('entities/Crate')).status).toBe(404);
    expect(await permissionKeys()).not.toContain('entities.Crate.read');
    await define('Crate', [{ key: 'old', type: 'integer' }]);
    expect((await admin.get('entities/Crate?sort=ext.old')).body).toMatchObject([{ ext: { old: 'kept', count: 2 } }]);
  });

  it(
    'is known to another server on the same database, and so is each change, at once',
    { timeout: 60_000 },
    async () => {
      const add = await define('Shelf', []);
      const other = (await startServer({ settings: { DATABASE_URL: server.databaseUrl } })).admin;
      await other.post('metadata/custom-fields', { entity: 'Shelf', key: 'tag', type: 'string' });
      expect((await add({ tag: 'long' })).status).toBe(201);
      await admin.put('metadata/custom-fields/Shelf/tag', { type: 'string', maxLength: 2 });
      expect((await other.post('entities/Shelf', { ext: { tag: 'long' } })).body.message).toBe(
        'ext.tag: length 4 exceeds maxLength 2',
      );
    },
  );
});

describe('a form', () => {
  const submit = (id: string, data: object) => admin.post(`forms/${id}/validate`, { data });

  it("is served with the custom fields that it shows, in the caller's language", async () => {
    const { schema } = (await admin.get('forms/press_spec', { 'accept-language': 'de-AT' })).body;
    expect(schema.properties.ext.properties).toEqual({
      colors: expect.objectContaining({ type: 'integer', title: 'Farben' }),
    });
  });

  it('judges a submission alike over HTTP and in a plug-in', async () => {
    const inPlugin = (data: object) =>
      runIn(admin, 'shop', ({ forms, input }) => forms.validate('press_spec', input), data);
    const wrong = { ext: { colors: 'x' } };
    const errors = [
      { field: 'code', message: 'is required' },
      { field: 'ext.colors', code: 'metadata.value.invalid', message: "not a valid integer: 'x'" },
    ];
    expect((await submit('press_spec', wrong)).body.errors).toEqual(errors);
    expect((await inPlugin(wrong)).body.errors).toEqual(errors);
    expect((await inPlugin({ code: 'P-1', ext: { colors: '4' } })).body).toEqual({ code: 'P-1', ext: { colors: 4 } });
  });

  it('that is invalid or missing stops its plug-in, naming the file', async () => {
    expect(await errorOf('broken')).toContain('metadata/forms/bad.json: schema.type: must be');
    expect(await errorOf('lacking')).toContain("metadata.forms lists 'gone'");
  });

  it('is added, replaced and removed by users', async () => {
    const stray = await admin.post('forms', { ...PRESS_FORM, id: 'mine', entity: undefined });
    expect(stray.body.message).toContain("the scope '#/properties/ext/properties/colors' is neither in the schema");
    expect((await admin.post('forms', { id: 'mine', schema: { required: ['a'] } })).status).toBe(201);
    expect((await submit('mine', { b: 1 })).body.message).toBe('a: is required');
    await admin.put('forms/mine', { schema: { required: ['b'] } });
    expect((await submit('mine', { b: 1 })).body).toEqual({ data: { b: 1 } });
    expect((await submit('mine', { b: Array(1001).fill(0) })).status).toBe(413);
    await admin.delete('forms/mine');
    expect((await submit('mine', {})).status).toBe(404);
  });
});

describe('the audit trail', () => {
  it("has a user's changes with who made them, and no password", async () => {
    const { id } = (await admin.post('identity/users', { username: 'ada', password: 'the first password' })).body;
    await admin.patch(`identity/users/${id}`, { displayName: 'Ada' });
    await admin.patch(`identity/users/${id}`, { password: 'the second password' });
    const trail = await trailOf('User', id);
    expect(trail).toMatchObject([
      { action: 'update', actor: 'user:admin', after: { passwordHash: '[hidden]' } },
      { action: 'update', before: { displayName: null }, after: { displayName: 'Ada' } },
      { action: 'create', before: null, after: { username: 'ada' } },
    ]);
    expect(JSON.stringify(trail)).not.toContain('argon2');
  });

  it('has the roles that a user was given and lost', async () => {
    const { id } = (await admin.post('identity/users', { username: 'bob', password: 'the first password' })).body;
    const roleId = (await admin.post('identity/roles', { code: 'clerk' })).body.id;
    for (const roles of [['clerk'], ['clerk'], []]) await admin.patch(`identity/users/${id}`, { roles });
    expect(await trailOf('User', id)).toMatchObject([
      { part: 'roles', action: 'delete', before: { roleId } },
      { part: 'roles', action: 'create', after: { roleId } },
      { part: null, action: 'create' },
    ]);
    expect(await trailOf('Role', roleId)).toMatchObject([{ actor: 'user:admin', after: { code: 'clerk' } }]);
  });

  it("takes a plug-in's entries for its own entities only, in its transaction", async () => {
    const record = (entity: string, recordId: number, fails = false) =>
      runIn(
        admin,
        'shop',
        async ({ audit, api, input }) => {
          await audit.record({
            ...input,
            before: { a: 1, b: 1, pin: 1 },
            after: { a: 1, b: 2, pin: 2, login: { token: 't' } },
          });
          if (input.fails) throw new api.ConflictError('Changed my mind.');
        },
        { entity, recordId, fails },
      );
    await record('Press', 1);
    const [{ actor, after }] = await trailOf('Press', '1');
    expect([actor, after]).toEqual(['user:admin', { b: 2, pin: '[hidden]', login: { token: '[hidden]' } }]);
    expect((await record('Press', 2, true)).status).toBe(409);
    expect(await trailOf('Press', '2')).toEqual([]);
    expect((await record('User', 3)).status).toBe(403);
  });
});

it("words a custom field's faults in the caller's language", async () => {
  await admin.post('metadata/entities', { name: 'Blade', fields: [{ key: 'teeth', type: 'integer' }] });
  const faultIn = async (locale: string, ext: object) =>
    (await admin.post('entities/Blade', { ext }, { 'accept-language': locale })).body.message;
  expect(await faultIn('zh-CN', { teeth: 'x' })).toBe('ext.teeth：不是有效的整数：“x”');
  expect(await faultIn('de', { teeth: 'x', edge: 1 })).toBe(
    'ext enthält Schlüssel, die für „Blade“ nicht deklariert sind: [edge]; ext.teeth: keine gültige ganze Zahl: „x“',
  );
});
