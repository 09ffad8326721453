import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { comparePages } from '../../../../bench/formats/compare.js';
import { launchChromium } from '../../../../bench/formats/open-files.js';
import { readPdf } from '../../../../bench/formats/read-pdf.js';
import { SHOWCASE, showcaseInput } from '../flow/fixtures/documents.js';
import { exported } from '../sheet/fixtures/sheet-templates.js';

const folder = mkdtempSync(join(tmpdir(), 'html-'));
const complaints = [];
const requests = [];
let browser;
let page;

async function save(format) {
  const file = join(folder, `showcase.${format}`);
  writeFileSync(file, (await exported(format, SHOWCASE, showcaseInput())).bytes);
  return file;
}

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 800, height: 400 } });
  page.on('console', (message) => complaints.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(await save('html')).href);
}, 120_000);

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

it('loads its fonts and images from itself, without a complaint', async () => {
  const fonts = await page.evaluate('document.fonts.ready.then((all) => [...all].map((font) => font.status))');
  expect(fonts).toEqual(['loaded', 'loaded']);
  expect(requests.filter((address) => !address.startsWith('data:'))).toEqual([page.url()]);
  expect(complaints).toEqual([]);
});

it('prints as the pages of the PDF', async () => {
  const printed = join(folder, 'printed.pdf');
  await page.pdf({ path: printed, preferCSSPageSize: true });
  const { hasSamePages, missing, characters, nearCharacters } = comparePages(
    readPdf(await save('pdf')),
    readPdf(printed),
  );
  expect({ hasSamePages, missing }).toEqual({ hasSamePages: true, missing: '' });
  expect(nearCharacters / characters).toBeGreaterThan(0.97);
});

it('copies in the order of reading', async () => {
  const copied = await page.evaluate('getSelection().selectAllChildren(document.body), String(getSelection())');
  expect(copied.replace(/\s+/g, ' ')).toMatch(
    /^ ?Delivery note Plain, bold, slanted and H2O in a sentence that is long enough to wrap.*שלום עולם \(12\).*Item 1 -500\.50 Item 2 500\.50/,
  );
});

it('follows a link to an anchor', async () => {
  await page.getByText('Back to top').last().click();
  expect(await page.evaluate('document.querySelector(":target").id')).toBe('top of note');
});

it('would not run a script that got into it', async () => {
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow('Content Security Policy');
  expect(await page.title()).toBe('showcase');
});
