import { describe, expect, it } from 'vitest';
import { saying, template } from '../../../pbc/reports/fixtures/templates.js';
import { choose, eventually, expectAccessible, field, server, visit } from '../browser.js';
import { downloadedText } from '../downloads.js';

const { admin } = server;

const button = (within, name) => within.getByRole('button', { name, exact: true });
const shownText = (page) => page.getByRole('region', { name: 'Pages of the document' }).innerText();
const fileOf = (name, text) => ({ name, mimeType: 'application/xml', buffer: Buffer.from(text) });

async function publish(path, text, definition = {}) {
  const form = new FormData();
  form.append('path', path);
  form.append('definition', JSON.stringify(definition));
  form.append('file', new Blob([text]), 'main.jrxml');
  expect((await admin.post('reports/library', form)).status).toBe(201);
}

/** Types over the first occurrence of a word. */
async function retype(page, word, replacement) {
  await page.getByRole('textbox', { name: /\.jrxml$/ }).focus();
  await page.keyboard.press('Control+Home');
  await page.keyboard.press('Control+f');
  await page.keyboard.type(word);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await page.keyboard.insertText(replacement);
}

describe('reports', () => {
  it('are uploaded, edited beside their preview, saved and restored', async () => {
    const page = await visit('/reports/library');
    await button(page, 'Upload a report').click();
    const files = page.getByRole('dialog').locator('input[type=file]');
    await files.setInputFiles(fileOf('RW Letter.jrxml', template('$P{missing}')));
    await button(page, 'Upload').click();
    await page.getByText('RW Letter.jrxml, line 6').waitFor();
    await expectAccessible(page);
    await files.setInputFiles(fileOf('RW Letter.jrxml', saying('Hello')));
    await button(page, 'Upload').click();
    await page.getByRole('link', { name: 'Edit the template' }).and(page.locator('[href$=rw-letter]')).click();
    await eventually(() => shownText(page)).toContain('Hello');

    await retype(page, 'Hello', 'Grüße');
    await eventually(() => shownText(page)).toContain('Grüße');
    await retype(page, '"Grüße"', '$P{nobody}');
    await button(page, 'RW Letter.jrxml, line 6').waitFor();
    expect(await page.locator('.cm-line:has(.cm-lintRange-error)').innerText()).toContain('$P{nobody}');
    expect(await shownText(page)).toContain('Grüße');
    await expectAccessible(page);

    await page.reload();
    await page.getByText('These are the changes that you left unsaved').waitFor();
    await retype(page, '$P{nobody}', '"Mine"');
    await eventually(() => shownText(page)).toContain('Mine');
    await admin.put('reports/library/text', { path: 'rw-letter', name: 'RW Letter.jrxml', text: saying('Theirs') });
    await page.keyboard.press('Control+s');
    await field(page, 'What has changed').fill('A better greeting');
    await page.keyboard.press('Enter');
    await button(page, 'Save anyway').click();
    await page.getByText('Saved as version 3.').waitFor();

    await button(page, 'Versions').click();
    await page.getByRole('cell', { name: 'A better greeting' }).waitFor();
    await button(page, 'Restore version 1').click();
    await button(page, 'Restore').click();
    await eventually(() => shownText(page)).toContain('Hello');
    expect(await page.locator('.cm-content').innerText()).toContain('"Hello"');
  });

  it('run with parameters, draw only the pages in view, and go on a schedule', async () => {
    const parameters = { word: 'java.lang.String', day: 'java.time.LocalDate' };
    const query = 'SELECT n::text AS a, n::text AS b FROM generate_series(1, 1000) n';
    const rules = [
      { name: 'word', required: true },
      { name: 'day', default: '2030-01-31' },
    ];
    const rows = template('$P{word} + " " + $F{a}', { parameters, query });
    await publish('rw/rows', rows, { title: 'RW rows', parameters: rules });

    const page = await visit('/reports/library/view/rw/rows');
    await button(page, 'Show the report').click();
    await eventually(() => field(page, 'Word').getAttribute('aria-invalid')).toBe('true');
    await field(page, 'Word').fill('Row');
    await page.keyboard.press('Enter');
    await eventually(() => shownText(page)).toContain('Row 1');
    await page.getByText('26 pages').waitFor();
    await page.getByRole('group', { name: 'Page 26' }).scrollIntoViewIfNeeded();
    await eventually(() => shownText(page)).toContain('Row 1000');
    await eventually(() => page.getByRole('group', { name: /^Page/ }).locator('canvas').count()).toBeLessThan(4);
    await expectAccessible(page);
    await button(page, 'Download').click();
    expect(await downloadedText(page, () => page.getByRole('menuitem', { name: 'CSV' }).click())).toContain('Row 1000');

    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: 'Run on a schedule' }).click();
    await choose(field(page, 'Repeat'), 'Every month');
    await choose(field(page, 'Day of the month'), 'last day');
    await choose(field(page, 'Day'), 'End of last month');
    await expectAccessible(page);
    await button(page, 'Create').click();
    await button(page, 'Run now').click();
    expect((await admin.get('reports/schedules?path=rw/rows')).body).toMatchObject([
      { cronExpression: '0 6 L * *', parameters: { word: 'Row', day: 'endOfLastMonth' } },
    ]);
    await page.getByRole('table', { name: 'Runs' }).getByRole('link').click();
    await eventually(() => shownText(page)).toContain('Row 1');
  });

  it("are in the print menu of their entity's records", async () => {
    const parameters = { RECORD_ID: 'java.lang.String' };
    await publish('rw/card', template('"Card of " + $P{RECORD_ID}', { parameters }), {
      title: 'RW card',
      entity: 'Partner',
    });
    const { id } = (await admin.post('partners/partners', { code: 'RW-1', name: 'Reader', type: 'CUSTOMER' })).body;

    const page = await visit(`/partners/partners/${id}`);
    await button(page, 'Print').click();
    await page.getByRole('menuitem', { name: 'RW card' }).click();
    await choose(field(page, 'Format'), 'CSV');
    expect(await downloadedText(page, () => button(page, 'Get the document').click())).toContain(`Card of ${id}`);
  });
});
