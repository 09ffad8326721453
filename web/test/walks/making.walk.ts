import { describe, expect, it } from 'vitest';
import { cellsOf, choose, eventually, expectAccessible, field, visit } from '../browser.js';
import { post } from '../records.js';

describe('making', () => {
  it('receives paper, rejects some, makes books of the rest and counts what is left', async () => {
    await post('catalog/items', {
      code: 'MK-P',
      name: 'Paper',
      itemType: 'GOOD',
      baseUomCode: 'kg',
      purchasePrice: '2',
    });
    await post('catalog/items', { code: 'MK-B', name: 'Book', itemType: 'GOOD', baseUomCode: 'ea' });
    await post('partners/partners', { code: 'MK-S', name: 'Paper mill', type: 'SUPPLIER' });
    await post('inventory/locations', { code: 'MK-L', name: 'Bindery' });
    await post('quality/plans', { itemCode: 'MK-P', checks: [{ name: 'Weight', expected: '90 g' }] });
    await post('production/bills-of-materials', {
      itemCode: 'MK-B',
      components: [{ itemCode: 'MK-P', quantity: 500, uomCode: 'g' }],
    });

    const page = await visit('/orders/purchase-orders/new?partnerCode=MK-S');
    const dialog = page.getByRole('dialog');
    const button = (name, within = page) => within.getByRole('button', { name, exact: true });
    const link = (name) => page.getByRole('link', { name, exact: true });
    async function submit(name) {
      await button(name, dialog).click();
      await dialog.waitFor({ state: 'detached' });
    }
    await choose(field(page, 'Item, line 1'), 'MK-P');
    await field(page, 'Quantity, line 1').fill('100');
    await button('Create').click();
    await button('Confirm').click();
    await button('Receive').click();
    await choose(field(dialog, 'Receive into'), 'MK-L');
    await submit('Receive');

    await link(/^QC-/).click();
    await field(page, 'Found').fill('80 g');
    await choose(field(page, 'Result'), 'Failed');
    await expectAccessible(page);
    await button('Reject').click();
    await field(dialog, 'Quantity').fill('40');
    await submit('Reject');
    await eventually(() => cellsOf(page.getByRole('table', { name: 'Checks' }))).toEqual([
      ['Weight', '90 g', '80 g', 'Failed'],
    ]);

    await button('Production').click();
    await link('Work orders').click();
    await button('New').click();
    await choose(field(dialog, 'Product'), 'MK-B');
    await field(dialog, 'Planned quantity').fill('150');
    await submit('Create');
    await eventually(() => cellsOf(page.getByRole('table', { name: 'Materials' }))).toEqual([
      ['MK-P · Paper', '75 kg', 'Too little 60'],
    ]);
    await button('Start').click();
    await button('Complete').click();
    await choose(field(dialog, 'Location'), 'MK-L');
    await field(dialog, 'Quantity').fill('100');
    await submit('Complete');
    await page.getByRole('cell', { name: 'Made in production' }).waitFor();
    await expectAccessible(page);

    await button('Inventory').click();
    await link('Stock counts').click();
    await button('New').click();
    await choose(field(dialog, 'Location'), 'MK-L');
    await submit('Create');
    await field(page, 'Counted: MK-B').fill('100');
    await page.keyboard.press('Enter');
    await page.keyboard.type('9.5');
    await page.getByRole('cell', { name: '-0.5' }).waitFor();
    await page.keyboard.press('Enter');
    await button('Confirm').click();
    await submit('Confirm');

    await link('Stock on hand').click();
    await page.getByPlaceholder('Search').fill('MK-');
    await eventually(async () => (await cellsOf(page.getByRole('table'))).map((row) => row.slice(0, 4))).toEqual([
      ['MK-B · Book', 'MK-L · Bindery ', '100 ea', '100.00'],
      ['MK-P · Paper', 'MK-L · Bindery ', '9.5 kg', '19.00'],
      ['MK-P · Paper', expect.stringContaining('Quarantine'), '40 kg', '80.00'],
    ]);
    await expectAccessible(page);
  });
});
