import { describe, expect, it, onTestFinished } from 'vitest';
import { choose, eventually, expectAccessible, field, server, visit } from '../browser.js';

const { admin } = server;

const button = (within, name: string) => within.getByRole('button', { name, exact: true });
const link = (within, name: string) => within.getByRole('link', { name, exact: true });
const panel = (page, name: string) => page.getByRole('region', { name });

describe('customization', () => {
  it('adds a custom field to a form, and stores what is typed into it', async () => {
    await admin.post('metadata/custom-fields', {
      entity: 'Location',
      key: 'walk_cooled',
      type: 'boolean',
      label: 'Cooled',
    });
    const page = await visit('/forms');
    onTestFinished(() => admin.delete('forms/Location'));
    const [preview, properties, dialog] = [panel(page, 'Preview'), panel(page, 'Properties'), page.getByRole('dialog')];
    await button(page, 'Lay out an entity').click();
    await choose(field(dialog, 'Entity'), 'Location');
    await button(dialog, 'Next').click();

    await button(page, 'Add Tabs').click();
    await page.getByRole('treeitem', { name: 'Tab 2' }).click();
    await field(properties, 'Label').fill('Climate');
    await button(page, 'New custom field').click();
    await field(dialog, 'Label (English)').fill('Walk zone');
    await choose(field(dialog, 'Type'), 'Choice');
    await button(dialog, 'Create').click();
    await dialog.getByText('Choices: must not be empty').waitFor();
    await field(dialog, 'Choices').pressSequentially('North,South,');
    await expectAccessible(page);
    await button(dialog, 'Create').click();
    await preview.getByRole('tabpanel', { name: 'Climate' }).getByText('Walk zone').waitFor();
    await properties.getByLabel('Required').check();

    await page.getByRole('treeitem', { name: 'Cooled' }).click();
    await page.keyboard.press('Alt+ArrowDown');
    await page.keyboard.press('Alt+ArrowDown');
    await preview.getByRole('tabpanel', { name: 'Tab 1' }).getByText('Cooled').waitFor();
    await page.getByRole('treeitem', { name: 'Name' }).click();
    await page.keyboard.press('Delete');
    await page.getByText('This field is required, so it must be on the form.').waitFor();
    expect(await button(page, 'Save').isDisabled()).toBe(true);
    await expectAccessible(page);
    await page.keyboard.press('Control+z');
    await button(page, 'Save').click();
    await button(page, 'Delete').waitFor();

    await button(page, 'Inventory').click();
    await link(page, 'Locations').click();
    await link(page, 'New').click();
    await field(page, 'Code').fill('CZ-1');
    await field(page, 'Name').fill('Cold store');
    await page.getByLabel('Cooled').check();
    await button(page, 'Create').click();
    await page
      .getByRole('tabpanel', { name: /Climate/ })
      .getByText('must not be empty')
      .waitFor();
    await choose(field(page, 'Walk zone'), 'South');
    await button(page, 'Create').click();
    await page.getByRole('heading', { name: 'CZ-1 · Cold store' }).waitFor();
    expect((await admin.get('inventory/locations?code=CZ-1')).body[0].ext).toEqual({
      walk_zone: 'South',
      walk_cooled: true,
    });
  });

  it("copies a plug-in's form, and changes the copy by dragging, by a rule and as JSON", async () => {
    const page = await visit('/forms/job_card_review');
    const [preview, properties, dialog] = [panel(page, 'Preview'), panel(page, 'Properties'), page.getByRole('dialog')];
    await button(page, 'Copy').click();
    await field(dialog, 'Form key').fill('walk_review');
    await button(dialog, 'Next').click();
    await button(page, 'New field').click();
    await field(dialog, 'Label (English)').fill('Reason');
    await button(dialog, 'Add').click();
    await page
      .getByRole('treeitem', { name: 'Reason' })
      .dragTo(page.getByRole('treeitem').nth(1), { targetPosition: { x: 40, y: 3 } });
    await choose(field(properties, 'Rule'), 'Hide if');
    await preview.getByLabel('Approved for production').check();
    await field(preview, 'Reason').waitFor({ state: 'detached' });

    await page.getByText('JSON', { exact: true }).click();
    const json = page.getByRole('textbox', { name: 'JSON' });
    const text = await json.inputValue();
    await json.fill(text.replace('"schema"', 'schema'));
    await page.getByText('This is not valid JSON, at line 2.').waitFor();
    await json.fill(text.replace('"Remarks"', '"Notes for the press"'));
    await field(preview, 'Notes for the press').waitFor();
    await button(page, 'Save').click();
    await button(page, 'Delete').waitFor();
    const { schema, uiSchema } = (await admin.get('forms/walk_review')).body;
    expect(schema.properties).toMatchObject({ reason: { type: 'string' }, remarks: { title: 'Notes for the press' } });
    expect(uiSchema.elements[1]).toMatchObject({ scope: '#/properties/reason', rule: { effect: 'HIDE' } });
  });

  it('defines an entity and rewords its menu entry, in German and with no reload', async () => {
    await admin.put('i18n/overrides/en/custom.entity.records', { text: 'Its records' });
    const page = await visit('/metadata/entities', { locale: 'de-DE', viewport: { width: 1200, height: 900 } });
    const [menu, dialog] = [page.getByRole('navigation'), page.getByRole('dialog')];
    await button(page, 'Neue Entität').click();
    await field(dialog, 'Bezeichnung').fill('Prüfmittel');
    await page.keyboard.press('Enter');
    // The English override does not hide the app's own German.
    await link(page, 'Datensätze').click();
    await link(menu, 'Prüfmittel').waitFor();

    await button(menu, 'Anpassung').click();
    await link(menu, 'Übersetzungen').click();
    await page.getByRole('searchbox').fill('menu prüfmittel');
    await button(page, 'Bearbeiten: menu.entities.Prufmittel').click();
    await field(dialog, 'Ihr Wortlaut').fill('Lehren {count}');
    await button(dialog, 'Speichern').click();
    await dialog.getByText(/Ihr Wortlaut: verwendet den Platzhalter „count“/).waitFor();
    await field(dialog, 'Ihr Wortlaut').fill('Lehren');
    await button(dialog, 'Speichern').click();
    await page.getByRole('cell', { name: 'Lehren' }).waitFor();
    await expectAccessible(page);
    await menu.getByRole('button', { name: /^Eigene/ }).click();
    await link(menu, 'Lehren').waitFor();

    await page.getByRole('button', { name: /^Zurück zum Original/ }).click();
    await button(dialog, 'Zurück zum Original').click();
    await link(menu, 'Prüfmittel').waitFor();
    await eventually(async () => (await admin.get('i18n/overrides?prefix=menu.entities.Pruf')).body).toEqual([]);
  });
});
