import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readPdf } from '../../testing/index.js';
import { Client } from '../harness/client.js';
import { TestServer } from '../server.js';

// Each folder was made by `make.js` of that release. Never make one again: every later version must take it as it is.
const RELEASES = path.join(import.meta.dirname, 'releases');

describe.each(fs.readdirSync(RELEASES))('what version %s made', (version) => {
  const fileOf = (name) => path.join(RELEASES, version, name);
  const { password, apiKey, answers, downloads } = JSON.parse(fs.readFileSync(fileOf('record.json'), 'utf8'));
  let server: TestServer;

  beforeAll(async () => {
    server = await TestServer.prepare({ referencePlugin: true, settings: { VIBE_ERP_ADMIN_PASSWORD: password } });
    expect(await server.run(['restore', fileOf('backup.tar.gz')])).toMatchObject({ code: 0, stderr: '' });
    await server.start();
  });
  afterAll(() => server.dispose());

  describe('its backup, restored,', () => {
    it('gives the same books, stock, orders and plates, to the same API key', async () => {
      for (const [route, answer] of Object.entries(answers)) {
        expect((await new Client(server, apiKey).get(route)).body, route).toMatchObject(answer);
      }
      expect(answers['finance/trial-balance']).toContainEqual(expect.objectContaining({ balance: '37.50' }));
    });

    it('gives the same files', async () => {
      expect(Object.keys(downloads)).toHaveLength(2);
      for (const [route, sha256] of Object.entries(downloads)) {
        const { bytes } = await server.admin.get(route);
        expect(createHash('sha256').update(bytes).digest('hex'), route).toBe(sha256);
      }
    });

    it('goes on with the next invoice number', async () => {
      const lines = [{ itemCode: 'BOOK', quantity: 1, unitPrice: '12.50' }];
      const { id } = (await server.admin.post('orders/sales-orders', { partnerCode: 'ACME', lines })).body;
      await server.admin.post(`orders/sales-orders/${id}/confirm`);
      await server.admin.post(`orders/sales-orders/${id}/ship`, { locationCode: 'MAIN' });
      expect((await server.admin.post(`orders/sales-orders/${id}/invoice`)).body.number).toBe('INV-000002');
    });
  });

  it('its plug-in gets the same from every seam', async () => {
    expect(fs.readFileSync(path.join(server.pluginsDir, 'seams.zip'))).toEqual(fs.readFileSync(fileOf('seams.zip')));
    const { admin } = server;
    expect((await admin.post('plugins/seams/tours/after', { url: server.url })).body).toEqual({
      plugin: { id: 'seams', version: '1.0.0' },
      file: 'plugin-seams/after.pdf',
      twice: 42,
      items: ['DESIGN'],
      ext: { seams_grade: 3 },
      form: { grade: 3 },
      greeting: 'Hallo, Ada',
      locale: 'en',
      isPermitted: true,
      margin: '0.25',
      apiKeyReversed: 'desserts',
      undeclaredHost: 'ForbiddenError',
      undone: 'ConflictError',
    });
    const marks = async () => (await admin.get('plugins/seams/tours/after')).body;
    await expect.poll(marks, { timeout: 30_000 }).toEqual(['after commit', 'event', 'job']);
    const [page] = await readPdf((await admin.get('files/download?key=plugin-seams/after.pdf')).bytes);
    expect(page.text).toBe('Tour after');
    expect(await server.waitForLog(/Taking the tour after/)).toMatchObject({ plugin: 'seams' });
    const trail = await server.sql(`SELECT record_id FROM audit__entry WHERE entity = 'SeamMark' ORDER BY id`);
    expect(trail).toEqual([{ record_id: 'before' }, { record_id: 'after' }]);
  });
});
