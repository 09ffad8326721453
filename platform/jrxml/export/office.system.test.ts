import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { comparePages } from '../../../bench/formats/compare.js';
import { convertInLibreOffice } from '../../../bench/formats/open-files.js';
import { readPdf } from '../../../bench/formats/read-pdf.js';
import { label, onePage, SHOWCASE, showcaseInput } from './flow/fixtures/documents.js';
import { SPREADSHEETS } from './sheet/fixtures/libreoffice-checks.js';
import { exported } from './sheet/fixtures/sheet-templates.js';

const DOCUMENTS = ['docx', 'odt', 'rtf'];
const OFFICE_FORMATS = [...DOCUMENTS, 'xlsx', 'ods'];

/** Texts that just fill their boxes, so that a word processor loses whatever it sets wider or lower. */
const TIGHT = onePage(
  label(
    'a\nb\nc\nlast',
    { x: 0, y: 5, width: 40, height: 81 },
    {
      inside: '<box><pen lineWidth="1"/></box><textElement><paragraph lineSpacing="Double"/></textElement>',
    },
  ),
  label('1   2   3   4   5   6   7   8   9', { x: 50, y: 5, width: 120, height: 13 }),
  label('fifty fields', { x: 50, y: 30 }, { inside: '<textElement><font fontName="DejaVu Sans"/></textElement>' }),
);

const { resources, rows } = showcaseInput();
/** The showcase, and after it pages of another size. */
const BOOK = {
  rows,
  resources: {
    ...resources,
    'slip.jrxml': Buffer.from(onePage(label('Packing slip'))),
    'tight.jrxml': Buffer.from(TIGHT),
  },
  append: [{ template: 'slip.jrxml' }, { template: 'tight.jrxml' }],
};

const folder = mkdtempSync(join(tmpdir(), 'office-'));
const pdfOf = (name) => join(folder, `${name}.pdf`);
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });

function save(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

const saveBook = async (format) => save(`${format}.${format}`, (await exported(format, SHOWCASE, BOOK)).bytes);

let expected;
beforeAll(async () => {
  expected = readPdf(await saveBook('pdf'));
  convertInLibreOffice(await Promise.all(OFFICE_FORMATS.map(saveBook)), 'pdf');
  // One call writes one format, and only this one shows the types of cells.
  convertInLibreOffice(
    await Promise.all(SPREADSHEETS.map(async ({ name, write }) => save(name, await write()))),
    'fods',
  );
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
      '200 x 100',
    ]);
    expect(missing).toBe('');
    expect(nearCharacters / characters).toBeGreaterThan(0.9);
  });

  it('keeps a link', () => {
    const addresses = run('mutool', 'show', pdfOf(format), 'grep').match(/(?<=\/URI\()[^)]*/g);
    expect(addresses).toEqual(['https://example.com/terms?a=1&b=2']);
  });
});

it.each(SPREADSHEETS)('reads the cells of $name as they were meant', ({ name, check }) => {
  check(readFileSync(join(folder, name.replace(/\w+$/, 'fods')), 'utf8'));
});

it.each(OFFICE_FORMATS)('prints a barcode from %s that scans', (format) => {
  const picture = join(folder, `${format}.png`);
  run('mutool', 'draw', '-q', '-r', '200', '-o', picture, pdfOf(format), '1');
  expect(run('zbarimg', '-q', '--raw', '--nodbus', picture).trim()).toBe('DN-2026-0417');
});
