import { expect, it } from 'vitest';
import { useServer } from '../../test/server.js';

const server = await useServer({ referencePlugin: true, settings: { VIBE_ERP_UPLOAD_LIMIT_MB: '1' } });
const { admin } = server;
const TEXT = { 'content-type': 'text/plain' };

async function newPartner(code: string) {
  const { id } = (await admin.post('partners/partners', { code, name: code, type: 'BOTH' })).body;
  return { id, path: `entities/Partner/${id}/attachments` };
}

it('keeps two files of one name, gives each back as a download, and records them in the history', async () => {
  const { id, path } = await newPartner('TWO');
  const first = await admin.post(`${path}?name=合同.txt`, 'old', TEXT);
  await admin.post(`${path}?name=合同.txt`, 'newer', TEXT);
  expect(first.status).toBe(201);
  expect((await admin.get(path)).body).toMatchObject([
    { size: 5 },
    { name: '合同.txt', size: 3, contentType: 'text/plain' },
  ]);

  const download = await admin.get(`${path}/${first.body.id}`);
  expect(download.text).toBe('old');
  expect(download.headers.get('content-disposition')).toMatch(/^attachment;/);

  expect((await admin.delete(`${path}/${first.body.id}`)).status).toBe(204);
  expect((await admin.get(`${path}/${first.body.id}`)).status).toBe(404);
  const [removal] = (await admin.get(`audit/entries?recordId=${id}`)).body;
  expect(removal).toMatchObject({ actor: 'user:admin', before: { attachment: '合同.txt' } });
});

it("follows the entity's own permissions", async () => {
  const { path } = await newPartner('GUARDED');
  const { id } = (await admin.post(`${path}?name=a.txt`, 'a', TEXT)).body;
  const statusesOf = async (...permissions: string[]) => {
    const user = await server.userWith(...permissions);
    const replies = [
      await user.get(path),
      await user.get(`${path}/${id}`),
      await user.post(`${path}?name=b.txt`, 'b', TEXT),
      await user.delete(`${path}/${id}`),
    ];
    return replies.map(({ status }) => status);
  };
  expect(await statusesOf('catalog.item.read', 'catalog.item.update')).toEqual([403, 403, 403, 403]);
  expect(await statusesOf('partners.partner.read')).toEqual([200, 200, 403, 403]);
  expect(await statusesOf('partners.partner.read', 'partners.partner.update')).toEqual([200, 200, 201, 204]);
});

it('gives no attachment through another record', async () => {
  const [own, other] = [await newPartner('OWN'), await newPartner('OTHER')];
  const { id } = (await admin.post(`${own.path}?name=a.txt`, 'a', TEXT)).body;
  expect((await admin.get(`${other.path}/${id}`)).status).toBe(404);
});

it("attaches to a plug-in's record and to a custom entity's", async () => {
  const plate = await admin.post('plugins/printing-shop/plates', { code: 'P', name: 'P', widthMm: 1, heightMm: 1 });
  await admin.post('metadata/entities', { name: 'Tool', fields: [] });
  const tool = await admin.post('entities/Tool', { ext: {} });
  for (const record of [`Plate/${plate.body.id}`, `Tool/${tool.body.id}`]) {
    expect((await admin.post(`entities/${record}/attachments?name=a.txt`, 'a', TEXT)).status, record).toBe(201);
  }
});

it('refuses a missing record, an entity without access, a path as a name and too large a file, storing nothing', async () => {
  const { id, path } = await newPartner('REFUSED');
  const statusOf = async (url: string, body = 'a') => (await admin.post(url, body, TEXT)).status;
  expect(await statusOf(`entities/Item/${id}/attachments?name=a`)).toBe(404);
  expect(await statusOf(`entities/Item/not-an-id/attachments?name=a`)).toBe(404);
  expect(await statusOf(`entities/AccountRole/${id}/attachments?name=a`)).toBe(404);
  expect(await statusOf(`${path}?name=../a`)).toBe(400);
  expect(await statusOf(`${path}?name=a`, 'a'.repeat(2 ** 20 + 1))).toBe(413);
  expect((await admin.get(path)).body).toEqual([]);
});

it("names only declared permissions in an entity's access", async () => {
  const { entities, permissions } = (await admin.get('_meta/metadata')).body;
  const named = entities.flatMap(({ access = {} }) => Object.values(access));
  expect(named).toContain('partners.partner.update');
  expect(permissions.map(({ key }) => key)).toEqual(expect.arrayContaining(named));
});
