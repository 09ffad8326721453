import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { comparePages } from '../../../bench/formats/compare.js';
import { convertInLibreOffice } from '../../../bench/formats/open-files.js';
import { readPdf } from '../../../bench/formats/read-pdf.js';
import { label, onePage, SHOWCASE, showcaseInput } from './flow/fixtures/documents.js';
import { cell, exported, row, sheetReport } from './sheet/fixtures/sheet-templates.js';

const DOCUMENTS = ['docx', 'odt', 'rtf'];
const SPREADSHEETS = ['xlsx', 'ods'];

const { resources, rows } = showcaseInput();
/** The showcase, and after it a page of another size. */
const BOOK = {
  rows,
  resources: { ...resources, 'slip.jrxml': Buffer.from(onePage(label('Packing slip'))) },
  append: [{ template: 'slip.jrxml' }],
};

/** The formula's field shows 0, so a 42 is LibreOffice's own result. */
const CELLS = sheetReport(
  { 'xls.detect.cell.type': 'true' },
  row('title', cell(0, '"=1+1"'), cell(1, '-21'), cell(2, '0', { is: { 'xls.formula': 'B1*-2' } })),
);

const folder = mkdtempSync(join(tmpdir(), 'office-'));
const pdfOf = (name) => join(folder, `${name}.pdf`);
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
const textIn = (name) => run('mutool', 'draw', '-q', '-F', 'txt', '-o', '-', pdfOf(name));

async function save(name, format, source, input) {
  const file = join(folder, `${name}.${format}`);
  writeFileSync(file, (await exported(format, source, input)).bytes);
  return file;
}

let expected;
beforeAll(async () => {
  const files = await Promise.all([
    ...[...DOCUMENTS, ...SPREADSHEETS].map((format) => save(format, format, SHOWCASE, BOOK)),
    ...SPREADSHEETS.map((format) => save(`cells-${format}`, format, CELLS, { rows: [{}] })),
  ]);
  convertInLibreOffice(files, 'pdf');
  expected = readPdf(await save('expected', 'pdf', SHOWCASE, BOOK));
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(DOCUMENTS)('%s in LibreOffice', (format) => {
  it('has the pages of the PDF, with all of their text visible and in its place', () => {
    const pages = readPdf(pdfOf(format));
    const { missing, characters, nearCharacters } = comparePages(expected, pages);
    expect(pages.map(({ width, height }) => `${Math.round(width)} x ${Math.round(height)}`)).toEqual([
      '500 x 400',
      '500 x 400',
      '200 x 100',
    ]);
    expect(missing).toBe('');
    expect(nearCharacters / characters).toBeGreaterThan(0.9);
  });

  it('keeps a link', () => {
    expect(run('mutool', 'show', pdfOf(format), 'grep')).toContain('https://example.com/terms?a=1&b=2');
  });
});

describe.each(SPREADSHEETS)('%s in LibreOffice', (format) => {
  it('shows the rows as the PDF formats them', () => {
    expect(textIn(format)).toMatch(/Item 1\s+-500\.50[^]*Item 6\s+4,500\.50/);
  });

  it('leaves data that looks like a formula as text, and works out the formula of the template', () => {
    expect(textIn(`cells-${format}`).trim().split(/\s+/)).toEqual(['=1+1', '-21', '42']);
  });
});

it.each([...DOCUMENTS, ...SPREADSHEETS])('prints a barcode from %s that scans', (format) => {
  const picture = join(folder, `${format}.png`);
  run('mutool', 'draw', '-q', '-r', '200', '-o', picture, pdfOf(format), '1');
  expect(run('zbarimg', '-q', '--raw', '--nodbus', picture).trim()).toBe('DN-2026-0417');
});
