import { describe, expect, it } from 'vitest';
import { cellsOf, choose, eventually, expectAccessible, field, server, visit } from '../browser.js';

const { admin } = server;

describe('generic screens', () => {
  it("show and create a plug-in's plates and inks, on a tablet", async () => {
    const page = await visit('/printing-shop/plates', { viewport: { width: 820, height: 1100 } });
    await page.getByRole('link', { name: 'New' }).click();
    await field(page, 'Code').fill('GS-1');
    await field(page, 'Name').fill('Poster');
    await field(page, 'Width (mm)').fill('1,200');
    await field(page, 'Height (mm)').fill('0');
    await page.keyboard.press('Enter');
    await eventually(() => field(page, 'Height (mm)').getAttribute('aria-invalid')).toBe('true');
    await field(page, 'Height (mm)').fill('800');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'GS-1 · Poster' }).waitFor();
    await page.getByRole('link', { name: 'Plates' }).click();
    await eventually(() => cellsOf(page.getByRole('table'))).toContainEqual([
      'GS-1',
      'Poster',
      '1,200',
      '800',
      'Draft',
    ]);

    await page.getByRole('button', { name: 'Main menu' }).click();
    await page.getByRole('link', { name: 'Ink recipes' }).click();
    await page.getByRole('heading', { name: 'Ink recipes' }).waitFor();
    await page.getByRole('link', { name: 'New' }).click();
    await field(page, 'Code').fill('GS-RED');
    await field(page, 'Name').fill('Red');
    await field(page, 'Magenta').fill('100');
    await page.keyboard.press('Enter');
    await eventually(() => cellsOf(page.getByRole('table'))).toContainEqual(['GS-RED', 'Red', '0', '100', '0', '0']);
    await expectAccessible(page);
  });

  it("keep the records of a user's own entity, laid out by the form of its name", async () => {
    const supplier = (await admin.post('partners/partners', { code: 'GS-SUP', name: 'Toolmaker', type: 'SUPPLIER' }))
      .body;
    const fields = [
      { key: 'name', type: 'string', required: true },
      { key: 'lent', type: 'boolean' },
      { key: 'due', type: 'date', label: 'Due back' },
      { key: 'maker', type: 'reference', references: 'Partner' },
    ];
    await admin.post('metadata/entities', { name: 'Gauge', label: 'Gauges', fields });
    const scope = (key: string) => `#/properties/ext/properties/${key}`;
    const rule = {
      effect: 'SHOW',
      condition: { scope: scope('lent'), schema: { const: true }, failWhenUndefined: true },
    };
    const elements = ['name', 'lent', 'due'].map((key) => ({
      type: 'Control',
      scope: scope(key),
      ...(key === 'due' && { rule }),
    }));
    const form = {
      id: 'Gauge',
      entity: 'Gauge',
      schema: { type: 'object' },
      uiSchema: { type: 'VerticalLayout', elements },
    };
    expect((await admin.post('forms', form)).status).toBe(201);

    const page = await visit('/entities/Gauge/new');
    await field(page, 'Name').fill('Calliper');
    expect(await field(page, 'Due back').count()).toBe(0);
    await field(page, 'Lent').check();
    await field(page, 'Due back').fill('1/31/2030');
    await choose(field(page, 'Maker'), 'Toolmaker');
    await page.getByRole('button', { name: 'Create' }).click();
    await page.getByRole('heading', { name: 'Calliper' }).waitFor();
    expect((await admin.get('entities/Gauge')).body).toMatchObject([
      { ext: { lent: true, due: '2030-01-31', maker: supplier.id } },
    ]);

    await page.getByRole('main').getByRole('link', { name: 'Gauges' }).click();
    await eventually(async () => (await cellsOf(page.getByRole('table'))).flat()).toEqual(
      expect.arrayContaining(['Calliper', 'Yes', '01/31/2030', 'GS-SUP · Toolmaker']),
    );
    await page.getByRole('link', { name: 'Calliper' }).click();
    await page.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await page.getByText('Nothing here yet').waitFor();
    await admin.delete('forms/Gauge');
  });
});
