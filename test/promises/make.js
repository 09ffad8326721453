// Makes this version's plug-in, backup and record of answers. Run it once for a release, and keep the earlier ones.
//   node test/promises/make.js
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const root = path.join(import.meta.dirname, '../..');
execFileSync(process.execPath, ['scripts/build.js', '--server-only'], { cwd: root, stdio: 'inherit' });
const { Host } = await import('../../dist/testing/index.js');

const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
const release = path.join(import.meta.dirname, 'releases', version);
const PASSWORD = 'a password for tests only';

const host = new Host({ referencePlugin: true, settings: { VIBE_ERP_ADMIN_PASSWORD: PASSWORD } });

async function run(...args) {
  const { code, stderr } = await host.run(args);
  if (code !== 0) throw new Error(stderr);
}

async function call(method, route, body) {
  const reply = await host.admin.request(method, route, body);
  if (reply.status >= 300) throw new Error(`${method} ${route}: ${reply.text}`);
  return reply.body ?? reply.bytes;
}

const get = (route) => call('GET', route);
const post = (route, body) => call('POST', route, body);

async function waitUntil(route, isDone) {
  for (let tries = 0; !isDone(await get(route)); tries++, await sleep(100)) {
    if (tries === 600) throw new Error(`${route} never got there.`);
  }
}

async function trade() {
  await post('partners/partners', { code: 'ACME', name: 'Müller & Söhne 印刷', type: 'BOTH' });
  await post('inventory/locations', { code: 'MAIN', name: 'Main' });
  await post('catalog/items', { code: 'DESIGN', name: 'Design', itemType: 'SERVICE', baseUomCode: 'ea' });
  await post('catalog/items', {
    code: 'BOOK',
    name: 'Book',
    itemType: 'GOOD',
    baseUomCode: 'ea',
    ext: { seams_grade: 2 },
  });
  await post('inventory/movements', {
    itemCode: 'BOOK',
    locationCode: 'MAIN',
    reason: 'RECEIPT',
    quantity: 10,
    unitCost: '4.00',
  });
  const lines = [{ itemCode: 'BOOK', quantity: 3, unitPrice: '12.50' }];
  const order = `orders/sales-orders/${(await post('orders/sales-orders', { partnerCode: 'ACME', lines })).id}`;
  await post(`${order}/confirm`);
  await post(`${order}/ship`, { locationCode: 'MAIN' });
  const invoice = await post(`${order}/invoice`);
  return [order, `finance/invoices/${invoice.id}`, 'finance/trial-balance', 'inventory/balances', 'catalog/items'];
}

async function usePlugins() {
  const plates = 'plugins/printing-shop/plates';
  const plate = await post(plates, { code: 'P-1', name: 'Cover', widthMm: 450, heightMm: 320 });
  await post(`${plates}/${plate.id}/generate-quote-pdf`, { customerName: 'Acme' });
  await call('PATCH', 'plugins/_admin/seams/settings', {
    settings: { margin: '0.25' },
    secrets: { apiKey: 'stressed' },
  });
  await post('plugins/seams/tours/before', { url: host.url });
  await waitUntil('plugins/seams/tours/before', (marks) => marks.length === 3);
  return [plates, 'plugins/seams/tours/before'];
}

async function checksumsOfFiles() {
  const checksums = {};
  for (const { key } of await get('files')) {
    const route = `files/download?key=${encodeURIComponent(key)}`;
    checksums[route] = createHash('sha256')
      .update(await get(route))
      .digest('hex');
  }
  return checksums;
}

try {
  fs.mkdirSync(release, { recursive: true });
  await run('plugin', 'build', path.join(import.meta.dirname, 'every-seam'), '--out', path.join(release, 'seams.zip'));
  host.writePlugin('seams.zip', path.join(release, 'seams.zip'));
  await host.start();

  const answers = {};
  for (const route of [...(await trade()), ...(await usePlugins())]) answers[route] = await get(route);
  const { key: apiKey } = await post('auth/api-keys', { name: 'For tests only' });
  const record = { password: PASSWORD, apiKey, answers, downloads: await checksumsOfFiles() };
  await run('backup', path.join(release, 'backup.tar.gz'));
  fs.writeFileSync(path.join(release, 'record.json'), `${JSON.stringify(record, null, 2)}\n`);
  console.log(`Made ${path.relative(root, release)}.`);
} finally {
  await host.dispose();
}
