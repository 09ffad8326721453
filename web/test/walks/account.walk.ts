import { describe, expect, it } from 'vitest';
import { createUser, eventually, expectAccessible, field, server, visit } from '../browser.js';

describe('account', () => {
  it('signs in to the screen of a link, stays through a reload, changes language and password, and signs out', async () => {
    const { username, password } = await createUser('reader', ['catalog.uom.read']);
    const page = await visit('/catalog/uoms', { user: null });
    await field(page, 'User name').fill(username);
    await field(page, 'Password').fill('not the password');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').waitFor();
    await expectAccessible(page);
    await field(page, 'Password').fill(password);
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Units of measure' }).waitFor();

    await page.reload();
    await page.getByRole('link', { name: 'kg', exact: true }).click();
    await page.getByRole('heading', { name: /^kg/ }).waitFor();
    expect(await page.getByRole('main').locator('button, input').count()).toBe(0);
    const menu = page.getByRole('navigation');
    expect(await menu.getByRole('link').allTextContents()).toEqual(['Home', 'Units of measure']);

    await menu.getByRole('button', { name: username }).click();
    await page.getByRole('menuitem', { name: 'Change password' }).click();
    await field(page, 'Current password').fill(password);
    await field(page, 'New password').fill('a brand-new password');
    await field(page, 'New password again').fill('a brand-new password');
    await page.keyboard.press('Enter');
    await page.getByText('Your password is changed.').waitFor();
    expect((await server.anonymous.post('auth/login', { username, password: 'a brand-new password' })).status).toBe(
      200,
    );

    await menu.getByRole('button', { name: username }).click();
    await page.getByRole('menuitem', { name: '简体中文' }).click();
    await eventually(() => menu.getByRole('link').allTextContents()).toEqual(['首页', '计量单位']);

    const refreshToken = await page.evaluate(() => localStorage.getItem('vibe-erp.refresh-token'));
    await menu.getByRole('button', { name: username }).click();
    await page.getByRole('menuitem', { name: '退出登录' }).click();
    await page.getByRole('heading', { name: '登录' }).waitFor();
    expect((await server.anonymous.post('auth/refresh', { refreshToken })).status).toBe(401);
  });

  it('loses no typing to an ended session, and creates a record once although an answer was lost', async () => {
    const user = await createUser('clerk', ['catalog.tax-rate.read', 'catalog.tax-rate.create']);
    const page = await visit('/catalog/tax-rates/new', { user, expectedErrors: /ERR_FAILED/ });
    await field(page, 'Code').fill('LATE');
    await field(page, 'Name').fill('Typed before the end');
    await field(page, 'Percent').fill('7.5');
    const { id } = (await server.admin.get('identity/users?search=clerk')).body[0];
    await server.admin.patch(`identity/users/${id}`, { password: 'set by the admin' });

    await page.getByRole('button', { name: 'Create' }).click();
    await field(page, 'Password').fill('set by the admin');
    await page.route('**/api/v1/catalog/tax-rates', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await page.keyboard.press('Enter');
    await page.getByText('The server cannot be reached').waitFor();

    await page.getByRole('button', { name: 'Create' }).click();
    await page.getByRole('heading', { name: 'LATE · Typed before the end' }).waitFor();
    expect((await server.admin.get('catalog/tax-rates?code=LATE')).body).toMatchObject([{ percent: 7.5 }]);
  });
});
