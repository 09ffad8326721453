import { once } from 'node:events';
import net from 'node:net';
import { afterAll, describe, expect, it } from 'vitest';
import { Client } from '../../test/harness/client.js';
import { asSuperuser } from '../../test/harness/empty-database.js';
import { useServer } from '../../test/server.js';
import { startLocalS3 } from '../files/fixtures/local-s3.js';

const s3 = await startLocalS3();
afterAll(() => s3.stop());
const server = await useServer({
  referencePlugin: true,
  settings: {
    ...s3.settings,
    VIBE_ERP_RATE_LIMIT_PER_MINUTE: '20',
    VIBE_ERP_ANONYMOUS_RATE_LIMIT_PER_MINUTE: '5',
    VIBE_ERP_TRUSTED_PROXIES: '127.0.0.1',
  },
});
const { admin, anonymous } = server;
const { key } = (await admin.post('auth/api-keys', { name: 'scraper', permissions: ['monitoring.metrics.read'] })).body;
const scraper = new Client(server, key);
const from = (address) => ({ 'x-forwarded-for': address });
const statusesOf = async (times, send) =>
  (await Promise.all(Array.from({ length: times }, send))).map(({ status }) => status).sort();

async function scrape() {
  const samples = (await scraper.get('_meta/metrics')).text.split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(
    samples.map((line) => line.split(/ (?=\S+$)/)).map(([name, value]) => [name, Number(value)]),
  );
}

describe('the metrics', () => {
  it("are in Prometheus's format, for a key with their permission alone", async () => {
    expect((await anonymous.get('_meta/metrics')).status).toBe(401);
    expect((await scraper.get('_meta/metrics')).headers.get('content-type')).toMatch(/^text\/plain; version=0.0.4/);
  });

  it('count requests by the pattern of their route, and renders and calls into plug-ins', async () => {
    const plates = 'plugins/printing-shop/plates';
    const { id } = (await admin.post(plates, { code: 'P', name: 'Cover', widthMm: 1, heightMm: 1 })).body;
    await admin.post(`${plates}/${id}/generate-quote-pdf`, { customerName: 'Acme' });
    await admin.get(`${plates}/nonsense`);
    await admin.get(`catalog/items/${id}`);
    await anonymous.post('nonsense', {}, from('192.0.2.9'));

    const samples = await scrape();
    expect(samples).toMatchObject({
      'vibe_erp_http_requests_total{method="GET",route="/api/v1/catalog/items/:id",status="404"}': 1,
      'vibe_erp_http_requests_total{method="any",route="none",status="404"}': 1,
      'vibe_erp_http_request_duration_seconds_count{method="POST",route="/api/v1/auth/login"}': 1,
      'vibe_erp_render_duration_seconds_count{outcome="ok"}': 1,
      'vibe_erp_renders{state="running"}': 0,
      'vibe_erp_sandbox_call_duration_seconds_count{plugin="printing-shop",outcome="failed"}': 1,
      'vibe_erp_sandbox_calls{plugin="printing-shop"}': 0,
      'vibe_erp_plugins{state="running"}': 1,
      'vibe_erp_database_connections{pool="main",state="size"}': 10,
      'vibe_erp_dependency_up{dependency="files"}': 1,
      vibe_erp_workflow_incidents: 0,
      vibe_erp_job_lag_seconds: expect.any(Number),
    });
    expect(samples.process_resident_memory_bytes).toBeGreaterThan(1e7);
    expect(Object.keys(samples).filter((name) => name.includes(id) || name.includes('nonsense'))).toEqual([]);
  });

  it('tell what waits in the outbox and for how long, apart from dead letters', async () => {
    await server.sql(`
      WITH subscription AS (INSERT INTO events__subscription (key, topic) VALUES ('plugin:gone/orders', 'old')),
      event AS (
        INSERT INTO events__outbox (topic, payload, source, actor, locale, correlation_id, occurred_at)
        SELECT 'old', '{}', '', '', '', '', now() - hours * interval '1 hour' FROM unnest('{5,2,1}'::int[]) AS hours
        RETURNING position, occurred_at)
      INSERT INTO events__delivery (subscription, position, dead_at)
      SELECT 'plugin:gone/orders', position, CASE WHEN occurred_at < now() - interval '4 hours' THEN now() END FROM event`);
    const samples = await scrape();
    expect(samples).toMatchObject({
      'vibe_erp_outbox_pending{subscription="plugin:gone/orders"}': 2,
      vibe_erp_dead_letters: 1,
    });
    expect(Math.floor(samples.vibe_erp_outbox_lag_seconds / 3600)).toBe(2);
  });
});

describe('the rate limit', () => {
  it("counts strangers by the address that a trusted proxy gives, and spares that address's users and probes", async () => {
    const address = from('192.0.2.1');
    expect(await statusesOf(6, () => anonymous.get('auth/me', address))).toEqual([401, 401, 401, 401, 401, 429]);
    const refusal = await anonymous.get('_meta/metadata', { ...address, 'accept-language': 'de' });
    expect(refusal.body).toMatchObject({ status: 429, message: expect.stringContaining('5 pro Minute') });
    expect(refusal.headers.get('retry-after')).toMatch(/^([1-9]|1[0-2])$/);

    expect((await anonymous.get('auth/me', from('192.0.2.2'))).status).toBe(401);
    expect((await anonymous.get('auth/me', from('192.0.2.2, 192.0.2.1'))).status).toBe(429);
    for (const probe of ['health', 'ready']) expect((await anonymous.get(`_meta/${probe}`, address)).status).toBe(200);
    expect((await admin.get('auth/me', address)).status).toBe(200);
  });

  it('counts each user alone, wherever they ask from', async () => {
    const user = await server.userWith();
    const statuses = await statusesOf(30, (_, index) => user.get('auth/me', from(`192.0.2.${100 + index}`)));
    expect([statuses[19], statuses[29]]).toEqual([200, 429]);
    expect((await admin.get('auth/me')).status).toBe(200);
  });
});

describe('the server is not ready', () => {
  const readiness = async () => (await anonymous.get('_meta/ready')).body;

  it('while its database is down', async () => {
    const name = new URL(server.databaseUrl).pathname.slice(1);
    await asSuperuser(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await asSuperuser('SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [name]);
    expect(await readiness()).toMatchObject({ status: 503, message: expect.stringContaining('the database') });
    await asSuperuser(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    await expect.poll(readiness, { timeout: 20_000 }).toEqual({ status: 'UP' });
  });

  it('while its file store is down, though it is still healthy', async () => {
    await s3.stop();
    expect(await readiness()).toMatchObject({ status: 503, message: expect.stringContaining('the file store') });
    expect((await anonymous.get('_meta/health')).status).toBe(200);
    expect(await scrape()).toMatchObject({ 'vibe_erp_dependency_up{dependency="files"}': 0 });
  });

  it('while it drains', async () => {
    // A request that has begun keeps its connection open through the drain.
    const socket = net.connect(Number(new URL(server.url).port), '127.0.0.1').setEncoding('utf8');
    await new Promise((written) => socket.write('GET /api/v1/_meta/ready HTTP/1.1\r\nHost: localhost\r\n', written));
    await anonymous.get('_meta/health');
    server.command.signal('SIGTERM');
    await server.waitForLog(/^Stopping/);
    socket.write('\r\n');
    expect((await once(socket, 'data'))[0]).toMatch(/^HTTP\/1.1 503[^]*it is stopping/);
    socket.destroy();
  });
});
