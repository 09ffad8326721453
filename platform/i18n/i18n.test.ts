import { describe, expect, it } from 'vitest';
import { ADMIN_PASSWORD, startServer, useServer } from '../../test/server.js';
import { pluginWith, probePlugin, runIn } from '../plugins/fixtures/test-plugins.js';

const SHOP = `
  const { endpoints, translator, localeProvider, permissionCheck } = context;
  const early = new api.ConflictError(api.message('shop.closed', { code: 'P-0' }));
  endpoints.register('GET', '/created', () => ({
    body: [translator.translate('shop.created', { code: 'P-1', inks: 0 }), localeProvider.currentLocale(), early.message],
  }));
  endpoints.register('GET', '/closed', () => { throw new api.ConflictError(api.message('shop.closed', { code: 'P-1' })); });
  endpoints.register('GET', '/field', () => {
    throw new api.ValidationError('No.', [{ field: 'code', message: api.message('http.field.required') }]);
  });
  endpoints.register('POST', '/pay', async () => (await permissionCheck.require('files.file.read'), { body: 'paid' }));`;

const server = await useServer({
  settings: { LC_ALL: 'de_DE.UTF-8' },
  plugins: {
    shop: pluginWith('shop', SHOP, {
      'i18n/messages.properties': `shop.created = Plate ''{code}'' created with {inks, plural, =0 {no inks} other {# inks}}.
        shop.closed = {code} is closed.`,
      'i18n/messages_zh_CN.properties': 'shop.created = 已创建 {code}\nshop.closed = {code} 已关闭',
    }),
    other: probePlugin('other'),
    eager: pluginWith('eager', '', {
      'i18n/messages_de.properties': 'gone = Weg.',
      'index.js': `import { message, NotFoundError } from 'vibe-erp/api/v1';
        const GONE = message('gone');
        export default { start: ({ endpoints }) => void endpoints.register('GET', '/', () => { throw new NotFoundError(GONE); }) };`,
    }),
    broken: pluginWith('broken', '', { 'i18n/messages.properties': 'a = fine\nb = {open' }),
    failing: pluginWith('failing', 'throw new Error("No.");', { 'i18n/messages.properties': 'a = gone' }),
  },
});
const { admin, anonymous } = server;
const speaking = (languages) => ({ 'accept-language': languages });
const ENGLISH = "Plate 'P-1' created with no inks.";

describe('a plug-in', () => {
  it.each([
    ['zh-CN', '已创建 P-1', 'zh-CN'],
    ['fr, zh-Hans;q=0.8, en;q=0.5', '已创建 P-1', 'zh-Hans'],
    ['de', ENGLISH, 'de'],
    ['*', ENGLISH, 'en'],
    [';;;', ENGLISH, 'en'],
  ])('translates for Accept-Language %s, while its errors stay English inside', async (languages, text, locale) => {
    expect((await admin.get('plugins/shop/created', speaking(languages))).body).toEqual([
      text,
      locale,
      'P-0 is closed.',
    ]);
  });

  it("throws errors that reach the caller in the caller's language, with a code", async () => {
    const closed = await admin.get('plugins/shop/closed', speaking('zh-CN'));
    expect(closed.body).toMatchObject({ status: 409, message: 'P-1 已关闭', code: 'shop.closed' });
    const { errors } = (await admin.get('plugins/shop/field', speaking('de'))).body;
    expect(errors).toEqual([{ field: 'code', message: 'ist erforderlich', code: 'http.field.required' }]);
  });

  it('may make a message as its module loads', async () => {
    const replies = await Promise.all([1, 2, 3, 4].map(() => admin.get('plugins/eager', speaking('de'))));
    expect(replies.map(({ body }) => body.message)).toEqual(['Weg.', 'Weg.', 'Weg.', 'Weg.']);
  });

  it("sees the core's messages and not another plug-in's", async () => {
    const { body } = await runIn(admin, 'other', ({ translator }) => [
      translator.translate('shop.created'),
      translator.translate('menu.identity.users', {}, 'de'),
    ]);
    expect(body).toEqual(['shop.created', 'Benutzer']);
  });

  it('does not start with a malformed message, and leaves none behind if it fails', async () => {
    expect(server.command.stdout).toContain("i18n/messages.properties:2: the message 'b' is not valid ICU");
    expect(Object.keys((await anonymous.get('_meta/messages')).body.plugins).sort()).toEqual([
      'eager',
      'other',
      'shop',
    ]);
  });

  it('replays an answer only to a caller who still has the rights that it took', async () => {
    const needed = ['plugins.shop.call', 'files.file.read'];
    const clerk = await server.userWith(...needed);
    const [code] = (await clerk.get('auth/me')).body.roles;
    const role = (await admin.get('identity/roles')).body.find((candidate) => candidate.code === code);
    const statuses = [];
    for (const permissions of [needed, [needed[0]], [needed[1]], needed]) {
      await admin.patch(`identity/roles/${role.id}`, { permissions });
      const { status, headers } = await clerk.post('plugins/shop/pay', {}, { 'idempotency-key': 'once' });
      statuses.push(headers.has('idempotent-replayed') ? 'replayed' : status);
    }
    expect(statuses).toEqual([200, 403, 403, 'replayed']);
  });
});

describe('the core', () => {
  it('refuses in German and Chinese, field by field', async () => {
    const user = { username: 'anna', email: 'nowhere' };
    const german = (await admin.post('identity/users', user, speaking('de-CH'))).body;
    expect(german.message).toContain('email: muss eine E-Mail-Adresse sein');
    expect(german.errors).toContainEqual({
      field: 'password',
      message: 'ist erforderlich',
      code: 'http.field.required',
    });
    const chinese = await anonymous.get('identity/users', speaking('zh'));
    expect(chinese.body).toMatchObject({ code: 'security.token.missing', message: expect.stringContaining('请登录') });
  });

  it('labels its menus in the language of the request', async () => {
    const { body } = await anonymous.get('_meta/metadata/menus', speaking('de'));
    expect(body.find(({ path }) => path === '/identity/users')).toMatchObject({
      label: 'Benutzer',
      section: 'Verwaltung',
    });
  });

  it("speaks the user's language if the request names none", async () => {
    await admin.post('identity/users', { username: 'li', password: ADMIN_PASSWORD, locale: 'zh_CN' });
    const li = await server.logIn('li', ADMIN_PASSWORD);
    const refusal = async (headers) => (await li.get('identity/users', headers)).body.message;
    expect(await refusal()).toBe('执行此操作需要权限“identity.user.read”。');
    expect(await refusal(speaking('en'))).toBe("You need the permission 'identity.user.read' to do this.");
    await li.patch('auth/me', { locale: 'de' });
    expect(await refusal()).toBe('Dafür benötigen Sie die Berechtigung „identity.user.read“.');
  });
});

describe('an override', () => {
  const path = 'i18n/overrides/de/shop.closed';
  const closed = async (client) => (await client.get('plugins/shop/closed', speaking('de-AT'))).body.message;

  it('counts at once, is listed, and can be taken back', async () => {
    expect((await admin.put(path, { text: '{code} ist zu.' })).body.updatedBy).toBe('user:admin');
    expect(await closed(admin)).toBe('P-1 ist zu.');
    expect((await admin.get('i18n/overrides?prefix=shop.')).body).toMatchObject([{ locale: 'de', key: 'shop.closed' }]);
    expect((await anonymous.get('_meta/messages?locale=de')).body).toMatchObject({
      locales: ['de', 'en', 'zh-CN'],
      messages: { 'menu.identity.roles': 'Rollen' },
      plugins: { shop: { 'shop.closed': '{code} ist zu.' } },
    });
    expect([(await admin.delete(path)).status, (await admin.delete(path)).status]).toEqual([204, 404]);
    expect(await closed(admin)).toBe('P-1 is closed.');
  });

  it('can be left out of the list of messages, which also tells where only English stands in', async () => {
    const paths = ['en/menu.identity.roles', 'en/client.only'].map((name) => `i18n/overrides/${name}`);
    for (const overridden of paths) await admin.put(overridden, { text: 'Groups' });
    const list = async (query) => (await anonymous.get(`_meta/messages?${query}`)).body;
    expect(await list('locale=en')).toMatchObject({ messages: { 'menu.identity.roles': 'Groups' }, untranslated: [] });
    expect((await list('locale=en&shipped=true')).messages['menu.identity.roles']).toBe('Roles');
    expect((await list('locale=de')).untranslated).toEqual(['client.only']);
    for (const overridden of paths) await admin.delete(overridden);
  });

  it.each([
    [path, '{code', 'text: is not valid ICU MessageFormat'],
    [path, '{cdoe}', "text: uses 'cdoe', which is not among the placeholders of this message: [code]"],
    ['i18n/overrides/x/a', 'a', 'locale: must be a language tag'],
  ])('at %s is refused for %s', async (target, text, cause) => {
    expect((await admin.put(target, { text })).body).toMatchObject({
      status: 400,
      message: expect.stringContaining(cause),
    });
  });

  it('reaches another server on the database, which speaks its own default language', async () => {
    const second = await startServer({ settings: { DATABASE_URL: server.databaseUrl, VIBE_ERP_DEFAULT_LOCALE: 'de' } });
    const refusal = async () => (await second.anonymous.get('nowhere')).body.message;
    expect(await refusal()).toBe('Die Route GET /api/v1/nowhere gibt es nicht.');
    await admin.put('i18n/overrides/de/http.route.not-found', { text: 'Nicht hier: {path}' });
    await expect.poll(refusal, { timeout: 15_000 }).toBe('Nicht hier: /api/v1/nowhere');
  });
});
