import { describe, expect, it } from 'vitest';
import { cellsOf, choose, createUser, eventually, expectAccessible, field, server, visit } from '../browser.js';
import { downloadedText } from '../downloads.js';

const { admin } = server;

const button = (within, name) => within.getByRole('button', { name, exact: true });
const marked = (page, mark) =>
  page.locator(`.djs-element[class*=${mark}]`).evaluateAll((all) => all.map(({ dataset }) => dataset.elementId).sort());

/** It has no diagram part, and its second step fails until `price` is set. */
const PRICING = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:flowable="http://flowable.org/bpmn">
  <process id="wf-pricing" name="Pricing">
    <startEvent id="start"/>
    <sequenceFlow id="first" sourceRef="start" targetRef="look"/>
    <userTask id="look" name="Look it over"/>
    <sequenceFlow id="second" sourceRef="look" targetRef="double"/>
    <serviceTask id="double" name="Double the price" flowable:expression="\${execution.setVariable('total', price * 2)}"/>
    <sequenceFlow id="third" sourceRef="double" targetRef="end"/>
    <endEvent id="end"/>
  </process>
</definitions>`;

describe('workflows', () => {
  it("take the printing shop's quote from a plate, through its review, to the job card", async () => {
    await admin.post('catalog/items', { code: 'WF-BOOK', name: 'Yearbook', itemType: 'GOOD', baseUomCode: 'ea' });
    const plate = { code: 'WF-1', name: 'Cover', widthMm: 1000, heightMm: 500 };
    const { id } = (await admin.post('plugins/printing-shop/plates', plate)).body;
    const sells = ['printing-shop.plate.read', 'printing-shop.quote.create', 'catalog.item.read', 'files.file.read'];
    const seller = await visit(`/printing-shop/plates/${id}`, { user: await createUser('wf-seller', sells) });

    await button(seller, 'Plate quote as PDF').click();
    await field(seller, 'Customer').fill('Müller & Söhne');
    expect(await downloadedText(seller, () => seller.keyboard.press('Enter'))).toContain('Müller & Söhne');

    await button(seller, 'New job quote').click();
    const dialog = seller.getByRole('dialog');
    await field(dialog, 'Code').fill('WF-Q1');
    await field(dialog, 'Customer').fill('Acme Books');
    await choose(field(dialog, 'Item'), 'WF-BOOK');
    await button(dialog, 'Save').click();
    await eventually(() => field(dialog, 'Quantity').getAttribute('aria-invalid')).toBe('true');
    await field(dialog, 'Quantity').fill('2,500');
    await seller.keyboard.press('Enter');
    await button(seller, 'Put up for review').click();
    const quotes = () => cellsOf(seller.getByRole('table', { name: 'Job quotes' }));
    await eventually(quotes).toEqual([['WF-Q1', 'Acme Books', '2,500', '88.25', 'In review', '']]);
    await expectAccessible(seller);

    const user = await createUser('wf-reviewer', ['workflow.task.work']);
    const reviewer = await visit('/workflow/tasks', { user, locale: 'de-DE', viewport: { width: 820, height: 1100 } });
    const row = reviewer.getByRole('row', { name: 'WF-Q1' });
    await button(row, 'Übernehmen').click();
    await row.getByText('wf-reviewer').waitFor();
    await expectAccessible(reviewer);
    await row.getByRole('link').click();
    await reviewer.getByText('88,25').waitFor();
    await reviewer.getByLabel('Approved for production').check();
    await field(reviewer, 'Remarks').fill('Match the proof');
    await field(reviewer, 'Press').fill('X'.repeat(33));
    await reviewer.keyboard.press('Enter');
    await eventually(() => field(reviewer, 'Press').getAttribute('aria-invalid')).toBe('true');
    await expectAccessible(reviewer);
    await field(reviewer, 'Press').fill('OFFSET-2');
    await reviewer.keyboard.press('Enter');
    await reviewer.getByRole('heading', { name: 'Meine Aufgaben' }).waitFor();
    await row.waitFor({ state: 'detached' });

    await seller.reload();
    const jobCard = await downloadedText(seller, () => button(seller, 'Job card').click());
    for (const part of ['Acme Books', '2,500 ea', 'OFFSET-2', 'Match the proof']) expect(jobCard).toContain(part);
  });

  it('draw an instance of a model that has no diagram, and mend its incident', async () => {
    const page = await visit('/workflow/definitions');
    const file = { name: 'pricing.bpmn', mimeType: 'application/xml', buffer: Buffer.from(PRICING) };
    await page.locator('input[type=file]').setInputFiles(file);
    await button(page, 'Start').click();
    await field(page, 'Reference').fill('WF-P1');
    await page.keyboard.press('Enter');
    await eventually(() => marked(page, 'waiting')).toEqual(['look']);
    expect(await marked(page, 'passed')).toEqual(['first', 'start']);
    expect(await page.getByRole('link', { name: 'Powered by bpmn.io' }).isVisible()).toBe(true);

    await page.getByRole('link', { name: 'Look it over' }).click();
    await button(page, 'Complete the task').click();
    await page.getByRole('heading', { name: 'My tasks' }).waitFor();
    await button(page, 'Workflows').click();
    await page.getByRole('link', { name: 'Incidents' }).click();
    await page.getByRole('link', { name: 'wf-pricing' }).click();
    await page.getByText('“Double the price” has failed').waitFor();
    await eventually(() => marked(page, 'failed')).toEqual(['double']);
    await expectAccessible(page);

    await button(page, 'Edit').click();
    await field(page, 'Variables (JSON)').fill('{"price": 21}');
    await button(page, 'Save').click();
    await button(page, 'Try again').click();
    await page.getByRole('region', { name: 'Variables' }).getByText('42').waitFor();
    await eventually(() => marked(page, 'passed')).toEqual([
      'double',
      'end',
      'first',
      'look',
      'second',
      'start',
      'third',
    ]);
  });
});
