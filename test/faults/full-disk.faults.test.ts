import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { template } from '../../pbc/reports/fixtures/templates.js';
import { Command, VIBE_ERP } from '../harness/command.js';
import { TestServer } from '../server.js';
import { FORM } from './form.js';
import { mountSmallDisk } from './small-disk.js';

const MEGABYTE = 1024 * 1024;
const REFUSAL = { status: 507, body: { message: expect.stringContaining('disk is full') } };

// Not in the short form, since many containers forbid the namespace that it needs.
describe.skipIf(FORM.isShort)('a full disk under the data folder and its embedded database', () => {
  let server: TestServer;
  let disk: Awaited<ReturnType<typeof mountSmallDisk>>;
  const partners: string[] = [];

  const launch = () => new Command([...disk.inside, ...VIBE_ERP, 'serve'], server.settings);
  const filesIn = (folder: string) =>
    fs
      .readdirSync(path.join(disk.seenFromHere, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile());

  async function addPartner() {
    const code = `P-${String(partners.length).padStart(4, '0')}`;
    const reply = await server.admin.post('partners/partners', {
      code,
      name: randomBytes(80).toString('hex'),
      type: 'BOTH',
    });
    if (reply.status === 201) partners.push(code);
    return reply;
  }

  async function expectEveryPartner() {
    const { body } = await server.admin.get('partners/partners?limit=1000');
    expect(body.map(({ code }) => code)).toEqual(partners);
  }

  beforeAll(async () => {
    server = await TestServer.prepare({ settings: { DATABASE_URL: undefined } });
    disk = await mountSmallDisk(server.dataDir, 256);
    await server.start(launch());
  });
  afterEach(() => disk.makeRoom());
  afterAll(() => server.dispose().finally(() => disk.unmount()));

  it('refuses a file, keeps the old one, and leaves no bytes behind', async () => {
    await server.admin.put('files?key=scan', 'old');
    disk.fillUpTo(MEGABYTE);
    const bytes = randomBytes(3 * MEGABYTE);
    expect(await server.admin.put('files?key=scan', bytes)).toMatchObject(REFUSAL);
    expect([(await server.admin.get('files/download?key=scan')).text, filesIn('files').length]).toEqual(['old', 1]);

    disk.makeRoom();
    await server.admin.put('files?key=scan', bytes);
    expect((await server.admin.get('files/download?key=scan')).bytes.equals(bytes)).toBe(true);
  });

  it('refuses a document that does not fit into the spool, and leaves none of it', async () => {
    const form = new FormData();
    form.set('template', new Blob([template('"Row " + $V{REPORT_COUNT}')]), 'long.jrxml');
    form.set('input', JSON.stringify({ rows: Array.from({ length: 20_000 }, () => ({})) }));
    form.set('format', 'xml');
    disk.fillUpTo(MEGABYTE);
    expect(await server.admin.post('reports/render', form)).toMatchObject(REFUSAL);
    expect(filesIn('spool')).toEqual([]);

    disk.makeRoom();
    expect((await server.admin.post('reports/render', form)).text).toContain('Row 20000');
  });

  it('refuses a record once the database cannot grow, and goes on reading', async () => {
    await addPartner();
    disk.fillUpTo(0);
    let reply = await addPartner();
    while (reply.status === 201 && partners.length < 900) reply = await addPartner();
    expect(reply).toMatchObject(REFUSAL);
    await expectEveryPartner();

    disk.makeRoom();
    expect((await addPartner()).status).toBe(201);
  });

  it('names the cause if it cannot start, and has lost nothing once there is room', async () => {
    await server.kill();
    const isStopped = () => !fs.existsSync(path.join(disk.seenFromHere, 'postgres/postmaster.pid'));
    await expect.poll(isStopped, { timeout: 30_000 }).toBe(true);
    disk.fillUpTo(0);
    expect(await launch().result()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/No space left on device/i),
    });

    disk.makeRoom();
    await server.start(launch());
    await expectEveryPartner();
    expect((await server.admin.get('files/download?key=scan')).bytes).toHaveLength(3 * MEGABYTE);
  });
});
