import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cellsOf, choose, eventually, expectAccessible, field, server, visit } from '../browser.js';

const { admin } = server;

describe('master data', () => {
  it('creates and changes a partner in German, through refusals and a conflict', async () => {
    const page = await visit('/partners/partners', { locale: 'de-DE' });
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const stored = async () => (await admin.get('partners/partners?code=MD-1')).body[0];
    await page.getByRole('link', { name: 'Neu' }).click();
    await field(page, 'Code').fill('MD-1');
    await field(page, 'Name').fill('Müller <b>& Söhne</b>');
    await choose(field(page, 'Art'), 'Kunde');
    await choose(field(page, 'Land'), 'Österreich');
    await choose(field(page, 'Zahlungsbedingung'), 'NET30');
    const contacts = page.getByRole('group', { name: 'Ansprechpartner' });
    await contacts.getByRole('button', { name: 'Zeile hinzufügen' }).click();
    await field(contacts, 'Name').fill('Einkauf');
    await field(contacts, 'E-Mail').fill('kein Postfach');

    await field(page, 'Kreditlimit').fill('1.5');
    await page.keyboard.press('Enter');
    await page.getByText('Schreiben Sie eine Zahl wie 1.234,50').waitFor();
    await field(page, 'Kreditlimit').fill('1.234,50');
    await page.keyboard.press('Enter');
    await contacts.getByText(/E-Mail-Adresse/).waitFor();
    expect(await field(contacts, 'E-Mail').getAttribute('aria-invalid')).toBe('true');
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Start' }).click();
    await page.getByRole('dialog', { name: 'Änderungen verwerfen?' }).getByRole('button', { name: 'Zurück' }).click();
    await field(contacts, 'E-Mail').fill('einkauf@example.com');
    await button('Anlegen').click();
    await page.getByRole('heading', { name: 'MD-1 · Müller <b>& Söhne</b>' }).waitFor();
    expect(await stored()).toMatchObject({
      type: 'CUSTOMER',
      countryCode: 'AT',
      paymentTermsCode: 'NET30',
      contacts: [{ name: 'Einkauf', email: 'einkauf@example.com' }],
      ext: { partners_credit_limit: '1234.50' },
    });

    await field(page, 'Name').first().fill('');
    await button('Speichern').click();
    await page.getByText('Name: darf nicht leer sein').waitFor();
    await field(page, 'Name').first().fill('Müller GmbH');
    await field(page, 'Kreditlimit').fill('');
    await admin.patch(`partners/partners/${(await stored()).id}`, { city: 'Graz' });
    await button('Speichern').click();
    await page.getByText('Geändert wurde: Ort.').waitFor();
    await button('Speichern').click();
    await page.getByRole('region', { name: 'Verlauf' }).getByText('→ Müller GmbH').waitFor();
    expect(await stored()).toEqual(expect.objectContaining({ name: 'Müller GmbH', city: 'Graz', ext: {} }));

    const attachments = page.getByRole('region', { name: 'Anhänge' });
    await attachments
      .locator('input')
      .setInputFiles({ name: 'Vertrag ä.txt', mimeType: 'text/plain', buffer: Buffer.from('§ 1') });
    const saved = page.waitForEvent('download');
    await button('Vertrag ä.txt').click();
    expect(fs.readFileSync(await (await saved).path(), 'utf8')).toBe('§ 1');
    await expectAccessible(page);
  });

  it('imports items after a preview, then searches, sorts, pages, filters and exports them', async () => {
    const page = await visit('/catalog/items?search=MDX');
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const dialog = page.getByRole('dialog');
    const upload = (lines: string[]) =>
      dialog.locator('input[type=file]').setInputFiles({
        name: 'items.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(['SKU,Name,Price,Tariff', ...lines].join('\n')),
      });
    await button('Import').click();
    await upload(['MDX-1,Bolt,1.50,1', 'MDX-2,Nut,free,1']);
    await eventually(() => cellsOf(dialog)).toEqual([['3', 'Price', "'free' is not a number"]]);
    await upload(Array.from({ length: 60 }, (_, index) => `MDX-${index + 1},Bolt,${(index + 1) * 100}.5,0.75`));
    await choose(field(dialog, 'Read “Tariff” as'), 'Purchase price');
    await dialog.getByRole('columnheader', { name: 'Purchase price' }).waitFor();
    await dialog.getByText('60 rows read: 60 new').waitFor();
    await expectAccessible(page);
    expect((await admin.get('catalog/items?search=MDX')).body).toEqual([]);
    await dialog.getByRole('button', { name: 'Import' }).click();
    await page.getByText('1–50 of 60').waitFor();

    await button('Sales price').click();
    await button('Next').click();
    await eventually(async () => (await cellsOf(page.getByRole('table')))[0]).toEqual(
      expect.arrayContaining(['MDX-51', '5,100.50', '0.75']),
    );
    await button('Filter').click();
    await field(page, 'Sales price from').fill('5,900');
    await page.keyboard.press('Enter');
    await page.getByText('1–2 of 2').waitFor();
    expect(new URL(page.url()).search).toBe('?search=MDX&sort=salesPrice&salesPrice.gte=5900');
    await expectAccessible(page);

    const saved = page.waitForEvent('download');
    await button('Export').click();
    await page.getByRole('menuitem', { name: 'CSV' }).click();
    expect(fs.readFileSync(await (await saved).path(), 'utf8').match(/MDX-\d+/g)).toEqual(['MDX-59', 'MDX-60']);

    await page.keyboard.press('Control+K');
    await dialog.getByRole('combobox').fill('MDX-42');
    await page.getByRole('option', { name: 'MDX-42 · Bolt' }).waitFor();
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'MDX-42 · Bolt' }).waitFor();
  });
});
