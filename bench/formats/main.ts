// Exports folders of cases in every format, opens the files in LibreOffice and Chromium, and compares them with the PDF.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Format, FORMAT_NAMES } from '../../platform/jrxml/index.js';
import { type Case, exportCase, fileOf, findCases } from './cases.js';
import { comparePages, compareText, type Comparison, NEAR } from './compare.js';
import { convertInLibreOffice, printInChromium } from './open-files.js';
import { charactersOf, type ReadPage, readPdf } from './read-pdf.js';
import { readSheets, type ReadText, REASONS, textOfXml } from './read-sheets.js';

const USAGE = 'Usage: node dist/bench/formats/main.js FOLDER... [--formats docx,odt] [--match REGEX] [--out FOLDER]';
const DOCUMENTS = ['docx', 'odt', 'rtf'];
const SPREADSHEETS = ['xlsx', 'ods'];
const SHOWN_CHARACTERS = 60;

/** A chart, barcode or SVG. Its labels are text in a PDF and part of a picture elsewhere. */
type Mask = [pageIndex: number, x: number, y: number, width: number, height: number];

const { values: flags, positionals: folders } = parseArgs({
  options: { formats: { type: 'string' }, match: { type: 'string' }, out: { type: 'string' } },
  allowPositionals: true,
});
const cases = folders.flatMap(findCases).filter(({ folder }) => new RegExp(flags.match ?? '').test(folder));
if (cases.length === 0) throw new Error(`No case was found. ${USAGE}`);
const formats = FORMAT_NAMES.filter((name) => name === 'pdf' || (flags.formats?.split(',').includes(name) ?? true));
const out = resolve(flags.out ?? fs.mkdtempSync(join(tmpdir(), 'formats-')));
fs.mkdirSync(out, { recursive: true });

await exportAll();
convertInLibreOffice(filesOf(DOCUMENTS), 'pdf');
convertInLibreOffice(filesOf(SPREADSHEETS), 'fods');
await printInChromium(filesOf(['html']));
printFigures(compareAll());
if (!flags.out) fs.rmSync(out, { recursive: true });

async function exportAll(): Promise<void> {
  for (const each of cases) {
    // What an earlier run has left must not pass for this one's.
    for (const format of formats) fs.rmSync(openedFileOf(each, format), { force: true });
    for (const [format, reason] of await exportCase(each, formats, out))
      console.log(`${each.name} ${format}: ${reason}`);
  }
}

function filesOf(wanted: readonly string[]): string[] {
  return formats
    .filter((format) => wanted.includes(format))
    .flatMap((format) => cases.map((each) => fileOf(out, each, format)))
    .filter((file) => fs.existsSync(file));
}

function openedFileOf(each: Case, format: Format): string {
  if (SPREADSHEETS.includes(format)) return fileOf(out, each, format, 'fods');
  return fileOf(out, each, format, [...DOCUMENTS, 'html'].includes(format) ? 'pdf' : format);
}

function compareAll(): Map<Format, Comparison[]> {
  const results = new Map(formats.map((format): [Format, Comparison[]] => [format, []]));
  for (const each of cases.filter((candidate) => fs.existsSync(fileOf(out, candidate, 'pdf')))) {
    const expected = withoutDrawings(readPdf(fileOf(out, each, 'pdf')), each);
    for (const format of formats) {
      const file = openedFileOf(each, format);
      if (!fs.existsSync(file)) continue;
      const result = file.endsWith('.pdf')
        ? comparePages(expected, readPdf(file))
        : compareText(expected, textOf(file));
      results.get(format)!.push(result);
      const fault = faultOf(result);
      if (fault) console.log(`${each.name} ${format}: ${fault}`);
    }
  }
  return results;
}

function withoutDrawings(pages: readonly ReadPage[], { folder }: Case): ReadPage[] {
  const file = join(folder, 'masks.json');
  const masks = fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Mask[]) : [];
  return pages.map((page, index) => {
    const isDrawn = ({ x, y }: { x: number; y: number }) =>
      masks.some(
        ([at, left, top, width, height]) =>
          at === index && x >= left && x <= left + width && y >= top && y <= top + height,
      );
    return { ...page, glyphs: page.glyphs.filter((glyph) => !isDrawn(glyph)) };
  });
}

function textOf(file: string): ReadText {
  const content = fs.readFileSync(file, 'utf8');
  if (file.endsWith('.fods')) return readSheets(content);
  return { characters: charactersOf(file.endsWith('.xml') ? textOfXml(content) : content), excused: [] };
}

function faultOf({ hasSamePages, missing, reasons }: Comparison): string | undefined {
  if (hasSamePages === false) return 'the pages differ in number or size';
  if (missing === '') return undefined;
  return `lacks ${missing.slice(0, SHOWN_CHARACTERS)}${reasons ? `, for ${reasons.join(' and ')}` : ''}`;
}

function printFigures(results: ReadonlyMap<Format, readonly Comparison[]>): void {
  const excused = REASONS.map((reason) => `But for ${reason}`);
  const heads = ['Format', 'Opened', 'Same pages', 'No text lost', ...excused, 'Characters found', `Within ${NEAR} pt`];
  console.log(`\n| ${heads.join(' | ')} |\n|${' --- |'.repeat(heads.length)}`);
  for (const [format, all] of results) {
    const sum = (count: (result: Comparison) => number) => all.reduce((total, result) => total + count(result), 0);
    const share = (count: number) => `${((100 * count) / sum(({ characters }) => characters)).toFixed(2)}%`;
    const ofCases = (count: number) => `${count} of ${cases.length}`;
    const hasPages = all[0]?.hasSamePages !== undefined;
    const cells = [
      format,
      ofCases(all.length),
      hasPages ? ofCases(sum(({ hasSamePages }) => Number(hasSamePages))) : '',
      ofCases(sum(({ missing }) => Number(missing === ''))),
      ...REASONS.map((reason) => sum(({ reasons = [] }) => Number(reasons.includes(reason))) || ''),
      share(sum(({ characters, missing }) => characters - [...missing].length)),
      hasPages ? share(sum(({ nearCharacters }) => nearCharacters ?? 0)) : '',
    ];
    console.log(`| ${cells.join(' | ')} |`);
    if (all.length < cases.length) process.exitCode = 1;
  }
}
