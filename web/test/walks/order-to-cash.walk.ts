import { describe, expect, it } from 'vitest';
import { cellsOf, createUser, eventually, expectAccessible, field, server, visit } from '../browser.js';
import { post } from '../records.js';

const { admin } = server;

describe('order to cash', () => {
  it('writes an order by keyboard, ships it in two parts, invoices it and records the payment', async () => {
    const good = { itemType: 'GOOD', baseUomCode: 'ea' };
    await post('catalog/tax-rates', { code: 'OC-22', name: 'Standard', percent: 22 });
    await post('catalog/items', { ...good, code: 'OC-1', name: 'Atlas', salesPrice: '348.35', taxRateCode: 'OC-22' });
    await post('catalog/items', { ...good, code: 'OC-2', name: 'Gift wrapping', itemType: 'SERVICE' });
    await post('partners/partners', { code: 'OC-C', name: 'Harbour Books', type: 'CUSTOMER' });
    await post('inventory/locations', { code: 'OC-L', name: 'Dispatch' });
    const receipt = { itemCode: 'OC-1', locationCode: 'OC-L', reason: 'RECEIPT', unitCost: '100' };
    await post('inventory/movements', { ...receipt, quantity: 10 });

    const page = await visit('/orders/sales-orders');
    const { keyboard } = page;
    const dialog = page.getByRole('dialog');
    const button = (name, within = page) => within.getByRole('button', { name, exact: true });
    async function pick(typed, option) {
      await keyboard.type(typed);
      await page.getByRole('option', { name: option }).waitFor();
      await keyboard.press('Enter');
    }
    await page.getByRole('link', { name: 'New', exact: true }).click();
    await field(page, 'Customer').and(page.locator(':focus')).waitFor();
    await pick('harbour b', 'OC-C');
    await pick('atlas', 'OC-1');
    await keyboard.type('16');
    await keyboard.press('Enter');
    await pick('gift wrap', 'OC-2');
    await page.getByText('the catalog has no price for OC-2').waitFor();
    expect(await field(page, 'Unit price, line 1').getAttribute('placeholder')).toBe('348.35');
    await keyboard.press('Enter');
    await keyboard.type('10');
    await keyboard.press('Tab');
    await keyboard.press('ArrowUp');
    await keyboard.type('4');
    await page.getByText('6,537.81').waitFor();
    await expectAccessible(page);
    await keyboard.press('Control+S');

    await button('Confirm').click();
    await button('Ship').click();
    await eventually(() => field(dialog, 'Ship from').inputValue()).toBe('OC-L · Dispatch');
    await field(dialog, 'Tracking number').fill('PARCEL-7');
    await button('Ship', dialog).click();
    await dialog.getByText(/Cannot take 16 ea of OC-1 from OC-L .* 10 on hand/).waitFor();
    await expectAccessible(page);
    await field(dialog, 'Quantity, line 1').fill('10');
    await button('Ship', dialog).click();
    await eventually(() => cellsOf(page.getByRole('table', { name: 'Lines' }))).toEqual([
      ['AtlasOC-1', '16 ea', '348.35', '4%', '22%', '10', '0', '5,350.66'],
      ['Gift wrappingOC-2', '1 ea', '10.00', '0%', '0%', '1', '0', '10.00'],
    ]);

    await post('inventory/movements', { ...receipt, quantity: 6 });
    await button('Ship').click();
    await eventually(() => field(dialog, 'Quantity, line 1').inputValue()).toBe('6');
    await button('Ship', dialog).click();
    await dialog.waitFor({ state: 'detached' });
    await button('Ship').waitFor({ state: 'detached' });
    await button('Invoice').click();
    await button('Invoice', dialog).click();
    await dialog.waitFor({ state: 'detached' });
    const linked = page.getByRole('region', { name: 'Linked documents' });
    await linked.getByText(/Invoice · .*6,537\.81/).waitFor();
    await expectAccessible(page);

    await linked.getByRole('link', { name: /^INV-/ }).click();
    await button('Record payment').click();
    await eventually(() => field(dialog, 'Amount').inputValue()).toBe('6,537.81');
    await button('Record payment', dialog).click();
    await page.getByText('Payment recorded.').waitFor();
    await page.goBack();
    await linked.getByText('Paid', { exact: true }).waitFor();

    const list = async (path) => (await admin.get(`${path}?partnerCode=OC-C`)).body;
    expect(await list('orders/sales-orders')).toMatchObject([{ status: 'SHIPPED', invoiceStatus: 'INVOICED' }]);
    expect(await list('orders/shipments')).toMatchObject([{ reference: null }, { reference: 'PARCEL-7' }]);
    expect(await list('finance/invoices')).toMatchObject([{ total: '6537.81', openAmount: '0.00' }]);
  });

  it('lets a clerk change a draft in German on a tablet, and offers nothing that they may not do', async () => {
    await post('catalog/items', { code: 'OC-3', name: 'Beratung', itemType: 'SERVICE', baseUomCode: 'h' });
    await post('partners/partners', { code: 'OC-D', name: 'Hafen GmbH', type: 'CUSTOMER' });
    const lines = ['80', '90'].map((unitPrice) => ({ itemCode: 'OC-3', quantity: 1, unitPrice }));
    const { id } = await post('orders/sales-orders', { partnerCode: 'OC-D', lines });
    const user = await createUser(
      'oc-clerk',
      ['read', 'create', 'update'].map((verb) => `orders.sales-order.${verb}`),
    );

    const page = await visit(`/orders/sales-orders/${id}`, {
      user,
      locale: 'de-DE',
      viewport: { width: 820, height: 1100 },
    });
    const button = (name) => page.getByRole('button', { name, exact: true });
    await button('Als Angebot markieren').waitFor();
    expect(await button('Bestätigen').count()).toBe(0);
    await button('Bearbeiten').click();
    await button('Zeile 1 entfernen').click();
    await field(page, 'Menge, Position 1').fill('12,5');
    await page.getByRole('definition').getByText('1.125,00').last().waitFor();
    await button('Speichern').click();
    await button('Bearbeiten').waitFor();
    expect((await admin.get(`orders/sales-orders/${id}`)).body).toMatchObject({
      lines: [{ quantity: 12.5, unitPrice: '90.00' }],
      total: '1125.00',
    });
  });
});
