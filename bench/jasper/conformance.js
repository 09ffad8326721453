#!/usr/bin/env node
// Renders each case with the product and compares the PDF with JasperReports' own.
//
//   conformance.js FOLDER... [--match REGEX] [--out FOLDER] [--min PERCENT] [--command COMMAND]
//
// A case is any folder below these that holds an expected.pdf, which `jasper expect` writes. Needs mutool.
// It matches, or differs only by text that JasperReports lost (see lost-text.js), or fails.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { boxesWithLostText } from './lost-text.js';

const GLYPH_TOLERANCE = 1.5; // points
const BAD_PIXELS_ALLOWED = 120; // per page, at 72 dpi
const PAGES_DRAWN = 6;
const MOVED_BACK = /stretching pushed it out of its band/;
const CELL_HEIGHT = 30; // points that borders and fills may reach beyond their text
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };
const run = (command, args) => promisify(execFile)(command, args, { maxBuffer: 1 << 29, timeout: 120_000 });

/** Every visible glyph with its baseline origin and size, page by page. */
async function readPages(pdf) {
  const { stdout } = await run('mutool', ['draw', '-q', '-F', 'stext', '-o', '-', pdf]);
  return stdout
    .split('<page ')
    .slice(1)
    .map((page) => {
      const [, width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(page).map(Number);
      const characters = [];
      let size = 0;
      for (const m of page.matchAll(
        /<font [^>]*size="([\d.]+)"|<char [^>]*? x="([^"]+)" y="([^"]+)"[^>]*? c="([^"]*)"/g,
      )) {
        if (m[1]) size = Number(m[1]);
        else {
          const char = ENTITIES[m[4]] ?? m[4].replace(/&#x(\w+);/, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
          characters.push({ char, size, x: Number(m[2]), y: Number(m[3]) });
        }
      }
      return { width, height, characters, glyphs: characters.filter(({ char }) => /\S/.test(char)) };
    });
}

const inside = (masks, x, y) =>
  masks.some(([, left, top, w, h]) => x >= left - 2 && x <= left + w + 2 && y >= top - 2 && y <= top + h + 2);

function withoutPartner(glyphs, others) {
  const byChar = new Map();
  for (const other of others) (byChar.get(other.char) ?? byChar.set(other.char, []).get(other.char)).push(other);
  const near = (a, b) =>
    Math.abs(a.x - b.x) <= GLYPH_TOLERANCE &&
    Math.abs(a.y - b.y) <= GLYPH_TOLERANCE &&
    Math.abs(a.size - b.size) <= 0.5;
  return glyphs.filter((glyph) => !byChar.get(glyph.char)?.some((other) => near(glyph, other)));
}

async function draw(pdf, pages, stem) {
  await run('mutool', ['draw', '-q', '-r', '72', '-o', `${stem}-%d.ppm`, pdf, pages.map((page) => page + 1).join(',')]);
  return pages.map((page) => {
    const file = `${stem}-${page + 1}.ppm`;
    const bytes = fs.readFileSync(file);
    fs.rmSync(file);
    const [header, width, height] = /^P6\s+(\d+)\s+(\d+)\s+255\s/.exec(bytes.toString('latin1', 0, 30));
    return { width: Number(width), height: Number(height), pixels: bytes.subarray(header.length) };
  });
}

/** Counts pixels of `a` whose colour occurs nowhere in the 3x3 patch of `b`, outside the masks. */
function strayPixels(a, b, ignored) {
  let count = 0;
  for (let y = 1; y < a.height - 1; y++) {
    for (let x = 1; x < a.width - 1; x++) {
      const at = (y * a.width + x) * 3;
      const gap = Math.max(
        Math.abs(a.pixels[at] - b.pixels[at]),
        Math.abs(a.pixels[at + 1] - b.pixels[at + 1]),
        Math.abs(a.pixels[at + 2] - b.pixels[at + 2]),
      );
      if (gap <= 12) continue;
      const ranges = [0, 1, 2].map((channel) => {
        const patch = [-1, 0, 1].flatMap((dy) =>
          [-1, 0, 1].map((dx) => b.pixels[at + (dy * a.width + dx) * 3 + channel]),
        );
        return [Math.min(...patch), Math.max(...patch)];
      });
      const slack = ranges.every(([low, high]) => high - low < 12) ? 12 : 130; // an anti-aliased edge may land on either pixel
      if (
        ranges.some(
          ([low, high], channel) => a.pixels[at + channel] < low - slack || a.pixels[at + channel] > high + slack,
        ) &&
        !ignored(x, y)
      )
        count++;
    }
  }
  return count;
}

function inkShare(image, [, left, top, w, h]) {
  let ink = 0;
  for (let y = top; y < Math.min(top + h, image.height); y++)
    for (let x = left; x < Math.min(left + w, image.width); x++) {
      const at = (y * image.width + x) * 3;
      if (Math.min(image.pixels[at], image.pixels[at + 1], image.pixels[at + 2]) < 200) ink++;
    }
  return ink / Math.max(1, w * h);
}

/** Returns the first difference outside the masks and the losses in words, or undefined if the two documents agree. */
async function compare({ expectedPdf, actualPdf, expected, actual }, allMasks, losses) {
  const excused = new Set(losses.flatMap(({ glyphs }) => glyphs));
  if (expected.length !== actual.length) return `${actual.length} pages, expected ${expected.length}`;
  const masksOf = (page) => allMasks.filter((mask) => mask[0] === page);
  for (const [page, want] of expected.entries()) {
    const got = actual[page];
    if (Math.abs(want.width - got.width) > 0.5 || Math.abs(want.height - got.height) > 0.5)
      return `page ${page + 1} is ${got.width}x${got.height}, expected ${want.width}x${want.height}`;
    for (const [word, glyphs, others] of [
      ['missing', want.glyphs, got.glyphs],
      ['unexpected', got.glyphs, want.glyphs],
    ]) {
      const lone = withoutPartner(glyphs, others).filter(
        (glyph) => !excused.has(glyph) && !inside(masksOf(page), glyph.x, glyph.y),
      );
      if (lone.length)
        return `page ${page + 1}: ${lone.length} ${word} glyphs from (${lone[0].x.toFixed(1)}, ${lone[0].y.toFixed(1)}): "${lone
          .slice(0, 30)
          .map((g) => g.char)
          .join('')}"`;
    }
  }
  const pages = [...expected.keys()].filter((page) => page < PAGES_DRAWN - 1 || page === expected.length - 1);
  const [wanted, drawn] = await Promise.all([
    draw(expectedPdf, pages, `${actualPdf}.want`),
    draw(actualPdf, pages, `${actualPdf}.got`),
  ]);
  for (const [index, page] of pages.entries()) {
    const boxes = losses
      .filter((box) => box.page === page)
      .map(({ x, y, width, height }) => [page, x, y, width, height]);
    const ignored = (x, y) => inside(masksOf(page), x, y) || inside(boxes, x, y);
    const stray = strayPixels(wanted[index], drawn[index], ignored) + strayPixels(drawn[index], wanted[index], ignored);
    if (stray > BAD_PIXELS_ALLOWED) return `page ${page + 1}: ${stray} pixels differ (lines, fills, colours or images)`;
    const blank = masksOf(page).find((mask) => inkShare(drawn[index], mask) < inkShare(wanted[index], mask) / 10);
    if (blank) return `page ${page + 1}: nothing drawn in the chart or barcode at (${blank[1]}, ${blank[2]})`;
  }
}

function findCases(folder) {
  if (fs.existsSync(path.join(folder, 'expected.pdf'))) return [folder];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((e) => e.isDirectory())
    .flatMap((e) => findCases(path.join(folder, e.name)));
}

/** Where JasperReports drops a whole element, its fill has no box to show it. All of its own glyphs must be in place. */
function stripsWithAddedText(expected, actual) {
  return actual.flatMap(({ width, glyphs: all }, page) => {
    const glyphs = withoutPartner(all, expected[page]?.glyphs ?? []);
    if (glyphs.length === 0) return [];
    const top = glyphs.reduce((least, { y }) => Math.min(least, y), Infinity) - CELL_HEIGHT;
    const bottom = glyphs.reduce((most, { y }) => Math.max(most, y), 0) + CELL_HEIGHT;
    return [{ page, x: 0, y: Math.round(top), width, height: bottom - top, glyphs }];
  });
}

function readList(file) {
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : [];
}

async function verdictOn(folder, actualPdf, warnings) {
  const expectedPdf = path.join(folder, 'expected.pdf');
  const [expected, actual] = await Promise.all([readPages(expectedPdf), readPages(actualPdf)]);
  const documents = { expectedPdf, actualPdf, expected, actual };
  const masks = readList(path.join(folder, 'masks.json'));
  const difference = await compare(documents, masks, []);
  if (!difference) return { outcome: 'MATCH' };

  // A twin in the syntax of version 7 links to the PDF of its classic template.
  const texts = readList(path.join(path.dirname(fs.realpathSync(expectedPdf)), 'texts.json'));
  const losses = boxesWithLostText(texts, expected, actual);
  if (MOVED_BACK.test(warnings)) losses.push(...stripsWithAddedText(expected, actual));
  if (losses.length === 0) return { outcome: 'FAIL', detail: difference };
  const rest = await compare(documents, masks, losses);
  if (rest) return { outcome: 'FAIL', detail: rest };
  const [{ page, x, y }] = losses;
  return { outcome: 'KEPT', detail: `${losses.length} boxes, from (${x}, ${y}) on page ${page + 1}` };
}

async function judge(folder, command, out) {
  const pdf = path.join(out, `${path.basename(path.dirname(folder))}--${path.basename(folder)}.pdf`);
  try {
    const { stderr } = await run('sh', [
      '-c',
      `${command} "$@"`,
      'sh',
      path.join(folder, 'report.jrxml'),
      '--input',
      path.join(folder, 'input.json'),
      '--out',
      pdf,
    ]);
    return await verdictOn(folder, pdf, stderr);
  } catch (error) {
    if (error.code === 'ENOENT')
      throw new Error("mutool is missing: run 'apt-get install mupdf-tools'", { cause: error });
    return { outcome: 'FAIL', detail: `error: ${(error.stderr || error.message).trim().split('\n')[0].slice(0, 200)}` };
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      command: { type: 'string', default: 'node distribution/bin/vibe-erp.js render' },
      match: { type: 'string', default: '' },
      out: { type: 'string' },
      min: { type: 'string', default: '100' },
    },
  });
  const queue = positionals.flatMap((p) => findCases(path.resolve(p))).filter((c) => new RegExp(values.match).test(c));
  if (!queue.length) throw new Error('no cases found');
  const out = values.out ?? fs.mkdtempSync(path.join(os.tmpdir(), 'conformance-'));
  fs.mkdirSync(out, { recursive: true });
  const groups = new Map();
  await Promise.all(
    Array.from({ length: os.availableParallelism() }, async () => {
      for (let folder; (folder = queue.shift());) {
        const group = path.basename(path.dirname(folder));
        const { outcome, detail } = await judge(folder, values.command, out);
        const tally = groups.get(group) ?? groups.set(group, { MATCH: 0, KEPT: 0, FAIL: 0, total: 0 }).get(group);
        tally.total++;
        tally[outcome]++;
        if (detail) console.log(`${outcome} ${group}/${path.basename(folder)}: ${detail}`);
      }
    }),
  );
  if (!values.out) fs.rmSync(out, { recursive: true });
  const sum = (key) => [...groups.values()].reduce((total, tally) => total + tally[key], 0);
  const percent = (100 * sum('MATCH')) / sum('total');
  console.log(
    `${[...groups].map(([name, t]) => `${name} ${t.MATCH}/${t.total}`).join(', ')}: ${percent.toFixed(1)}% match JasperReports`,
  );
  console.log(`${sum('MATCH')} match, ${sum('KEPT')} keep text that JasperReports loses, ${sum('FAIL')} unexplained`);
  process.exitCode = percent >= Number(values.min) ? 0 : 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
