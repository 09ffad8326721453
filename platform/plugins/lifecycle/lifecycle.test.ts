import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { useServer } from '../../../test/server.js';
import { bpmn, line, service, userTasks } from '../../workflow/fixtures/bpmn.js';
import { pluginWith, probePlugin, runIn, toPackageFiles } from '../fixtures/test-plugins.js';
import { readFolder } from '../package/read-folder.js';

vi.setConfig({ testTimeout: 120_000 });

const server = await useServer({ referencePlugin: true, plugins: { bystander: probePlugin('bystander') } });
const { admin } = server;

const zipOf = (files) => zipSync(Object.fromEntries(toPackageFiles(files)));
const install = (files, query = '') => admin.post(`plugins${query}`, zipOf(files));
const act = (id: string, action: string, body?) => admin.post(`plugins/_admin/${id}/${action}`, body);
const uninstall = (id: string) => admin.delete(`plugins/_admin/${id}`);
const statusOf = async (id: string) => (await admin.get(`plugins/_admin/${id}`)).body;
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

/** Answers with its version, or with 404 if it does not run. */
async function versionOf(id: string) {
  const { status, body } = await admin.get(`plugins/${id}/version`);
  return status === 200 ? body : status;
}

function release(id: string, version: string, { start = '', manifest = '', files = {} } = {}) {
  const body = `const { endpoints, eventBus, files, jdbc, jobs, logger, plugin, taskHandlers } = context;
    const until = async (key) => { while (!(await files.get('plugin-${id}/' + key))) await new Promise((go) => setTimeout(go, 100)); };
    endpoints.register('GET', '/version', () => ({ body: plugin.version })); ${start}`;
  return pluginWith(id, body, { 'plugin.yml': `id: ${id}\nversion: ${version}\napi: ^1\n${manifest}`, ...files });
}

/** Ends a plug-in's `until(key)`. */
const signal = (id: string, key: string) => admin.post(`files?key=plugin-${id}/${key}`, 'go');

describe('installing over HTTP', () => {
  const manifest = 'capabilities: { facades: { catalog: read }, http: [rates.example] }';
  const files = { 'db/1.sql': 'CREATE TABLE rate ()' };

  it('shows the capabilities in a dry run, which changes nothing', async () => {
    const { status, body } = await install(release('rates', '1.0.0', { manifest, files }), '?dryRun=true');
    const capabilities = ['Read catalog', 'Call rates.example'];
    expect([status, body]).toMatchObject([
      200,
      { capabilities, newCapabilities: capabilities, migrations: ['db/1.sql'] },
    ]);
    expect([await versionOf('rates'), (await statusOf('rates')).status]).toEqual([404, 404]);
  });

  it('runs the plug-in before it answers, from a form too', async () => {
    const form = new FormData();
    form.set('package', new Blob([zipOf(release('rates', '1.0.0', { manifest, files }))]), 'rates.zip');
    const { status, body } = await admin.post('plugins', form);
    expect([status, body.state, await versionOf('rates')]).toEqual([201, 'RUNNING', '1.0.0']);
  });

  it('singles out what an upgrade newly asks for', async () => {
    const next = release('rates', '2.0.0', { manifest: manifest.replace('catalog', 'partners'), files });
    const { body } = await install(next, '?dryRun=true');
    expect(body).toMatchObject({ replaces: '1.0.0', newCapabilities: ['Read partners'], migrations: [] });
  });

  it.each([
    [Buffer.from('no zip'), 'not a readable zip'],
    [zipOf({ 'plugin.yml': 'id: late\nversion: 1\napi: ^2', 'index.js': '' }), 'plugin.yml:3: api asks for ^2'],
    [zipOf(pluginWith('late', "await import('node:fs');")), "index.js:2: imports 'node:fs'"],
    [zipOf(pluginWith('late', "throw new Error('no ink');")), 'no ink'],
  ])('refuses a bad package with its cause, and keeps no trace of it (%#)', async (zip, cause) => {
    expect((await admin.post('plugins', zip)).body).toMatchObject({
      status: 400,
      message: expect.stringContaining(cause),
    });
    expect((await statusOf('late')).status).toBe(404);
  });
});

describe('upgrading', () => {
  const READ = (column) =>
    `endpoints.register('GET', '/note', async () => ({ body: await jdbc.query('SELECT ${column} FROM note') }));`;
  const first = {
    'db/1.sql': "CREATE TABLE note (title text); INSERT INTO note VALUES ('kept')",
    'metadata/notes.yml': 'permissions: [notes.old]',
  };
  const renamed = { ...first, 'db/2.sql': 'ALTER TABLE note RENAME title TO heading' };
  const SLOW = `jobs.register({ key: 'notes.tidy', execute() {} });
    endpoints.register('GET', '/slow/{key}', async ({ params }) => {
      logger.info('waiting for ' + params.key);
      await until(params.key);
      await jobs.enqueue('notes.tidy');
      return { body: [plugin.version, await jdbc.query('SELECT * FROM note')] };
    });`;

  async function startSlowCall(key: string) {
    const reply = admin.get(`plugins/notes/slow/${key}`);
    await server.command.waitFor(new RegExp(`waiting for ${key}`));
    return async () => (await signal('notes', key), (await reply).body);
  }

  it('leaves the old version running on its old schema if the new one fails to start', async () => {
    await install(release('notes', '1.0.0', { start: READ('title') + SLOW, files: first }));
    const { body } = await install(
      release('notes', '2.0.0', { start: "throw new Error('no paper');", files: renamed }),
    );
    expect(body.message).toMatch(
      /Version 2.0.0 of 'notes' failed to start, so 1.0.0 keeps running: index.js:\d+.*no paper/,
    );
    expect((await admin.get('plugins/notes/note')).body).toEqual([{ title: 'kept' }]);
    expect((await statusOf('notes')).lastError.message).toContain('no paper');
  });

  it('shows nobody the new version while it starts', async () => {
    const start =
      "endpoints.register('GET', '/new', () => ({})); logger.info('half way'); await until('fail'); throw new Error('no');";
    const upgrade = install(
      release('notes', '2.0.0', { start, files: { ...first, 'metadata/notes.yml': 'permissions: [notes.new]' } }),
    );
    await server.command.waitFor(/half way/);
    expect([await versionOf('notes'), (await admin.get('plugins/notes/new')).status]).toEqual(['1.0.0', 404]);
    expect((await admin.get('_meta/metadata/permissions')).text.match(/notes\.(old|new)/g)).toEqual(['notes.old']);
    await signal('notes', 'fail');
    expect((await upgrade).status).toBe(400);
  });

  it('lets a call under way finish in the old version while the new one serves', async () => {
    const finish = await startSlowCall('first');
    expect((await install(release('notes', '1.1.0', { start: SLOW, files: first }))).status).toBe(200);
    expect([await versionOf('notes'), await finish()]).toEqual(['1.1.0', ['1.0.0', [{ title: 'kept' }]]]);
  });

  it('migrates only once the calls under way have ended, and holds up no other plug-in', async () => {
    const finish = await startSlowCall('second');
    const upgrade = install(release('notes', '2.0.0', { start: READ('heading') + SLOW, files: renamed }));
    const pausing = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'SELECT path FROM plugins__migration%' AND xact_start IS NOT NULL`;
    await eventually(() => server.sql(pausing)).toHaveLength(1);
    expect((await admin.get('plugins/bystander/ping')).body).toBe('pong');
    expect(await finish()).toEqual(['1.1.0', [{ title: 'kept' }]]);
    expect([(await upgrade).status, (await admin.get('plugins/notes/note')).body]).toEqual([
      200,
      [{ heading: 'kept' }],
    ]);
  });

  it('turns new calls away when disabled, and lets the one under way finish', async () => {
    const finish = await startSlowCall('third');
    const disabling = act('notes', 'disable');
    await eventually(() => versionOf('notes')).toBe(404);
    expect([(await finish())[0], (await disabling).body.state]).toEqual(['2.0.0', 'DISABLED']);
    expect([(await act('notes', 'enable')).body.state, await versionOf('notes')]).toEqual(['RUNNING', '2.0.0']);
  });

  it("loses no event of another's transactions, and gives both of each to one version", async () => {
    const recording = (version: string, column: string, files) =>
      release('tally', version, {
        start: `eventBus.subscribe('counted', ({ payload }) =>
          jdbc.update('INSERT INTO mark (${column}, version) VALUES (:payload, :version)', { payload, version: plugin.version }));`,
        files: { 'db/1.sql': 'CREATE TABLE mark (old int, version text)', ...files },
      });
    await install(recording('1.0.0', 'old', {}));
    const statuses: number[] = [];
    let [sent, goal] = [0, Infinity];
    const publishTwice = async ({ eventBus, input }) => {
      for (const payload of [input, input]) await eventBus.publish({ topic: 'counted', payload });
    };
    const clients = Array.from({ length: 4 }, async () => {
      while (sent < goal) statuses.push((await runIn(admin, 'bystander', publishTwice, ++sent)).status);
    });
    await eventually(() => statuses.length).toBeGreaterThan(4);
    statuses.push(
      (await install(recording('2.0.0', 'new', { 'db/2.sql': 'ALTER TABLE mark RENAME old TO new' }))).status,
    );
    goal = sent + 4;
    await Promise.all(clients);

    expect(new Set(statuses)).toEqual(new Set([200]));
    const pairs = await server.sql('SELECT version FROM plugin_tally.mark GROUP BY new, version HAVING count(*) = 2');
    expect([pairs.length, new Set(pairs.map(({ version }) => version)).size]).toEqual([sent, 2]);
  });

  it('fails no request to the printing shop under load', async () => {
    const SHOP = 'plugins/printing-shop';
    const shop = Object.fromEntries(
      await readFolder(fileURLToPath(new URL('../../../dist/reference-plugin', import.meta.url))),
    );
    const shopAt = (version, changes = {}) => ({
      ...shop,
      'plugin.yml': String(shop['plugin.yml']).replace(/version: .*/, `version: ${version}`),
      ...changes,
    });
    // After this, the old code's every statement about plates would fail.
    const renaming = {
      'db/900-rename.sql': 'ALTER TABLE plugin_printingshop__plate RENAME TO plugin_printingshop__forme',
      'index.js': String(shop['index.js']).replace(/plugin_printingshop__plate\b/g, 'plugin_printingshop__forme'),
    };
    const failures: string[] = [];
    const versionsSeen = new Set<string>();
    let [rounds, plates, isLoaded] = [0, 0, true];
    const checked = (reply) => (reply.status >= 300 && failures.push(reply.text), reply.body);
    async function keepBusy() {
      for (; isLoaded; rounds++) {
        const code = `LOAD-${++plates}`;
        const plate = { code, name: 'Cover', widthMm: 450, heightMm: 320 };
        const { id } = checked(await admin.post(`${SHOP}/plates`, plate, { 'idempotency-key': code }));
        checked(await admin.post(`${SHOP}/plates/${id}/generate-quote-pdf`, { customerName: 'Acme' }));
        const approval = { processDefinitionKey: 'plugin-printing-shop-plate-approval', variables: { plateId: id } };
        checked(await admin.post('workflow/process-instances', approval));
        versionsSeen.add(checked(await admin.get(`${SHOP}/ping`)).version);
        checked(await admin.get('plugins/bystander/ping'));
      }
    }

    const clients = Array.from({ length: 8 }, keepBusy);
    const statuses = [];
    const broken = { ...renaming, 'db/901-broken.sql': 'SELECT 1 / 0' };
    for (const next of [shopAt('1.1.0'), shopAt('1.2.0', broken), shopAt('2.0.0', renaming), undefined]) {
      const goal = rounds + clients.length;
      await eventually(() => rounds).toBeGreaterThan(goal);
      if (next) statuses.push((await install(next)).status);
    }
    isLoaded = false;
    await Promise.all(clients);

    expect({ failures, statuses }).toEqual({ failures: [], statuses: [200, 400, 200] });
    expect([...versionsSeen].sort()).toEqual(['1.0.0', '1.1.0', '2.0.0']);
    const approved = `SELECT FROM plugin_printingshop.plugin_printingshop__forme WHERE status = 'APPROVED'`;
    expect(await server.sql(approved)).toHaveLength(plates);
  });
});

describe('plug-ins that require others', () => {
  const addOn = release('add-on', '1.0.0', { manifest: 'requires: { base: ^1 }' });
  const refusal = (message) => ({ status: 409, message: expect.stringContaining(message) });

  it('holds the range against both', async () => {
    expect((await install(addOn)).body).toMatchObject(refusal("requires 'base' ^1, which is not installed"));
    for (const files of [release('base', '1.0.0'), addOn]) expect((await install(files)).status).toBe(201);
    expect((await install(release('base', '2.0.0'))).body).toMatchObject(
      refusal("'add-on' requires 'base' ^1, not 2.0.0"),
    );
    expect((await install(release('base', '1.1.0'))).status).toBe(200);
  });

  it('stops a needed plug-in only after the one that needs it', async () => {
    for (const reply of [await act('base', 'disable'), await uninstall('base')]) {
      expect(reply.body).toMatchObject(refusal("'base' is needed by 'add-on'"));
    }
    await act('add-on', 'disable');
    expect((await uninstall('base')).body.state).toBe('UNINSTALLED');
    expect((await act('add-on', 'enable')).body).toMatchObject(refusal('not installed'));
  });
});

describe('uninstalling', () => {
  const club = release('club', '1.0.0', {
    manifest: 'capabilities: { settings: [motto] }',
    start: `taskHandlers.register({ key: 'club.admit', execute: () => ({ admitted: true }) });
      jobs.register({ key: 'club.bill', execute() {} });
      await jobs.schedule({ scheduleKey: 'club.yearly', handlerKey: 'club.bill', cronExpression: '0 0 1 1 *' });
      eventBus.subscribeAfterCommit('club.news', () => {});
      endpoints.register('POST', '/join', async () => {
        await jdbc.update('INSERT INTO member DEFAULT VALUES');
        await files.put('plugin-club/card.txt', 'text/plain', 'card');
        await jobs.enqueue('club.bill', {}, { delaySeconds: 3600 });
      });
      endpoints.register('GET', '/members', async () => ({ body: [await jdbc.query('SELECT id FROM member'), (await files.list()).length] }));`,
    files: {
      'db/1.sql': 'CREATE TABLE member (id serial)',
      'metadata/club.yml': 'customFields: [{ entity: Partner, key: club_tier, type: string }]',
      'processes/join.bpmn': bpmn('club-join', line(userTasks('review'), service('admit', 'club.admit'))),
    },
  });
  const startProcess = async () =>
    (await admin.post('workflow/process-instances', { processDefinitionKey: 'club-join' })).body.processInstanceId;
  let partner: string;

  it('keeps tables, files, custom-field values and waiting processes for a reinstall', async () => {
    await install(club);
    await admin.post('plugins/club/join');
    const { body } = await admin.post('partners/partners', {
      code: 'ACME',
      name: 'Acme',
      type: 'CUSTOMER',
      ext: { club_tier: 'gold' },
    });
    partner = `partners/partners/${body.id}`;
    const processId = await startProcess();

    expect([(await uninstall('club')).body.state, await versionOf('club')]).toEqual(['UNINSTALLED', 404]);
    expect((await admin.get('_meta/metadata/custom-fields/Partner')).text).not.toContain('club_tier');
    expect((await admin.patch(partner, { name: 'Acme Ltd' })).status).toBe(200);

    expect((await install(club)).status).toBe(201);
    expect((await admin.get('plugins/club/members')).body).toEqual([[{ id: 1 }], 1]);
    expect((await admin.get(partner)).body.ext).toEqual({ club_tier: 'gold' });
    const [task] = (await admin.get('workflow/tasks?all=true')).body;
    await admin.post(`workflow/tasks/${task.id}/complete`, {});
    expect((await admin.get(`workflow/process-instances/${processId}/variables`)).body).toMatchObject({
      admitted: true,
    });
  });

  it('purges only an uninstalled plug-in, and only what it has shown', async () => {
    const planOf = async () => (await admin.get('plugins/_admin/club/purge')).body;
    const stale = { confirmation: (await planOf()).confirmation };
    expect((await act('club', 'purge', stale)).body.message).toBe("Uninstall 'club' before you purge it.");
    await startProcess();
    await admin.patch('plugins/_admin/club/settings', { settings: { motto: 'Onward' } });
    await uninstall('club');
    expect((await act('club', 'purge', stale)).status).toBe(409);

    const { confirmation, ...plan } = await planOf();
    expect(plan).toEqual({
      tables: [{ name: 'member', rows: 1 }],
      files: 1,
      customFields: [{ entity: 'Partner', key: 'club_tier', records: 1 }],
      others: {
        waitingProcesses: 1,
        endedProcesses: 1,
        processDefinitions: 1,
        queuedJobs: 1,
        schedules: 1,
        subscriptions: 1,
        settingsAndSecrets: 1,
      },
    });
    expect((await act('club', 'purge', { confirmation })).body).toMatchObject(plan);
    expect([(await statusOf('club')).status, (await admin.get('workflow/tasks?all=true')).body]).toEqual([404, []]);

    await install(club);
    expect([(await admin.get('plugins/club/members')).body, (await admin.get(partner)).body.ext]).toEqual([
      [[], 0],
      {},
    ]);
  });
});

describe('the plug-ins directory', () => {
  const drop = (name: string, bytes: Uint8Array) => fs.writeFileSync(path.join(server.pluginsDir, name), bytes);
  const remove = (name: string) => fs.rmSync(path.join(server.pluginsDir, name), { recursive: true });
  const errorOf = async (id: string) => (await statusOf(id)).error ?? '';

  it('installs a zip once it is whole, and keeps it running while it is half overwritten', async () => {
    const [first, second] = ['1.0.0', '2.0.0'].map((version) => zipOf(release('dropped', version)));
    drop('dropped.zip', first!.subarray(0, 200));
    await eventually(() => errorOf('dropped.zip')).toContain('not a readable zip');
    drop('dropped.zip', first!);
    await eventually(() => versionOf('dropped')).toBe('1.0.0');
    drop('dropped.zip', second!.subarray(0, 200));
    await eventually(() => errorOf('dropped')).toContain('not a readable zip');
    expect(await versionOf('dropped')).toBe('1.0.0');
    drop('dropped.zip', second!);
    await eventually(() => versionOf('dropped')).toBe('2.0.0');
  });

  it('runs the highest version that starts', async () => {
    drop('dropped-4.zip', zipOf(release('dropped', '4.0.0', { start: "throw new Error('no glue');" })));
    await eventually(() => errorOf('dropped')).toContain('no glue');
    expect(await versionOf('dropped')).toBe('2.0.0');
    drop('dropped-3.zip', zipOf(release('dropped', '3.0.0')));
    await eventually(() => versionOf('dropped')).toBe('3.0.0');
  });

  it('starts a half-copied folder once the rest has come', async () => {
    const { 'index.js': main, ...rest } = release('slow-copy', '1.0.0');
    server.writePlugin('slow-copy', rest);
    await eventually(() => errorOf('slow-copy')).toContain('names a file that is not in the package');
    drop('slow-copy/index.js', Buffer.from(main!));
    await eventually(() => versionOf('slow-copy')).toBe('1.0.0');
  });

  it('reloads a changed folder at the same version, and stops a removed one', async () => {
    for (const word of ['one', 'two']) {
      server.writePlugin(
        'draft',
        release('draft', '0.1.0', { start: `endpoints.register('GET', '/word', () => ({ body: '${word}' }));` }),
      );
      await eventually(async () => (await admin.get('plugins/draft/word')).body).toBe(word);
    }
    remove('draft');
    await eventually(async () => (await statusOf('draft')).state).toBe('UNINSTALLED');
    expect(await versionOf('draft')).toBe(404);
  });

  it('follows the latest act, whether on disk or over HTTP', async () => {
    const zip = zipOf(release('mixed', '1.0.0'));
    drop('mixed.zip', zip);
    await eventually(() => versionOf('mixed')).toBe('1.0.0');
    await uninstall('mixed');
    expect(await versionOf('mixed')).toBe(404);
    drop('mixed.zip', zip);
    await eventually(() => versionOf('mixed')).toBe('1.0.0');
    await install(release('mixed', '2.0.0'));
    expect(await versionOf('mixed')).toBe('2.0.0');
  });
});

it('shows state, last error, recent log, and call counts and times', async () => {
  await install(probePlugin('watched'));
  await runIn(admin, 'watched', ({ logger }) => logger.warn('low on ink'));
  await runIn(admin, 'watched', () => Promise.reject(new Error('out of ink')));
  const { state, lastError, logs, calls } = await statusOf('watched');
  expect([state, lastError.message]).toEqual(['RUNNING', expect.stringContaining('out of ink')]);
  expect(logs).toContainEqual(expect.objectContaining({ level: 'warn', message: 'low on ink' }));
  const { count, failures, totalMs, maxMs } = calls.find(({ handler }) => handler === 'POST /run');
  expect([count, failures, totalMs >= maxMs && totalMs > 0]).toEqual([2, 1, true]);
});

it('keeps every state through a restart', async () => {
  await uninstall('bystander');
  const states = async () =>
    (await admin.get('plugins')).body.map(({ id, state, version }) => `${id} ${state} ${version}`);
  const before = await states();
  const expected = [
    'add-on DISABLED 1.0.0',
    'bystander UNINSTALLED undefined',
    'dropped RUNNING 3.0.0',
    'mixed RUNNING 2.0.0',
    'printing-shop RUNNING 2.0.0',
  ];
  expect(before).toEqual(expect.arrayContaining(expected));
  await server.restart();
  expect(await states()).toEqual(before);
  expect((await act('bystander', 'enable')).body.state).toBe('RUNNING');
});
