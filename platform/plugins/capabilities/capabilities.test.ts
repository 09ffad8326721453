import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it } from 'vitest';
import { useServer } from '../../../test/server.js';
import { probePlugin, runIn } from '../fixtures/test-plugins.js';
import { addressRule } from './http/addresses.js';
import { sendRequest } from './http/send-request.js';

async function useOtherSystem(host = '127.0.0.1') {
  const seen: string[] = [];
  const listener = http.createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://base');
    const { method, headers } = request;
    seen.push(pathname);
    if (pathname === '/redirect') response.writeHead(302, { location: searchParams.get('to') ?? request.url }).end();
    else if (pathname === '/huge') response.end(Buffer.alloc(17 * 2 ** 20));
    else if (pathname === '/stall') response.write('never ends');
    else response.end(JSON.stringify({ method, key: headers['x-key'], host: headers.host, body: await text(request) }));
  });
  await once(listener.listen(0, host), 'listening');
  afterAll(() => listener.close().closeAllConnections());
  const { port } = listener.address() as AddressInfo;
  return { seen, port, url: `http://${host}:${port}` };
}

const [carrier, mirror, unlisted] = [await useOtherSystem(), await useOtherSystem(), await useOtherSystem()];
const intranet = await useOtherSystem('127.0.0.2');

const MANIFEST = `
id: trusted
version: 1.0.0
api: ^1
capabilities:
  facades: { catalog: read, company: read, partners: read, inventory: write, finance: write }
  events: { publish: production.work-order.requested }
  http: ['${carrier.url}', '${mirror.url}', '${intranet.url}', 'http://localhost:${carrier.port}']
  settings:
    margin: { type: decimal, default: '0.20', description: On top of the cost }
    copies: { type: integer }
  secrets: { apiKey: The carrier's key }`;

const server = await useServer({
  settings: { VIBE_ERP_PLUGIN_PRIVATE_NETWORKS: '127.0.0.1' },
  plugins: {
    trusted: probePlugin('trusted', { 'plugin.yml': MANIFEST }),
    reader: probePlugin('reader', {
      'plugin.yml': 'id: reader\nversion: 1.0.0\napi: ^1\ncapabilities: { facades: { inventory: read } }',
    }),
  },
});
const { admin } = server;
await admin.post('catalog/items', { code: 'INK', name: 'Ink', itemType: 'GOOD', baseUomCode: 'ea' });
await admin.post('inventory/locations', { code: 'SHELF', name: 'Shelf' });
await admin.post('partners/partners', { code: 'ACME', name: 'Acme', type: 'CUSTOMER' });

const run = async (code: Parameters<typeof runIn>[2], input?: unknown) =>
  (await runIn(admin, 'trusted', code, input)).body;

it.each([
  ['facades: { catalog: read }', ({ facades }) => facades.catalog.findItems(['INK'])],
  ['facades: { inventory: write }', ({ facades }) => facades.inventory.post({})],
  ["events: { publish: ['trusted.ping'] }", ({ eventBus }) => eventBus.publish({ topic: 'trusted.ping', payload: 1 })],
  [`http: ['${unlisted.url}']`, ({ http, input }) => http.request({ url: input })],
  ['settings: { margin: { type: string } }', ({ settings }) => settings.get('margin')],
  ['secrets: [apiKey]', ({ secrets }) => secrets.get('apiKey')],
])('names the line %s, which the manifest lacks', async (line, code) => {
  const { status, body } = await runIn(admin, 'reader', code, unlisted.url);
  expect([status, body.message]).toEqual([403, expect.stringContaining(`in its plugin.yml: ${line}`)]);
});

describe('facades', () => {
  it("reads and writes by the plug-in's right, in the caller's name", async () => {
    const clerk = await server.userWith('plugins.trusted.call');
    const { body } = await runIn(clerk, 'trusted', async ({ facades: { catalog, company, finance, inventory } }) => {
      const [item] = await catalog.findItems(['INK']);
      await inventory.post({
        lines: [{ reason: 'RECEIPT', itemCode: 'INK', locationCode: 'SHELF', quantity: '5', unitCost: '2' }],
      });
      const lines = [{ itemCode: 'INK', quantity: '2', unitPrice: '4.50', taxPercent: '10' }];
      const invoice = await finance.postInvoice({ partnerCode: 'ACME', date: await company.dayOf(), lines });
      return [item!.name, invoice.total];
    });
    expect(body).toEqual(['Ink', '9.90']);
    expect((await admin.get('inventory/balances?itemCode=INK')).body).toMatchObject([{ quantity: 5, value: '10.00' }]);
    const [event] = await server.sql(`SELECT actor FROM events__outbox WHERE topic = 'finance.invoice.posted'`);
    expect(event.actor).toBe(`user:${(await clerk.get('auth/me')).body.username}`);
  });

  it('leaves nothing of a refused posting, and lets the plug-in go on', async () => {
    const outcome = await run(async ({ facades: { inventory } }) => {
      const line = { itemCode: 'INK', locationCode: 'SHELF' };
      const posting = inventory.post({
        lines: [
          { ...line, reason: 'RECEIPT', quantity: '1' },
          { ...line, reason: 'ISSUE', quantity: '99' },
        ],
      });
      return [await posting.catch(({ name }) => name), Number((await inventory.onHand({}))[0]!.quantity)];
    });
    expect(outcome).toEqual(['ConflictError', 5]);
  });

  it.each([
    ['catalog', 'findItems', ['INK'], /facades.catalog.findItems: 0: .*expected array/],
    [
      'company',
      'nextNumber',
      ['invoice'],
      /facades.company has no 'nextNumber' for plug-ins. It has profile, logo, dayOf/,
    ],
    ['inventory', 'post', [{ lines: [{ reason: 'SHIPMENT', itemCode: 'INK', quantity: 1 }] }], /lines.0.reason/],
    ['stock', 'onHand', [], /facades has no 'stock'/],
  ])('refuses %s.%s(%j)', async (module, method, args, message) => {
    const call = ({ facades, input }) =>
      facades[input.module][input.method](...input.args).catch((error) => error.message);
    expect(await run(call, { module, method, args })).toMatch(message);
  });
});

it('publishes a declared request, which the core acts on', async () => {
  const payload = { code: 'WO-INK', outputItemCode: 'INK', outputQuantity: 3 };
  await run(
    ({ eventBus, input }) => eventBus.publish({ topic: 'production.work-order.requested', payload: input }),
    payload,
  );
  expect((await admin.get('production/work-orders')).body).toMatchObject([payload]);
});

describe('outbound HTTP', () => {
  const request = (input: object) =>
    run(
      ({ http, input }) =>
        http.request(input).then(
          (response) => response.json(),
          (error) => error.message,
        ),
      input,
    );
  const via = (target: string) => `${carrier.url}/redirect?to=${target}`;

  it('sends JSON to a declared host, by name or address, under its true Host header', async () => {
    for (const host of [`127.0.0.1:${carrier.port}`, `localhost:${carrier.port}`]) {
      const sent = {
        url: `http://${host}/`,
        method: 'post',
        headers: { 'X-Key': 'k', Host: 'other' },
        body: { a: 'ü' },
      };
      expect(await request(sent)).toEqual({ method: 'POST', key: 'k', host, body: '{"a":"ü"}' });
    }
  });

  it('follows a redirect, and keeps headers from another host', async () => {
    expect(await request({ url: via('/moved'), headers: { 'x-key': 'k' } })).toMatchObject({ key: 'k' });
    const sent = { url: via(mirror.url), method: 'POST', headers: { 'x-key': 'k' }, body: 'once' };
    expect(await request(sent)).toEqual({ method: 'GET', host: `127.0.0.1:${mirror.port}`, body: '' });
  });

  it('checks the host and its address after a redirect too', async () => {
    expect(await request({ url: via(unlisted.url) })).toContain(`http: ['${unlisted.url}']`);
    for (const url of [intranet.url, via(intranet.url)]) {
      expect(await request({ url })).toMatch(/127.0.0.2 has a private address.*VIBE_ERP_PLUGIN_PRIVATE_NETWORKS/);
    }
    expect([unlisted.seen, intranet.seen]).toEqual([[], []]);
  });

  it('refuses a declared name that resolves to a private address', async () => {
    const url = new URL(`http://localhost:${unlisted.port}`);
    const rules = { pluginId: 'shop', hosts: [url.origin], mayConnectTo: addressRule([]), timeoutSeconds: 10 };
    await expect(sendRequest({ url, method: 'GET', headers: {} }, rules)).rejects.toThrow(
      'localhost has a private address',
    );
    expect(unlisted.seen).toEqual([]);
  });

  it.each([
    ['/stall?key=k', 0.3, 'no complete answer came in 0.3 s'],
    ['/huge', 30, 'its answer is larger than 16 MB'],
    ['/redirect', 30, 'it was redirected more than 5 times'],
  ])('gives up on %s', async (path, timeoutSeconds, cause) => {
    expect(await request({ url: carrier.url + path, timeoutSeconds })).toBe(
      `The request to ${carrier.url} failed: ${cause}.`,
    );
  });
});

describe('settings and secrets', () => {
  const SETTINGS = 'plugins/_admin/trusted/settings';
  const SECRET = 'open sesame/4711';
  const read = () => run(({ settings }) => Promise.all([settings.get('margin'), settings.get('copies')]));

  it('gives the default, then what the operator sets, in its type', async () => {
    expect(await read()).toEqual(['0.20', null]);
    await admin.patch(SETTINGS, { settings: { margin: 0.35, copies: '2' } });
    expect(await read()).toEqual(['0.35', 2]);
    await admin.patch(SETTINGS, { settings: { margin: null } });
    expect(await read()).toEqual(['0.20', 2]);
  });

  it.each([
    [{ settings: { margin: '1', copies: 'many' } }, /settings.copies.* must be/],
    [
      { settings: { margin: '1' }, secrets: { other: 'x' } },
      /secrets.other.* is not among the plug-in's secrets: \[apiKey\]/,
    ],
  ])('refuses all of %j', async (changes, message) => {
    expect((await admin.patch(SETTINGS, changes)).body).toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
    expect(await read()).toEqual(['0.20', 2]);
  });

  it('gives a secret to the plug-in, and to no answer, log or table', async () => {
    const set = await admin.patch(SETTINGS, { secrets: { apiKey: SECRET } });
    expect(set.body.secrets).toEqual([{ name: 'apiKey', description: "The carrier's key", isSet: true }]);
    expect(await run(({ secrets }) => secrets.get('apiKey'))).toBe(SECRET);

    const careless = await run(async ({ secrets, logger, api }) => {
      const key = (await secrets.get('apiKey'))!;
      logger.info(`Careless with ${key}`, { url: `/?k=${encodeURIComponent(key)}` });
      throw new api.ConflictError(`${key} was refused`);
    });
    await server.command.waitFor(/Careless with \[hidden\]/);
    expect(careless.message).toBe('[hidden] was refused');
    const stored = JSON.stringify(await server.sql('SELECT * FROM plugins__setting'));
    const shown = await Promise.all(
      [SETTINGS, 'plugins/_admin/trusted'].map(async (path) => (await admin.get(path)).text),
    );
    expect([set.text, ...shown, stored, server.command.stdout].join()).not.toMatch(/sesame|c2VzYW1l|IHNlc2Ft|ZXNhbW/);
  });

  it('says so if the key has changed, and takes the secret anew', async () => {
    await server.restart({ VIBE_ERP_SECRETS_KEY: 'another key, of thirty-two characters' });
    const readSecret = () => run(({ secrets }) => secrets.get('apiKey').catch((error) => error.message));
    expect(await readSecret()).toContain('The secret trusted/apiKey was stored under another key');
    await admin.patch(SETTINGS, { secrets: { apiKey: SECRET } });
    expect(await readSecret()).toBe(SECRET);
  }, 120_000);
});
