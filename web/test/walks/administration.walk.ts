import fs from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { cellsOf, choose, eventually, expectAccessible, field, server, visit } from '../browser.js';

const { admin } = server;

const button = (within, name: string) => within.getByRole('button', { name, exact: true });
const link = (within, name: string) => within.getByRole('link', { name, exact: true });

const CARRIER = `export default {
  async start({ logger, jobs, eventBus }) {
    logger.warn('No label printer is set');
    jobs.register({ key: 'carrier.poll', execute() { throw new Error('The carrier is closed'); } });
    eventBus.subscribeAfterCommit('carrier.parcel.booked', () => { throw new Error('Out of labels'); }, { maxAttempts: 1 });
    await eventBus.publish({ topic: 'carrier.parcel.booked', payload: { parcel: 'P-1' } });
  },
};`;

function carrier(version: string, facades: object, source = CARRIER) {
  const capabilities = { facades, settings: { margin: { type: 'decimal' } }, secrets: { apiKey: 'From the carrier' } };
  const manifest = JSON.stringify({ id: 'carrier', version, api: '^1', main: 'index.js', capabilities });
  const zip = zipSync({ 'plugin.yml': strToU8(manifest), 'index.js': strToU8(source) });
  return { name: 'carrier.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) };
}

describe('administration', () => {
  it('makes a role and a user, who is offered only what the role allows and gets an API key', async () => {
    const user = { username: 'buyer', password: 'a password for the buyer' };
    const page = await visit('/identity/roles/new');
    await field(page, 'Code').fill('item-reader');
    await field(page, 'Name').fill('Item reader');
    await page.getByRole('searchbox').fill('see items');
    await page.getByLabel('See and export items').check();
    await expectAccessible(page);
    await button(page, 'Create').click();
    await page.getByRole('heading', { name: 'item-reader · Item reader' }).waitFor();
    await link(page, 'Users').click();
    await link(page, 'New').click();
    await field(page, 'User name').fill(user.username);
    await field(page, 'Password').fill(user.password);
    await choose(field(page, 'Roles'), 'Item reader');
    await page.keyboard.press('Escape');
    await button(page, 'Create').click();
    await page.getByRole('heading', { name: 'buyer' }).waitFor();

    const own = await visit('/catalog/items', { user, viewport: { width: 1200, height: 900 } });
    await button(own, 'Export').waitFor();
    expect(await own.getByRole('navigation').getByRole('link').allTextContents()).toEqual(['Home', 'Items']);
    expect(await link(own, 'New').or(button(own, 'Import')).or(button(own, 'Administration')).count()).toBe(0);
    await button(own, 'buyer').click();
    await own.getByRole('menuitem', { name: 'API keys' }).click();
    await button(own, 'New key').click();
    await field(own, 'Name').fill('Price list');
    await button(own, 'Create').click();
    const key = await field(own, 'Key').inputValue();
    const statusWithKey = async () =>
      (await fetch(`${server.url}/api/v1/catalog/items`, { headers: { authorization: `Bearer ${key}` } })).status;
    expect(await statusWithKey()).toBe(200);
    await button(own, 'I have stored it').click();
    await button(own, 'Revoke: Price list').click();
    expect(await own.content()).not.toContain(key);
    await button(own, 'Revoke').click();
    await eventually(statusWithKey).toBe(401);
  });

  it('installs a plug-in after a review, and follows it through its jobs and events to its removal', async () => {
    const page = await visit('/plugins');
    const dialog = page.getByRole('dialog');
    const asked = () => dialog.getByRole('listitem').allTextContents();
    const offer = (zip) => dialog.locator('input[type=file]').setInputFiles(zip);
    await button(page, 'Install a plug-in').click();
    await offer(carrier('1.0.0', { catalog: 'read' }));
    await eventually(asked).toEqual(['Read items and prices', 'Use the setting margin', 'Use the secret apiKey']);
    expect((await admin.get('plugins/_admin/carrier')).status).toBe(404);
    await expectAccessible(page);
    await button(dialog, 'Allow and install').click();
    await page.getByRole('cell', { name: 'No label printer is set' }).waitFor();

    await field(page, 'Margin').fill('0.25');
    await button(page, 'Save').click();
    await button(page, 'Enter').click();
    await field(dialog, 'Secret').fill('only the carrier knows');
    await page.keyboard.press('Enter');
    await eventually(async () => (await admin.get('plugins/_admin/carrier/settings')).body).toMatchObject({
      settings: [{ value: '0.25' }],
      secrets: [{ isSet: true }],
    });
    await button(page, 'Replace').waitFor();
    await expectAccessible(page);

    await button(page, 'Upgrade').click();
    await offer(
      carrier('2.0.0', { inventory: 'write' }, `export default { start() { throw new Error('Not today'); } };`),
    );
    await eventually(asked).toContain('Read and change stockNew');
    await button(dialog, 'Allow and upgrade').click();
    await dialog.getByRole('alert').getByText('Not today').waitFor();
    await button(dialog, 'Cancel').click();

    await link(page, 'Jobs').click();
    await page.getByRole('tab', { name: 'Available jobs' }).click();
    await button(page.getByRole('row', { name: 'carrier.poll' }), 'Run').click();
    await button(dialog, 'Run').click();
    await dialog.getByText('The carrier is closed').waitFor();
    await button(dialog, 'Close').click();

    await link(page, 'Dead letters').click();
    const letter = page.getByRole('row', { name: 'Out of labels' });
    await button(letter, 'Details').click();
    await dialog.getByText('"parcel": "P-1"').waitFor();
    await button(dialog, 'Close').click();
    await button(letter, 'Discard').click();
    await button(dialog, 'Discard').click();
    await letter.waitFor({ state: 'detached' });

    await link(page, 'Plug-ins').click();
    await link(page, 'carrier').click();
    for (const command of ['Uninstall', 'Delete its data']) {
      await button(page, command).click();
      await button(dialog, command).click();
    }
    await link(page, 'printing-shop').waitFor();
    expect((await admin.get('plugins/_admin/carrier')).status).toBe(404);
  });

  it('uploads, replaces, downloads and deletes a file, in Chinese on a tablet', async () => {
    const page = await visit('/files?prefix=walk/', { locale: 'zh-CN', viewport: { width: 820, height: 1100 } });
    const dialog = page.getByRole('dialog');
    async function upload(text: string) {
      await button(page, '上传').click();
      await dialog
        .locator('input[type=file]')
        .setInputFiles({ name: '价格 #1.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
      await field(dialog, '文件夹').fill('walk/lists');
      await button(dialog, '上传').click();
    }
    await upload('old');
    await link(page, 'lists').click();
    await eventually(async () => (await cellsOf(page.getByRole('table')))[0][0]).toBe('价格 #1.txt');
    await upload('new prices');
    await button(dialog, '替换').click();
    await dialog.first().waitFor({ state: 'detached' });
    await expectAccessible(page);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: '下载' }).click(),
    ]);
    expect(fs.readFileSync(await download.path(), 'utf8')).toBe('new prices');
    await page.getByRole('button', { name: '删除' }).click();
    await button(dialog, '删除').click();
    await page.getByText('此处没有文件').waitFor();
  });
});
